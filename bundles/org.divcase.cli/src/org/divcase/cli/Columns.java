package org.divcase.cli;

import java.io.PrintWriter;
import java.util.List;

/** Text in aligned columns. */
final class Columns {
  private static final int WIDEST_PADDED = 44;
  private static final int LINE = 100;

  private Columns() {}

  /** Users' text can neither break a line nor steer the terminal. */
  static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  static void print(PrintWriter out, List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], Math.min(WIDEST_PADDED, row.get(i).length()));
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append("  ")
            .append(oneLine(row.get(i)))
            .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length())));
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** A paragraph, broken at spaces. */
  static void wrap(PrintWriter out, String indent, String text) {
    StringBuilder line = new StringBuilder(indent);
    String gap = "";
    for (String word : oneLine(text).split(" ")) {
      if (!gap.isEmpty() && line.length() + word.length() >= LINE) {
        out.println(line);
        line = new StringBuilder(indent).append(indent.isEmpty() ? "" : " ");
        gap = indent.isEmpty() ? "" : " ";
      }
      line.append(gap).append(word);
      gap = " ";
    }
    out.println(line);
  }
}
