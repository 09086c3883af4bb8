package org.divcase.ui.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.divcase.diagram.picture.Palette;
import org.divcase.evidence.document.Block;
import org.divcase.ui.Widgets;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** A page that is read, not edited. What is slow to work out is made off the UI thread. */
public abstract class TextPage extends Page {
  final BlockView view;
  private Optional<Object> asked = Optional.empty();
  private int scrolledTo;
  private boolean drawn = true;

  TextPage(Composite parent, Session session) {
    super(parent, session);
    GridLayoutFactory.fillDefaults().applyTo(this);
    view = new BlockView(this);
  }

  /** What the page says. */
  public final String text() {
    return view.control().getText();
  }

  @Override
  public final boolean isDrawn() {
    return drawn;
  }

  @Override
  public boolean setFocus() {
    return view.control().setFocus();
  }

  /** Hides figures that are no longer current. */
  final void showWaiting() {
    asked = Optional.empty();
    scrolledTo = drawn ? view.control().getTopPixel() : scrolledTo;
    drawn = false;
    view.show(Findings.saying(session.waiting()));
  }

  final void show(List<Block> blocks) {
    asked = Optional.empty();
    drawn = true;
    view.show(Findings.of(() -> blocks, view.room(), Widgets.palette(this)));
  }

  /**
   * Shows what the work gives, unless an equal question has been asked already or another is asked
   * meanwhile.
   */
  final void showLater(Object question, Supplier<List<Block>> work) {
    if (asked.filter(question::equals).isPresent()) {
      return;
    }
    showWaiting();
    asked = Optional.of(question);
    int room = view.room();
    Palette palette = Widgets.palette(this);
    Display display = getDisplay();
    Job.createSystem(
            "Drawing results",
            (ICoreRunnable)
                monitor -> {
                  Findings found = Findings.of(work, room, palette);
                  Widgets.later(display, () -> arrive(question, found));
                })
        .schedule();
  }

  private void arrive(Object question, Findings found) {
    if (!isDisposed() && asked.filter(question::equals).isPresent()) {
      view.show(found);
      drawn = true;
      view.control().setTopPixel(scrolledTo);
    }
  }

  static Block.Span plain(String words) {
    return new Block.Span(words, "");
  }

  static Block line(String label, Block.Span... spans) {
    return new Block.Paragraph(label, List.of(spans));
  }

  /** An item of a list: a link, and any words that follow it. */
  final Block bullet(String words, Runnable action, String rest) {
    return line("", plain("• "), view.link(words, action), plain(rest));
  }
}
