package org.divcase.evidence.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Figure;
import org.divcase.analysis.plant.Piece;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Protection;
import org.divcase.model.Frequency;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.Train;

/** A plant's events, each with its bound, claim and frequency as formulas, and their sum. */
final class PlantCells implements ClaimCells {
  /** A proof has a row for each corner. Once there are this many, bounds are taken as given. */
  private static final int MOST_CORNERS = 100_000;

  private final Plant plant;
  private final ProtectionSystem system;
  private final SystemCells inputs;
  private final Page page;
  private final Page figures;
  private final Page proofs;

  private final Map<Train, String> eachEvent = new HashMap<>();
  private final Map<List<Object>, String> stated = new HashMap<>();
  private final Map<Demand, String> shares = new HashMap<>();

  /** The cells of the bounds, by all that goes into each. Events and functions share many. */
  private final Map<List<Object>, String> bounds = new HashMap<>();

  private final List<String> met = new ArrayList<>();
  private final String claim;
  private final String target;
  private int corners;

  PlantCells(Function<String, Page> newPage, Plant plant, SystemCells inputs) {
    this.plant = plant;
    this.inputs = inputs;
    system = plant.system();
    page = newPage.apply("Events");
    figures = newPage.apply("Pieces");
    proofs = newPage.apply("Proofs");
    Page given = inputs.page();
    given.title("The plant");
    target =
        given
            .row("Target frequency per year")
            .input(
                Optional.ofNullable(system.getTargetFrequency())
                    .map(Frequency::perYear)
                    .orElse(null));

    Wiring.software(system).stream()
        .filter(train -> train.getPfdEachEvent() != null)
        .forEach(
            train ->
                eachEvent.put(
                    train,
                    given
                        .row("pfd of " + Labels.name(train) + " on each event")
                        .input(train.getPfdEachEvent())));
    List<String> frequencies = addFrequencies(given);
    String total = given.row("All events").formula("SUM(" + Formula.range(frequencies) + ")");
    for (int i = 0; i < frequencies.size(); i++) {
      shares.put(plant.events().get(i).demand(), "(" + frequencies.get(i) + "/" + total + ")");
    }
    String sum = addEvents(frequencies);
    addFunctions();
    page.title("The plant");
    String consistent = page.row("The inputs agree with each other").check(inputs.consistent());
    page.header(List.of("Figure", "Quantity", "Value", "DivCase", "Agrees"));
    page.row("Unprotected events per year").text(Plant.FREQUENCY_CLAIM);
    claim = page.formula(Formula.of("IF({0}=\"yes\",{1},\"inputs contradict\")", consistent, sum));
    page.compare(claim, plant.frequency());
    page.row("Mean claim per demand").text(Quantities.CLAIM);
    String mean = page.formula(Formula.of("IF(ISNUMBER({0}),{0}/{1},{0})", claim, total));
    page.compare(mean, plant.mean(plant::claim));
    met.add(Formula.within(claim, target));
    met.add(Formula.within(mean, inputs.target()));
  }

  @Override
  public String claim() {
    return claim;
  }

  @Override
  public String target() {
    return target;
  }

  /** A plant's bounds take every θlo as 0. */
  @Override
  public String ifLimits() {
    return claim;
  }

  @Override
  public String meetsTargets() {
    return plant.targets().isEmpty()
        ? ClaimCells.super.meetsTargets()
        : page.book().fold("AND", met);
  }

  private List<String> addFrequencies(Page given) {
    given.header(List.of("Figure stated for an event", "Train", "θ", "pfd"));
    for (Demand demand : system.getDemands()) {
      for (StatedDifficulty difficulty : demand.getDifficulties()) {
        given.row(Labels.name(demand)).text(Labels.name(difficulty.getTrain()));
        stated.put(
            List.of(demand, difficulty.getTrain(), Figure.Origin.STATED_THETA),
            given.input(difficulty.getTheta()));
        stated.put(
            List.of(demand, difficulty.getTrain(), Figure.Origin.STATED_PFD),
            given.input(difficulty.getPfd()));
      }
    }
    given.header(List.of("Event", "Frequency per year"));
    List<String> frequencies =
        plant.events().stream()
            .map(event -> given.row(Labels.name(event.demand())).input(event.perYear()))
            .toList();
    inputs.require("0", "MIN(" + Formula.range(frequencies) + ")");
    return frequencies;
  }

  /** Gives the formula for the sum. */
  private String addEvents(List<String> frequencies) {
    page.title("The events of " + Labels.name(system));
    page.header(
        List.of(
            "Event",
            "Frequency per year",
            "Bound",
            "Claim",
            "Unprotected per year",
            "DivCase",
            "Agrees"));
    List<String> parts = new ArrayList<>();
    for (Event event : plant.events()) {
      String bound = bound(Labels.name(event.demand()), event.protection());
      String frequency =
          page.row(Labels.name(event.demand())).formula(frequencies.get(parts.size()));
      String part = page.formula(page.formula(claim(page.formula(bound))) + "*" + frequency);
      page.compare(part, plant.frequency(event));
      parts.add(part);
    }
    return "SUM(" + Formula.range(parts) + ")";
  }

  private void addFunctions() {
    Map<SafetyFunction, Set<String>> each = new LinkedHashMap<>();
    for (Event event : plant.events()) {
      event
          .functions()
          .forEach(
              (function, protection) ->
                  each.computeIfAbsent(function, key -> new LinkedHashSet<>())
                      .add(
                          bound(
                              Labels.name(function) + " on " + Labels.name(event.demand()),
                              protection)));
    }
    if (!each.isEmpty()) {
      page.title("The functions");
      page.header(List.of("Function", "Target", "Worst bound", "Claim", "DivCase", "Agrees"));
    }
    each.forEach(
        (function, cells) -> {
          String most = page.row(Labels.name(function)).input(function.getTarget());
          String own =
              page.formula(claim(page.formula(page.book().fold("MAX", List.copyOf(cells)))));
          page.compare(own, plant.claim(plant.protection(function).orElseThrow().bound()));
          met.add(Formula.within(own, most));
        });
  }

  private String claim(String bound) {
    return Formula.of("MAX({0},{1}+(1-{1})*{2})", inputs.limit(), inputs.allowance(), bound);
  }

  private String bound(String name, Protection protection) {
    if (!protection.exists()) {
      return "1";
    }
    List<Object> key =
        new ArrayList<>(
            List.of(
                protection.structure().orElseThrow().gates(),
                protection.bound(),
                protection.untested()));
    for (Piece piece : protection.pieces()) {
      key.addAll(
          List.of(
              piece.train(),
              formula(protection, piece, piece.ceiling()),
              formula(protection, piece, piece.mean())));
    }
    return bounds.computeIfAbsent(key, unused -> prove(name, protection));
  }

  private String prove(String name, Protection protection) {
    figures.title(name);
    figures.header(List.of("Piece", "Ceiling", "Mean", "The ceiling is", "The mean is"));
    List<ProofCells.Box> boxes = new ArrayList<>();
    for (Piece piece : protection.pieces()) {
      String train = Labels.name(piece.train());
      String ceiling = figures.row(train).formula(formula(protection, piece, piece.ceiling()));
      String own = formula(protection, piece, piece.mean());
      String mean =
          figures.formula(piece.flat() ? ceiling : Formula.of("MIN({0},{1})", ceiling, own));
      figures.text(piece.ceiling().origin().words());
      figures.text(piece.mean().origin().words());
      inputs.require("1E-300", mean);
      inputs.require(ceiling, "1");
      if (piece.mean().origin() == Figure.Origin.STATED_PFD) {
        inputs.require(own, ceiling);
      }
      boxes.add(new ProofCells.Box(train, piece.flat() ? ceiling : "0", ceiling, mean, mean));
    }
    corners += 1 << protection.pieces().stream().filter(piece -> !piece.flat()).count();
    if (protection.cap().isPresent() || corners > MOST_CORNERS) {
      return figures
          .row("Bound, not recomputed")
          .formula(inputs.ifSameDesign(Formula.number(protection.bound())));
    }
    String proved =
        new ProofCells(
                proofs,
                new FailureFormula(protection.structure().orElseThrow(), page.book()),
                boxes)
            .overCorners(name, protection.proof().orElseThrow());
    return figures
        .row("Bound")
        .formula(
            protection.untested() == 0
                ? proved
                : Formula.of("MIN(1,{0}+{1})", proved, Formula.number(protection.untested())));
  }

  private String formula(Protection protection, Piece piece, Figure figure) {
    Train train = piece.train();
    Demand event = protection.reliance().event();
    return switch (figure.origin()) {
      case STATED_THETA, STATED_PFD ->
          Formula.firstNumber(List.of(stated.get(List.of(event, train, figure.origin()))), "1");
      case SIZE -> inputs.theta(train, protection.reliance().needs(train));
      case THETA_HI -> inputs.train(train).hi();
      case P_FAULTY -> inputs.train(train).faulty();
      case PFD1 -> inputs.train(train).greatestMean();
      case PFD1_OVER_SHARE -> inputs.train(train).greatestMean() + "/" + shares.get(event);
      case EACH_EVENT -> Formula.firstNumber(List.of(eachEvent.get(train)), "1");
      case CEILING -> "1";
      case RECORD -> inputs.ifSameDesign(Formula.number(figure.value()));
      default -> Formula.number(figure.value());
    };
  }
}
