package org.divcase.analysis.advice;

import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.math.Limits;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.ResultKind;

/** Says why a claim holds over all inputs within their limits, and how much that costs. */
final class UncertainInputs {
  private static final int STEPS = 6;

  private UncertainInputs() {}

  private record Input(Uncertain kind, Element owner) {}

  static void report(Adviser out, WhatIf base) {
    List<Input> inputs =
        Stream.concat(
                out.system().getTrains().stream().map(train -> new Input(Uncertain.PFD1, train)),
                Studies.processes(out.system()).stream()
                    .map(process -> new Input(Uncertain.DENSITY, process)))
            .filter(input -> input.kind().hasLimits(input.owner()))
            .toList();
    if (inputs.isEmpty() || out.plant().isPresent()) {
      return;
    }
    List<String> names =
        inputs.stream()
            .map(i -> Labels.of(i.kind().value()) + " of " + Labels.name(i.owner()))
            .toList();
    OptionalDouble reached = greatestFound(base.copy(), inputs);
    reached.ifPresent(
        value ->
            out.result(out.system(), "uncertain.reached", value)
                .title("Greatest claim found for single values within the limits")
                .kind(ResultKind.LOWER_BOUND)
                .method("a search over the uncertain inputs, one at a time", "")
                .add());
    out.note(
        "uncertain",
        "Uncertain inputs",
        "The claim for "
            + out.name()
            + " holds for every "
            + Labels.list(names)
            + " within the limits. This rests on no sampling: each pfd1 is a variable of the linear programme, between its limits, and each θ range runs from the least density's θlo to the greatest density's θhi, so the programme admits every profile that any of the values could give."
            + (reached.isEmpty()
                ? ""
                : " Single values within the limits reach a claim of "
                    + Numbers.down(reached.getAsDouble())
                    + ", so the true worst case lies between that and the claim of "
                    + out.shown(out.now().claim())
                    + "."));
  }

  /** Fixes the inputs in turn, each where it does most harm given those still open. */
  private static OptionalDouble greatestFound(WhatIf copy, List<Input> inputs) {
    double greatest = Double.NaN;
    for (Input input : inputs) {
      Limits limits = input.kind().limits(input.owner());
      Element twin = copy.twin(input.owner());
      NavigableMap<Double, Double> valueByClaim = new TreeMap<>();
      for (double value : Plot.spaced(limits.min(), limits.max(), STEPS, false)) {
        input.kind().fix(twin, value);
        Trial trial = copy.analyse();
        if (trial.stands()) {
          valueByClaim.put(trial.claim(), value);
        }
      }
      if (valueByClaim.isEmpty()) {
        return OptionalDouble.empty();
      }
      greatest = valueByClaim.lastKey();
      input.kind().fix(twin, valueByClaim.get(greatest));
    }
    return OptionalDouble.of(greatest);
  }
}
