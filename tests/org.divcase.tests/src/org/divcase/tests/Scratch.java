package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Element;
import org.junit.jupiter.api.io.TempDir;

/** A temporary folder, and ways to put studies into it. */
abstract class Scratch {
  static final Path ROOT = Path.of(System.getProperty("divcase.root"));
  static final Path SHUTDOWN = ROOT.resolve("examples/shutdown-system");

  @TempDir Path folder;

  /** Writes a file whose rows are separated by slashes with spaces round them. */
  Path table(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace(" / ", "\n") + "\n");
  }

  /** Writes the workbook t.xlsx. */
  Path workbook(Consumer<XSSFWorkbook> fill) throws IOException {
    Path file = folder.resolve("t.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      fill.accept(book);
      book.write(out);
    }
    return file;
  }

  /**
   * Adds a sheet of rows like a table's. A cell that starts with = is a formula, and with @ a date.
   */
  static Sheet sheet(XSSFWorkbook book, String name, String rows) {
    Sheet sheet = book.createSheet(name);
    CellStyle date = book.createCellStyle();
    date.setDataFormat((short) 14);
    for (String line : rows.split(" / ")) {
      Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      for (String text : line.split(",")) {
        Cell cell = row.createCell(row.getPhysicalNumberOfCells());
        if (text.startsWith("@")) {
          cell.setCellValue(Double.parseDouble(text.substring(1)));
          cell.setCellStyle(date);
        } else if (text.startsWith("=")) {
          cell.setCellFormula(text.substring(1));
        } else {
          cell.setCellValue(text);
        }
      }
    }
    return sheet;
  }

  Path study() {
    return folder.resolve("study.divcase");
  }

  Run importing(String... tables) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("import", "-o", study()));
    for (String rows : tables) {
      arguments.add(table("table" + (arguments.size() - 2) + ".csv", rows));
    }
    return Run.of(arguments);
  }

  /** Imports the tables into the study, new or not, and analyses it. */
  Map<String, Double> analysed(String... tables) throws IOException {
    Run run = importing(tables);
    assertEquals(0, run.status(), run.toString());
    return Run.values("analyze", study());
  }

  /** Imports a folder's tables into the study, with its data folder copied beside it. */
  Run importFolder(Path tables, Object... options) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("import", "-o", study()));
    try (Stream<Path> files = Files.walk(tables)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        Path relative = tables.relativize(file);
        if (relative.getNameCount() == 1) {
          arguments.add(file);
        } else if (relative.startsWith("data")) {
          Files.createDirectories(folder.resolve("data"));
          Files.copy(file, folder.resolve(relative));
        }
      }
    }
    return Run.of(arguments, options);
  }

  /** Exports the study to a file of this name. */
  Path export(String name, Object... options) {
    Run.ok("export", study(), "-o", folder.resolve(name), options);
    return folder.resolve(name);
  }

  /** The study analysed as the workbench does, which goes on after an error. */
  Outcome outcome() {
    return Analyses.installed().stored().run(StudyFile.open(study()).study(), folder);
  }

  /** Makes the study a copy of the shutdown example. */
  Path shutdown() throws IOException {
    return Files.copy(SHUTDOWN.resolve("shutdown.divcase"), study());
  }

  void edit(String from, String to) throws IOException {
    edit(study(), from, to);
  }

  /** Replaces text that must be there. */
  static Path edit(Path file, String from, String to) throws IOException {
    String text = Files.readString(file);
    assertTrue(text.contains(from), from);
    return Files.writeString(file, text.replace(from, to));
  }

  static Element named(Element root, String name) {
    return Studies.elements(root).stream()
        .skip(1)
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }
}
