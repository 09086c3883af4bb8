package org.divcase.tables;

import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import org.apache.poi.ss.formula.ptg.Pxg3D;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.ScalarConstantPtg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Tells which formulas of a workbook may be calculated: plain arithmetic over a bounded number of
 * its own cells. Others can build text or arrays without end, or name another file.
 */
final class FormulaGuard {
  private static final Set<String> FUNCTIONS =
      Set.of(
          "SUM PRODUCT MIN MAX AVERAGE COUNT COUNTA ROUND ROUNDUP ROUNDDOWN ABS SQRT POWER EXP LN LOG10 IF"
              .split(" "));

  private final XSSFEvaluationWorkbook book;
  private long cellsLeft = 10_000_000;

  FormulaGuard(XSSFWorkbook book) {
    this.book = XSSFEvaluationWorkbook.create(book);
  }

  boolean allows(Cell cell, int sheet) {
    try {
      return !cell.isPartOfArrayFormulaGroup()
          && Stream.of(
                  FormulaParser.parse(
                      cell.getCellFormula(), book, FormulaType.CELL, sheet, cell.getRowIndex()))
              .allMatch(this::allows);
    } catch (RuntimeException | StackOverflowError e) {
      return false;
    }
  }

  private boolean allows(Ptg token) {
    if (token instanceof Pxg other && other.getExternalWorkbookNumber() > 0
        || token instanceof Pxg3D sheets && sheets.getLastSheetName() != null) {
      return false;
    } else if (token instanceof AreaPtgBase area) {
      long cells =
          (area.getLastRow() - area.getFirstRow() + 1L)
              * (area.getLastColumn() - area.getFirstColumn() + 1L);
      boolean fits = cells > 0 && cells <= cellsLeft;
      cellsLeft -= fits ? cells : 0;
      return fits;
    } else if (token instanceof AbstractFunctionPtg function) {
      return FUNCTIONS.contains(function.getName());
    }
    return token instanceof RefPtgBase
        || token instanceof ScalarConstantPtg
        || token instanceof ControlPtg
        || token instanceof ValueOperatorPtg && !(token instanceof ConcatPtg);
  }
}
