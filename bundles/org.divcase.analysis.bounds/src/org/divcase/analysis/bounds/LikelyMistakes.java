package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.ProblemCode;
import org.divcase.model.Studies;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;

/** Asks about inputs that are valid, but are often not what the user meant. */
final class LikelyMistakes {
  /** The least beta factor that IEC 61508-6 tabulates. */
  private static final double LEAST_BETA = 0.005;

  private final SystemRun context;
  private final ProtectionSystem system;
  private final List<TrainFacts> trains;

  LikelyMistakes(SystemRun context, List<TrainFacts> trains) {
    this.context = context;
    this.trains = trains;
    system = context.system();
  }

  void report() {
    unmarkedCopies();
    Studies.processes(system).stream()
        .filter(process -> process.getGroup() != null && process.getPopulation() == null)
        .forEach(
            process ->
                context
                    .run()
                    .doubt(
                        system,
                        Doubt.of(
                                "unused-group",
                                process,
                                "it names a group of versions, but the claim does not use their test results",
                                "name the population, or remove the group")
                            .within(List.of(process))));
    Double allowance = system.getCommonCause();
    if (allowance != null && allowance >= LEAST_BETA) {
      betaFactor(allowance);
    }
  }

  /** Of the software that backs other software up, that which nothing tells apart. */
  private void unmarkedCopies() {
    Map<List<Object>, List<Train>> alike = new LinkedHashMap<>();
    context.cutSets().stream()
        .filter(set -> set.size() > 1)
        .flatMap(List::stream)
        .distinct()
        .sorted()
        .map(trains::get)
        .forEach(
            train ->
                alike.computeIfAbsent(figures(train), key -> new ArrayList<>()).add(train.train()));
    for (List<Train> group : alike.values()) {
      // Measured logic is compared by its structure, which tells more than its sizes.
      if (group.size() > 1 && group.stream().anyMatch(train -> train.getLogicFiles().isEmpty())) {
        context
            .run()
            .doubt(
                system,
                Doubt.of(
                        "same-figures",
                        group.get(0),
                        "trains "
                            + Labels.list(
                                group.stream()
                                    .map(train -> "'" + Labels.excerpt(Labels.name(train)) + "'")
                                    .toList())
                            + " have the same figures, and are taken as separate developments",
                        "if they are copies of one program, mark them so (same_software_as)")
                    .coded(ProblemCode.POSSIBLE_COPIES)
                    .sealedLike(BoundAssumption.INDEPENDENT_DEVELOPMENT.key())
                    .within(group)
                    .under(BoundAssumption.INDEPENDENT_DEVELOPMENT.key()));
      }
    }
  }

  private static List<Object> figures(TrainFacts train) {
    return List.of(
        train.range(),
        train.mean(),
        train.faulty().map(Result::value),
        train.ratio().map(Result::value),
        Studies.MEASURES.stream()
            .map(
                measure ->
                    train.train().getSubsystems().stream()
                        .map(each -> Studies.size(each, measure))
                        .filter(Objects::nonNull)
                        .sorted()
                        .toList())
            .toList());
  }

  /** Converts with the greatest pfd1, which gives the greatest allowance. */
  private void betaFactor(double allowance) {
    Double target = system.getTarget();
    List<Result> means = TrainFacts.each(trains, TrainFacts::pfd1);
    if (target != null
        && allowance < target
        && means.stream().allMatch(mean -> allowance < mean.value())) {
      return;
    }
    Optional<Result> converted =
        means.stream()
            .max(Comparator.comparingDouble(Result::value))
            .filter(mean -> means.size() == trains.size())
            .map(
                mean ->
                    context
                        .run()
                        .result(
                            system,
                            Quantities.FROM_BETA,
                            Numbers.decimal(allowance)
                                .multiply(Numbers.decimal(mean.value()))
                                .doubleValue())
                        .title("The allowance, if what was entered is a beta factor")
                        .method("beta times the greatest pfd1", "")
                        .formula(Formulas.fill("β·pfd1 = # × #", allowance, mean.value()))
                        .input("β", system, allowance)
                        .input(mean)
                        .add());
    context
        .run()
        .report(
            ProblemCode.LOOKS_LIKE_BETA.at(
                system,
                StudyPackage.Literals.PROTECTION_SYSTEM__COMMON_CAUSE,
                "its common-cause allowance of "
                    + Numbers.exact(allowance)
                    + " looks like a beta factor, but is added to the claim as a pfd",
                "if it is a beta, enter beta × the greatest pfd1"
                    + converted.map(pfd -> ", which is " + pfd.shown()).orElse("")));
  }
}
