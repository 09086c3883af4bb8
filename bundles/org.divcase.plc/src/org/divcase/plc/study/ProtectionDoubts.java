package org.divcase.plc.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.LogicOutput;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.plc.Circuit;
import org.divcase.plc.Measurement;
import org.divcase.plc.Prose;

/** Holds what is asked of a train against what its logic can do. */
final class ProtectionDoubts {
  private final Train train;
  private final Measurement measured;
  private final Tags tags;
  private final Map<String, Integer> places = new HashMap<>();

  /** The outputs whose logic is all read, but which no input can change. */
  private final BitSet dead = new BitSet();

  private final List<Doubt> doubts = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();

  ProtectionDoubts(Train train, Measurement measured) {
    this.train = train;
    this.measured = measured;
    tags = new Tags(List.of(train));
    for (int i = 0; i < measured.outputs().size(); i++) {
      places.put(Circuit.key(measured.outputs().get(i).name()), i);
      dead.set(i, measured.outputs().get(i).size().isPresent());
    }
    measured.inputs().forEach(input -> dead.andNot(input.outputs()));
    deadOutputs();
    causes();
  }

  List<Doubt> doubts() {
    return doubts;
  }

  /** Each marked cause, and whether it can reach its effects; empty without a matrix. */
  Optional<Grid> table() {
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Grid(
                new Caption(
                    "causes",
                    "The matrix against the logic of " + Labels.describe(train),
                    "A cause reaches an effect if an input with its tag, or else with the number of its loop, can change that output. This does not show that it changes it in the right way. A cause whose input is not found is not checked.",
                    Caption.Role.DETAIL),
                List.of("Cause", "Reaches its effects"),
                rows));
  }

  private void deadOutputs() {
    Set<Subsystem> needed = new HashSet<>();
    Needs.holders(train.getSystem()).forEach(holder -> needed.addAll(Needs.of(holder, train)));
    List<String> names =
        Tags.outputs(train).stream()
            .filter(output -> place(output).anyMatch(dead::get))
            .filter(
                output ->
                    train.getSystem().getDemands().isEmpty()
                        || needed.containsAll(output.getSubsystems()))
            .map(Tags::tag)
            .toList();
    if (!names.isEmpty()) {
      doubts.add(
          Doubt.of(
                  "output-fixed",
                  train,
                  "no physical input can change "
                      + Prose.some(names)
                      + ", so the train may not protect at all where that is needed",
                  "switch its logic on and import the project again, or say where its signals come from")
              .sealedLike("size-model")
              .within(List.of(train))
              .alsoSealedTo(names.toString()));
    }
  }

  private IntStream place(LogicOutput output) {
    return Optional.ofNullable(places.get(Circuit.key(Tags.tag(output)))).stream().mapToInt(i -> i);
  }

  private void causes() {
    List<Demand> marked =
        train.getSystem().getDemands().stream()
            .filter(demand -> !demand.getOutputs().isEmpty() && !isExcluded(demand))
            .toList();
    if (marked.isEmpty()) {
      return;
    }
    Causes causes = new Causes(measured);
    // Where the inputs bear most causes' tags, one that is missing is no matter of spelling.
    boolean sameTags =
        2 * marked.stream().filter(causes::names).count()
            > marked.stream().filter(demand -> !Causes.tags(demand).isEmpty()).count();
    for (Demand demand : marked) {
      List<BitSet> reach = causes.reach(demand);
      boolean missing = reach.isEmpty() && sameTags && !Causes.tags(demand).isEmpty();
      List<Integer> all =
          tags.findAll(demand.getOutputs()).stream().flatMapToInt(this::place).boxed().toList();
      List<Integer> unreached =
          all.stream()
              .filter(i -> missing || reach.stream().anyMatch(each -> !each.get(i)))
              .toList();
      List<Integer> certain =
          unreached.stream().filter(i -> measured.outputs().get(i).size().isPresent()).toList();
      rows.add(
          List.of(
              Labels.name(demand),
              reach.isEmpty()
                  ? "Its input is not found"
                  : !certain.isEmpty()
                      ? "Not " + Prose.some(names(certain))
                      : unreached.isEmpty() ? "Yes" : "Not known, as some logic is not read"));
      // An output that no input can change is one doubt, and not one for each of its causes.
      List<String> outputs = names(certain.stream().filter(i -> !dead.get(i)).toList());
      if (!outputs.isEmpty()) {
        doubts.add(unreached(demand, outputs, missing));
      }
    }
  }

  private boolean isExcluded(Demand demand) {
    return demand.getNotCredited().stream().anyMatch(each -> Wiring.original(each) == train);
  }

  private List<String> names(List<Integer> outputs) {
    return outputs.stream().map(i -> measured.outputs().get(i).name()).toList();
  }

  private Doubt unreached(Demand demand, List<String> outputs, boolean missing) {
    int index = train.getSystem().getTrains().indexOf(train);
    return Doubt.of(
            LogicAnalysis.kind("cause-unreached", train),
            demand,
            "the matrix marks "
                + Prose.some(outputs)
                + " for it, but in "
                + Labels.describe(train)
                + (missing
                    ? " no input that can change an output has its tag"
                    : " its input cannot change that"),
            "correct the logic or the matrix and import it again, or say how the cause reaches the effect")
        .sealedLike("size-model", "demand-list")
        .within(List.of(train, demand))
        .ifReal(
            copy ->
                Needs.withdraw((Demand) copy, ((Demand) copy).getSystem().getTrains().get(index)));
  }
}
