package org.divcase.ui.sirius;

import org.divcase.model.Labels;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.sirius.Slot;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;

/** The viewpoint's diagrams and tables. Each constant is its name there, in capitals. */
enum Kind {
  ARCHITECTURE("diagram"),
  ASSUMPTIONS("review"),
  SUBSYSTEMS("subsystems"),
  MATRIX("matrix"),
  EVENTS("events"),
  PROCESSES("processes"),
  RESULTS("results");

  private final String noun;

  Kind(String noun) {
    this.noun = noun;
  }

  /** What is shown first: a study with no system has only its processes. */
  Kind possibleIn(Session session) {
    return this == ARCHITECTURE && session.system().isEmpty() ? PROCESSES : this;
  }

  /** The study, or the system that is selected. */
  Element target(Session session) {
    return this == PROCESSES || this == RESULTS
        ? session.study()
        : session
            .system()
            .orElseThrow(() -> new IllegalStateException("Add a system to the study first."));
  }

  /** A study's only system may not have been named yet. */
  String title(Element target) {
    Element named =
        target instanceof ProtectionSystem system && system.getStudy().getSystems().size() == 1
            ? system.getStudy()
            : target;
    return Labels.name(named) + " " + noun;
  }

  boolean isDescribedBy(EObject description) {
    return name().equalsIgnoreCase(String.valueOf(Slot.NAME.get(description).orElse("")));
  }
}
