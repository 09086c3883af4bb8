package org.divcase.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.editing.Edits;
import org.divcase.model.Input;
import org.divcase.model.Labels;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.ui.Widgets;
import org.divcase.ui.commands.CommandSet;
import org.divcase.ui.commands.KeyContext;
import org.divcase.ui.commands.PageCommand;
import org.divcase.ui.commands.Typing;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A form for the study and the system that is shown, with each field explained beside it. */
public final class SystemPage extends Page {
  private final List<Field> fields = new ArrayList<>();
  private final Composite form;
  private final ScrolledComposite scroller;
  private final Button convert;

  /** A text field, with the object and value that it was last filled from. */
  private final class Field {
    private final Text text;
    private final List<Control> row;
    private final EStructuralFeature feature;
    private final Supplier<Optional<? extends EObject>> owner;
    private Optional<? extends EObject> filledFrom = Optional.empty();
    private String filledWith = "";

    Field(EStructuralFeature feature, Supplier<Optional<? extends EObject>> owner) {
      this.feature = feature;
      this.owner = owner;
      int before = form.getChildren().length;
      Label label = new Label(form, SWT.NONE);
      label.setText(Labels.of(feature));
      GridDataFactory.swtDefaults().applyTo(label);
      text = new Text(form, SWT.BORDER);
      boolean wide = feature == StudyPackage.Literals.ELEMENT__DESCRIPTION;
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .span(wide ? 2 : 1, 1)
          .hint(190, SWT.DEFAULT)
          .applyTo(text);
      if (!wide) {
        Widgets.paragraph(
            form,
            feature == StudyPackage.Literals.ELEMENT__NAME ? "" : Labels.explanation(feature));
      }
      row = Stream.of(form.getChildren()).skip(before).toList();
      text.setMessage(
          feature.getEType() == StudyPackage.Literals.PROBABILITY
              ? "as 1e-3, 0.001 or 0.1%"
              : new Input(feature).unit());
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
      boolean shown = Relevance.isShown(session, feature, filledFrom.stream().toList());
      if (shown != text.getVisible()) {
        row.forEach(control -> Widgets.show(control, shown));
        fit();
      }
    }

    private void fill() {
      filledFrom = owner.get();
      filledWith = value();
      text.setText(filledWith);
      Typing.start(text);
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
    scroller = new ScrolledComposite(this, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    form = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(12, 4).applyTo(form);

    Composite buttons = heading("System");
    CommandSet commands = commands().in(this, form, KeyContext.WINDOW);
    commands.on(PageCommand.CONVERT_BETA, () -> fromBeta().isPresent(), this::convertBeta);
    commands.on(
        PageCommand.NEW_SYSTEM,
        () -> session.add(session.study(), StudyPackage.Literals.STUDY__SYSTEMS));
    commands.on(PageCommand.DUPLICATE_SYSTEM, () -> session.system().ifPresent(this::duplicate));
    commands.on(
        PageCommand.DELETE_SYSTEM, () -> session.delete(session.system().stream().toList()));
    convert = commands.button(buttons, "Convert from Beta", PageCommand.CONVERT_BETA);
    commands.button(buttons, "New", PageCommand.NEW_SYSTEM);
    commands.button(buttons, "Duplicate", PageCommand.DUPLICATE_SYSTEM);
    commands.button(buttons, "Delete", PageCommand.DELETE_SYSTEM);
    Labels.inputs(StudyPackage.Literals.PROTECTION_SYSTEM)
        .forEach(feature -> fields.add(new Field(feature, session::system)));
    heading("Study, and the title block of its report");
    Labels.inputs(StudyPackage.Literals.STUDY)
        .forEach(feature -> fields.add(new Field(feature, () -> Optional.of(session.study()))));
    scroller.setContent(form);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> fit());
  }

  private void fit() {
    scroller.setMinHeight(form.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    form.layout();
  }

  private Composite heading(String text) {
    Composite row = Widgets.grid(form, 5);
    GridDataFactory.fillDefaults().span(3, 1).indent(0, fields.isEmpty() ? 0 : 8).applyTo(row);
    Widgets.paragraph(row, text)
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
    convert.setVisible(fromBeta().isPresent());
  }

  private Optional<Result> fromBeta() {
    return session
        .outcome()
        .flatMap(
            outcome ->
                session.system().flatMap(system -> outcome.find(system, Quantities.FROM_BETA)));
  }

  private void convertBeta() {
    fromBeta()
        .ifPresent(
            converted ->
                session.edit(
                    "Convert from beta",
                    () -> Edits.convertBeta(session.system().orElseThrow(), converted)));
  }

  @Override
  public boolean settles(Element element, Optional<EStructuralFeature> input) {
    return input.isPresent() && shows(element);
  }

  @Override
  public void startSettling(Element element, Optional<EStructuralFeature> input) {
    for (Field field : fields) {
      if (input.equals(Optional.of(field.feature))) {
        scroller.showControl(field.text);
        field.text.setFocus();
      }
    }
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
