package org.divcase.analysis.experience;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.ResultBuilder;
import org.divcase.math.Confidence;
import org.divcase.model.study.Element;
import org.divcase.model.study.RecordKind;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.Train;

/**
 * The records of one piece of software, or of the whole system, added up. Copies see the same
 * demands, so only the train with the most counts, but the failures of all do.
 */
public record Tally(List<Observation> records) {
  /** The demands that give credit. */
  public double demands() {
    return demandsByTrain().values().stream().reduce(0.0, Math::max);
  }

  /** Those of each copy, in the order of the records. */
  public Map<Optional<Train>, Double> demandsByTrain() {
    return records.stream()
        .filter(Observation::isCredited)
        .collect(
            Collectors.groupingBy(
                Observation::train,
                LinkedHashMap::new,
                Collectors.summingDouble(Observation::demands)));
  }

  public double failures() {
    return records.stream().filter(Observation::hasFailed).mapToDouble(Observation::failures).sum();
  }

  /** Whether it has credit and no failure. */
  public boolean isClean() {
    return failures() == 0 && demands() > 0;
  }

  /** The records of one kind alone. */
  public Tally of(RecordKind kind) {
    return new Tally(records.stream().filter(each -> each.kind() == kind).toList());
  }

  /**
   * u: the one-sided Clopper-Pearson bound on the pfd. Clean records of one kind do not dilute the
   * failures in the other.
   */
  public double upperBound(double confidence) {
    return RecordKind.VALUES.stream()
        .map(this::of)
        .filter(kind -> kind.failures() > 0)
        .mapToDouble(kind -> kind.pooled(confidence))
        .reduce(pooled(confidence), Math::max);
  }

  /** The keys of what its credit rests on. */
  public List<String> assumptions() {
    return records.stream()
        .filter(Observation::isCredited)
        .map(each -> each.assumption().key())
        .distinct()
        .toList();
  }

  /** Starts the result u, with these records as its inputs and with their assumptions. */
  public ResultBuilder bound(AnalysisRun run, Element of, double confidence, String sharedAmong) {
    return credit(run.result(of, Quantities.RECORDED, upperBound(confidence)))
        .kind(ResultKind.UPPER_BOUND)
        .method(
            "the one-sided bound on its pfd, with the chance of error of 0.01 shared among "
                + sharedAmong,
            "Clopper and Pearson 1934")
        .input("n", of, demands())
        .input("failures", of, failures())
        .dependsOn(
            RecordKind.VALUES.stream()
                .map(kind -> List.of(of(kind).demands(), of(kind).failures()))
                .toList())
        .input("confidence", of, confidence)
        .atConfidence(Log.CONFIDENCE, "the records");
  }

  /** Has the result take credit for these records, and rest on their assumptions. */
  public ResultBuilder credit(ResultBuilder result) {
    records.stream().filter(Observation::isCredited).forEach(each -> result.credits(each.source()));
    return result.assumes(assumptions());
  }

  private double pooled(double confidence) {
    return failures() >= demands()
        ? 1
        : Confidence.upperBound((long) failures(), (long) demands(), confidence);
  }
}
