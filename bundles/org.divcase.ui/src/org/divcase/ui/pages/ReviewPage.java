package org.divcase.ui.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.divcase.analysis.Review;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.diagram.DiagramLabels;
import org.divcase.editing.Edits;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.Element;
import org.divcase.ui.Widgets;
import org.divcase.ui.Workspace;
import org.divcase.ui.commands.PageCommand;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** All that a person must look at before the verdict is green, what matters most first. */
public final class ReviewPage extends Page {
  private final RowTable<ReviewPoint> table;
  private final JudgementForm form;

  /** Those of the last outcome stay in view until the next arrives. */
  private List<ReviewPoint> points = List.of();

  private Optional<Object> listed = Optional.empty();
  private Optional<Job> ranking = Optional.empty();
  private boolean ranked;
  private boolean atWork;
  private Optional<Object> counted = Optional.empty();
  private long stillOpen;

  /** The id of the point that the user has turned to; without one, the first is shown. */
  private Optional<String> chosen = Optional.empty();

  ReviewPage(Composite parent, Session session) {
    super(parent, session);
    table =
        new RowTable<>(
            this,
            session,
            ReviewPoint.class,
            List.of(
                Column.shown(
                    "State",
                    "How it stands for this system.",
                    16,
                    point ->
                        (point.isOpen()
                                ? "◐ "
                                : point.state() == ReviewPoint.State.JUSTIFIED ? "✓ " : "✗ ")
                            + point.state().words()),
                Column.shown(
                    "Point",
                    "An assumption under the claim, or a doubt about it.",
                    36,
                    ReviewPoint::title),
                Column.shown(
                    "What it would do",
                    "What becomes of the claim if it is judged the other way.",
                    54,
                    point -> point.effect().isEmpty() ? DiagramLabels.PENDING : point.effect())),
            "");
    table.addButton("Add My Own…", PageCommand.ADD_ROW, this::addOwn);
    table.addButton("Delete My Own", PageCommand.DELETE, this::deleteOwn);
    table.onSelection(this::turnTo);
    form =
        new JudgementForm(this, session, this::moveOn, point -> chosen = Optional.of(point.id()));
    addListener(SWT.Dispose, event -> ranking.ifPresent(Job::cancel));
  }

  /** In the order in which they are listed. */
  public List<ReviewPoint> points() {
    return points;
  }

  /** What is said of the point that is selected. */
  public String text() {
    return form.text();
  }

  @Override
  public boolean isDrawn() {
    return ranked;
  }

  @Override
  public String caption(String title) {
    if (session.outcome().isPresent() && !subject().equals(counted)) {
      counted = subject();
      stillOpen =
          session.verdict().stream()
              .flatMap(verdict -> verdict.review().stream())
              .filter(ReviewPoint::isOpen)
              .count();
    }
    return stillOpen == 0 ? title : title + " (" + stillOpen + ")";
  }

  /** The outcome and the system that there are to review. */
  private Optional<Object> subject() {
    return session.outcome().map(outcome -> List.of(outcome, session.system().map(Element::getId)));
  }

  private void turnTo(ReviewPoint point) {
    chosen = Optional.of(point.id());
    form.show(Optional.of(point), listed.isPresent());
  }

  private void moveOn() {
    chosen = Optional.empty();
    atWork = true;
  }

  @Override
  protected void left() {
    chosen = Optional.empty();
    atWork = false;
  }

  private void addOwn() {
    InputDialog dialog =
        new InputDialog(
            getShell(),
            "Add My Own Assumption",
            "What must be true for the claim to hold?",
            "",
            text -> text.isBlank() ? "" : null);
    if (session.system().isPresent() && dialog.open() == Window.OK) {
      session.edit(
          "Add assumption",
          () ->
              chosen =
                  Optional.of(
                      Edits.assume(session.system().orElseThrow(), dialog.getValue()).getId()));
    }
  }

  /** The user's own assumption is known by its entry's id. */
  private void deleteOwn() {
    List<Element> own =
        table.selection().stream().flatMap(point -> session.element(point.id()).stream()).toList();
    if (own.isEmpty()) {
      session.say("Select an assumption that you added. Those of the analyses cannot be deleted.");
    } else {
      session.delete(own);
    }
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    Optional<Object> now = subject();
    if (now.isPresent() && now.equals(listed)) {
      return;
    }
    listed = now;
    ranked = false;
    ranking.ifPresent(Job::cancel);
    if (now.isEmpty()) {
      form.suspend();
      show(points.stream().map(point -> point.withEffect("")).toList());
      return;
    }
    List<String> order = points.stream().map(ReviewPoint::id).toList();
    show(
        session.verdict().stream()
            .flatMap(verdict -> verdict.review().stream())
            .sorted(
                Comparator.comparing((ReviewPoint point) -> !point.isOpen())
                    .thenComparing(point -> order.indexOf(point.id())))
            .toList());
    session.verdict().ifPresentOrElse(verdict -> rank(verdict, now), () -> ranked = true);
  }

  private void rank(Verdict verdict, Optional<Object> question) {
    Display display = getDisplay();
    Job job =
        Job.createSystem(
            "Weighing the review",
            (ICoreRunnable)
                monitor -> {
                  try {
                    List<ReviewPoint> found = Review.ranked(verdict, Workspace.progress(monitor));
                    Widgets.later(
                        display,
                        () -> {
                          if (!isDisposed() && question.equals(listed)) {
                            ranked = true;
                            show(found);
                          }
                        });
                  } catch (CancellationException e) {
                    throw new OperationCanceledException();
                  }
                });
    ranking = Optional.of(job);
    job.schedule();
  }

  private void show(List<ReviewPoint> now) {

    points = now;
    long open = points.stream().filter(ReviewPoint::isOpen).count();
    table.show(
        points.isEmpty()
            ? "There is nothing to review until there is a claim"
            : open == 0 ? "Nothing is open" : open + " of " + points.size() + " open",
        points);
    Optional<ReviewPoint> shown =
        points.stream()
            .filter(point -> chosen.equals(Optional.of(point.id())))
            .findFirst()
            .or(() -> points.stream().findFirst());
    shown.ifPresent(table::select);
    if (listed.isPresent()) {
      // Once a point has been judged, the ranking must not swap the next one under the pointer.
      chosen = atWork ? shown.map(ReviewPoint::id) : chosen;
      form.show(shown, true);
    }
  }

  @Override
  public boolean shows(EObject object) {
    return object instanceof Assumption;
  }

  @Override
  public boolean settles(Element element, Optional<EStructuralFeature> input) {
    return input.isEmpty();
  }

  @Override
  public void startSettling(Element element, Optional<EStructuralFeature> input) {
    if (ranked) {
      points.stream()
          .findFirst()
          .ifPresent(
              point -> {
                table.select(point);
                turnTo(point);
              });
    }
    form.setFocus();
  }
}
