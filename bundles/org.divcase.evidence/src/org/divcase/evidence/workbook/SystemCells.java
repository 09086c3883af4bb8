package org.divcase.evidence.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.Densities;
import org.divcase.analysis.Origin;
import org.divcase.analysis.Origin.Rule;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Symbol;
import org.divcase.analysis.experience.Log;
import org.divcase.analysis.experience.Observation;
import org.divcase.diagram.DiagramLabels;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.AnnotationInput;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;

/** One system's inputs, and each train's θ range, p_faulty and pfd1 as formulas of them. */
final class SystemCells {
  private final Page page;
  private final Outcome outcome;
  private final ProtectionSystem system;
  private final List<Train> software;
  private final Log log;
  private final String sameDesign;
  private final Map<Train, String> recorded = new HashMap<>();
  private final ProcessCells processes;
  private final String target;
  private final String allowance;
  private final String limit;
  private final String mission;
  private final String tests;
  private final Map<Subsystem, String> sizes = new HashMap<>();
  private final List<String> leastShare = new ArrayList<>();
  private final List<String> greatestShare = new ArrayList<>();
  private final Map<Train, DemandColumns> demandColumns = new HashMap<>();
  private final List<TrainCells> trains = new ArrayList<>();

  private final List<String> conditions = new ArrayList<>(List.of("1"));

  /**
   * For each demand: the size that it needs of a train, and its θ at the least and greatest
   * density.
   */
  private record DemandColumns(List<String> size, List<String> least, List<String> greatest) {}

  SystemCells(Page page, Outcome outcome, ProtectionSystem system, ProcessCells processes) {
    this.page = page;
    this.outcome = outcome;
    this.system = system;
    this.processes = processes;
    software = Wiring.software(system);
    page.title(Labels.name(system) + ", " + Wiring.summary(system));
    target = page.row("Target pfd").input(system.getTarget());
    allowance =
        page.row("Common-cause pfd")
            .input(Objects.requireNonNullElse(system.getCommonCause(), 0.0));
    limit =
        system.getClaimLimit() == null
            ? "0"
            : page.row("Claim limit").input(system.getClaimLimit());
    mission = page.row("Mission demands").input(system.getMissionDemands());
    log = new Log(outcome.judgements(), system);
    String passed = page.row("Tests passed").input(testCount());
    describeStructure();
    page.title("Subsystems");
    boolean tested = log.all().stream().anyMatch(Observation::isCredited);
    List<String> asTested = new ArrayList<>(List.of("1"));
    page.header(List.of("Subsystem", "Train", "Measure", "Size", tested ? "As tested" : ""));
    for (Train train : software) {
      SizeMeasure used = Origin.measure(outcome, train);
      SizeMeasure measure = used == SizeMeasure.UNSTATED ? DiagramLabels.measure(train) : used;
      for (Subsystem subsystem : train.getSubsystems()) {
        page.row(Labels.name(subsystem)).text(Labels.name(train));
        page.text(Labels.unit(measure));
        Double size = Studies.size(subsystem, measure);
        sizes.put(subsystem, page.input(size));
        if (tested && size != null) {
          asTested.add(sizes.get(subsystem) + "=" + page.figure(size));
        }
      }
    }
    sameDesign =
        tested
            ? page.row("The sizes are those that were tested")
                .formula(page.book().fold("AND", asTested))
            : "1";
    tests = Formula.of("IF({0},{1},0)", sameDesign, passed);
    if (!system.getDemands().isEmpty() && !Wiring.isPlant(system)) {
      addDemands();
    }
    software.forEach(this::addTrain);
    require("0", allowance);
  }

  String target() {
    return target;
  }

  String allowance() {
    return allowance;
  }

  /** The clean demands of the whole system that give credit. */
  double testCount() {
    return log.ofSystem().demands();
  }

  /** The u of a train that has records. */
  String recorded(Train train) {
    return recorded.get(train);
  }

  /** A bound from records holds only for the design that they were made on. */
  String ifSameDesign(String bound) {
    return Formula.of("IF({0},{1},1)", sameDesign, bound);
  }

  String limit() {
    return limit;
  }

  Page page() {
    return page;
  }

  /** For a train that is not a copy. */
  TrainCells train(Train train) {
    return trains.get(software.indexOf(train));
  }

  /** The θ of a demand that needs these subsystems of the train, at the greatest density. */
  String theta(Train train, List<Subsystem> needs) {
    return fromSize(
        process(train).orElseThrow().greatestDensity(),
        page.book().fold("SUM", needs.stream().map(sizes::get).toList()));
  }

  String mission() {
    return mission;
  }

  /** Tests belong to the sizes that they were run on. */
  String tests() {
    return tests;
  }

  /** Whether the inputs agree with each other, as DivCase would require. */
  String consistent() {
    return page.book().fold("AND", conditions);
  }

  /**
   * Notes that a ≤ b is required. DivCase has accepted the inputs as exported, so a rule that they
   * break is one that does not apply to them.
   */
  void require(String a, String b) {
    String condition = a + "<=" + b + "*(1+1E-9)";
    if (Boolean.TRUE.equals(page.valueOf(condition))) {
      conditions.add(condition);
    }
  }

  /** Those of the trains that are not copies. */
  List<TrainCells> trains() {
    return trains;
  }

  List<String> leastShare() {
    return leastShare;
  }

  List<String> greatestShare() {
    return greatestShare;
  }

  /** The formulas for g are written for these copies and votes, so they cannot be changed here. */
  private void describeStructure() {
    for (Train train : software) {
      Wiring.copies(train)
          .forEach(
              copy ->
                  page.row(Labels.name(copy)).text("runs the software of " + Labels.name(train)));
    }
    for (Voter voter : Wiring.inFlowOrder(system)) {
      page.row(Labels.name(voter))
          .text("votes " + voter.getVote() + " on " + Labels.names(voter.getInputs()));
    }
  }

  private Optional<ProcessCells.Cells> process(Train train) {
    return Optional.ofNullable(train.getProcess()).map(processes::of);
  }

  private void addDemands() {
    page.title("Demands");
    List<String> header = new ArrayList<>(List.of("Demand", "Probability min", "Probability max"));
    List<Train> listed = software.stream().filter(this::variesByDemand).toList();
    for (Train train : listed) {
      Stream.of("Size in ", "Least θ for ", "θ for ")
          .forEach(title -> header.add(title + Labels.name(train)));
      demandColumns.put(
          train, new DemandColumns(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    }
    page.header(header);
    for (Demand demand : system.getDemands()) {
      Optional<Double> value = Optional.ofNullable(demand.getProbability());
      leastShare.add(
          page.row(Labels.name(demand))
              .input(Optional.ofNullable(demand.getProbabilityMin()).or(() -> value).orElse(0.0)));
      greatestShare.add(
          page.input(Optional.ofNullable(demand.getProbabilityMax()).or(() -> value).orElse(1.0)));
      listed.forEach(train -> addDifficulty(demand, train));
    }
    require("SUM(" + Formula.range(leastShare) + ")", "1");
    require("1", "SUM(" + Formula.range(greatestShare) + ")");
  }

  /** A train that has only figures of its own is needed by every demand, at those figures. */
  private boolean variesByDemand(Train train) {
    return !train.getSubsystems().isEmpty()
        || system.getDemands().stream()
            .flatMap(demand -> demand.getDifficulties().stream())
            .anyMatch(stated -> stated.getTrain() == train)
        || outcome.find(system, Quantities.BOUND_PREFIX + "demands").isPresent()
        || outcome.results(train).stream()
            .anyMatch(figure -> figure.origin().rule() == Rule.EXTREME_DEMAND);
  }

  private void addDifficulty(Demand demand, Train train) {
    DemandColumns columns = demandColumns.get(train);
    List<String> needed =
        demand.getNeeds().stream()
            .filter(each -> each.getTrain() == train)
            .map(sizes::get)
            .toList();
    String size = page.formula(needed.isEmpty() ? "0" : page.book().fold("SUM", needed));
    columns.size().add(size);
    Optional<Double> stated =
        demand.getDifficulties().stream()
            .filter(each -> each.getTrain() == train)
            .map(StatedDifficulty::getTheta)
            .filter(Objects::nonNull)
            .findFirst();
    if (stated.isPresent()) {
      String theta = page.input(stated.get());
      columns.least().add(theta);
      columns.greatest().add(page.formula(theta));
      return;
    }
    Optional<ProcessCells.Cells> process = process(train).filter(each -> !needed.isEmpty());
    columns
        .least()
        .add(
            page.formula(
                process
                    .map(p -> fromSize(p.leastDensity(), size))
                    .orElse(needed.isEmpty() ? "1" : "0")));
    columns
        .greatest()
        .add(page.formula(process.map(p -> fromSize(p.greatestDensity(), size)).orElse("1")));
  }

  private static String fromSize(String density, String size) {
    return Formula.of("MIN(1,{0}*{1})", density, size);
  }

  private void addTrain(Train train) {
    page.title("Train " + Labels.name(train));
    page.header(List.of("Figure", "Quantity", "Value", "DivCase", "Agrees"));
    Optional<DemandColumns> demands = Optional.ofNullable(demandColumns.get(train));
    String own =
        train.getSubsystems().isEmpty()
            ? "0"
            : Formula.range(train.getSubsystems().stream().map(sizes::get).toList());
    String least = process(train).map(ProcessCells.Cells::leastDensity).orElse("0");
    String greatest = process(train).map(ProcessCells.Cells::greatestDensity).orElse("1");
    String ofProcess = process(train).map(ProcessCells.Cells::faulty).orElse("1");
    String whole = fromSize(greatest, "SUM(" + own + ")");
    boolean failed = log.of(train).failures() > 0 && !Wiring.isPlant(system);
    String prefix = failed ? Quantities.WITHOUT_RECORDS_PREFIX : "";
    String faulty =
        figure(
            train,
            prefix + Quantities.P_FAULTY,
            "1",
            Map.of(
                Rule.WHOLE_SIZE,
                whole,
                Rule.STATED_FOR_PROCESS,
                ofProcess,
                Rule.EVIDENCE,
                ofProcess));
    String easiest =
        demands
            .map(d -> "MIN(" + Formula.range(d.least()) + ")")
            .orElse(fromSize(least, "MIN(" + own + ")"));
    String lo =
        figure(train, prefix + Quantities.THETA_LO, "0", Map.of(Rule.EXTREME_DEMAND, easiest));
    String hardest = demands.map(d -> "MAX(" + Formula.range(d.greatest()) + ")").orElse(whole);
    String hi =
        figure(
            train,
            prefix + Quantities.THETA_HI,
            "1",
            Map.of(Rule.EXTREME_DEMAND, hardest, Rule.P_FAULTY, faulty));
    String ofSizes =
        demands
            .map(d -> Formula.of("MAX({0})/MIN({0})", Formula.range(d.size())))
            .orElse(Formula.of("SUM({0})/MIN({0})", own));
    String ratio =
        figure(
            train,
            prefix + Quantities.RATIO,
            "\"unknown\"",
            Map.of(Rule.RANGE, hi + "/" + lo, Rule.SIZE_RATIO, ofSizes));
    String greatestMean =
        figure(
            train,
            prefix + Quantities.PFD1,
            "1",
            Map.of(Rule.PROFILE, demands.map(d -> mean(d.greatest())).orElse("1")));
    String leastMean = leastMean(train, prefix, greatestMean);
    TrainCells cells =
        new TrainCells(
            lo,
            hi,
            faulty,
            ratio,
            leastMean,
            greatestMean,
            demands.map(DemandColumns::greatest).orElse(List.of()),
            stretch(train, least, greatest));
    outcome
        .find(train, Quantities.RECORDED)
        .ifPresent(
            u ->
                recorded.put(
                    train,
                    page.result(
                        u, RecordCells.bound(page, log.of(train), log.confidence(), sameDesign))));
    trains.add(failed ? afterFailure(train, cells) : cells);
    require("1E-300", "MIN(" + own + ")");
    require("1E-300", greatest);
    requireAgreement(
        cells,
        demands,
        demands
            .map(d -> "MAX(" + Formula.range(d.least()) + ")")
            .orElse(fromSize(least, "SUM(" + own + ")")));
  }

  /** Nothing is known of the θ of software that has failed, and its mean is at least u. */
  private TrainCells afterFailure(Train train, TrainCells without) {
    double untested =
        outcome.find(train, Quantities.WITHOUT_RECORDS_PREFIX + Quantities.THETA_HI).stream()
            .flatMap(hi -> hi.inputs(Symbol.UNTESTED).stream())
            .mapToDouble(AnnotationInput::getValue)
            .sum();
    String mean =
        page.result(
            outcome.find(train, Quantities.PFD1).orElseThrow(),
            Formula.of(
                "MAX({0},MIN({1},{2}+{3}))",
                recorded(train), without.greatestMean(), without.hi(), Formula.number(untested)));
    return new TrainCells("0", "1", "1", "\"unknown\"", mean, mean, without.theta(), "1");
  }

  /** Takes a θ that some demand surely has. */
  private void requireAgreement(TrainCells train, Optional<DemandColumns> demands, String reached) {
    for (String theta : List.of(train.lo(), train.hi(), reached, train.leastMean())) {
      require("0", theta);
      require(theta, train.hi());
      require(theta, train.faulty());
    }
    require(train.lo(), train.greatestMean());
    require(train.leastMean(), train.greatestMean());
    require(Formula.call("MAX", List.of(train.hi(), train.faulty())), "1");
    demands.ifPresent(
        d -> {
          String mean = "SUMPRODUCT({0},{1})";
          require(train.lo(), "MIN(" + Formula.range(d.greatest()) + ")");
          require(
              Formula.of(mean, Formula.range(d.least()), Formula.range(leastShare)),
              train.greatestMean());
          require(
              train.leastMean(),
              Formula.of(mean, Formula.range(d.greatest()), Formula.range(greatestShare)));
        });
  }

  private String mean(List<String> theta) {
    return Formula.of(
        "SUMPRODUCT({0},{1})/SUM({1})", Formula.range(theta), Formula.range(leastShare));
  }

  private String leastMean(Train train, String prefix, String greatestMean) {
    page.row("The least that pfd1 may be").text("");
    Optional<Rule> rule =
        outcome.find(train, prefix + Quantities.PFD1).map(mean -> mean.origin().rule());
    if (rule.isEmpty()) {
      return page.formula("0");
    } else if (rule.get() == Rule.PROFILE) {
      return page.formula(mean(demandColumns.get(train).least()));
    } else if (rule.get() == Rule.STATED
        && (train.getPfd1Min() != null || train.getPfd1Max() != null)) {
      return page.input(
          Optional.ofNullable(train.getPfd1Min())
              .or(() -> Optional.ofNullable(train.getPfd1()))
              .orElse(0.0));
    }
    return page.formula(greatestMean);
  }

  /** How far an uncertain density lets Σ θ·p exceed pfd1 in the bound over the listed demands. */
  private String stretch(Train train, String least, String greatest) {
    boolean sized =
        demandColumns.containsKey(train)
            && outcome
                .find(system, Quantities.BOUND_PREFIX + "demands")
                .filter(r -> r.annotation().getAssumptions().contains("fault-density"))
                .isPresent();
    boolean dense =
        process(train).isPresent()
            && Densities.of(train.getProcess()).filter(limits -> !limits.isExact()).isPresent();
    return sized && dense
        ? Formula.of("IF({0}={1},1,IF({0}=0,1E+300,{1}/{0}))", least, greatest)
        : "1";
  }

  /** One figure: the formula for its origin, else an input, else what holds when it is unknown. */
  private String figure(Train train, String quantity, String unknown, Map<Rule, String> formulas) {
    Optional<Result> found = outcome.find(train, quantity);
    page.row(found.map(result -> result.annotation().getTitle()).orElse("Not known"))
        .text(quantity);
    if (found.isEmpty()) {
      return page.formula(unknown);
    }
    Result result = found.get();
    Rule rule = result.origin().rule();
    String cell =
        formulas.containsKey(rule)
            ? page.formula(formulas.get(rule))
            : rule == Rule.UNRECORDED ? page.figure(result.value()) : page.input(result.value());
    page.compare(cell, result.value());
    return cell;
  }
}
