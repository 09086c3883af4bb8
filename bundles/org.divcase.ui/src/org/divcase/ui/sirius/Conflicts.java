package org.divcase.ui.sirius;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.divcase.sirius.Sirius;
import org.divcase.ui.editor.Questions;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;

/**
 * Protects a study that has unsaved edits while another program changes its file. Left to itself,
 * Sirius drops the edits on Enter, and otherwise overwrites the file unasked at the next save.
 */
final class Conflicts {
  private Conflicts() {}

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
        if (host.mustAsk() && !agrees(() -> Questions.overwrite(host.file()))) {
          return List.of();
        }
      }
      Collection<Resource> saved = own.save(all, options, monitor);
      hosts.forEach(SiriusHost::saved);
      session.lockWhileSaving(true);
      return saved;
    }
  }

  private static boolean agrees(BooleanSupplier question) {
    AtomicBoolean answer = new AtomicBoolean();
    PlatformUI.getWorkbench().getDisplay().syncExec(() -> answer.set(question.getAsBoolean()));
    return answer.get();
  }
}
