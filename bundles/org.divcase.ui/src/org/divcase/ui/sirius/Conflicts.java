package org.divcase.ui.sirius;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.sirius.Sirius;
import org.divcase.ui.Widgets;
import org.divcase.ui.host.Questions;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/**
 * Protects a study that has unsaved edits while another program changes its file. Left to itself,
 * Sirius drops the edits on Enter, and otherwise overwrites the file unasked at the next save.
 */
final class Conflicts {
  private static final AtomicInteger SAVES = new AtomicInteger();

  private Conflicts() {}

  /** Whether a session is writing its files at this moment. */
  static boolean isSaving() {
    return SAVES.get() > 0;
  }

  /** It may be called again, as Sirius replaces a policy when a session gets its first editor. */
  static void guard(Sirius.Session session) {
    if (!(session.getReloadingPolicy() instanceof Reloading)) {
      session.setReloadingPolicy(new Reloading(session.getReloadingPolicy()));
    }
    if (!(session.getSavingPolicy() instanceof Saving)) {
      session.setSavingPolicy(new Saving(session, session.getSavingPolicy()));
    }
  }

  private record Reloading(Sirius.ReloadingPolicy own) implements Sirius.ReloadingPolicy {
    @Override
    public List<Object> getActions(Sirius.Session session, Resource resource, Object status) {
      Optional<SiriusHost> host = Sessions.hostOf(resource);
      if (host.isEmpty() || status != Sirius.api().conflicting()) {
        return own.getActions(session, resource, status);
      }
      host.get().contest();
      // The UI thread could not ask before the next save if that held the model's lock.
      session.lockWhileSaving(false);
      return agrees(() -> Questions.reload(host.get().file()))
          ? List.of(Sirius.api().reload())
          : List.of();
    }
  }

  private record Saving(Sirius.Session session, Sirius.SavingPolicy own)
      implements Sirius.SavingPolicy {
    @Override
    public Collection<Resource> save(
        Iterable<Resource> all, @Nullable Map<?, ?> options, IProgressMonitor monitor) {
      List<SiriusHost> hosts = new ArrayList<>();
      all.forEach(resource -> Sessions.hostOf(resource).ifPresent(hosts::add));
      for (SiriusHost host : hosts) {
        if (!maySave(host)) {
          // Only this keeps the workbench from closing the editor, or exiting, with the edits.
          monitor.setCanceled(true);
          return List.of();
        }
      }
      SAVES.incrementAndGet();
      try {
        return own.save(all, options, monitor);
      } finally {
        hosts.forEach(SiriusHost::saved);
        SAVES.decrementAndGet();
        session.lockWhileSaving(true);
        if (hosts.stream().anyMatch(SiriusHost::isUnsaved)) {
          monitor.setCanceled(true);
        }
      }
    }
  }

  /** Sirius would only log that a study cannot be written, and then count it as saved. */
  private static boolean maySave(SiriusHost host) {
    try {
      if (host.isUnsaved()) {
        StudyFile.serialize(EcoreUtil.copy(host.study()));
      }
    } catch (BadInputException e) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> MessageDialog.openError(null, "Not saved", Widgets.literal(e.getMessage())));
      return false;
    }
    return !host.mustAsk() || agrees(() -> Questions.overwrite(host.file()));
  }

  private static boolean agrees(BooleanSupplier question) {
    AtomicBoolean answer = new AtomicBoolean();
    PlatformUI.getWorkbench().getDisplay().syncExec(() -> answer.set(question.getAsBoolean()));
    return answer.get();
  }
}
