package org.divcase.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.divcase.analysis.Result;
import org.divcase.analysis.Wording;
import org.divcase.diagram.DiagramLabels;
import org.divcase.editing.Edits;
import org.divcase.model.Input;
import org.divcase.model.study.Element;
import org.divcase.ui.Widgets;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;

/**
 * The Properties view of our editor and of Sirius's: an object's inputs, which can be edited, and
 * its current results.
 */
@NonNullByDefault({})
public final class StudyProperties extends PropertySheetPage {
  private final Session session;
  private final Function<Object, Optional<EObject>> shown;
  private Composite whole;
  private Label refusal;
  private IWorkbenchPart source;
  private List<EObject> objects = List.of();

  /** {@code shown} gives the part of the study that a selected thing stands for. */
  public StudyProperties(Session session, Function<Object, Optional<EObject>> shown) {
    this.session = session;
    this.shown = shown;
    setPropertySourceProvider(object -> object instanceof EObject model ? new Source(model) : null);
    setSorter(
        new PropertySheetSorter() {
          @Override
          public int compare(IPropertySheetEntry a, IPropertySheetEntry b) {
            return 0;
          }
        });
  }

  @Override
  public void createControl(Composite parent) {
    whole = Widgets.grid(parent, 1);
    super.createControl(whole);
    // Below the rows, which must not move under the pointer when it appears.
    refusal = Widgets.ownColours(Widgets.paragraph(whole, ""));
    refusal.setForeground(Widgets.colour(Widgets.palette(whole).red()));
    refuse("");
    Tree control = (Tree) super.getControl();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
    control.addListener(
        SWT.Resize,
        event ->
            control
                .getDisplay()
                .asyncExec(
                    () -> {
                      if (!control.isDisposed()) {
                        int width = control.getClientArea().width;
                        control.getColumn(0).setWidth(Math.min(width * 3 / 5, 240));
                        control.getColumn(1).setWidth(width - control.getColumn(0).getWidth() - 4);
                      }
                    }));
    session.listen(
        control,
        change -> {
          if (change == Session.Change.MODEL || change == Session.Change.RESULTS) {
            // Not at once, because the change may come from this view's own cell editor.
            control
                .getDisplay()
                .asyncExec(
                    () -> {
                      if (!control.isDisposed()) {
                        follow();
                      }
                    });
          }
        });
    UndoActions.bind(getSite(), session, control);
  }

  /** The cell editors' own Undo and Redo would hide those of the study. */
  @Override
  public void setActionBars(IActionBars bars) {
    super.setActionBars(bars);
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), null);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), null);
  }

  @Override
  public Control getControl() {
    return whole;
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    source = part;
    objects =
        selection instanceof IStructuredSelection chosen
            ? Stream.of(chosen.toArray())
                .flatMap(each -> shown.apply(each).stream())
                .distinct()
                .toList()
            : List.of();
    if (whole != null) {
      refuse("");
    }
    objects.stream().findFirst().ifPresent(session::select);
    super.selectionChanged(part, new StructuredSelection(objects));
  }

  /** No new selection arrives while this view has the focus, even if the study is replaced. */
  private void follow() {
    List<EObject> now = objects.stream().flatMap(each -> session.current(each).stream()).toList();
    if (now.equals(objects)) {
      refresh();
    } else {
      objects = now;
      super.selectionChanged(source, new StructuredSelection(now));
    }
  }

  private void refuse(String reason) {
    refusal.setText(Widgets.literal(reason));
    refusal.setVisible(!reason.isEmpty());
    ((GridData) refusal.getLayoutData()).exclude = reason.isEmpty();
    refusal.requestLayout();
  }

  private final class Source implements IPropertySource {
    private final EObject object;

    Source(EObject object) {
      this.object = object;
    }

    private List<Result> results() {
      return object instanceof Element element
          ? session.outcome().map(outcome -> outcome.results(element)).orElse(List.of())
          : List.of();
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
      List<PropertyDescriptor> all = new ArrayList<>();
      for (Input input : Input.of(object.eClass())) {
        all.add(
            described(
                new TextPropertyDescriptor(input.feature(), input.label()),
                "Inputs",
                input.help()));
      }
      for (Result result : results()) {
        String title = Wording.title(session.outcome().orElseThrow(), result);
        all.add(
            described(
                new PropertyDescriptor(result.key(), title),
                "Results",
                title + " (" + result.quantity() + ")"));
      }
      return all.toArray(IPropertyDescriptor[]::new);
    }

    private static PropertyDescriptor described(
        PropertyDescriptor descriptor, String category, String description) {
      descriptor.setCategory(category);
      descriptor.setDescription(description);
      return descriptor;
    }

    @Override
    public Object getPropertyValue(Object id) {
      return id instanceof EStructuralFeature feature
          ? Edits.text(object, feature)
          : results().stream()
              .filter(result -> result.key().equals(id))
              .map(result -> Wording.valueAlone(session.outcome().orElseThrow(), result))
              .findFirst()
              .orElse(DiagramLabels.PENDING);
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
      boolean done = session.set(object, (EStructuralFeature) id, String.valueOf(value));
      refuse(done ? "" : session.message());
    }

    @Override
    public boolean isPropertySet(Object id) {
      return id instanceof EStructuralFeature feature && object.eIsSet(feature);
    }

    @Override
    public void resetPropertyValue(Object id) {
      if (id instanceof EStructuralFeature) {
        setPropertyValue(id, "");
      }
    }

    @Override
    public Object getEditableValue() {
      return "";
    }
  }
}
