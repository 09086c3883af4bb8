package org.divcase.ui.pages;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.evidence.document.AnalysisSection;
import org.divcase.evidence.document.Block;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;

/** What a report would say of one analysis, with the working of each figure folded away. */
public final class ResultsPage extends TextPage {
  private static final String DESIGNS = "designs";

  private final Contribution analysis;

  /** As of the last outcome, so that the tabs do not jump while the next is awaited. */
  private boolean applies;

  ResultsPage(Composite parent, Session session, Contribution analysis) {
    super(parent, session);
    this.analysis = analysis;
    view.foldDetails();
  }

  public Contribution analysis() {
    return analysis;
  }

  /**
   * Whether an analysis that runs on request has anything to say is not known before it has run.
   */
  @Override
  public boolean applies() {
    session
        .outcome()
        .ifPresent(
            outcome ->
                applies =
                    analysis.stored()
                        ? outcome.results(analysis).stream()
                                .anyMatch(result -> isShown(result.element(), system()))
                            || !outcome.exhibits(analysis).isEmpty()
                        : DESIGNS.equals(analysis.id())
                            ? outcome.study().getSystems().size() > 1
                            : session
                                .verdict()
                                .filter(verdict -> verdict.status().hasClaim())
                                .isPresent());
    return applies;
  }

  private String system() {
    return session.system().map(Element::getId).orElse("");
  }

  static boolean isShown(EObject element, String system) {
    return Studies.enclosing(element, ProtectionSystem.class)
        .filter(its -> !its.getId().equals(system))
        .isEmpty();
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    String system = system();
    boolean alone = DESIGNS.equals(analysis.id());
    (analysis.stored() || alone ? session.outcome() : session.fullOutcome())
        .ifPresentOrElse(
            outcome ->
                showLater(
                    List.of(outcome, system),
                    () -> blocks(alone ? withThis(outcome) : outcome, system)),
            this::showWaiting);
  }

  /** The designs are quick to compare, and need not wait for the advice on each. */
  private Outcome withThis(Outcome stored) {
    Study copy;
    synchronized (stored) {
      copy = Studies.copyInputs(stored.study());
    }
    return Analyses.of(Stream.concat(stored.analyses().stream(), Stream.of(analysis)).toList())
        .run(copy, stored.folder());
  }

  private List<Block> blocks(Outcome outcome, String system) {
    List<Block> blocks = AnalysisSection.of(outcome, analysis, top -> isShown(top, system));
    if (!blocks.isEmpty()) {
      return blocks;
    }
    List<Block> errors =
        outcome.problems(Severity.ERROR).stream()
            .limit(20)
            .<Block>map(AnalysisSection::paragraph)
            .toList();
    return errors.isEmpty()
        ? List.of(Block.Paragraph.of("This study has nothing for this analysis to work on yet."))
        : errors;
  }
}
