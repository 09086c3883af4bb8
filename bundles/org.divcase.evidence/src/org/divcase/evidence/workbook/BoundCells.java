package org.divcase.evidence.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Structures;
import org.divcase.analysis.Symbol;
import org.divcase.analysis.Verdict;
import org.divcase.math.Bound;
import org.divcase.math.Certificate;
import org.divcase.math.Witness;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.AnnotationInput;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.WitnessPoint;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One system's bounds and claim as formulas. A bound that has none here is taken as DivCase gives
 * it.
 */
final class BoundCells implements ClaimCells {
  /** With more software than this, only the bounds that are claimed get a row for every corner. */
  private static final int MOST_PROVED_IN_FULL = 8;

  private final Page page;
  private final Outcome outcome;
  private final Verdict verdict;
  private final ProtectionSystem system;
  private final SystemCells inputs;
  private final List<TrainCells> trains;
  private final FailureFormula failure;
  private final Page proofs;
  private final Map<Result, String> cells = new HashMap<>();
  private final String lo;
  private final String hi;
  private final String faulty;
  private final String claim;
  private final String ifLimits;

  BoundCells(Function<String, Page> newPage, Outcome outcome, Verdict verdict, SystemCells inputs) {
    this.outcome = outcome;
    this.verdict = verdict;
    this.inputs = inputs;
    system = verdict.system();
    trains = inputs.trains();
    page = newPage.apply("Bounds");
    failure = new FailureFormula(Structures.of(system), page.book());
    proofs = newPage.apply("Proofs");
    page.title("Bounds for " + Labels.name(system));
    lo = page.row("Least θlo of all trains").formula(Formula.call("MIN", each(TrainCells::lo)));
    hi = page.row("Greatest θhi of all trains").formula(Formula.call("MAX", each(TrainCells::hi)));
    faulty = page.row("Greatest p_faulty").formula(Formula.call("MAX", each(TrainCells::faulty)));
    String consistent = page.row("The inputs agree with each other").check(inputs.consistent());
    page.title("Results");
    page.header(List.of("Bound", "Quantity", "Value", "DivCase", "Agrees", "Standing"));
    List<String> standing = new ArrayList<>(List.of("1"));
    for (Result bound : verdict.bounds()) {
      String cell = cell(bound);
      if (!bound.annotation().isExcluded()) {
        standing.add(cell);
      }
    }
    String withAllowance =
        "IF({2}=\"yes\",MAX(" + inputs.limit() + ",{0}+(1-{0})*{1}),\"inputs contradict\")";
    String least = page.book().fold("MIN", standing);
    claim =
        page.result(
            verdict.claim().orElseThrow(),
            Formula.of(withAllowance, inputs.allowance(), least, consistent));
    Result cautious = verdict.ifLimits().orElseThrow();
    String basis = input(cautious, cautious.annotation().getBasedOn()).map(this::cell).orElse("1");
    ifLimits =
        page.result(
            cautious,
            Formula.of(
                withAllowance,
                inputs.allowance(),
                Formula.of("MAX({0},{1})", basis, least),
                consistent));
    outcome
        .find(system, Quantities.INDEPENDENT)
        .ifPresent(r -> page.result(r, failure.of(each(TrainCells::greatestMean))));
    outcome
        .find(system, Quantities.MARGIN)
        .ifPresent(
            r ->
                page.result(
                    r,
                    Formula.of(
                        "IF(ISNUMBER({1}),IF({1}=0,\"unbounded\",{0}/{1}),{1})",
                        inputs.target(), claim)));
    outcome
        .find(system, Quantities.MISSION_RISK)
        .ifPresent(
            r ->
                page.result(
                    r,
                    Formula.of(
                        "1-(1-{2})^{3}*(1-IF({0}=0,0,{1}*(1-(1-{0}/{1})^{3})))",
                        meanOf(r), chanceOf(r), inputs.allowance(), inputs.mission()),
                    1e-15 * (1 + system.getMissionDemands())));
  }

  @Override
  public String claim() {
    return claim;
  }

  @Override
  public String target() {
    return inputs.target();
  }

  @Override
  public String ifLimits() {
    return ifLimits;
  }

  /** The cell of a bound, whose row is added when it is first needed. */
  private String cell(Result bound) {
    if (!cells.containsKey(bound)) {
      Optional<String> formula = formula(bound);
      cells.put(
          bound,
          page.result(
              bound,
              formula.orElse(Formula.number(bound.value())),
              Quantities.TESTED.equals(bound.quantity())
                      || "pfd.limits.tested".equals(bound.quantity())
                  ? 1e-15 * bound.value() * inputs.testCount()
                  : 0));
      page.text(
          (bound.annotation().isExcluded() ? "excluded" : "stands")
              + (formula.isPresent() ? "" : "; not recomputed"));
    }
    return cells.get(bound);
  }

  private Optional<String> formula(Result bound) {
    String analysis = bound.annotation().getAnalysis();
    if (!bound.inputs(Symbol.UNTESTED).isEmpty()
        || !(Quantities.BOUNDS.equals(analysis) || Quantities.BUILT.equals(analysis))) {
      return Optional.empty();
    }
    List<String> zeros = each(t -> "0");
    return switch (bound.quantity()) {
      case "pfd.bound.none" -> box(bound, zeros, each(t -> "1"));
      case "pfd.bound.faulty" -> box(bound, zeros, each(t -> faulty));
      case "pfd.bound.hi" -> box(bound, zeros, each(t -> hi));
      case "pfd.bound.range" -> box(bound, each(t -> lo), each(t -> hi));
      case "pfd.bound.trains", Quantities.OBSERVED ->
          box(bound, each(TrainCells::lo), each(TrainCells::hi));
      case "pfd.limits.trains", Quantities.OBSERVED_IF_LIMITS ->
          box(bound, zeros, each(TrainCells::hi));

      case "pfd.bound.ratio" -> Optional.of(ratio(bound));
      case "pfd.bound.demands", "pfd.limits.demands" -> Optional.of(overDemands(bound));
      case Quantities.TESTED, "pfd.limits.tested" -> Optional.of(tested(bound));
      case Quantities.BUILT_FAULTY -> faultyChance(bound);
      default -> Optional.empty();
    };
  }

  private Optional<String> box(Result bound, List<String> lows, List<String> highs) {
    boolean decisive =
        Stream.of(verdict.claim(), verdict.ifLimits())
            .flatMap(Optional::stream)
            .anyMatch(each -> bound.quantity().equals(each.annotation().getBasedOn()));
    if (trains.size() > MOST_PROVED_IN_FULL && !decisive) {
      return Optional.empty();
    }
    List<ProofCells.Box> boxes = new ArrayList<>();
    for (Train train : Wiring.software(system)) {
      int i = boxes.size();
      boolean observed =
          bound.annotation().getInputs().stream()
              .anyMatch(
                  input ->
                      Quantities.RECORDED.equals(input.getQuantity())
                          && train.getId().equals(input.getElement()));
      boxes.add(
          observed
              ? new ProofCells.Box(
                  Labels.name(train), "0", "1", inputs.recorded(train), inputs.recorded(train))
              : new ProofCells.Box(
                  Labels.name(train),
                  lows.get(i),
                  highs.get(i),
                  trains.get(i).leastMean(),
                  trains.get(i).greatestMean()));
    }
    String certified =
        new ProofCells(proofs, failure, boxes).overCorners(title(bound), proof(bound));
    return Optional.of(
        trains.size() == 2 && verdict.cutSets().get(0).size() == 2
            ? pair(boxes.get(0), boxes.get(1))
            : certified);
  }

  /** Over the listed demands, only a stated pfd1 constrains the profile. */
  private String overDemands(Result bound) {
    Map<String, Double> weights =
        bound.annotation().getWitness().stream()
            .collect(Collectors.toMap(WitnessPoint::getDemand, WitnessPoint::getProbability));
    List<ProofCells.Box> boxes = new ArrayList<>();
    for (Train train : Wiring.software(system)) {
      TrainCells own = inputs.train(train);
      boolean stated =
          bound.inputs(Symbol.PFD1).stream()
              .anyMatch(input -> train.getId().equals(input.getElement()));
      boxes.add(
          new ProofCells.Box(
              Labels.name(train),
              "0",
              "1",
              stated ? own.leastMean() : "0",
              stated ? Formula.of("MIN(1,{0}*{1})", own.greatestMean(), own.stretch()) : "1"));
    }
    List<ProofCells.Point> points = new ArrayList<>();
    for (Demand demand : system.getDemands()) {
      int x = points.size();
      points.add(
          new ProofCells.Point(
              Labels.name(demand),
              each(t -> t.theta().get(x)),
              inputs.leastShare().get(x),
              inputs.greatestShare().get(x),
              weights.getOrDefault(demand.getId(), 0.0)));
    }
    return new ProofCells(proofs, failure, boxes).prove(title(bound), proof(bound), points);
  }

  private static String title(Result bound) {
    return bound.annotation().getTitle() + " (" + bound.quantity() + ")";
  }

  private static Bound proof(Result bound) {
    List<Double> plane = bound.annotation().getCertificate();
    return new Bound(
        bound.value(),
        new Witness(
            bound.annotation().getWitness().stream()
                .map(point -> new Witness.Point(0, point.getProbability(), point.getTheta()))
                .toList()),
        new Certificate(plane.get(0), plane.subList(1, plane.size())));
  }

  private List<String> each(Function<TrainCells, String> figure) {
    return trains.stream().map(figure).toList();
  }

  /** The McCormick envelope, of which eq. 7 to 9 of Bishop and Strigini are special cases. */
  private static String pair(ProofCells.Box one, ProofCells.Box other) {
    String a = Formula.of("MIN({0},{1})", one.greatestMean(), one.hi());
    String b = Formula.of("MIN({0},{1})", other.greatestMean(), other.hi());
    return Formula.of(
        "0".equals(one.lo()) && "0".equals(other.lo())
            ? "MIN({2}*{1},{3}*{0})"
            : "MIN({2}*({1}-{5})+{5}*{0},{3}*({0}-{4})+{4}*{1})",
        a,
        b,
        one.hi(),
        other.hi(),
        one.lo(),
        other.lo());
  }

  private String ratio(Result bound) {
    List<Train> software = Wiring.software(system);
    List<TrainCells> pair =
        verdict.cutSets().get(0).stream()
            .map(train -> trains.get(software.indexOf(train)))
            .toList();
    TrainCells a = pair.get(0);
    TrainCells b = pair.get(1);
    boolean pooled = !bound.inputs(Symbol.THETA_LO).isEmpty();
    String k =
        pooled
            ? Formula.of("(MAX({0},{1})/MIN({2},{3}))", a.hi(), b.hi(), a.lo(), b.lo())
            : Formula.of("MAX({0},{1})", a.ratio(), b.ratio());
    return pair.stream()
        .map(
            t ->
                Formula.of(
                    "SQRT(IF({1}<=2/({0}+1),({0}+1)^2/(4*{0})*{1}^2,(1+1/{0})*{1}-1/{0}))",
                    k,
                    pooled
                        ? Formula.of("MIN({0},{1})", t.greatestMean(), t.hi())
                        : t.greatestMean()))
        .collect(Collectors.joining("*"));
  }

  private String tested(Result bound) {
    String mean = meanOf(bound);
    String chance = chanceOf(bound);
    String q = Formula.of("MIN({0}/{1},1/({2}+1))", mean, chance, inputs.tests());
    return Formula.of(
        "IF(OR({0}=0,{1}=1),{0},MIN({0},{1}*{3}*(1-{3})^{2}/(1-{1}+{1}*IFERROR((1-{0}/{1})^{2},0))))",
        mean, chance, inputs.tests(), q);
  }

  /** P, where it is the vote applied to the p_faulty that count. */
  private Optional<String> faultyChance(Result chance) {
    Set<String> counted =
        chance.inputs(Symbol.P_FAULTY).stream()
            .map(AnnotationInput::getElement)
            .collect(Collectors.toSet());
    List<Train> software = Wiring.software(system);
    return chance
            .annotation()
            .getAssumptions()
            .contains(AssumptionDefinition.INDEPENDENT_DEVELOPMENT.key())
        ? Optional.of(
            failure.of(
                IntStream.range(0, trains.size())
                    .mapToObj(
                        i ->
                            counted.contains(software.get(i).getId())
                                ? trains.get(i).faulty()
                                : "1")
                    .toList()))
        : Optional.empty();
  }

  /** The B that a figure of the built system starts from: its first input, and at most P. */
  private String meanOf(Result figure) {
    return Formula.of(
        "MIN({0},{1})",
        cell(input(figure, figure.annotation().getInputs().get(0).getQuantity()).orElseThrow()),
        chanceOf(figure));
  }

  private String chanceOf(Result figure) {
    return cell(input(figure, Quantities.BUILT_FAULTY).orElseThrow());
  }

  /** The system's result of this quantity that the figure was computed from. */
  private Optional<Result> input(Result figure, @Nullable String quantity) {
    return outcome.results(system).stream()
        .filter(
            result ->
                result.quantity().equals(quantity)
                    && figure.annotation().getInputs().stream()
                        .anyMatch(
                            input ->
                                result.quantity().equals(input.getQuantity())
                                    && Double.compare(input.getValue(), result.value()) == 0))
        .findFirst();
  }
}
