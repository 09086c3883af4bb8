package org.divcase.evidence.argument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Structures;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Piece;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Protection;
import org.divcase.evidence.document.Evidence;
import org.divcase.evidence.xml.Xml;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Votes;
import org.divcase.model.Wiring;
import org.divcase.model.io.BadInputException;
import org.divcase.model.plant.Reliance;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.divcase.model.study.WitnessPoint;

/**
 * A fault tree for each system, in the Open-PSA Model Exchange Format: its votes over independent
 * software, in which copies share one event, or a common event that is sized so that the top event
 * equals the claim. The common event is explicit, because a CCF group gives all members one
 * probability and some tools ignore it silently.
 */
public final class OpenPsa {
  private final Outcome outcome;
  private final Consumer<String> warnings;
  private final Set<String> names = new HashSet<>();

  private OpenPsa(Outcome outcome, Consumer<String> warnings) {
    this.outcome = outcome;
    this.warnings = warnings;
  }

  public static byte[] write(Evidence evidence, Consumer<String> warnings) {
    OpenPsa writer = new OpenPsa(evidence.outcome(), warnings);
    return Xml.of("opsa-mef")
        .add(label(evidence.title()))
        .add(evidence.requireSystems().stream().map(writer::tree).toList())
        .document();
  }

  /** Refuses a system that has no claim. */
  public static void requireClaim(Verdict verdict) {
    if (!verdict.status().hasClaim()) {
      throw new BadInputException(
          Labels.describe(verdict.system()),
          "it has no claim that could stand in a fault tree; correct what its verdict names");
    }
  }

  private Xml tree(Verdict verdict) {
    requireClaim(verdict);
    ProtectionSystem system = verdict.system();
    Optional<Plant> plant = Plant.of(outcome, system);
    if (plant.isPresent()) {
      return tree(verdict, plant.get());
    }
    List<Train> trains = Wiring.software(system);
    String name = Labels.name(system);
    String tree = name(name);
    List<Double> means = IntStream.range(0, trains.size()).mapToObj(i -> mean(verdict, i)).toList();

    double claim = verdict.claim().orElseThrow().value();
    double independent = Structures.of(system).failureProbability(means);
    double excess = excess(system, system, claim, independent);
    String top = name(name + " fails");
    String common = name(name + " common");
    Map<Element, Xml> events = new HashMap<>();
    List<Xml> definitions = new ArrayList<>();
    for (int i = 0; i < trains.size(); i++) {
      String event = name(name + " train " + Labels.name(trains.get(i)));
      events.put(trains.get(i), Xml.of("basic-event", "name", event));
      definitions.add(
          event(
              event,
              "The software of train " + Labels.name(trains.get(i)) + " fails",
              means.get(i)));
    }
    List<Xml> gates = new ArrayList<>();
    Xml votes = addGates(system, events, gates);

    return Xml.of("define-fault-tree", "name", tree)
        .add(
            label(verdict.headline() + " " + verdict.basis()),
            Xml.of("define-gate", "name", top)
                .add(
                    label(name + " fails on demand"),
                    Xml.of("or").add(votes, Xml.of("basic-event", "name", common))))
        .add(gates)
        .add(definitions)
        .add(
            event(common, "Dependent software failure and common causes, up to the claim", excess));
  }

  /** A top gate for each event. A piece has its own mean on each, and so a basic event for each. */
  private Xml tree(Verdict verdict, Plant plant) {
    Xml tree =
        Xml.of("define-fault-tree", "name", name(Labels.name(plant.system())))
            .add(label(verdict.headline() + " " + verdict.basis()));
    for (Event event : plant.events()) {
      String name = Labels.name(event.demand());
      String top = name(name + " unprotected");
      Protection protection = event.protection();
      List<Xml> parts = new ArrayList<>();
      List<Xml> nodes = new ArrayList<>();
      for (Piece piece : protection.pieces()) {
        String own = name(name + " " + Labels.name(piece.train()));
        nodes.add(Xml.of("basic-event", "name", own));
        parts.add(
            event(own, Labels.name(piece.train()) + " fails on " + name, piece.mean().value()));
      }
      for (Reliance.Gate gate : protection.reliance().gates()) {
        String source = Labels.name(gate.source());
        Set<Integer> listed = new HashSet<>();
        List<Xml> inputs = new ArrayList<>();
        for (int input : gate.inputs()) {
          Xml node = nodes.get(input);
          inputs.add(
              listed.add(input)
                  ? node
                  : gate(
                      parts,
                      name + " " + source + " copy",
                      "A copy fails with the software that it runs",
                      node));
        }
        nodes.add(
            gate(
                parts,
                name + " " + source + " fails",
                gate.source() == event.demand()
                    ? "A requirement of " + name + " fails"
                    : source + " fails on " + name,
                formula(gate.required(), inputs)));
      }
      String common = name(name + " common");
      double independent =
          protection
              .structure()
              .map(
                  votes ->
                      votes.failureProbability(
                          protection.pieces().stream().map(piece -> piece.mean().value()).toList()))
              .orElse(0.0);
      Xml dependent = Xml.of("basic-event", "name", common);
      tree.add(
              Xml.of("define-gate", "name", top)
                  .add(
                      label(name + " occurs and is not protected against, per demand"),
                      Xml.of("attributes")
                          .add(
                              Xml.of(
                                  "attribute",
                                  "name",
                                  "frequency-per-year",
                                  "value",
                                  Numbers.exact(event.perYear()))),
                      nodes.isEmpty()
                          ? dependent
                          : Xml.of("or").add(nodes.get(nodes.size() - 1), dependent)))
          .add(parts)
          .add(
              event(
                  common,
                  nodes.isEmpty()
                      ? "Nothing protects against " + name
                      : "Dependent software failure and common causes on "
                          + name
                          + ", up to its claim",
                  excess(plant.system(), event.demand(), plant.claim(event), independent)));
    }
    return tree;
  }

  /** The common event, which brings the top event up to the claim. It is at least the allowance. */
  private double excess(
      ProtectionSystem system, Element subject, double claim, double independent) {
    double allowance = Objects.requireNonNullElse(system.getCommonCause(), 0.0);
    double least = allowance + (1 - allowance) * independent;
    if (least > claim * (1 + 1e-9)) {
      warnings.accept(
          Labels.describe(subject)
              + ": the claim is below the "
              + Numbers.up(least)
              + " of independent trains"
              + (allowance > 0 ? " and the allowance" : "")
              + ", which a fault tree cannot express; its top event has that higher value");
    }
    return claim <= least ? allowance : (claim - independent) / (1 - independent);
  }

  /**
   * Defines a gate for each copy and vote, and gives the reference to the last. A gate may not list
   * one event twice.
   */
  private Xml addGates(ProtectionSystem system, Map<Element, Xml> events, List<Xml> gates) {
    String name = Labels.name(system);
    for (Train train : system.getTrains()) {
      Train original = Wiring.original(train);
      if (original != train) {
        events.put(
            train,
            gate(
                gates,
                name + " train " + Labels.name(train),
                Labels.name(train)
                    + " fails with "
                    + Labels.name(original)
                    + ", whose software it runs",
                events.get(original)));
      }
    }
    for (Voter voter : Wiring.inFlowOrder(system)) {
      events.put(
          voter,
          gate(
              gates,
              name + " voter " + Labels.name(voter),
              "Too many inputs of " + Labels.name(voter) + " (" + voter.getVote() + ") fail",
              formula(
                  Votes.required(voter.getVote()),
                  voter.getInputs().stream().map(events::get).toList())));
    }
    return system.getVoters().isEmpty()
        ? gate(
            gates,
            name + " trains fail",
            "Too many trains fail independently",
            formula(
                Votes.required(Wiring.topVote(system)),
                system.getTrains().stream().map(events::get).toList()))
        : events.get(Wiring.topVoters(system).get(0));
  }

  private Xml gate(List<Xml> gates, String wanted, String text, Xml formula) {
    String name = name(wanted);
    gates.add(Xml.of("define-gate", "name", name).add(label(text), formula));
    return Xml.of("gate", "name", name);
  }

  private static Xml formula(int required, List<Xml> arguments) {
    int fatal = arguments.size() + 1 - required;
    return arguments.size() == 1
        ? arguments.get(0)
        : (fatal == 1
                ? Xml.of("or")
                : fatal == arguments.size() ? Xml.of("and") : Xml.of("atleast", "min", fatal))
            .add(arguments);
  }

  /** The train's pfd1; where that is not known exactly, its value in the claimed worst case. */
  private double mean(Verdict verdict, int index) {
    List<Train> software = Wiring.software(verdict.system());
    Train train = software.get(index);
    Optional<Result> known =
        outcome
            .find(train, Quantities.PFD1)
            .filter(result -> result.annotation().getKind() != ResultKind.UPPER_BOUND);
    if (known.isPresent()) {
      return known.get().value();
    }
    List<WitnessPoint> witness =
        verdict
            .bound()
            .<List<WitnessPoint>>map(bound -> bound.annotation().getWitness())
            .filter(
                points ->
                    points.stream().allMatch(point -> point.getTheta().size() == software.size()))
            .orElse(List.of());
    double mean =
        witness.isEmpty()
            ? outcome
                .find(train, Quantities.PFD1)
                .or(() -> outcome.find(train, Quantities.THETA_HI))
                .map(Result::value)
                .orElse(1.0)
            : Math.min(
                1,
                witness.stream()
                    .mapToDouble(point -> point.getProbability() * point.getTheta().get(index))
                    .sum());
    warnings.accept(
        Labels.describe(train)
            + ": its pfd1 is not known exactly, so its event has the "
            + Numbers.up(mean)
            + " of the system's worst case; that is not a bound for the train on its own");
    return mean;
  }

  private static Xml event(String name, String text, double probability) {
    return Xml.of("define-basic-event", "name", name)
        .add(label(text), Xml.of("float", "value", Numbers.exact(probability)));
  }

  private static Xml label(String text) {
    return Xml.of("label").text(text.replaceAll("\\s+", " "));
  }

  /** MEF names allow few characters and ignore case. The label keeps the real name. */
  private String name(String text) {
    String plain =
        text.replaceAll("[^A-Za-z0-9]+", "_")
            .replaceAll("^_|_$", "")
            .replaceFirst("^(?![A-Za-z])", "S");
    String name = plain;
    for (int n = 2; !names.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = plain + "_" + n;
    }
    return name;
  }
}
