package org.divcase.ui.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.divcase.diagram.Edits;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.Workspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;

/** Starts a study with one empty system. */
@NonNullByDefault({})
public final class NewStudyWizard extends OnePageWizard implements INewWizard {
  private Text name;
  private StudyPathField file;

  public NewStudyWizard() {
    super("New Study", "Start with one empty system, and draw its trains on the diagram.");
  }

  @Override
  protected void fill(Composite content) {
    new Label(content, SWT.NONE).setText("&Name:");
    name = new Text(content, SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(name);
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
            .map(fault -> Labels.sentence(fault) + ".")
            .orElseGet(
                () ->
                    file.study()
                        .map(
                            path ->
                                Files.exists(path) ? "That file exists; choose another name." : "")
                        .orElse("Give the whole path of a .divcase file.")));
  }

  @Override
  protected void finish() throws CoreException, IOException {
    Study study = Studies.create(name.getText().strip());
    Edits.add(study, StudyPackage.Literals.STUDY__SYSTEMS);
    Path path = file.study().orElseThrow();
    StudyPathField.create(study, path);
    Workspace.open(workbenchPage(), path);
  }
}
