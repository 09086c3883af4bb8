package org.divcase.ui.pages;

import java.util.List;
import java.util.Set;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.experience.Effects;
import org.divcase.analysis.experience.Log;
import org.divcase.evidence.document.AnalysisSection;
import org.divcase.evidence.document.Block;
import org.divcase.model.Labels;
import org.divcase.model.Severity;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;

/** The records of tests and service, and what each did to the claim. */
public final class ExperiencePage extends Page {
  private final ObjectTable table;
  private final BlockView view;

  ExperiencePage(Composite parent, Session session) {
    super(parent, session);
    table =
        new ObjectTable(
            this,
            session,
            "Records of tests and service",
            StudyPackage.Literals.PROTECTION_SYSTEM__RECORDS,
            () -> session.system().stream().toList(),
            "");
    view = new BlockView(this);
  }

  /** What it says of the records. */
  public String text() {
    return view.control().getText();
  }

  @Override
  public boolean applies() {
    return session.system().isPresent();
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    if (!changes.equals(Set.of(Session.Change.RESULTS))) {
      table.refresh();
    }
    view.show(
        session
            .outcome()
            .flatMap(outcome -> session.verdict().map(verdict -> effects(outcome, verdict)))
            .orElse(
                List.of(Block.Paragraph.of(session.system().isEmpty() ? "" : session.waiting()))));
  }

  private static List<Block> effects(Outcome outcome, Verdict verdict) {
    if (!outcome.problems(Severity.ERROR).isEmpty()) {
      return List.of(AnalysisSection.paragraph(outcome.problems(Severity.ERROR).get(0)));
    }
    List<List<String>> rows =
        new Log(outcome.judgements(), verdict.system())
            .all().stream()
                .map(
                    record ->
                        List.of(
                            record.source() instanceof ExperienceRecord
                                ? Labels.name(record.source())
                                : "The test count on the System page",
                            Effects.of(verdict, record)))
                .toList();
    return List.of(
        rows.isEmpty()
            ? Block.Paragraph.of(
                "Add a record for each campaign of tests or period of service, failures included. Leave its train empty if it is of the whole system.")
            : new Block.Table("", List.of("Record", "What it did to the claim"), rows));
  }

  @Override
  public boolean shows(EObject object) {
    return table.shows(object);
  }

  @Override
  public void commit() {
    table.control().commit();
  }
}
