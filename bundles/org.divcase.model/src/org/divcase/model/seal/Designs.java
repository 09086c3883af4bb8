package org.divcase.model.seal;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Ties tests and records to the design that they were made on, and keeps their failures. */
public final class Designs {
  private Designs() {}

  /**
   * Sets an input as a user gives it. A new number of passed tests is for the design as it is now,
   * a design is never cleared, and failures that are taken back stay on record.
   */
  public static void set(EObject object, EAttribute input, @Nullable Object value) {
    boolean design =
        input == StudyPackage.Literals.PROTECTION_SYSTEM__TESTS_DESIGN
            || input == StudyPackage.Literals.EXPERIENCE_RECORD__DESIGN;
    if (Objects.equals(value, object.eGet(input)) || design && value == null) {
      return;
    } else if (input == StudyPackage.Literals.PROTECTION_SYSTEM__TESTS_PASSED) {
      ((ProtectionSystem) object).setTestsDesign(null);
    } else if (input == StudyPackage.Literals.PROTECTION_SYSTEM__TESTS_FAILED
        || input == StudyPackage.Literals.EXPERIENCE_RECORD__FAILURES) {
      keepFailures(object, count(object.eGet(input)) - count(value));
    }
    object.eSet(input, value);
  }

  /** Gives the design as it is now to the tests and records that have none. */
  public static void stamp(Study study) {
    for (ProtectionSystem system : study.getSystems()) {
      boolean tests = count(system.getTestsPassed()) > 0 && system.getTestsDesign() == null;
      List<ExperienceRecord> records =
          system.getRecords().stream()
              .filter(record -> record.getDesign() == null && record.getDemands() != null)
              .toList();
      if (tests || !records.isEmpty()) {
        Studies.assignIds(study);
        String design = new Seals(system, Path.of("")).design();
        records.forEach(record -> record.setDesign(design));
        if (tests) {
          system.setTestsDesign(design);
        }
      }
    }
  }

  private static void keepFailures(EObject holder, double failures) {
    if (failures <= 0) {
      return;
    }
    ProtectionSystem system = Studies.enclosing(holder, ProtectionSystem.class).orElseThrow();
    ExperienceRecord kept = StudyFactory.eINSTANCE.createExperienceRecord();
    String name = "Earlier failed tests";
    if (holder instanceof ExperienceRecord record) {
      name = "Earlier failures in " + Labels.name(record);
      kept.setTrain(record.getTrain());
      kept.setDemand(record.getDemand());
      kept.setKind(record.getKind());
      kept.setFixed(record.isFixed());
      kept.setDesign(record.getDesign());
    }
    Set<String> taken = system.getRecords().stream().map(Labels::name).collect(Collectors.toSet());
    kept.setName(name);
    for (int n = 2; taken.contains(kept.getName()); n++) {
      kept.setName(name + " " + n);
    }
    kept.setDescription(
        "These failures were on record, and the count was then lowered. Mark this record fixed if their fault is, or delete it if they were entered by mistake.");
    kept.setDemands(failures);
    kept.setFailures(failures);

    system.getRecords().add(kept);
  }

  private static double count(@Nullable Object figure) {
    return figure instanceof Double number ? number : 0;
  }
}
