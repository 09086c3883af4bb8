package org.divcase.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.study.DataRole;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The tables that can be imported, in the order in which they are applied. */
public enum TableKind {
  POPULATIONS(
      StudyPackage.Literals.STUDY__POPULATIONS,
      "population",
      "group_by demand_count one_means mission_demands required_pfd confidence left_out"),
  PROCESSES(
      StudyPackage.Literals.STUDY__PROCESSES,
      "process",
      "fault_density measure p_faulty share population group fault_density_min fault_density_max confidence"),
  SYSTEMS(
      StudyPackage.Literals.STUDY__SYSTEMS,
      "system",
      "vote target mission_demands common_cause sensitivity_factor"),
  TRAINS(
      StudyPackage.Literals.PROTECTION_SYSTEM__TRAINS,
      "train system",
      "process pfd1 theta_lo theta_hi ratio p_faulty pfd1_min pfd1_max"),
  SUBSYSTEMS(
      StudyPackage.Literals.TRAIN__SUBSYSTEMS, "subsystem train system", "io gates coils lines"),
  DEMANDS(
      StudyPackage.Literals.PROTECTION_SYSTEM__DEMANDS,
      "demand system",
      "subsystems probability probability_min probability_max"),
  DIFFICULTIES(StudyPackage.Literals.DEMAND__DIFFICULTIES, "train demand system", "theta"),
  FAULTS(StudyPackage.Literals.DEVELOPMENT_PROCESS__FAULTS, "fault process", "probability pfd"),
  ASSUMPTIONS(
      StudyPackage.Literals.STUDY__ASSUMPTIONS, "assumption system", "key status reason reference");

  /** Columns that any table of named elements may have. */
  static final List<String> NOTES = List.of("description", "source");

  private static final Set<String> ALL_KEYS =
      Stream.of(values())
          .flatMap(kind -> kind.columns().stream())
          .map(Sheet::headerKey)
          .collect(Collectors.toSet());

  private final EReference list;
  private final List<String> names;
  private final List<String> values;

  TableKind(EReference list, String names, String values) {
    this.list = list;
    this.names = List.of(names.split(" "));
    this.values = List.of(values.split(" "));
  }

  /** The list in which its elements stand. */
  public EReference list() {
    return list;
  }

  /** The column that names a row's element. */
  public String nameColumn() {
    return names.get(0);
  }

  /** The columns that say whose the element is. */
  List<String> ownerColumns() {
    return names.subList(1, names.size());
  }

  /** The columns that give a feature its value. */
  List<String> valueColumns() {
    return values;
  }

  public List<String> columns() {
    return Stream.of(
            names,
            this == POPULATIONS
                ? DataRole.VALUES.stream().map(DataRole::getLiteral).toList()
                : List.<String>of(),
            values,
            this == DIFFICULTIES ? List.<String>of() : NOTES)
        .flatMap(List::stream)
        .toList();
  }

  /** The feature that a value column fills. */
  EStructuralFeature feature(String column) {
    String key = "subsystems".equals(column) ? "needs" : Sheet.headerKey(column);
    return list.getEReferenceType().getEAllStructuralFeatures().stream()
        .filter(feature -> feature.getName().equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow();
  }

  /** The column that fills a feature. */
  public String column(EStructuralFeature feature) {
    return feature == StudyPackage.Literals.ELEMENT__NAME
        ? nameColumn()
        : values.stream()
            .filter(column -> feature(column) == feature)
            .findFirst()
            .orElse(feature.getName());
  }

  /** The column that a header stands for, in the singular or the plural. */
  Optional<String> column(String header) {
    String key = Sheet.headerKey(header);
    return columns().stream()
        .filter(column -> singular(Sheet.headerKey(column)).equals(singular(key)))
        .findFirst();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether any table has a column with this key. */
  public static boolean isHeader(String key) {
    return ALL_KEYS.contains(key) || ALL_KEYS.contains(singular(key));
  }

  /** The table that has these headers: that of the innermost thing that they name. */
  static Optional<TableKind> of(List<String> headers) {
    Set<String> keys =
        headers.stream().map(Sheet::headerKey).map(TableKind::singular).collect(Collectors.toSet());
    if (keys.containsAll(List.of("demand", "train", "theta"))) {
      return Optional.of(DIFFICULTIES);
    }
    return Stream.of(
            ASSUMPTIONS, FAULTS, DEMANDS, SUBSYSTEMS, TRAINS, PROCESSES, SYSTEMS, POPULATIONS)
        .filter(kind -> keys.contains(singular(kind.nameColumn())))
        .findFirst();
  }

  private static String singular(String key) {
    return key.startsWith("process")
        ? key.replace("processes", "process")
        : key.replaceFirst("s$", "");
  }
}
