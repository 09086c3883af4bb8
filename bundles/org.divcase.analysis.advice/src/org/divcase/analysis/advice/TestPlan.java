package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.experience.Log;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Target;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.RecordKind;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;

/**
 * Says how many more failure-free tests, of which train or of the whole system, would meet the
 * target, and which is fewest.
 */
final class TestPlan {
  /** More than this count as out of reach. */
  private static final double MOST_TESTS = 1e12;

  private static final int EVENTS_NAMED = 4;

  private final Adviser out;
  private final ProtectionSystem system;
  private final Log log;

  /**
   * Tests of one train or of the system.
   *
   * @param events for a plant, those that each get so many
   * @param each infinite where no number is enough
   */
  private record Plan(Element tested, List<Demand> events, double each) {
    double total() {
      return each * Math.max(1, events.size());
    }
  }

  TestPlan(Adviser out) {
    this.out = out;
    system = out.system();
    log = new Log(out.run().judgements(), system);
  }

  /** Without {@code searching}, it gives only what needs no search. */
  void report(WhatIf base, boolean searching) {
    if (Double.isNaN(out.now().load())) {
      return;
    }
    String lead =
        "The claim for "
            + out.name()
            + " needs no "
            + (log.all().stream().anyMatch(record -> out.verdict().credits(record.source()))
                ? "more "
                : "")
            + "tests to meet the target.";
    List<Plan> plans = out.now().meets() ? List.of() : plans(base, searching);
    if (!out.now().meets()) {
      lead =
          plans.stream()
              .findFirst()
              .filter(plan -> Double.isFinite(plan.each()))
              .map(this::fewest)
              .orElseGet(() -> none(searching));
    }
    out.note("test-plan", "Test plan", lead + classical());
    if (plans.stream().anyMatch(plan -> Double.isFinite(plan.each()))) {
      out.rank(
          "tests",
          "The further failure-free tests that would meet the target of " + out.name(),
          "Each row is a plan of its own. The tests must be drawn from the real demands, and be run on the design as it is now. The bound from a train's tests, and from any in a plant, is at 99% confidence.",
          List.of("Of", "Tests", "On"),
          plans.stream().map(this::row).toList());
    }
  }

  private List<Plan> plans(WhatIf base, boolean searching) {
    List<Plan> wanted = new ArrayList<>();
    List<Element> subjects =
        new ArrayList<>(
            Wiring.software(system).stream()
                .filter(train -> train.getKind() == TrainKind.SOFTWARE)
                .toList());
    out.plant().ifPresent(plant -> subjects.add(system));
    for (Element subject : searching ? subjects : List.<Element>of()) {
      wanted.add(
          new Plan(subject, out.plant().map(plant -> events(plant, subject)).orElse(List.of()), 0));
    }
    Map<Element, Element> recorded = new HashMap<>();
    subjects.forEach(subject -> recorded.put(subject, mostObserved(subject)));
    List<Plan> plans =
        new ArrayList<>(
            base.tryEach(
                wanted,
                "Planning tests for " + out.name(),
                (plan, copy) ->
                    search(plan, copy.twin(recorded.getOrDefault(plan.tested(), system)), copy)));
    out.run()
        .earlier()
        .find(system, Quantities.TESTS_NEEDED)
        .filter(
            needed -> !out.run().judgements().of(system, Log.TESTS_REPRESENT.key()).isRejected())
        .ifPresent(
            needed ->
                plans.add(
                    new Plan(
                        system,
                        List.of(),
                        Math.max(1, needed.value() - log.ofSystem().demands()))));
    plans.sort(Comparator.comparingDouble(Plan::total));
    return plans;
  }

  /** The events that its tests could help, those that matter most first. */
  private static List<Demand> events(Plant plant, Element subject) {
    List<Target> missed = plant.missedByFunctions();
    Predicate<Event> misses =
        event ->
            missed.stream()
                .anyMatch(
                    target ->
                        event.functions().containsKey(target.element())
                            && plant.claim(event.functions().get(target.element()).bound())
                                > target.target());
    return plant.ranked().stream()
        .filter(
            event ->
                subject instanceof Train train
                    ? event.protection().reliance().pieces().contains(train)
                    : event.protection().exists())
        .sorted(Comparator.comparing(event -> !misses.test(event)))
        .map(Event::demand)
        .toList();
  }

  /** Of a piece's copies only the one with the most demands counts, so further tests go to that. */
  private Element mostObserved(Element subject) {
    return subject instanceof Train software
        ? log.of(software).demandsByTrain().entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .flatMap(Map.Entry::getKey)
            .orElse(software)
        : subject;
  }

  /**
   * In a plant it tries the first event, the first two, the first four and so on, with equally many
   * tests on each.
   */
  private static Plan search(Plan wanted, Element twin, WhatIf copy) {
    List<Demand> all = wanted.events();
    Plan best = new Plan(wanted.tested(), List.of(), Double.POSITIVE_INFINITY);
    List<ExperienceRecord> records = new ArrayList<>();
    boolean plant = Wiring.isPlant(copy.system());
    int count = 0;
    while (count < (plant ? all.size() : 1)) {
      count = Math.max(1, Math.min(all.size(), 2 * count));
      while (records.size() < count) {
        records.add(
            record(copy, twin, plant ? Optional.of(all.get(records.size())) : Optional.empty()));
      }
      double each =
          least(
              Math.min(MOST_TESTS, Math.floor(best.total() / count)),
              tests -> {
                records.forEach(record -> record.setDemands(tests));
                return copy.analyse().meets();
              });
      if (each * count < best.total()) {
        best = new Plan(wanted.tested(), plant ? all.subList(0, count) : List.of(), each);
      }
    }
    return best;
  }

  private static ExperienceRecord record(WhatIf copy, Element twin, Optional<Demand> event) {
    ExperienceRecord record = StudyFactory.eINSTANCE.createExperienceRecord();
    record.setName(Studies.randomId());
    record.setId(record.getName());
    record.setKind(RecordKind.TEST);
    record.setFailures(0.0);
    record.setTrain(twin instanceof Train train ? train : null);
    event.ifPresent(original -> record.setDemand((Demand) copy.twin(original)));
    copy.system().getRecords().add(record);
    return record;
  }

  /** The least whole number up to the most that is enough; infinite where that is not. */
  private static double least(double most, DoublePredicate enough) {
    if (most < 1 || !enough.test(most)) {
      return Double.POSITIVE_INFINITY;
    }
    double low = 0;
    double high = most;
    while (high - low > 1) {
      double middle = Math.max(low + 1, Math.floor(Math.sqrt(Math.max(1, low) * high)));
      if (enough.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private String fewest(Plan plan) {
    double passed =
        plan.tested() instanceof Train train ? log.of(train).demands() : log.ofSystem().demands();
    return "The claim for "
        + out.name()
        + " meets the target after "
        + Numbers.exact(plan.total())
        + (passed > 0 ? " more" : "")
        + " failure-free tests of "
        + of(plan)
        + (plan.events().isEmpty() ? " from the real demand profile" : ": " + on(plan))
        + ". That is the fewest found."
        + (plan.tested() == system && out.plant().isEmpty()
            ? " It leans heavily on each p_faulty, and raises a doubt where only sizes give that."
            : "");
  }

  private String none(boolean searching) {
    if (out.line().filter(target -> out.floor() > target).isPresent()) {
      return "No number of tests brings the claim for "
          + out.name()
          + " to the target: the "
          + out.floorsCause()
          + " alone is above it.";
    }
    return searching
        ? "No number of tests, of one train or of the system, was found to bring the claim for "
            + out.name()
            + " to the target."
        : "The system "
            + out.name()
            + " is large, so no plan of tests was searched for; 'divcase advise --thorough' does that.";
  }

  private String classical() {
    return out.run()
        .earlier()
        .find(system, Quantities.TESTS_NEEDED_CLASSICAL)
        .map(
            count ->
                " From the tests alone, showing the target at 99% confidence "
                    + (Double.isFinite(count.value())
                        ? "takes " + count.shown() + " failure-free tests."
                        : "is not possible."))
        .orElse("");
  }

  private List<String> row(Plan plan) {
    out.result(plan.tested(), "tests.more", plan.total())
        .title("Further failure-free tests of it that meet the target")
        .method("the claim with a clean record of so many tests added", "")
        .add();
    return Double.isFinite(plan.each())
        ? List.of(
            Labels.sentence(of(plan)),
            Numbers.exact(plan.total()),
            plan.events().isEmpty() ? "The real mix of demands" : on(plan))
        : List.of(Labels.sentence(of(plan)), "No number is enough", "–");
  }

  private static String of(Plan plan) {
    return plan.tested() instanceof Train
        ? "train " + Labels.name(plan.tested())
        : "the whole system";
  }

  private static String on(Plan plan) {
    List<String> names =
        plan.events().stream().map(event -> "'" + Labels.name(event) + "'").toList();
    String which =
        names.size() > EVENTS_NAMED
            ? "the " + names.size() + " of its events that matter most"
            : Labels.list(names);
    return Numbers.exact(plan.each()) + " on " + (names.size() == 1 ? "" : "each of ") + which;
  }
}
