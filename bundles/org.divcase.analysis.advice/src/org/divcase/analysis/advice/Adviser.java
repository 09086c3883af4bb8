package org.divcase.analysis.advice;

import java.util.List;
import java.util.Optional;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.Note;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Target;
import org.divcase.model.Frequency;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;

/** Where the advice on one system is reported. */
record Adviser(AnalysisRun run, Verdict verdict, Trial now, Optional<Plant> plant) {
  Adviser(AnalysisRun run, Verdict verdict) {
    this(
        run,
        verdict,
        Trial.of(run.earlier(), verdict.system()),
        Plant.of(run.earlier(), verdict.system()));
  }

  ProtectionSystem system() {
    return verdict.system();
  }

  String name() {
    return Labels.name(system());
  }

  /** A trial's claim for people; that of a plant is in the unit of its target. */
  String shown(double claim) {
    return plant.map(resolved -> resolved.shown(claim)).orElseGet(() -> Numbers.up(claim));
  }

  /** A claim per demand in the unit of a trial's, which for a plant is per year. */
  double scaled(double perDemand) {
    return perDemand * plant.map(Plant::demandsPerYear).orElse(1.0);
  }

  /** What the claim would be if nothing ever failed. */
  double floor() {
    return scaled(Plant.claim(system(), 0));
  }

  /** Which input makes that. */
  String floorsCause() {
    return Double.valueOf(Plant.claim(system(), 0)).equals(system().getClaimLimit())
        ? "claim limit"
        : "common-cause allowance";
  }

  /** Whether there is a target that a claim could meet. */
  boolean hasTarget() {
    return Double.isFinite(now.load());
  }

  /** Such as "its target of 1e-4". */
  String target() {
    List<Target> targets = Target.all(run.earlier(), system(), now.claim());
    if (targets.size() > 1) {
      return now.meets()
          ? "its targets"
          : targets.stream().filter(each -> !each.isMet()).count()
              + " of its "
              + targets.size()
              + " targets";
    }
    return "its target of " + targets.get(0).shownTarget();
  }

  /** The target that a trial's claim is held against, where there is one. */
  Optional<Double> line() {
    return plant.isPresent()
        ? Optional.ofNullable(system().getTargetFrequency()).map(Frequency::perYear)
        : Optional.ofNullable(system().getTarget());
  }

  /** Starts a result that says what would be, were the subject otherwise. */
  ResultBuilder result(List<Element> subjects, String quantity, double value) {
    ResultBuilder result =
        run.result(system(), quantity, value)
            .subjects(subjects.stream().filter(subject -> subject != system()).toList())
            .remark("It says what would follow from other inputs, and is not itself a claim.");
    verdict.claim().ifPresent(claim -> result.input("claim", claim));
    return result;
  }

  ResultBuilder result(Element subject, String quantity, double value) {
    return result(List.of(subject), quantity, value);
  }

  void note(String id, String title, String text) {
    show(new Note(new Caption(id, title, ""), text));
  }

  /** Shows a table whose first rows matter most, unless it has none. */
  void rank(
      String id, String title, String explanation, List<String> columns, List<List<String>> rows) {
    if (!rows.isEmpty()) {
      show(new Grid(new Caption(id, title, explanation, Caption.Role.RANKING), columns, rows));
    }
  }

  void show(Exhibit exhibit) {
    run.exhibit(system(), exhibit);
  }
}
