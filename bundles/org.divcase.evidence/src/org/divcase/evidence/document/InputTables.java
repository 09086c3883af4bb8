package org.divcase.evidence.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.divcase.analysis.Outcome;
import org.divcase.editing.Edits;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.Population;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SourceNote;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A study's inputs as tables, without the columns that nothing fills. */
final class InputTables {
  private InputTables() {}

  static Block.Table systems(Study study) {
    return of("Systems", "", study.getSystems());
  }

  static Block.Table processes(Study study) {
    return of("Development processes", "", study.getProcesses());
  }

  static Block.Table trains(ProtectionSystem system) {
    return of("Trains of " + Labels.name(system), "", system.getTrains());
  }

  static Block.Table voters(ProtectionSystem system) {
    return of("Voters of " + Labels.name(system), "", Wiring.inFlowOrder(system));
  }

  static Block.Table subsystems(ProtectionSystem system) {
    return of(
        "Subsystems of " + Labels.name(system),
        "Train",
        system.getTrains().stream().flatMap(t -> t.getSubsystems().stream()).toList());
  }

  static Block.Table functions(ProtectionSystem system) {
    return of("Safety functions of " + Labels.name(system), "", system.getFunctions());
  }

  static Block.Table records(ProtectionSystem system) {
    return of("Records of " + Labels.name(system), "", system.getRecords());
  }

  static Block.Table demands(ProtectionSystem system) {
    return of(
        (Wiring.isPlant(system) ? "Initiating events of " : "Demands on ") + Labels.name(system),
        "",
        system.getDemands());
  }

  static Block.Table difficulties(ProtectionSystem system) {
    return of(
        "Stated difficulties for " + Labels.name(system),
        "Demand",
        system.getDemands().stream().flatMap(d -> d.getDifficulties().stream()).toList());
  }

  static Block.Table faults(Study study) {
    return of(
        "Potential faults",
        "Process",
        study.getProcesses().stream().flatMap(p -> p.getFaults().stream()).toList());
  }

  static Block.Table programs(Study study) {
    return of(
        "Past programs",
        "Process",
        study.getProcesses().stream().flatMap(p -> p.getPrograms().stream()).toList());
  }

  static Block.Table populations(Study study) {
    return of("Populations of versions", "", study.getPopulations());
  }

  static Block.Table files(Outcome outcome) {
    List<List<String>> rows = new ArrayList<>();
    for (Population population : outcome.study().getPopulations()) {
      population
          .getFiles()
          .forEach(
              file ->
                  rows.add(
                      List.of(
                          Labels.name(population),
                          file.getRole().getLiteral(),
                          String.valueOf(file.getPath()),
                          outcome.digest(file).orElse(""))));
    }
    return new Block.Table("Data files", List.of("Population", "Role", "Path", "SHA-256"), rows);
  }

  /** Elements that cite the same source for the same input share a row. */
  static Block.Table sources(Study study) {
    Map<List<String>, List<String>> citing = new LinkedHashMap<>();
    for (Element element : Studies.elements(study)) {
      for (SourceNote note : element.getSources()) {
        String input =
            Optional.ofNullable(note.getInput())
                .map(
                    name ->
                        Optional.ofNullable(element.eClass().getEStructuralFeature(name))
                            .map(Labels::of)
                            .orElse(name))
                .orElse("all");
        citing
            .computeIfAbsent(
                List.of(input, Objects.requireNonNullElse(note.getText(), "")),
                key -> new ArrayList<>())
            .add(study.getSystems().size() > 1 ? Labels.path(element) : Labels.name(element));
      }
    }
    List<List<String>> rows =
        citing.entrySet().stream()
            .map(
                e -> List.of(String.join(", ", e.getValue()), e.getKey().get(0), e.getKey().get(1)))
            .toList();
    return new Block.Table("All notes of sources", List.of("Elements", "Input", "Source"), rows);
  }

  private static Block.Table of(
      String caption, String ownerColumn, List<? extends EObject> objects) {
    if (objects.isEmpty()) {
      return new Block.Table(caption, List.of("None stated"), List.of());
    }
    List<EStructuralFeature> inputs =
        Labels.inputs(objects.get(0).eClass()).stream()
            .filter(input -> objects.stream().anyMatch(object -> object.eIsSet(input)))
            .toList();
    List<String> columns =
        new ArrayList<>(ownerColumn.isEmpty() ? List.of() : List.of(ownerColumn));
    inputs.forEach(input -> columns.add(Labels.of(input)));
    Map<Subsystem, String> names = new HashMap<>();
    List<List<String>> rows = new ArrayList<>();
    for (EObject object : objects) {
      List<String> row =
          new ArrayList<>(
              ownerColumn.isEmpty()
                  ? List.of()
                  : List.of(Labels.name((Element) object.eContainer())));
      inputs.forEach(input -> row.add(text(object, input, names)));
      rows.add(row);
    }
    return new Block.Table(caption, columns, rows);
  }

  /** Naming a subsystem searches its whole system, so each is named once. */
  private static String text(
      EObject object, EStructuralFeature input, Map<Subsystem, String> names) {
    return object instanceof Demand demand && input == StudyPackage.Literals.DEMAND__NEEDS
        ? demand.getNeeds().stream()
            .map(need -> names.computeIfAbsent(need, Edits::unambiguousName))
            .collect(Collectors.joining("; "))
        : Fields.format(object, input);
  }
}
