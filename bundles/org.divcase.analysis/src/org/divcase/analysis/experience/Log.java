package org.divcase.analysis.experience;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.analysis.Judgements;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.RecordKind;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.eclipse.jdt.annotation.Nullable;

/** A system's experience, with each record's standing decided once for all who read it. */
public final class Log {
  /** The confidence of all the bounds from a system's records together. */
  public static final double CONFIDENCE = 0.99;

  public static final AssumptionDefinition TESTS_REPRESENT =
      new AssumptionDefinition(
          "tests-represent",
          "The tests are real demands",
          "The tests were drawn independently from the plant's real demand profile, were run on the system as built, and would have shown any failure.");

  public static final AssumptionDefinition SERVICE_REPRESENTS =
      new AssumptionDefinition(
          "service-represents",
          "Past service stands for the future",
          "The demands in service were met by this design, are like those to come, are not overcounted, and every failure was noticed and recorded.");

  private final Judgements judgements;
  private final ProtectionSystem system;
  private final List<Observation> all = new ArrayList<>();

  public Log(Judgements judgements, ProtectionSystem system) {
    this.judgements = judgements;
    this.system = system;
    double failed = count(system.getTestsFailed());
    double tests = count(system.getTestsPassed()) + failed;
    if (tests > 0) {
      all.add(
          new Observation(
              system,
              Optional.empty(),
              Optional.empty(),
              RecordKind.TEST,
              tests,
              failed,
              standing(system.getTestsDesign(), RecordKind.TEST)));
    }
    for (ExperienceRecord record : system.getRecords()) {
      all.add(
          new Observation(
              record,
              Optional.ofNullable(record.getTrain()),
              Optional.ofNullable(record.getDemand()),
              record.getKind(),
              count(record.getDemands()),
              count(record.getFailures()),
              standing(record)));
    }
  }

  static AssumptionDefinition assumption(RecordKind kind) {
    return kind == RecordKind.TEST ? TESTS_REPRESENT : SERVICE_REPRESENTS;
  }

  public List<Observation> all() {
    return Collections.unmodifiableList(all);
  }

  /** Those that count and that are wanted, added up. */
  public Tally tally(Predicate<Observation> wanted) {
    return new Tally(all.stream().filter(Observation::counts).filter(wanted).toList());
  }

  /** The records of this train's software. */
  public Tally of(Train software) {
    return tally(each -> each.software().equals(Optional.of(software)));
  }

  /** The records of the system as a whole. */
  public Tally ofSystem() {
    return tally(each -> each.train().isEmpty());
  }

  /** The confidence of each of so many bounds that share the chance of error. */
  public static double confidence(long bounds) {
    return 1 - (1 - CONFIDENCE) / Math.max(1, bounds);
  }

  /** The confidence of each piece's bound, in a system without frequencies. */
  public double confidence() {
    return confidence(
        all.stream()
            .filter(Observation::counts)
            .flatMap(each -> each.software().stream())
            .distinct()
            .count());
  }

  /** A sentence for each piece of software that is known to have failed. */
  public List<String> failures() {
    return Wiring.software(system).stream()
        .filter(software -> of(software).failures() > 0)
        .map(
            software ->
                Labels.sentence(Labels.describe(software))
                    + " has failed ("
                    + failedRecords(of(software))
                    + "), so its software counts as faulty.")
        .toList();
  }

  /** Why there is no claim, where the whole system has failed. */
  public Optional<String> systemFailure() {
    List<Observation> failed =
        ofSystem().records().stream().filter(Observation::hasFailed).toList();
    return failed.stream()
        .findFirst()
        .map(
            first ->
                "the system failed "
                    + (first.kind() == RecordKind.TEST ? "a test" : "in service")
                    + (first.source() == system ? "" : " (" + failedRecords(ofSystem()) + ")")
                    + ", so it is known to hold a fault; correct it, and test it again from the start");
  }

  private static String failedRecords(Tally tally) {
    List<String> names =
        tally.records().stream().filter(Observation::hasFailed).map(Observation::label).toList();
    return Labels.list(Labels.some(names, 3));
  }

  private Observation.Standing standing(ExperienceRecord record) {
    if (record.isFixed()) {
      return Observation.Standing.FIXED;
    } else if (record.getTrain() != null
        && Wiring.original(record.getTrain()).getKind() != TrainKind.SOFTWARE) {
      return Observation.Standing.NOT_SOFTWARE;
    } else if (record.getDemand() != null
        && record.getDemand().getFrequency() == null
        && system.getDemands().size() > 1) {
      return Observation.Standing.ONE_DEMAND;
    }
    return standing(record.getDesign(), record.getKind());
  }

  /** Experience that has no design yet is being given now. */
  private Observation.Standing standing(@Nullable String design, RecordKind kind) {
    if (design != null && !design.equals(judgements.design(system))) {
      return Observation.Standing.EARLIER_DESIGN;
    }
    return judgements.of(system, assumption(kind).key()).isRejected()
        ? Observation.Standing.REJECTED
        : Observation.Standing.CREDITED;
  }

  private static double count(@Nullable Double figure) {
    return figure == null ? 0 : figure;
  }
}
