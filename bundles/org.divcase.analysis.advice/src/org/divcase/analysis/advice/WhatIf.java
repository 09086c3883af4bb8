package org.divcase.analysis.advice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Premise;
import org.divcase.analysis.Progress;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Verdict;
import org.divcase.model.Studies;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A private copy of one system with its study, to be altered and analysed again by the very
 * analysis that gives the claim. What populations and fault tables gave is reused. One thread only.
 */
final class WhatIf {
  private final Analyses analyses;
  private final Path folder;
  private final Progress progress;
  private final Study study;

  private WhatIf(Analyses analyses, Path folder, Progress progress, Study study) {
    this.analyses = analyses;
    this.folder = folder;
    this.progress = progress;
    this.study = study;
  }

  static WhatIf of(AnalysisRun run, ProtectionSystem system) {
    Study study = EcoreUtil.copy(run.study());
    Studies.remove(
        study, study.getSystems().stream().filter(s -> !s.getId().equals(system.getId())).toList());
    study.getProcesses().forEach(process -> process.getFaults().clear());
    Studies.elements(study).forEach(element -> element.getAnnotations().clear());
    List<Contribution> chosen = new ArrayList<>();
    chosen.add(new Contribution("evidence", "Evidence", "1", false, new Replay(run.earlier())));
    run.earlier().analyses().stream()
        .filter(a -> Quantities.BOUNDS.equals(a.id()))
        .forEach(chosen::add);
    return new WhatIf(Analyses.of(chosen), run.folder(), run.progress(), study);
  }

  /** Another copy, as this one is now. */
  WhatIf copy() {
    return new WhatIf(analyses, folder, progress, EcoreUtil.copy(study));
  }

  Study study() {
    return study;
  }

  ProtectionSystem system() {
    return study.getSystems().get(0);
  }

  /** The copy of the element. */
  Element twin(Element original) {
    return Studies.elements(study).stream()
        .filter(element -> element.getId().equals(original.getId()))
        .findFirst()
        .orElseThrow();
  }

  Trial analyse() {
    progress.checkCancelled();
    return Trial.of(Verdict.of(analyses.run(study, folder), system()));
  }

  /** Reports again what earlier analyses found of each process. */
  private static final class Replay implements Analysis {
    private record Figure(
        String process, String quantity, double value, List<String> assumptions) {}

    private final List<Figure> figures = new ArrayList<>();
    private final List<Premise> premises;

    Replay(Outcome earlier) {
      premises = earlier.judgements().premises();
      for (DevelopmentProcess process : earlier.study().getProcesses()) {
        for (String quantity :
            List.of(
                Quantities.THETA_LO, Quantities.THETA_HI, Quantities.P_FAULTY, Quantities.PFD1)) {
          earlier
              .find(process, quantity)
              .map(
                  found ->
                      new Figure(
                          process.getId(),
                          quantity,
                          found.value(),
                          List.copyOf(found.annotation().getAssumptions())))
              .ifPresent(figures::add);
        }
      }
    }

    @Override
    public List<Premise> premises() {
      return premises;
    }

    @Override
    public void analyse(AnalysisRun run) {
      for (Figure figure : figures) {
        Element process = run.earlier().element(figure.process()).orElseThrow();
        run.result(process, figure.quantity(), figure.value()).assumes(figure.assumptions()).add();
      }
    }
  }
}
