package org.divcase.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Text in aligned columns. */
final class Columns {
  private static final int WIDEST_PADDED = 44;
  private static final int LINE = 100;
  private static final int WIDE_LINE = 132;
  private static final int NARROWEST_FOLDED = 14;

  private Columns() {}

  /** Users' text can neither break a line nor steer the terminal. */
  static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }

  static void print(PrintWriter out, List<String> header, Stream<List<String>> rows) {
    print(out, Stream.concat(Stream.of(header), rows).toList());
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

  /** The same, with the widest columns broken at spaces until the table fits a wide terminal. */
  static void fold(PrintWriter out, List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    int limit = WIDEST_PADDED;
    while (limit > NARROWEST_FOLDED && total(widths, limit) > WIDE_LINE) {
      limit--;
    }
    List<List<String>> folded = new ArrayList<>();
    for (List<String> row : rows) {
      List<List<String>> cells = new ArrayList<>();
      for (String cell : row) {
        cells.add(lines(oneLine(cell), limit));
      }
      IntStream.range(0, cells.stream().mapToInt(List::size).max().orElseThrow())
          .forEach(
              line ->
                  folded.add(
                      cells.stream()
                          .map(cell -> line < cell.size() ? cell.get(line) : "")
                          .toList()));
    }
    print(out, folded);
    out.println();
  }

  private static int total(int[] widths, int limit) {
    return IntStream.of(widths).map(width -> 2 + Math.min(width, limit)).sum();
  }

  private static List<String> lines(String text, int width) {
    List<String> lines = new ArrayList<>();
    String rest = text;
    while (rest.length() > width && rest.indexOf(' ') > 0) {
      int end = Math.max(rest.lastIndexOf(' ', width), rest.indexOf(' '));
      int item = rest.lastIndexOf("; ", width - 1);
      end = item > 0 ? item + 1 : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end + 1);
    }
    lines.add(rest);
    return lines;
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
