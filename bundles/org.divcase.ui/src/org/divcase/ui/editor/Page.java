package org.divcase.ui.editor;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.divcase.model.study.Element;
import org.divcase.ui.commands.PageCommands;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A page of the editor. It is brought up to date only while it shows. */
public abstract class Page extends Composite {
  protected final Session session;

  private final Set<Session.Change> missed = EnumSet.allOf(Session.Change.class);
  private final PageCommands commands = new PageCommands(this);
  private boolean showing;

  protected Page(Composite parent, Session session) {
    super(parent, SWT.NONE);
    this.session = session;
    GridLayoutFactory.swtDefaults().applyTo(this);
    session.listen(
        this,
        change -> {
          missed.add(change);
          catchUp();
        });
  }

  public final PageCommands commands() {
    return commands;
  }

  @Override
  public boolean setFocus() {
    return commands.lastUsed().map(Control::setFocus).orElseGet(super::setFocus);
  }

  /** Shows the session as it is now. */
  protected abstract void refresh(Set<Session.Change> changes);

  /** Whether the study, as it is now, has a use for this page. Otherwise its tab is put away. */
  public boolean applies() {
    return true;
  }

  /** What its tab says now, given the title that it was added under. */
  public String caption(String title) {
    return title;
  }

  /** False while some of what the page should show is still being drawn. */
  public boolean isDrawn() {
    return true;
  }

  /** Whether the page can show this object when a problem is opened. */
  public boolean shows(EObject object) {
    return false;
  }

  /** Whether this input of the element is filled in here. No input stands for its assumptions. */
  public boolean settles(Element element, Optional<EStructuralFeature> input) {
    return false;
  }

  /** Puts the cursor where {@link #settles} said. */
  public void startSettling(Element element, Optional<EStructuralFeature> input) {}

  /** Applies anything that has been typed but not yet entered. */
  public void commit() {}

  /** Called when another page has come to the front. */
  protected void left() {}

  public final void setShowing(boolean nowShowing) {
    if (showing && !nowShowing) {
      commit();
      left();
    }
    showing = nowShowing;
    commands.setShowing(showing);
    catchUp();
  }

  private void catchUp() {
    missed.remove(Session.Change.MESSAGE);
    if (showing && !missed.isEmpty()) {
      Set<Session.Change> changes = EnumSet.copyOf(missed);
      missed.clear();
      refresh(changes);
    }
  }
}
