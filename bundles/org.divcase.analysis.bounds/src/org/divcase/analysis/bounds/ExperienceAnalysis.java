package org.divcase.analysis.bounds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.Note;
import org.divcase.analysis.experience.Effects;
import org.divcase.analysis.experience.Log;
import org.divcase.analysis.experience.Observation;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Severity;
import org.divcase.model.Wiring;
import org.divcase.model.study.Element;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Shows each system's log, with what each record did to the claim. */
public final class ExperienceAnalysis implements Analysis {
  @Override
  public String purpose() {
    return "Tests and service count only for the design that they were made on. A failure counts until its record says that it is fixed.";
  }

  @Override
  public void analyse(AnalysisRun run) {
    for (Verdict verdict : Verdict.all(run.earlier())) {
      ProtectionSystem system = verdict.system();
      Log log = new Log(run.judgements(), system);
      if (!log.all().isEmpty()) {
        run.exhibit(
            system,
            new Grid(
                new Caption(
                    "experience",
                    "The experience of " + Labels.name(system),
                    "Each record of tests or service, and what it did to the claim.",
                    Caption.Role.MAIN),
                List.of("Record", "Of", "Kind", "Demands", "Failures", "What it did"),
                log.all().stream().map(record -> row(verdict, record)).toList()));
        run.exhibit(
            system,
            new Note(
                "The design",
                "The digest of the design of "
                    + Labels.name(system)
                    + " as it is now is "
                    + run.judgements().design(system)
                    + "."));
      }
    }
  }

  /** Raises the doubts about a system's records. It must come before the claim. */
  static void question(AnalysisRun run, ProtectionSystem system) {
    Map<List<Object>, Observation> seen = new HashMap<>();
    for (Observation record : new Log(run.judgements(), system).all()) {
      Element source = record.source();
      if (record.failures() > 0 && record.standing() == Observation.Standing.FIXED) {
        run.doubt(
            system,
            Doubt.of(
                    "fixed-failure",
                    source,
                    "it shows that a fault got through the process, so the figures may be too hopeful although that fault is fixed",
                    "check them against it. If the fix changed software that other records were made on, those records no longer speak for it")
                .sealedLike(
                    "tests-represent",
                    "stated-pfd1",
                    "stated-difficulty",
                    "p-faulty",
                    "fault-density")
                .within(
                    Stream.concat(
                            Stream.of(source),
                            record
                                .software()
                                .map(Stream::of)
                                .orElseGet(() -> Wiring.software(system).stream())
                                .flatMap(
                                    train ->
                                        Stream.<Element>of(train, train.getProcess())
                                            .filter(Objects::nonNull)))
                        .toList())
                .ifReal(copy -> ((ExperienceRecord) copy).setFixed(false)));
      } else if (record.failures() > 0 && record.standing() == Observation.Standing.NOT_SOFTWARE) {
        Train train = record.software().orElseThrow();
        run.doubt(
            system,
            Doubt.of(
                    "failed-stage",
                    source,
                    "it shows a failure of "
                        + Labels.describe(train)
                        + ", whose stated pfd is used all the same",
                    "check that figure against it")
                .within(List.of(source, train)));
      } else if (record.standing() == Observation.Standing.EARLIER_DESIGN
          && record.demands() > record.failures()) {
        run.report(
            Severity.WARNING,
            source,
            null,
            (source == system ? "its passed tests were run" : "it was made")
                + " on another design, and "
                + (source == system ? "give" : "gives")
                + " no credit to this one; only new tests or service do");
      }
      Observation twin =
          record.isCredited()
              ? seen.putIfAbsent(
                  List.of(
                      record.train(),
                      record.event(),
                      record.kind(),
                      record.demands(),
                      record.failures()),
                  record)
              : null;
      if (twin != null) {
        run.doubt(
            system,
            Doubt.of(
                    "equal-records",
                    source,
                    "it is equal to " + twin.label() + ", so the same demands may be counted twice",
                    "if they are, delete one")
                .sealedLike("tests-represent")
                .within(List.of(source, twin.source()))
                .ifReal(EcoreUtil::remove));
      }
    }
  }

  private static List<String> row(Verdict verdict, Observation record) {
    return List.of(
        record.source() instanceof ExperienceRecord
            ? Labels.name(record.source())
            : "Tests of the system",
        record.train().map(Labels::name).orElse("The system")
            + record.event().map(event -> ", on " + Labels.name(event)).orElse(""),
        record.kind().getLiteral(),
        Numbers.exact(record.demands()),
        Numbers.exact(record.failures()),
        Effects.of(verdict, record));
  }
}
