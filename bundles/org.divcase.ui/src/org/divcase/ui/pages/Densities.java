package org.divcase.ui.pages;

import java.util.List;
import org.divcase.editing.DensityPreset;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.ui.commands.CommandSet;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;

/** Offers the published fault densities for processes. */
public final class Densities {
  private Densities() {}

  /** Adds an entry for each density, if any of these objects is a process. */
  public static void addTo(IMenuManager menu, Session session, List<? extends EObject> selection) {
    List<DevelopmentProcess> processes =
        selection.stream()
            .filter(DevelopmentProcess.class::isInstance)
            .map(DevelopmentProcess.class::cast)
            .toList();
    if (!processes.isEmpty()) {
      for (DensityPreset preset : DensityPreset.values()) {
        menu.add(
            CommandSet.action(
                "Use " + preset.label(),
                () ->
                    session.edit(
                        "Use published density", () -> processes.forEach(preset::applyTo))));
      }
    }
  }

  /** Opens a menu of them. */
  public static void offer(Control parent, Session session, List<? extends EObject> selection) {
    MenuManager menu = new MenuManager();
    addTo(menu, session, selection);
    if (menu.isEmpty()) {
      session.say("Select a process first.");
    } else {
      menu.createContextMenu(parent).setVisible(true);
    }
  }
}
