package org.divcase.evidence.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.Structures;
import org.divcase.math.Structure;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Wiring;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.WitnessPoint;

/**
 * The sum that gives a worst-case bound, term by term, and the line that proves it, so that a
 * reader can check both with a calculator.
 *
 * @param pieces in the order of the structure, the witness and the certificate
 */
record WorkedBound(Outcome outcome, Result bound, Structure structure, List<Train> pieces) {
  private static final int MOST_TERMS = 60;
  private static final int LONGEST_FORMULA = 700;

  /** Empty where the result has no witness over the system's software. */
  static Optional<WorkedBound> of(Outcome outcome, Result bound) {
    if (!(bound.element() instanceof ProtectionSystem system)
        || bound.annotation().getWitness().isEmpty()
        || Wiring.isPlant(system)) {
      return Optional.empty();
    }
    List<Train> software = Wiring.software(system);
    return bound.annotation().getWitness().stream()
            .allMatch(point -> point.getTheta().size() == software.size())
        ? Optional.of(new WorkedBound(outcome, bound, Structures.of(system), software))
        : Optional.empty();
  }

  /** g as a formula of the pieces' θ. */
  String failure() {
    List<String> parts = new ArrayList<>(List.of("0", "1"));
    List<Boolean> isSum = new ArrayList<>(List.of(false, false));
    IntFunction<String> factor = i -> isSum.get(i) ? "[" + parts.get(i) + "]" : parts.get(i);
    for (Structure.Step step : structure.steps()) {
      String own = symbol("θ", step.piece());
      String fails =
          step.ifFails() == 1
              ? own
              : isSum.get(step.ifFails())
                  ? own + "·" + factor.apply(step.ifFails())
                  : Stream.of(own, parts.get(step.ifFails()))
                      .sorted()
                      .collect(Collectors.joining("·"));
      String part =
          step.ifWorks() == 0
              ? fails
              : fails + " + (1 − " + own + ")·" + factor.apply(step.ifWorks());
      if (part.length() > LONGEST_FORMULA) {
        return "The chance g of failing a demand follows from the votes, with the pieces failing independently on it. Its formula is too long to print; the workbook has it.";
      }
      parts.add(part);
      isSum.add(step.ifWorks() != 0);
    }
    return "The chance of failing a demand is g = " + parts.get(parts.size() - 1) + ".";
  }

  /** Such as "θ₂". */
  static String symbol(String letter, int piece) {
    return letter
        + Integer.toString(piece + 1)
            .chars()
            .mapToObj(digit -> Character.toString('₀' + digit - '0'))
            .collect(Collectors.joining());
  }

  /** Such as "2 Back-up". */
  String numbered(int piece) {
    return piece + 1 + ". " + Labels.name(pieces.get(piece));
  }

  /** Each kind of demand in the worst mix with its term of the sum, the greatest first. */
  Block.Table terms(String caption) {
    record Term(WitnessPoint point, double g) {
      double value() {
        return point.getProbability() * g;
      }
    }
    List<Term> terms =
        bound.annotation().getWitness().stream()
            .map(point -> new Term(point, structure.failureProbability(point.getTheta())))
            .sorted(Comparator.comparingDouble(Term::value).reversed())
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (Term term : terms.subList(0, Math.min(MOST_TERMS, terms.size()))) {
      rows.add(
          row(
              outcome
                  .element(term.point().getDemand())
                  .map(Labels::name)
                  .orElse("Kind " + (rows.size() + 1)),
              term.point().getProbability(),
              i -> Numbers.near(term.point().getTheta().get(i)),
              Numbers.near(term.g()),
              Numbers.near(term.value())));
    }
    List<Term> rest = terms.subList(rows.size(), terms.size());
    if (!rest.isEmpty()) {
      rows.add(
          row(
              "The other " + rest.size(),
              rest.stream().mapToDouble(term -> term.point().getProbability()).sum(),
              i -> "",
              "",
              Numbers.near(rest.stream().mapToDouble(Term::value).sum())));
    }
    rows.add(
        row(
            "Sum or mean",
            terms.stream().mapToDouble(term -> term.point().getProbability()).sum(),
            i ->
                Numbers.near(
                    terms.stream()
                        .mapToDouble(
                            term -> term.point().getProbability() * term.point().getTheta().get(i))
                        .sum()),
            "",
            Numbers.near(terms.stream().mapToDouble(Term::value).sum())));
    List<String> columns = new ArrayList<>(List.of("Demands", "Share p"));
    IntStream.range(0, pieces.size()).forEach(i -> columns.add(symbol("θ", i)));
    columns.addAll(List.of("g", "p·g"));
    return new Block.Table(caption, columns, rows);
  }

  private List<String> row(
      String name, double share, IntFunction<String> theta, String g, String term) {
    List<String> row = new ArrayList<>(List.of(name, Numbers.near(share)));
    IntStream.range(0, pieces.size()).mapToObj(theta).forEach(row::add);
    row.addAll(List.of(g, term));
    return row;
  }

  /** Which piece each θ is. */
  String key() {
    return Labels.list(
        IntStream.range(0, pieces.size())
            .mapToObj(
                i ->
                    symbol("θ", i)
                        + (i == 0 ? " is the difficulty for " : " for ")
                        + Labels.name(pieces.get(i)))
            .toList());
  }

  /** Why no other mix of demands is worse. */
  String proof() {
    List<Double> plane = bound.annotation().getCertificate();
    boolean listed = bound.annotation().getWitness().get(0).getDemand() != null;
    if (plane.isEmpty()) {
      return "";
    } else if (listed && plane.stream().skip(1).allMatch(slope -> slope == 0)) {
      return "No mix is worse, because the demands with the greatest g have all the share that the limits allow.";
    }
    StringBuilder line = new StringBuilder(Numbers.near(plane.get(0)));
    for (int i = 1; i < plane.size(); i++) {
      if (plane.get(i) != 0) {
        line.append(plane.get(i) < 0 ? " − " : " + ")
            .append(Numbers.near(Math.abs(plane.get(i))))
            .append('·')
            .append(symbol("θ", i - 1));
      }
    }
    String function = "h = " + line.toString().replaceFirst("^0 \\+ ", "");
    return listed
        ? "No mix is worse. The pfd1 limit the mean of "
            + function
            + ", and each demand whose g is above h has its greatest share, and each below h its least."
        : "No mix is worse. At every corner of the ranges of θ, g is at most "
            + function
            + ", so the mean of g is at most h at the means.";
  }
}
