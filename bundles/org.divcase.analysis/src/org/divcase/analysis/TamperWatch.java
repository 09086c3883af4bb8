package org.divcase.analysis;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Notices an analysis that changes another's results, or a system's own inputs. */
@NonNullByDefault({})
final class TamperWatch extends AdapterImpl {
  private final Set<EObject> watched = new HashSet<>();
  private boolean broken;

  /** Covers what the outcome holds now. */
  void cover(Outcome outcome) {
    Stream.concat(
            outcome.study().getSystems().stream(),
            outcome.results().stream().map(Result::annotation))
        .filter(watched::add)
        .forEach(object -> object.eAdapters().add(this));
    broken = false;
  }

  boolean isBroken() {
    return broken;
  }

  void remove() {
    watched.forEach(object -> object.eAdapters().remove(this));
  }

  @Override
  public void notifyChanged(Notification change) {
    broken |= !change.isTouch();
  }
}
