package org.divcase.analysis.population.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.divcase.tables.TotalRows;

/** Recognises the Total rows of a streamed table, and checks them against the rows above. */
final class Totals {
  /** The columns under which a Total row may give the number of rows. */
  private static final Pattern COUNTED =
      Pattern.compile("version[ab]?|demands?|result|group|(common)?failures|faulty|weight");

  private static final Pattern SUM = Pattern.compile("(?i)\\bsum\\b");

  private final Header header;
  private final int nameColumn;

  /** By column, its sum over all rows and since the last Total row; under -1, the rows' number. */
  private final Map<Integer, double[]> sums = new HashMap<>();

  /** The cells of the last row that was no total. */
  private List<String> above = List.of();

  Totals(Header header, int nameColumn) {
    this.header = header;
    this.nameColumn = nameColumn;
  }

  /** Whether a demand's name stands for a total. A test may well be called "sum". */
  static boolean isLabel(String demand) {
    return TotalRows.isLabel(demand, "", "") && !SUM.matcher(demand).find();
  }

  /** Whether the row is a total. If not, a later total may name one of its cells. */
  boolean isTotal(List<String> cells) {
    String name = cells.get(nameColumn);
    String label =
        name.isEmpty()
            ? cells.stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("")
            : name;
    boolean total = TotalRows.mentionsTotal(label) && namesTotal(label);
    above = total ? above : cells;
    return total;
  }

  /** Demands may have any name, and the versions of a program that adds may be "sum 1". */
  private boolean namesTotal(String label) {
    return "demand".equals(header.key(nameColumn))
        ? isLabel(label)
        : TotalRows.isLabel(label, "", "")
            || !SUM.matcher(label).find()
                && IntStream.range(0, Math.min(Header.SEARCHED, above.size()))
                    .anyMatch(
                        i ->
                            i < header.titles().size()
                                && TotalRows.isLabel(label, header.titles().get(i), above.get(i)));
  }

  void add(int column, double value) {
    double[] sum = sums.computeIfAbsent(column, key -> new double[2]);
    sum[0] += value;
    sum[1] += value;
  }

  /** Checks the Total row at which the table stands. */
  void check(DataTable table) {
    for (int column = 0; column < header.titles().size(); column++) {
      boolean counts = !sums.containsKey(column) && COUNTED.matcher(header.key(column)).matches();
      if (sums.containsKey(column) && !table.cell(column).isEmpty()
          || counts && table.cell(column).matches("\\d+")) {
        table.requireTotal(column, sums.getOrDefault(counts ? -1 : column, new double[1]));
      }
    }
    sums.values().forEach(sum -> sum[1] = 0);
  }
}
