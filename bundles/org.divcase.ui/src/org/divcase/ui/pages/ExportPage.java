package org.divcase.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.divcase.analysis.Verdict;
import org.divcase.evidence.document.Block;
import org.divcase.ui.session.Session;
import org.divcase.ui.wizards.ExportWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;

/** What can be written for a safety case, and what a reader would find unfinished in it. */
public final class ExportPage extends TextPage {
  private final Stages stages;

  ExportPage(Composite parent, Session session, Stages stages) {
    super(parent, session);
    this.stages = stages;
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(2, "Write the evidence")));
    if (session
        .verdict()
        .filter(verdict -> verdict.status() == Verdict.Status.PROVISIONAL)
        .isPresent()) {
      blocks.add(
          line(
              "Not finished",
              plain("The documents will say that the verdict is provisional. The "),
              view.link("Overview", () -> stages.show(OverviewPage.class::isInstance)),
              plain(" lists what is open.")));
    }
    List<String> choices = ExportWizard.choices();
    for (String choice : choices) {
      blocks.add(
          bullet(
              choice + "…",
              () -> new WizardDialog(getShell(), new ExportWizard(choices.indexOf(choice))).open(),
              ""));
    }
    blocks.add(
        Block.Paragraph.of(
            "Each takes the study as it is now, with your unsaved edits. A report's title block is at the foot of the System page."));
    show(blocks);
  }
}
