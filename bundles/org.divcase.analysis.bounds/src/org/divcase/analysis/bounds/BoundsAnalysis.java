package org.divcase.analysis.bounds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Premise;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.math.Vote;
import org.divcase.model.Severity;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;

/** Bishop and Strigini 2014, extended to any vote, differing trains and listed demands. */
public final class BoundsAnalysis implements Analysis {
  static final String PAPER = "Bishop and Strigini 2014, ";

  @Override
  public List<Premise> premises() {
    return Stream.of(Premises.values()).map(Premises::premise).toList();
  }

  @Override
  public void analyse(AnalysisRun run) {
    for (ProtectionSystem system : run.study().getSystems()) {
      run.progress().checkCancelled();
      vote(run, system).ifPresent(vote -> analyse(new SystemRun(run, system, vote)));
    }
  }

  private static void analyse(SystemRun context) {
    DemandProfile profile = new DemandProfile(context.system());
    List<TrainFacts> trains = new ArrayList<>();
    for (Train train : context.system().getTrains()) {
      trains.add(new TrainReader(context, profile, train).read());
    }
    if (context.hasError()) {
      return;
    }
    List<Result> bounds = new ArrayList<>();
    BoxBounds boxes = new BoxBounds(context, trains);
    for (Box box : Box.values()) {
      boxes.worst(box).ifPresent(bounds::add);
    }
    new RatioMethod(context, trains).add().ifPresent(bounds::add);
    new DemandsMethod(context, profile, trains).add().ifPresent(bounds::add);
    boxes.best();
    new Claim(context, trains).add(bounds);
    BoundCharts charts = new BoundCharts(context, trains, bounds);
    context.run().charts(context.system(), charts::all);
  }

  private static Optional<Vote> vote(AnalysisRun run, ProtectionSystem system) {
    int trains = system.getTrains().size();
    if (system.getVote() != null) {
      return Optional.of(Vote.parse(system.getVote()));
    } else if (trains == 0 || trains > 2) {
      run.notApplicable(
          system,
          Quantities.CLAIM,
          trains == 0 ? "add the system's trains" : "state the vote, such as 2oo" + trains);
      return Optional.empty();
    } else if (trains == 2) {
      run.report(
          Severity.WARNING,
          system,
          StudyPackage.Literals.PROTECTION_SYSTEM__VOTE,
          "no vote is stated, so it is taken as 1oo2: either train is enough");
    }
    return Optional.of(new Vote(1, trains));
  }
}
