package org.divcase.extension.tests;

import java.util.Optional;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;

/** A third party's analysis, which uses only the exported API. */
public final class ExpectedFailures implements Analysis {
  @Override
  public void analyse(AnalysisRun run) {
    for (ProtectionSystem system : run.study().getSystems()) {
      Optional<Result> claim = run.earlier().find(system, Quantities.CLAIM);
      Double demands = system.getMissionDemands();
      if (claim.isEmpty() || demands == null) {
        run.notApplicable(system, "failures.expected", "state the mission demands");
        continue;
      }
      run.result(system, "failures.expected", claim.get().value() * demands)
          .title("Expected failures in the mission")
          .kind(ResultKind.UPPER_BOUND)
          .input("claim", claim.get())
          .input("T", system, demands)
          .add();
    }
  }
}
