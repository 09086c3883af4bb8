package org.divcase.evidence.workbook;

/** The cells of one system that the workbook's summary shows. */
interface ClaimCells {
  /** Per demand, or for a plant per year. */
  String claim();

  /** In the claim's unit; the cell may be empty. */
  String target();

  String ifLimits();

  /** Whether the claim meets every target; an error where there is no target to meet. */
  default String meetsTargets() {
    return Formula.of("IF(ISNUMBER({1}),{0}<={1},1/0)", claim(), target());
  }
}
