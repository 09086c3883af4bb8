package org.divcase.analysis.bounds;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.plant.PlantTables;
import org.divcase.analysis.plant.Traits;
import org.divcase.model.Numbers;
import org.divcase.model.ProblemCode;
import org.divcase.model.Studies;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;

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
    List<List<Train>> pairs =
        Traits.pairs(
            system,
            context.cutSets().stream()
                .map(set -> set.stream().map(i -> trains.get(i).train()).toList())
                .toList());
    new DiversityDoubts(context, pairs).raise(this::figures);
    Optional.of(PlantTables.traits(system, pairs))
        .filter(table -> !table.rows().isEmpty())
        .ifPresent(table -> context.run().exhibit(system, table));
    trains.stream()
        .map(TrainFacts::train)
        .filter(train -> train.getKind() == TrainKind.OPERATOR)
        .forEach(
            operator ->
                context.doubt(
                    Doubt.of(
                            "operator-on-every-demand",
                            operator,
                            "without frequencies an operator is credited as software is, even on demands that leave no time to act",
                            "give the demands frequencies, and state the operator's figure for each event where there is time")
                        .sealedLike(
                            BoundAssumption.DEMAND_LIST.key(),
                            BoundAssumption.INDEPENDENT_DEVELOPMENT.key())));
    unusedGroups(context);
    Double allowance = system.getCommonCause();
    if (allowance != null && allowance >= LEAST_BETA) {
      betaFactor(allowance);
    }
  }

  static void unusedGroups(SystemRun context) {
    ProtectionSystem system = context.system();
    Studies.processes(system).stream()
        .filter(process -> process.getGroup() != null && process.getPopulation() == null)
        .forEach(
            process ->
                context.doubt(
                    Doubt.of(
                            "unused-group",
                            process,
                            "it names a group of versions, but the claim does not use their test results",
                            "name the population, or remove the group")
                        .within(List.of(process))));
  }

  private List<Object> figures(Train train) {
    TrainFacts facts =
        trains.stream().filter(each -> each.train() == train).findFirst().orElseThrow();
    return List.of(
        facts.range(),
        facts.mean(),
        facts.faulty().map(Result::value),
        facts.ratio().map(Result::value));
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
