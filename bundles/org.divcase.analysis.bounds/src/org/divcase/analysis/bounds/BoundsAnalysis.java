package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.model.ProblemCode;
import org.divcase.model.Severity;
import org.divcase.model.Wiring;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;

/**
 * Bishop and Strigini 2014, extended to nested votes, differing trains, listed demands and plants.
 */
public final class BoundsAnalysis implements Analysis {
  static final String PAPER = "Bishop and Strigini 2014, ";

  private final WorstProfiles worstProfiles = new WorstProfiles();

  @Override
  public List<AssumptionDefinition> assumptions() {
    return Stream.of(BoundAssumption.values()).map(BoundAssumption::definition).toList();
  }

  @Override
  public boolean offersBounds() {
    return true;
  }

  @Override
  public void analyse(AnalysisRun run) {
    for (ProtectionSystem system : run.study().getSystems()) {
      run.progress().checkCancelled();
      ExperienceAnalysis.question(run, system);
      if (Wiring.isPlant(system)) {
        if (system.getDemands().isEmpty()) {
          run.report(
              ProblemCode.NOT_APPLICABLE.at(
                  system,
                  null,
                  "there is no claim yet",
                  "add the plant's events, each with its frequency"));
        } else if (system.getDemands().stream().noneMatch(event -> event.getRequires().isEmpty())
            || hasVote(run, system)) {
          new EventBounds(new SystemRun(run, system)).add();
        }
      } else if (hasVote(run, system)) {
        analyse(new SystemRun(run, system));
      }
    }
  }

  private void analyse(SystemRun context) {
    DemandProfile profile = new DemandProfile(context.system());
    if (UnneededTrains.report(context, profile.demands())) {
      return;
    }
    List<TrainFacts> trains = new ArrayList<>();
    for (Train train : Wiring.software(context.system())) {
      context.run().progress().checkCancelled();
      trains.add(new TrainReader(context, profile, train).read());
    }
    if (context.hasError()) {
      return;
    }
    BoxBounds boxes = new BoxBounds(context, trains);
    Stream.of(Box.values()).forEach(boxes::worst);
    new RatioMethod(context, trains).add();
    new DemandsMethod(context, profile, trains).add(worstProfiles);
    new ObservedBound(context, trains).add();
    boxes.best();
    new SystemFigures(context, trains).add();
    new LikelyMistakes(context, trains).report();
    context.run().charts(context.system(), new BoundCharts(context, trains)::all);
  }

  private static boolean hasVote(AnalysisRun run, ProtectionSystem system) {
    int trains = system.getTrains().size();
    if (system.getVote() != null || !system.getVoters().isEmpty()) {
      return true;
    } else if (trains == 0 || trains > 2) {
      run.report(
          ProblemCode.NOT_APPLICABLE.at(
              system,
              null,
              "there is no claim yet",
              trains == 0 ? "add the system's trains" : "state the vote, such as 2oo" + trains));
      return false;
    } else if (trains == 2) {
      run.report(
          Severity.WARNING,
          system,
          StudyPackage.Literals.PROTECTION_SYSTEM__VOTE,
          "no vote is stated, so it is taken as 1oo2: either train is enough");
    }
    return true;
  }
}
