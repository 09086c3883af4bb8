package org.divcase.model.internal;

import java.util.List;
import java.util.function.Consumer;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.seal.Designs;
import org.divcase.model.seal.Seals;
import org.divcase.model.seal.Topic;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;

/** Brings a study of an earlier format version up to the present one, as it is loaded. */
final class Migrations {
  /**
   * The step from version n is the n-th. Version 2 only adds features, and leaving them unset means
   * what version 1 meant: no copies, no voters, no tests, and a population that represents its
   * process. Version 3 seals each justification as it stands.
   */
  private static final List<Consumer<Study>> STEPS =
      List.of(study -> study.setFormatVersion(2), Migrations::seal);

  private Migrations() {}

  static void apply(Study study) {
    Studies.assignIds(study);
    STEPS.stream().skip(study.getFormatVersion() - 1L).forEach(step -> step.accept(study));
  }

  private static void seal(Study study) {
    study.setFormatVersion(3);
    Designs.stamp(study);
    for (ProtectionSystem system : study.getSystems()) {
      Seals seals = new Seals(system, StudyFile.folderOf(study));
      for (Assumption entry : study.getAssumptions()) {
        if (entry.getStatus() == AssumptionStatus.JUSTIFIED
            && Seals.scope(study, entry).contains(system)) {
          seals.seal(entry, entry.getKey() == null ? Topic.OWN : Topic.of(entry.getKey()), null);
        }
      }
    }
  }
}
