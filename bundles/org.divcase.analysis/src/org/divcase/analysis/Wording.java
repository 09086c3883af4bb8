package org.divcase.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Wiring;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.AnnotationInput;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.Population;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.Study;
import org.divcase.model.study.Train;
import org.divcase.model.study.WitnessPoint;

/** Puts the parts of a result into words, with the elements' present names. */
public final class Wording {
  private static final int POINTS_TOLD = 6;

  private Wording() {}

  /** "upper bound", "exact" and so on. */
  public static String kind(Result result) {
    return result.annotation().getKind().getLiteral().replace('-', ' ');
  }

  /** The value, marked where it rests on a rejected or contradicted assumption. */
  public static String value(Result result) {
    return result.shown() + (result.annotation().isExcluded() ? " (excluded)" : "");
  }

  /** The value where no verdict stands beside it, so that it tells of a contradiction itself. */
  public static String valueAlone(Outcome outcome, Result result) {
    boolean disputed =
        !result.annotation().isExcluded()
            && (result.element() instanceof Demand || result.element() instanceof SafetyFunction
                    ? result.element().eContainer()
                    : result.element())
                instanceof ProtectionSystem system
            && Verdict.of(outcome, system).status() == Verdict.Status.CONTRADICTED;
    return value(result) + (disputed ? " (inputs contradict)" : "");
  }

  /** A bound's value, with what became of it where there is something to say. */
  public static String value(Verdict verdict, Result bound) {
    String standing = verdict.standing(bound);
    return bound.shown() + (standing.isEmpty() ? "" : " (" + standing + ")");
  }

  /** The result's title, after the pair or group that it is about. */
  public static String title(Outcome outcome, Result result) {
    Annotation annotation = result.annotation();
    boolean whole = annotation.getPart() == null && annotation.getSubjects().isEmpty();
    return (whole ? "" : outcome.subject(result) + ": ") + annotation.getTitle();
  }

  /** What the result describes, with its owner where the study has several that could be meant. */
  public static String qualifiedSubject(Outcome outcome, Result result) {
    Study study = outcome.study();
    if (result.annotation().getPart() != null) {
      boolean sole = result.element() instanceof Population && study.getPopulations().size() == 1;
      return (sole ? "" : Labels.path(result.element()) + ": ") + result.annotation().getPart();
    }
    return result.element() instanceof Train && study.getSystems().size() > 1
        ? Labels.path(result.element())
        : outcome.subject(result);
  }

  /** How the result was found, as labelled sentences; those that it lacks are left out. */
  public static Map<String, String> details(Outcome outcome, Result result) {
    Annotation annotation = result.annotation();
    Map<String, String> details = new LinkedHashMap<>();
    details.put("Method", Labels.sentence(Objects.requireNonNullElse(annotation.getMethod(), "")));
    details.put("Source", Objects.requireNonNullElse(annotation.getSource(), ""));
    details.put(
        "Formula",
        annotation.getFormula() == null ? "" : annotation.getFormula() + " = " + result.shown());
    details.put("Inputs", String.join("; ", inputs(outcome, result)));
    details.put("Witness", witness(outcome, result));
    details.put("Assumes", String.join("; ", assumptions(outcome, result)));
    details.values().removeIf(String::isEmpty);
    return details;
  }

  /** The inputs, such as "θhi of A = 0.0378". */
  public static List<String> inputs(Outcome outcome, Result result) {
    return result.annotation().getInputs().stream()
        .map(
            input ->
                input.getSymbol()
                    + outcome
                        .element(input.getElement())
                        .filter(element -> element != result.element())
                        .map(element -> " of " + Labels.name(element))
                        .orElse("")
                    + " = "
                    + shown(outcome, input))
        .toList();
  }

  /** An input that is itself a result is rounded as that result is. */
  private static String shown(Outcome outcome, AnnotationInput input) {
    return outcome.element(input.getElement()).stream()
        .flatMap(element -> outcome.results(element).stream())
        .filter(result -> Double.compare(result.value(), input.getValue()) == 0)
        .findFirst()
        .map(Result::shown)
        .orElseGet(() -> Numbers.near(input.getValue()));
  }

  /** The assumptions with their status, such as "Independent development (open)". */
  public static List<String> assumptions(Outcome outcome, Result result) {
    return result.annotation().getAssumptions().stream()
        .map(key -> outcome.judgements().of(result.element(), key))
        .map(judged -> judged.title() + " (" + judged.status().getLiteral() + ")")
        .toList();
  }

  /**
   * Says for which systems a rejection takes a figure of the study away; empty where it does for
   * none.
   */
  public static String whereItDoesNotApply(Outcome outcome, Result result) {
    Function<Element, List<String>> rejected =
        scope ->
            outcome.judgements().rejections(scope).stream()
                .filter(judged -> result.annotation().getAssumptions().contains(judged.key()))
                .map(Judgement::label)
                .toList();
    List<Element> systems =
        outcome.study().getSystems().stream()
            .filter(system -> !rejected.apply(system).isEmpty())
            .map(Element.class::cast)
            .toList();
    List<String> reasons =
        Stream.concat(Stream.of(outcome.study()), systems.stream())
            .flatMap(scope -> rejected.apply(scope).stream())
            .distinct()
            .toList();
    return reasons.isEmpty()
        ? ""
        : "The "
            + result.annotation().getTitle().toLowerCase(Locale.ROOT)
            + " does not apply"
            + (result.annotation().isExcluded() ? "" : " to " + Labels.names(systems))
            + ", because it rests on what is rejected: "
            + String.join("; ", reasons)
            + ".";
  }

  /** The witness as a sentence; empty where the result has none. */
  public static String witness(Outcome outcome, Result result) {
    if (result.annotation().getWitness().isEmpty()) {
      return "";
    }
    List<Train> software =
        result.element() instanceof ProtectionSystem system
            ? Wiring.software(system)
            : result.inputs(Symbol.CEILING).stream()
                .flatMap(input -> outcome.element(input.getElement()).stream())
                .map(Train.class::cast)
                .toList();
    if (software.isEmpty()) {
      return "";
    }
    record Ranked(WitnessPoint point, double difficulty) {}
    List<WitnessPoint> points =
        result.annotation().getWitness().stream()
            .map(point -> new Ranked(point, point.getTheta().stream().mapToDouble(t -> t).sum()))
            .sorted(Comparator.comparingDouble(Ranked::difficulty).reversed())
            .map(Ranked::point)
            .toList();
    List<String> parts = new ArrayList<>();
    for (WitnessPoint point : points.subList(0, Math.min(POINTS_TOLD, points.size()))) {
      parts.add(
          Numbers.percent(point.getProbability())
              + (parts.isEmpty() ? " of demands " : " ")
              + demand(outcome, software, point));
    }
    if (points.size() > POINTS_TOLD) {
      parts.add("the rest spread over " + (points.size() - POINTS_TOLD) + " easier kinds");
    }
    boolean best = result.annotation().getKind() == ResultKind.LOWER_BOUND;
    return "The " + (best ? "best" : "worst") + " case is " + String.join("; ", parts) + ".";
  }

  private static String demand(Outcome outcome, List<Train> software, WitnessPoint point) {
    Optional<Element> listed = outcome.element(point.getDemand());
    if (listed.isPresent()) {
      return "being '" + Labels.name(listed.get()) + "'";
    }
    List<String> needs = new ArrayList<>();
    List<String> figures = new ArrayList<>();
    for (int i = 0; i < Math.min(software.size(), point.getTheta().size()); i++) {
      Train train = software.get(i);
      double theta = point.getTheta().get(i);
      figures.add(Numbers.near(theta) + " for " + Labels.name(train));
      logicNeeded(outcome, train, theta).ifPresent(needs::add);
    }
    return needs.size() == figures.size()
        ? "needing " + Labels.list(needs)
        : "having θ = " + Labels.list(figures);
  }

  /** The logic whose size gives the train this θ, where it is one of the train's limits. */
  private static Optional<String> logicNeeded(Outcome outcome, Train train, double theta) {
    return Stream.of(Quantities.THETA_HI, Quantities.THETA_LO)
        .flatMap(quantity -> outcome.find(train, quantity).stream())
        .filter(limit -> Double.compare(limit.value(), theta) == 0)
        .flatMap(limit -> limit.inputs(Symbol.SIZE).stream())
        .flatMap(input -> outcome.element(input.getElement()).stream())
        .filter(logic -> !(logic instanceof Demand))
        .findFirst()
        .map(
            logic ->
                (logic == train ? "all" : "only " + Labels.name(logic))
                    + " of train "
                    + Labels.name(train));
  }
}
