package org.divcase.analysis.faults;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.divcase.analysis.AnalysisRun;
import org.divcase.math.DifficultyRange;
import org.divcase.math.FaultModel;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Severity;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.PotentialFault;
import org.divcase.model.study.StudyPackage;

/** A process's potential faults, by name, as a model. */
record FaultTable(
    DevelopmentProcess process, Map<String, FaultModel.Fault> faults, FaultModel model) {
  /** Empty where the process has no faults, or with an error reported where they are unusable. */
  static Optional<FaultTable> read(AnalysisRun run, DevelopmentProcess process) {
    Map<String, FaultModel.Fault> faults = new LinkedHashMap<>();
    double total = 0;
    for (PotentialFault fault : process.getFaults()) {
      if (fault.getProbability() == null || fault.getPfd() == null) {
        run.report(
            Severity.ERROR,
            fault,
            null,
            "it needs both its probability and its pfd; unknown is not zero");
        return Optional.empty();
      }
      total += fault.getPfd();
      if (total > 1 + 1e-10) {
        run.report(
            Severity.ERROR,
            fault,
            StudyPackage.Literals.POTENTIAL_FAULT__PFD,
            "with it the faults' pfds sum to "
                + Numbers.up(total)
                + ", but their failure regions may not overlap; correct them");
        return Optional.empty();
      }
      faults.put(fault.getName(), new FaultModel.Fault(fault.getProbability(), fault.getPfd()));
    }
    if (!faults.isEmpty() && process.getPopulation() != null) {
      run.report(
          Severity.ERROR,
          process,
          StudyPackage.Literals.DEVELOPMENT_PROCESS__POPULATION,
          "it has both a fault table and a population as evidence; keep one");
      return Optional.empty();
    }
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new FaultTable(process, faults, new FaultModel(List.copyOf(faults.values()))));
  }

  double confidence() {
    return Objects.requireNonNullElse(process.getConfidence(), 0.99);
  }

  /**
   * The faults that a version from each process would share; empty, with an error, where a pfd
   * differs.
   */
  Optional<FaultModel> sharedWith(AnalysisRun run, FaultTable other) {
    List<FaultModel.Fault> shared = new ArrayList<>();
    for (PotentialFault theirs : other.process.getFaults()) {
      FaultModel.Fault own = faults.get(theirs.getName());
      if (own != null && Double.compare(own.pfd(), theirs.getPfd()) != 0) {
        run.report(
            Severity.ERROR,
            theirs,
            StudyPackage.Literals.POTENTIAL_FAULT__PFD,
            "its pfd is "
                + Numbers.exact(theirs.getPfd())
                + " here but "
                + Numbers.exact(own.pfd())
                + " in "
                + Labels.describe(process)
                + "; one fault has one failure region");
        return Optional.empty();
      } else if (own != null) {
        shared.add(own.sharedWith(theirs.getProbability()));
      }
    }
    if (shared.isEmpty()) {
      run.report(
          Severity.WARNING,
          other.process,
          null,
          "it has no fault of the same name as one of "
              + Labels.describe(process)
              + ", so a forced pair is taken never to fail");
    }
    return Optional.of(new FaultModel(shared));
  }

  /** θ is a fault's probability on its region, and 0 on any demand outside all regions. */
  DifficultyRange range() {
    DoubleSummaryStatistics theta =
        model.faults().stream()
            .filter(fault -> fault.pfd() > 0)
            .mapToDouble(FaultModel.Fault::probability)
            .summaryStatistics();
    if (model.faults().stream().mapToDouble(FaultModel.Fault::pfd).sum() < 1) {
      theta.accept(0);
    }
    return new DifficultyRange(theta.getMin(), theta.getMax());
  }
}
