package org.divcase.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.divcase.diagram.Edits;
import org.divcase.model.Labels;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.Looks;
import org.divcase.ui.editor.Page;
import org.divcase.ui.editor.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A form for the study and the system that is shown, with each field explained beside it. */
public final class SystemPage extends Page {
  private final List<Field> fields = new ArrayList<>();
  private final Composite form;

  /** A text field, with the object and value that it was last filled from. */
  private final class Field {
    private final Text text;
    private final EStructuralFeature feature;
    private final Supplier<Optional<? extends EObject>> owner;
    private Optional<? extends EObject> filledFrom = Optional.empty();
    private String filledWith = "";

    Field(EStructuralFeature feature, Supplier<Optional<? extends EObject>> owner) {
      this.feature = feature;
      this.owner = owner;
      new Label(form, SWT.NONE).setText(Labels.of(feature));
      text = new Text(form, SWT.BORDER);
      boolean wide = feature == StudyPackage.Literals.ELEMENT__DESCRIPTION;
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .span(wide ? 2 : 1, 1)
          .hint(190, SWT.DEFAULT)
          .applyTo(text);
      if (!wide) {
        Looks.paragraph(
            form,
            feature == StudyPackage.Literals.ELEMENT__NAME ? "" : Labels.explanation(feature));
      }
      if (feature.getEType() == StudyPackage.Literals.PROBABILITY) {
        text.setMessage("as 1e-3, 0.001 or 0.1%");
      }
      text.addListener(SWT.DefaultSelection, event -> commit());
      text.addListener(SWT.FocusOut, event -> commit());
    }

    void commit() {
      if (!text.getText().equals(filledWith) && filledFrom.isPresent()) {
        boolean applied = session.set(filledFrom.get(), feature, text.getText());
        if (applied || !text.isFocusControl()) {
          fill();
        }
      }
    }

    /** Leaves alone what is being typed, unless the value under it has changed. */
    void refresh() {
      if (!owner.get().equals(filledFrom) || !value().equals(filledWith)) {
        fill();
      }
      text.setEnabled(filledFrom.isPresent());
    }

    private void fill() {
      filledFrom = owner.get();
      filledWith = value();
      text.setText(filledWith);
    }

    private String value() {
      return owner
          .get()
          .map(object -> Edits.text(object, feature).replaceAll("\\R", " "))
          .orElse("");
    }
  }

  public SystemPage(Composite parent, Session session) {
    super(parent, session);
    ScrolledComposite scroller = new ScrolledComposite(this, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(12, 4).applyTo(form);
    heading("Study");
    Labels.inputs(StudyPackage.Literals.STUDY)
        .forEach(feature -> fields.add(new Field(feature, () -> Optional.of(session.study()))));
    Composite buttons = heading("System");
    Looks.button(
        buttons, "New", () -> session.add(session.study(), StudyPackage.Literals.STUDY__SYSTEMS));
    Looks.button(buttons, "Duplicate", () -> session.system().ifPresent(this::duplicate))
        .setToolTipText("Copy it, to compare another design");
    Looks.button(buttons, "Delete", () -> session.delete(session.system().stream().toList()));
    Labels.inputs(StudyPackage.Literals.PROTECTION_SYSTEM)
        .forEach(feature -> fields.add(new Field(feature, session::system)));
    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(
        SWT.Resize,
        event ->
            scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y));
  }

  private Composite heading(String text) {
    Composite row = Looks.grid(form, 4);
    GridDataFactory.fillDefaults().span(3, 1).indent(0, fields.isEmpty() ? 0 : 8).applyTo(row);
    Looks.paragraph(row, text)
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    return row;
  }

  private void duplicate(ProtectionSystem system) {
    List<ProtectionSystem> copy = new ArrayList<>();
    session.edit("Duplicate system", () -> copy.add(Edits.duplicate(system)));
    copy.forEach(session::select);
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    fields.forEach(Field::refresh);
  }

  @Override
  public boolean shows(EObject object) {
    return object instanceof Study || object instanceof ProtectionSystem;
  }

  @Override
  public void commit() {
    fields.forEach(Field::commit);
  }
}
