package org.divcase.ui.canvas;

import java.util.Optional;
import org.divcase.diagram.architecture.Card;
import org.divcase.editing.Edits;
import org.divcase.model.Labels;
import org.divcase.ui.commands.Typing;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** A text field laid over a card's name or figure. Tab goes on to the card's next one. */
final class InlineEditor {
  private final DiagramCanvas canvas;
  private final Session session;
  private Optional<Open> open = Optional.empty();

  private record Open(Text field, EObject element, int index, EAttribute attribute) {}

  InlineEditor(DiagramCanvas canvas, Session session) {
    this.canvas = canvas;
    this.session = session;
  }

  /** Edits the n-th input of the element's card; the name is the first. */
  void open(EObject element, int index) {
    close();
    Optional<Card.Text> input = input(element, index);
    if (input.isEmpty()) {
      return;
    }
    EAttribute attribute = input.get().input().orElseThrow();
    Text field = new Text(canvas, SWT.BORDER | SWT.SINGLE);
    field.setText(Edits.text(element, attribute));
    Typing.start(field);

    field.setMessage(Labels.of(attribute));
    field.addListener(SWT.FocusOut, event -> commit());
    field.addListener(SWT.Traverse, this::traverse);
    open = Optional.of(new Open(field, element, index, attribute));
    place();
    field.selectAll();
    field.setFocus();
  }

  /** Follows its card when the layout changes. */
  void place() {
    open.ifPresent(
        editing ->
            input(editing.element(), editing.index())
                .ifPresentOrElse(
                    text -> {
                      Rectangle bounds = canvas.locate(text.bounds());
                      int height = editing.field().computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
                      int width = Math.max(96, bounds.width + 8);
                      int x =
                          editing.index() == 0 ? bounds.x - 4 : bounds.x + bounds.width + 4 - width;
                      editing
                          .field()
                          .setBounds(x, bounds.y + (bounds.height - height) / 2, width, height);
                    },
                    this::close));
  }

  /** Applies what was typed. If it is refused, the field stays open to be corrected. */
  boolean commit() {
    Optional<Open> editing = open;
    if (editing.isEmpty()) {
      return true;
    }
    boolean applied =
        session.set(
            editing.get().element(), editing.get().attribute(), editing.get().field().getText());
    if (applied) {
      close();
    }
    return applied;
  }

  void close() {
    Optional<Open> closing = open;
    open = Optional.empty();
    closing.ifPresent(
        editing -> {
          if (editing.field().isFocusControl()) {
            canvas.forceFocus();
          }
          // GTK still has events for the field, which must not be disposed under them.
          editing.field().setVisible(false);
          canvas.getDisplay().asyncExec(editing.field()::dispose);
        });
  }

  private void traverse(Event event) {
    Optional<Open> editing = open;
    int step =
        event.detail == SWT.TRAVERSE_TAB_NEXT
            ? 1
            : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
    if (event.detail == SWT.TRAVERSE_ESCAPE) {
      close();
      session.say("");
    } else if (step == 0 && event.detail != SWT.TRAVERSE_RETURN) {
      return;
    } else if (commit() && step != 0) {
      editing.ifPresent(last -> open(last.element(), last.index() + step));
    }
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
  }

  private Optional<Card.Text> input(EObject element, int index) {
    return canvas
        .diagram()
        .flatMap(shown -> shown.card(element))
        .map(Card::inputs)
        .filter(inputs -> index >= 0 && index < inputs.size())
        .map(inputs -> inputs.get(index));
  }
}
