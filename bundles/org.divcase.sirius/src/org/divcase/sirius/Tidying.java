package org.divcase.sirius;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.divcase.model.Wiring;
import org.divcase.model.study.Train;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;

/**
 * Gives Sirius a listener that has each of DivCase's diagrams tidied whenever it changes, within
 * the same undoable step.
 */
public final class Tidying
    implements IExecutableExtensionFactory, Sirius.SessionListener, Sirius.Trigger {
  /** After Sirius has brought the notation up to date, which it does at 4 to 6. */
  private static final int PRIORITY = 20;

  @Override
  public Object create() {
    return Sirius.export(Sirius.SessionListener.class, this);
  }

  /** Whether it is a diagram of our viewpoint. Another viewpoint may show a study too. */
  static boolean isOurs(EObject diagram) {
    return Notation.of(diagram).isPresent()
        && Slot.DESCRIPTION.one(diagram).stream()
            .anyMatch(
                description ->
                    EcoreUtil.getURI(description).toString().contains("/org.divcase.sirius/"));
  }

  @Override
  public void notifyAddSession(Sirius.Session session) {
    session.getEventBroker().addLocalTrigger(Sirius.api().notTouch(), this);
  }

  @Override
  public int priority() {
    return PRIORITY;
  }

  /** Sirius skips a command that is empty. */
  @Override
  public Object localChangesAboutToCommit(Collection<Notification> changes) {
    Set<EObject> roots = new LinkedHashSet<>();
    Set<EObject> touched = new HashSet<>();
    List<EObject> boxes = new ArrayList<>();
    CompoundCommand all = new CompoundCommand();
    for (Notification change : changes) {
      if (change.getNotifier() instanceof EObject changed) {
        roots.add(EcoreUtil.getRootContainer(changed));
        touched.add(changed);
        newBox(change).ifPresent(boxes::add);
      }
    }
    for (EObject root : roots) {
      if (root.eResource() != null && isOurs(root)) {
        all.append(
            new Tidy(
                root, touched, boxes.stream().filter(box -> box.eContainer() == root).toList()));
      }
    }
    return Sirius.api().some(all);
  }

  private static Optional<EObject> newBox(Notification change) {
    return change.getEventType() == Notification.ADD
            && change.getNewValue() instanceof EObject added
            && Sirius.as(Sirius.Box.class, added).isPresent()
        ? Optional.of(added)
        : Optional.empty();
  }

  /** Of a new platform, the division that takes its figures. */
  private static boolean isOriginal(EObject box) {
    return Slot.TARGET
        .one(box)
        .filter(shown -> shown instanceof Train train && Wiring.original(train) == train)
        .isPresent();
  }

  private static final class Tidy extends ChangeCommand {
    private final EObject diagram;
    private final Set<EObject> touched;
    private final List<EObject> newBoxes;

    Tidy(EObject diagram, Set<EObject> touched, List<EObject> newBoxes) {
      super(Notation.of(diagram).orElseThrow());
      this.diagram = diagram;
      this.touched = touched;
      this.newBoxes = newBoxes;
    }

    @Override
    protected void doExecute() {
      Arrangement.tidy(diagram, touched);
      if (!newBoxes.isEmpty()) {
        // Sirius would select their arrows too, and then F2 could not name a new box.
        Slot.UI_STATE
            .one(diagram)
            .ifPresent(
                state ->
                    Slot.TO_SELECT.set(
                        state,
                        newBoxes.stream()
                            .sorted(Comparator.comparing(box -> !isOriginal(box)))
                            .limit(1)
                            .toList()));
      }
    }
  }
}
