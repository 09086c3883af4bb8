package org.divcase.evidence.workbook;

import java.util.ArrayList;
import java.util.List;
import org.divcase.math.Structure;

/**
 * Writes g, the system's chance of failing a demand, as a formula of one θ for each piece of
 * software.
 */
final class FailureFormula {
  private final List<Structure.Step> steps;
  private final Book book;

  FailureFormula(Structure structure, Book book) {
    steps = structure.steps();
    this.book = book;
  }

  String of(List<String> theta) {
    List<String> values = new ArrayList<>(List.of("0", "1"));

    for (Structure.Step step : steps) {
      String own = theta.get(step.piece());
      String fails = step.ifFails() == 1 ? own : own + "*" + values.get(step.ifFails());
      String value =
          step.ifWorks() == 0
              ? fails
              : Formula.of("({0}+(1-{1})*{2})", fails, own, values.get(step.ifWorks()));
      values.add(book.part(value));
    }
    return values.get(values.size() - 1);
  }
}
