package org.divcase.plc.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Element;
import org.divcase.model.study.LogicOutput;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.plc.Circuit;
import org.divcase.plc.Measurement;
import org.divcase.plc.Prose;

/**
 * Carries what each demand or function needs of a train over to a new measurement. It is made
 * before the train changes.
 *
 * <p>A demand keeps its outputs, whatever feeds them now. One that loses an output needs nothing of
 * the train, which then counts as always failing it.
 */
final class Relinking {
  private final Train train;
  private final Measurement measured;
  private final List<String> tags;
  private final Map<Subsystem, BitSet> fed = new HashMap<>();
  private final Map<BitSet, Subsystem> byOutputs = new HashMap<>();
  private final Map<Element, Need> needs = new LinkedHashMap<>();
  private final boolean firstTime;

  /**
   * What a demand needed.
   *
   * @param whole the outputs whose whole cones it needed
   * @param partly the subsystems that it needed besides, without the rest of any cone
   * @param typed those that were not measured
   */
  private record Need(
      BitSet whole, List<Subsystem> partly, List<Subsystem> typed, List<Double> size) {}

  /** Outputs are numbered as in the measurement, and those that it lacks come after. */
  Relinking(Train train, Measurement measured) {
    this.train = train;
    this.measured = measured;
    firstTime = train.getLogicFiles().isEmpty();
    tags = new ArrayList<>(measured.outputs().stream().map(Measurement.Output::name).toList());
    Map<String, Integer> places = new HashMap<>();
    tags.forEach(tag -> places.put(Circuit.key(tag), places.size()));
    Map<LogicOutput, Integer> numbers = new LinkedHashMap<>();
    for (LogicOutput output : Tags.outputs(train)) {
      int number =
          places.computeIfAbsent(
              Circuit.key(Tags.tag(output)),
              key -> {
                tags.add(Tags.tag(output));
                return tags.size() - 1;
              });
      numbers.put(output, number);
      output
          .getSubsystems()
          .forEach(each -> fed.computeIfAbsent(each, key -> new BitSet()).set(number));
    }
    train.getSubsystems().stream()
        .filter(fed::containsKey)
        .forEach(each -> byOutputs.putIfAbsent(fed.get(each), each));
    Tags known = new Tags(List.of(train));
    for (Element holder : Needs.holders(train.getSystem())) {
      if (!Needs.of(holder, train).isEmpty()) {
        needs.put(holder, need(holder, known, numbers));
      }
    }
  }

  private Need need(Element holder, Tags known, Map<LogicOutput, Integer> numbers) {
    List<Subsystem> all = Needs.of(holder, train);
    Set<Subsystem> needed = new HashSet<>(all);
    Set<LogicOutput> whole = known.findAll(Needs.outputs(holder));
    Set<Subsystem> marked = Tags.feeding(whole);
    if (!marked.containsAll(needed)) {
      numbers.keySet().stream()
          .filter(
              output ->
                  needed.containsAll(output.getSubsystems())
                      && !marked.containsAll(output.getSubsystems()))
          .forEach(whole::add);
    }
    Set<Subsystem> covered = Tags.feeding(whole);
    BitSet outputs = new BitSet();
    whole.forEach(output -> outputs.set(numbers.get(output)));
    return new Need(
        outputs,
        all.stream().filter(each -> fed.containsKey(each) && !covered.contains(each)).toList(),
        all.stream().filter(each -> !fed.containsKey(each)).toList(),
        Needs.size(all));
  }

  /** The subsystem that fed just these outputs before. */
  Optional<Subsystem> feedingExactly(BitSet outputs) {
    return Optional.ofNullable(byOutputs.get(outputs));
  }

  /** Says which demands need outputs that the new measurement lacks, if any do. */
  Optional<String> loss() {
    List<Element> losing =
        needs.keySet().stream().filter(holder -> !lost(needs.get(holder)).isEmpty()).toList();
    return losing.stream()
        .findFirst()
        .map(
            first ->
                Labels.first(losing, Labels::describe)
                    + " needs "
                    + Prose.some(lost(needs.get(first)))
                    + ", which the project no longer has as an output");
  }

  private List<String> lost(Need need) {
    BitSet used = (BitSet) need.whole().clone();
    need.partly().forEach(each -> used.or(fed.get(each)));
    return used.stream().filter(i -> i >= measured.outputs().size()).mapToObj(tags::get).toList();
  }

  /**
   * Links the demands to the subsystems of the measurement's parts, and says what changed for the
   * worse.
   */
  List<String> restore(List<Subsystem> parts) {
    List<String> notes = new ArrayList<>();
    List<String> unlinked = new ArrayList<>();
    boolean plant = Wiring.isPlant(train.getSystem());
    Tags now = new Tags(List.of(train));
    for (Element holder : Needs.holders(train.getSystem())) {
      Need need = needs.get(holder);
      if (need != null && !firstTime && lost(need).isEmpty()) {
        Set<Subsystem> wanted = successors(need, parts);
        wanted.addAll(Tags.feeding(now.findAll(Needs.outputs(holder))));
        Needs.set(holder, train, wanted);
        Needs.shrinking(holder, train, need.size()).ifPresent(notes::add);
        if (!need.partly().isEmpty() && !Needs.size(wanted).equals(need.size())) {
          notes.add(
              Labels.describe(holder)
                  + " was linked to only a part of an output's logic, which has changed; check what it needs of "
                  + Labels.describe(train));
        }
      } else if (!Needs.outputs(holder).isEmpty()
          && (need == null || firstTime)
          && Needs.outputs(holder).stream().noneMatch(tag -> now.find(tag).isEmpty())) {
        Needs.set(holder, train, Tags.feeding(now.findAll(Needs.outputs(holder))));
      } else if (need != null || !Needs.outputs(holder).isEmpty() || !plant) {
        Needs.withdraw(holder, train);
        unlinked.add("'" + Labels.name(holder) + "'");
      }
    }
    if (!unlinked.isEmpty()) {
      notes.add(
          Labels.describe(train)
              + " counts as always failing "
              + Prose.some(unlinked)
              + " until you import the matrix again, or say which of its subsystems are needed"
              + (plant ? ", and take it out of what such an event does not credit" : ""));
    }
    return notes;
  }

  /**
   * The logic of a subsystem that was needed on its own may have moved to any new one that shares
   * an output with it.
   */
  private Set<Subsystem> successors(Need need, List<Subsystem> parts) {
    Set<Subsystem> wanted = new HashSet<>(need.typed());
    BitSet outputs = (BitSet) need.whole().clone();
    BitSet near = new BitSet();
    for (Subsystem each : need.partly()) {
      if (each.getTrain() == train) {
        wanted.add(each);
      }
      (each.getTrain() == train ? near : outputs).or(fed.get(each));
    }
    for (int i = 0; i < parts.size(); i++) {
      BitSet feeds = measured.parts().get(i).outputs();
      if (feeds.intersects(outputs) || feeds.intersects(near) && !fed.containsKey(parts.get(i))) {
        wanted.add(parts.get(i));
      }
    }
    return wanted;
  }
}
