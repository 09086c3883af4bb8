package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.exhibit.Axis;
import org.divcase.analysis.exhibit.Bars;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.Note;
import org.divcase.analysis.plant.Plant;
import org.divcase.model.Frequency;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.ProtectionSystem;

/**
 * Sets a study's systems side by side, with their costs. It is an analysis of its own because it
 * needs no search, and so can follow each edit.
 */
public final class Designs implements Analysis {
  /** The id of this analysis. */
  public static final String ID = "designs";

  /** The ends of IEC 61508's low-demand bands: SIL n needs a mean pfd below the n-th. */
  private static final double[] BAND_TOPS = {1e-1, 1e-2, 1e-3, 1e-4};

  private static final String NONE = "–";

  @Override
  public String purpose() {
    return "Each system of the study is one design. This sets them side by side, and says which is the cheapest that meets its target.";
  }

  @Override
  public void analyse(AnalysisRun run) {
    if (run.study().getSystems().size() > 1) {
      report(run);
    }
  }

  static void report(AnalysisRun run) {
    List<Verdict> verdicts = Verdict.all(run.earlier());
    if (verdicts.size() > 1) {
      run.exhibit(
          run.study(),
          new Note(new Caption("cheapest", "The cheapest design", ""), cheapest(verdicts)));
      chart(run, verdicts);
    }
    List<Map<String, String>> rows =
        verdicts.stream().map(verdict -> row(run.earlier(), verdict)).toList();
    List<String> columns =
        rows.get(0).keySet().stream()
            .filter(
                column ->
                    "Claim".equals(column)
                        || rows.stream().anyMatch(row -> !NONE.equals(row.get(column))))
            .toList();
    run.exhibit(
        run.study(),
        new Grid(
            new Caption(
                "designs",
                "Designs side by side",
                "A margin of 1 or more meets the target. Single points are the software whose failure alone defeats the system, and open points are what must still be reviewed."),
            columns,
            rows.stream()
                .map(row -> columns.stream().map(column -> row.getOrDefault(column, NONE)).toList())
                .toList()));
    if (columns.contains("Band")) {
      run.exhibit(
          run.study(),
          new Note(
              new Caption("bands", "Bands", ""),
              "The band is the low-demand range of IEC 61508 that the figure falls in. It is not a SIL claim, which also needs the hardware, the architecture and systematic capability."));
    }
    if (rows.size() == 1) {
      run.exhibit(
          run.study(),
          new Note(
              new Caption("other-designs", "Other designs", "", Caption.Role.HINT),
              "To compare another design, duplicate the system and change its vote or processes."));
    }
  }

  /**
   * Reports each claim's band. A plant has none, since its mean per demand says little of any one
   * function.
   */
  static void bands(AnalysisRun run) {
    for (Verdict verdict : Verdict.all(run.earlier())) {
      perDemand(verdict)
          .ifPresent(
              claim ->
                  run.result(verdict.system(), "sil.band", band(claim))
                      .title("Low-demand SIL band of the figure; 0 is none")
                      .higherIsBetter()
                      .method("the band that the claim falls in", "IEC 61508-1, Table 2")
                      .input("claim", claim)
                      .remark("It is not a SIL claim.")
                      .add());
    }
  }

  private static Map<String, String> row(Outcome outcome, Verdict verdict) {
    ProtectionSystem system = verdict.system();
    boolean claimed = verdict.status().hasClaim();
    Function<String, String> figure =
        id -> outcome.find(system, id).filter(found -> claimed).map(Result::shown).orElse(NONE);
    boolean plant = Wiring.isPlant(system);
    List<String> single = verdict.singlePoints().stream().map(Labels::name).toList();
    Map<String, String> row = new LinkedHashMap<>();
    row.put("System", Labels.name(system));
    row.put("Vote", system.getTrains().isEmpty() || plant ? NONE : Wiring.summary(system));
    row.put("Claim", verdict.figure());
    row.put("If limits", plant ? NONE : figure.apply(Quantities.CLAIM_IF_LIMITS));
    row.put("Margin", figure.apply(Quantities.MARGIN));
    row.put("Beta", figure.apply(Quantities.BETA));
    row.put(
        "Band",
        perDemand(verdict)
            .map(
                claim ->
                    band(claim) == 0
                        ? "none"
                        : Numbers.parse(claim.shown()) < 1e-5 ? "under 1e-5" : "SIL " + band(claim))
            .orElse(NONE));
    row.put("Verdict", verdict.status().words());
    row.put(
        "Single points", single.isEmpty() ? claimed ? "None" : NONE : String.join(", ", single));
    row.put(
        "Open points",
        Long.toString(
            verdict.review().stream().filter(ReviewPoint::isOpen).count()
                + (system.getCommonCause() == null ? 1 : 0)));
    row.put("Cost", Optional.ofNullable(system.getCost()).map(Numbers::exact).orElse(NONE));
    row.put(
        "Processes",
        Studies.processes(system).stream()
            .map(Labels::name)
            .reduce((a, b) -> a + ", " + b)
            .orElse(NONE));
    return row;
  }

  private static String cheapest(List<Verdict> verdicts) {
    List<Verdict> meeting =
        verdicts.stream()
            .filter(
                verdict ->
                    verdict.status() == Verdict.Status.MET
                        || verdict.status() == Verdict.Status.PROVISIONAL)
            .toList();
    List<String> unpriced =
        meeting.stream()
            .map(Verdict::system)
            .filter(system -> system.getCost() == null)
            .map(Labels::name)
            .toList();
    Optional<Verdict> least =
        meeting.stream()
            .filter(verdict -> verdict.system().getCost() != null)
            .min(
                Comparator.comparingDouble((Verdict verdict) -> verdict.system().getCost())
                    .thenComparing(verdict -> verdict.status() != Verdict.Status.MET));
    if (meeting.isEmpty()) {
      return "No design meets a target.";
    } else if (least.isEmpty()) {
      return unpriced.size() == 1
          ? "Only " + unpriced.get(0) + " meets its target."
          : Labels.list(unpriced)
              + " meet their targets. Give each a cost to see which is the cheapest.";
    }
    ProtectionSystem system = least.get().system();
    return "The cheapest design that meets its target is "
        + Labels.name(system)
        + ", at a cost of "
        + Numbers.exact(system.getCost())
        + (least.get().status() == Verdict.Status.PROVISIONAL ? "; it does so provisionally." : ".")
        + (unpriced.isEmpty()
            ? ""
            : " No cost is given for " + Labels.list(unpriced) + ", which may be cheaper.")
        + (verdicts.stream()
                    .map(
                        verdict ->
                            Arrays.asList(
                                verdict.system().getTarget(),
                                Optional.ofNullable(verdict.system().getTargetFrequency())
                                    .map(Frequency::perYear)))
                    .distinct()
                    .count()
                > 1
            ? " The designs do not all have the same target."
            : "");
  }

  /** Plants are drawn by their frequency, unless some designs have only a claim per demand. */
  private static void chart(AnalysisRun run, List<Verdict> verdicts) {
    List<Verdict> claimed =
        verdicts.stream().filter(verdict -> verdict.status().hasClaim()).toList();
    List<Plant> plants =
        claimed.stream()
            .flatMap(verdict -> Plant.of(run.earlier(), verdict.system()).stream())
            .toList();
    if (claimed.size() < 2) {
      return;
    }
    Optional<Frequency.Unit> unit =
        plants.stream()
            .findFirst()
            .map(Plant::unit)
            .filter(first -> plants.size() == claimed.size());
    List<Bars.Bar> bars = new ArrayList<>();
    Set<Double> targets = new HashSet<>();
    for (Verdict verdict : claimed) {
      ProtectionSystem system = verdict.system();
      double value =
          unit.map(each -> each.fromPerYear(plants.get(bars.size()).frequency()))
              .orElse(verdict.claim().orElseThrow().value());
      bars.add(
          new Bars.Bar(
              Labels.name(system),
              0,
              value,
              Numbers.up(value) + " " + verdict.status().symbol(),
              verdict.status() == Verdict.Status.MISSED ? Bars.Tone.FAINT : Bars.Tone.STRONG));
      (unit.isPresent()
              ? Optional.ofNullable(system.getTargetFrequency())
                  .map(target -> unit.get().fromPerYear(target.perYear()))
              : Optional.ofNullable(system.getTarget()))
          .ifPresent(targets::add);
    }
    run.charts(
        run.study(),
        () ->
            List.of(
                new Bars(
                    new Caption(
                        "design-claims",
                        "The claim for each design",
                        "A faint bar misses its target."),
                    Axis.log(
                        unit.map(each -> "Unprotected events" + each.suffix())
                            .orElse("Claim (mean pfd)")),
                    bars,
                    targets.stream()
                        .filter(target -> targets.size() == 1)
                        .map(target -> new Bars.Reference("Target", target))
                        .toList())));
  }

  private static Optional<Result> perDemand(Verdict verdict) {
    return verdict
        .claim()
        .filter(claim -> verdict.status().hasClaim() && !Wiring.isPlant(verdict.system()));
  }

  /** By the figure as shown, so that binary noise cannot lift it into the better band. */
  private static long band(Result claim) {
    double shown = Numbers.parse(claim.shown());
    return DoubleStream.of(BAND_TOPS).filter(top -> shown < top).count();
  }
}
