package org.divcase.evidence.document;

import java.util.List;
import java.util.Locale;

/** The parts of the report, in order. Their numbers never change. */
enum Chapter {
  TITLE("", "Title and contents", false),
  SUMMARY("1", "Summary", true),
  SCOPE("2", "Scope", true),
  NOTATION("3", "Notation", false),
  SYSTEM("4", "System", false),
  METHOD("5", "Method", false),
  RESULTS("6", "Results", false),
  SENSITIVITY("7", "Sensitivity", false),
  ASSUMPTIONS("8", "Review and argument", false),
  REFERENCES("9", "References", false),
  INPUTS("Appendix A", "Inputs and their sources", false),
  WORKING("Appendix B", "How the other figures were found", false),
  LISTINGS("Appendix C", "Full tables and further charts", false),
  RECORD("Appendix D", "Record of this analysis", false),
  /** Only in a report that is compared with an earlier study. */
  CHANGES("Appendix E", "Changes since the earlier version", true);

  private final String number;
  private final String title;
  private final boolean newPage;

  Chapter(String number, String title, boolean newPage) {
    this.number = number;
    this.title = title;
    this.newPage = newPage;
  }

  Block.Heading heading() {
    return new Block.Heading(1, title, number, id(), newPage);
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** "section 6" or "Appendix A", as a cross-reference. */
  List<Block.Span> reference() {
    return List.of(
        new Block.Span(number.startsWith("Appendix") ? "" : "section\u00A0", ""),
        new Block.Span(number, id()));
  }
}
