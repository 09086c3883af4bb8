package org.divcase.evidence.argument;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.evidence.document.Evidence;
import org.divcase.evidence.xml.Xml;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.Train;
import org.divcase.model.study.WitnessPoint;

/**
 * A fault tree for each system, in the Open-PSA Model Exchange Format: the vote over independent
 * trains, or a common event that is sized so that the top event equals the claim. The common event
 * is explicit, because a CCF group gives all members one probability and some tools ignore it
 * silently.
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

  private Xml tree(Verdict verdict) {
    ProtectionSystem system = verdict.system();
    if (verdict.claim().isEmpty() || verdict.status() == Verdict.Status.CONTRADICTED) {
      throw new BadInputException(
          Labels.describe(system),
          "it has no claim that could stand in a fault tree; 'divcase check' says what to mend");
    }
    List<Train> trains = system.getTrains();
    String name = Labels.name(system);
    String tree = name(name);
    List<Double> means = IntStream.range(0, trains.size()).mapToObj(i -> mean(verdict, i)).toList();
    int fatal = trains.size() + 1 - Studies.required(system);
    double claim = verdict.claim().orElseThrow().value();
    double independent = atLeast(fatal, means);
    if (independent > claim * (1 + 1e-9)) {
      warnings.accept(
          Labels.describe(system)
              + ": the claim is below the "
              + Numbers.up(independent)
              + " of independent trains, which a fault tree cannot express; its top event has that higher value");
    }
    String top = name(name + " fails");
    String vote = name(name + " trains fail");
    String common = name(name + " common");
    List<String> events =
        trains.stream().map(train -> name(name + " train " + Labels.name(train))).toList();
    List<Xml> arguments =
        events.stream().map(event -> Xml.of("basic-event", "name", event)).toList();
    Xml formula =
        fatal == 1
            ? Xml.of("or")
            : fatal == trains.size() ? Xml.of("and") : Xml.of("atleast", "min", fatal);
    Xml result =
        Xml.of("define-fault-tree", "name", tree)
            .add(
                label(verdict.headline()),
                Xml.of("define-gate", "name", top)
                    .add(
                        label(name + " fails on demand"),
                        Xml.of("or")
                            .add(
                                Xml.of("gate", "name", vote),
                                Xml.of("basic-event", "name", common))),
                Xml.of("define-gate", "name", vote)
                    .add(
                        label("Too many trains fail independently"),
                        trains.size() == 1 ? arguments.get(0) : formula.add(arguments)));
    for (int i = 0; i < trains.size(); i++) {
      result.add(
          event(
              events.get(i),
              "The software of train " + Labels.name(trains.get(i)) + " fails",
              means.get(i)));
    }
    double excess = claim <= independent ? 0 : (claim - independent) / (1 - independent);
    return result.add(
        event(common, "Dependent software failure and common causes, up to the claim", excess));
  }

  /** The train's pfd1; where that is not known exactly, its value in the claimed worst case. */
  private double mean(Verdict verdict, int index) {
    Train train = verdict.system().getTrains().get(index);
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
            + " of the system's worst case; that is no bound for the train on its own");
    return mean;
  }

  /** What a fault tree tool will compute for the voting gate. */
  private static double atLeast(int failures, List<Double> events) {
    if (failures == 0 || failures > events.size()) {
      return failures == 0 ? 1 : 0;
    }
    List<Double> rest = events.subList(1, events.size());
    return events.get(0) * atLeast(failures - 1, rest)
        + (1 - events.get(0)) * atLeast(failures, rest);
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
