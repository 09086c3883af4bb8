package org.divcase.analysis.population.data;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a demand profile. */
final class WeightsReader {
  private WeightsReader() {}

  /** The probability of each demand that the results name, in their order. */
  static List<Double> read(DataTable table, Results results, Tally tally, long demands)
      throws IOException {
    if (results.detail() != Versions.Detail.FAILURE_SETS) {
      throw table.refusal(
          "weights can only be used when the results name each demand; leave this file out");
    }
    int[] demand = table.header().demandColumns(-1);
    int column = table.require("weight");
    Map<String, Double> given = new LinkedHashMap<>();
    while (table.next()) {
      double weight = table.number(column);
      if (weight < 0) {
        throw table.refusal("a weight cannot be negative; enter 0 or more");
      } else if (given.put(table.demand(demand), weight) != null) {
        throw table.refusal(
            "an earlier row already gives a weight for this demand; remove one of the two rows");
      }
    }
    double total = given.values().stream().mapToDouble(weight -> weight).sum();
    if (given.size() != demands || !given.keySet().containsAll(tally.demandNames())) {
      throw table.refusalOfFile(
          "the file must give a weight for each of the "
              + demands
              + " demands that were run, and for no other demand");
    } else if (!(total > 0 && Double.isFinite(total))) {
      throw table.refusalOfFile(
          "the weights must add up to a finite number greater than 0; correct them");
    }
    return tally.demandNames().stream().map(name -> given.get(name) / total).toList();
  }
}
