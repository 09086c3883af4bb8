package org.divcase.analysis.advice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Progress;
import org.divcase.model.Studies;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;

/**
 * A private copy of one system with its study, to be altered and analysed again by the very
 * analyses that give the claim. What populations and fault tables gave is reused. One thread only.
 */
final class WhatIf {
  private static final int COPIES_AT_ONCE = 16;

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
    Study study = Studies.copyInputs(run.study());
    Studies.remove(
        study, study.getSystems().stream().filter(s -> !s.getId().equals(system.getId())).toList());
    study.getProcesses().forEach(process -> process.getFaults().clear());

    List<Contribution> chosen = new ArrayList<>();
    chosen.add(new Contribution("evidence", "Evidence", "1", false, new Replay(run.earlier())));
    run.earlier().analyses().stream().filter(Contribution::offersBounds).forEach(chosen::add);
    return new WhatIf(
        Analyses.of(chosen).keepingSealsOf(run.earlier()), run.folder(), run.progress(), study);
  }

  /** Gives each item a copy of its own to work on, on all cores, and the results in their order. */
  <T, R> List<R> tryEach(List<T> items, String doing, BiFunction<T, WhatIf, R> work) {
    List<R> results = new ArrayList<>();
    for (int first = 0; first < items.size(); first += COPIES_AT_ONCE) {
      progress.report(doing, (double) first / items.size());
      // EMF fills its lists as they are read, so the copies are made on this thread.
      items.stream()
          .skip(first)
          .limit(COPIES_AT_ONCE)
          .map(item -> Map.entry(item, copy()))
          .toList()
          .parallelStream()
          .map(each -> work.apply(each.getKey(), each.getValue()))
          .forEachOrdered(results::add);
    }
    return results;
  }

  /** Another copy, as this one is now. */
  WhatIf copy() {
    return new WhatIf(analyses, folder, progress, Studies.copyInputs(study));
  }

  ProtectionSystem system() {
    return study.getSystems().get(0);
  }

  /** The copy of the element. */
  Element twin(Element original) {
    return Studies.find(study, original.getId()).orElseThrow();
  }

  /**
   * A measured figure is varied by stating it. That asks what better evidence would give, and
   * contradicts none.
   */
  void letStatedFiguresStand() {
    for (String key :
        List.of(
            AssumptionDefinition.STATED_PFD1.key(), AssumptionDefinition.STATED_DIFFICULTY.key())) {
      if (study.getAssumptions().stream()
          .noneMatch(
              entry ->
                  key.equals(entry.getKey()) && entry.getStatus() == AssumptionStatus.REJECTED)) {
        study.getAssumptions().removeIf(entry -> key.equals(entry.getKey()));
        Assumption entry = StudyFactory.eINSTANCE.createAssumption();
        entry.setName(Studies.randomId());
        entry.setKey(key);
        study.getAssumptions().add(entry);
        entry.setSystem(system());
        entry.setStatus(AssumptionStatus.JUSTIFIED);
        entry.setReason("What if");
      }
    }
  }

  Trial analyse() {
    return Trial.of(outcome(), system());
  }

  Outcome outcome() {
    Progress silent =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }
        };
    return analyses.run(study, folder, silent);
  }

  /** Reports again what earlier analyses found of each process. */
  private static final class Replay implements Analysis {
    private record Figure(
        String process, String quantity, double value, List<String> assumptions) {}

    private final List<Figure> figures = new ArrayList<>();
    private final List<AssumptionDefinition> definitions;

    Replay(Outcome earlier) {
      definitions = earlier.judgements().definitions();
      earlier.analyses().stream()
          .filter(analysis -> !analysis.offersBounds())
          .flatMap(analysis -> earlier.results(analysis).stream())
          .filter(
              found ->
                  found.element() instanceof DevelopmentProcess
                      && earlier.find(found.element(), found.quantity()).equals(Optional.of(found)))
          .forEach(
              found ->
                  figures.add(
                      new Figure(
                          found.element().getId(),
                          found.quantity(),
                          found.value(),
                          List.copyOf(found.annotation().getAssumptions()))));
    }

    @Override
    public List<AssumptionDefinition> assumptions() {
      return definitions;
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
