package org.divcase.ui.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.editing.Template;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.Workspace;
import org.divcase.ui.help.Topic;
import org.divcase.ui.sirius.Diagrams;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;

/** Starts a study with one system, empty or of a usual architecture. */
@NonNullByDefault({})
public final class NewStudyWizard extends OnePageWizard implements INewWizard {
  private Text name;
  private Combo template;
  private StudyPathField file;

  public NewStudyWizard() {
    super(
        "New Study",
        "Start with one system, and give its trains their figures on the diagram.",
        Topic.NEW_STUDY);
  }

  @Override
  protected void fill(Composite content) {
    new Label(content, SWT.NONE).setText("&Name:");
    name = new Text(content, SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(name);
    new Label(content, SWT.NONE).setText("&Start from:");
    template = new Combo(content, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(template);
    Stream.of(Template.values()).forEach(each -> template.add(each.description()));
    template.select(0);
    file = new StudyPathField(content, "Fi&le:", SWT.SAVE, "*.divcase", this::validate);
    name.addListener(SWT.Modify, event -> file.set(StudyPathField.suggestion(name.getText())));
    name.setText(
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> "Study " + n)
            .filter(each -> !Files.exists(StudyPathField.suggestion(each)))
            .findFirst()
            .orElseThrow());
    name.selectAll();
  }

  private void validate() {
    block(
        Fields.fault(StudyPackage.Literals.ELEMENT__NAME, name.getText())
            .map(fault -> Labels.ended(Labels.sentence(fault)))
            .orElseGet(
                () ->
                    file.study()
                        .map(
                            path ->
                                Files.exists(path) ? "That file exists; choose another name." : "")
                        .orElse("Give the full path of a .divcase file.")));
  }

  @Override
  protected void finish() throws CoreException, IOException {
    Study study = Template.values()[template.getSelectionIndex()].create(name.getText().strip());
    Path path = file.study().orElseThrow();
    StudyPathField.create(study, path);
    Workspace.open(workbenchPage(), path);
    Diagrams.openIfAtHand(path);
  }
}
