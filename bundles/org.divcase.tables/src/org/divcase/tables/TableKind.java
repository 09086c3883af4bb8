package org.divcase.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Input;
import org.divcase.model.study.DataRole;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * The tables that can be imported, in the order in which they are applied. Their columns come from
 * the metamodel.
 */
public enum TableKind {
  POPULATIONS(StudyPackage.Literals.STUDY__POPULATIONS, "population"),
  PROCESSES(StudyPackage.Literals.STUDY__PROCESSES, "process"),
  SYSTEMS(StudyPackage.Literals.STUDY__SYSTEMS, "system"),
  TRAINS(StudyPackage.Literals.PROTECTION_SYSTEM__TRAINS, "train system"),
  SUBSYSTEMS(StudyPackage.Literals.TRAIN__SUBSYSTEMS, "subsystem train system"),
  VOTERS(StudyPackage.Literals.PROTECTION_SYSTEM__VOTERS, "voter system"),
  FUNCTIONS(StudyPackage.Literals.PROTECTION_SYSTEM__FUNCTIONS, "function system"),
  DEMANDS(StudyPackage.Literals.PROTECTION_SYSTEM__DEMANDS, "demand system"),
  DIFFICULTIES(StudyPackage.Literals.DEMAND__DIFFICULTIES, "train demand system"),
  EXPERIENCE(StudyPackage.Literals.PROTECTION_SYSTEM__RECORDS, "record system"),
  FAULTS(StudyPackage.Literals.DEVELOPMENT_PROCESS__FAULTS, "fault process"),
  PROGRAMS(StudyPackage.Literals.DEVELOPMENT_PROCESS__PROGRAMS, "program process"),
  ASSUMPTIONS(StudyPackage.Literals.STUDY__ASSUMPTIONS, "assumption system");

  private static final Set<String> ALL_KEYS =
      Stream.of(values())
          .flatMap(kind -> kind.spellings.keySet().stream())
          .map(TableKind::singular)
          .collect(Collectors.toSet());

  private final EReference list;
  private final List<String> names;
  private final Map<String, EStructuralFeature> values = new LinkedHashMap<>();

  /** The usual name of each column, by the key of every header that stands for it. */
  private final Map<String, String> spellings = new LinkedHashMap<>();

  TableKind(EReference list, String names) {
    this.list = list;
    this.names = List.of(names.split(" "));
    EClass type = list.getEReferenceType();
    this.names.forEach(this::addColumn);
    if (type == StudyPackage.Literals.POPULATION) {
      DataRole.VALUES.forEach(role -> addColumn(role.getLiteral()));
    }
    for (Input input : Input.of(type)) {
      String column = input.columns().get(0);
      if (input.feature().getEContainingClass() == type && !this.names.contains(column)) {
        values.put(column, input.feature());
        input.columns().forEach(alias -> addSpelling(alias, column));
      }
    }
    if (type == StudyPackage.Literals.ASSUMPTION) {
      Stream.of(SealCells.SEAL, SealCells.INPUTS).forEach(this::addColumn);
    }
    if (StudyPackage.Literals.ELEMENT.isSuperTypeOf(type)) {
      Stream.of("description", "source").forEach(this::addColumn);
    }
  }

  private void addColumn(String column) {
    addSpelling(column, column);
  }

  /** A column's own spelling comes before another's plural: "demand" is not "demands". */
  private void addSpelling(String header, String column) {
    spellings.put(Sheet.headerKey(header), column);
    spellings.putIfAbsent(key(header), column);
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

  /** Whether the column holds names, of the row's own element or of others. */
  boolean holdsNames(String column) {
    return names.contains(column)
        || values.get(column) instanceof EReference
        || "group".equals(column);
  }

  /** The columns that give a feature its value. */
  List<String> valueColumns() {
    return List.copyOf(values.keySet());
  }

  public List<String> columns() {
    return spellings.values().stream().distinct().toList();
  }

  /** The feature that a value column fills. */
  EStructuralFeature feature(String column) {
    return values.get(column);
  }

  /** The column that fills a feature. */
  public String column(EStructuralFeature feature) {
    return feature == StudyPackage.Literals.ELEMENT__NAME
        ? nameColumn()
        : new Input(feature).columns().get(0);
  }

  /** The column that a header stands for, in the singular or the plural. */
  Optional<String> column(String header) {
    return Optional.ofNullable(
        spellings.getOrDefault(Sheet.headerKey(header), spellings.get(key(header))));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether any table has a column with this key. */
  public static boolean isHeader(String key) {
    return ALL_KEYS.contains(singular(key));
  }

  /** The table whose rows are objects of this list. */
  public static Optional<TableKind> of(EStructuralFeature list) {
    return Stream.of(values()).filter(kind -> kind.list == list).findFirst();
  }

  /** The table that has these headers: that of the innermost thing that they name. */
  static Optional<TableKind> of(List<String> headers) {
    Set<String> keys = headers.stream().map(TableKind::key).collect(Collectors.toSet());
    if (keys.contains("record") && (keys.contains("failure") || EXPERIENCE.hasAll(keys))) {
      return Optional.of(EXPERIENCE);
    } else if (keys.contains("function")
        && (keys.contains("performedby") || FUNCTIONS.hasAll(keys))) {
      return Optional.of(FUNCTIONS);
    } else if (keys.containsAll(List.of("demand", "train"))
        && (keys.contains("theta") || keys.contains("pfd"))) {
      return Optional.of(DIFFICULTIES);
    } else if (keys.containsAll(List.of("voter", "input"))) {
      return Optional.of(VOTERS);
    } else if (keys.contains("program")
        && !keys.contains("pfd")
        && (keys.contains("fault") || keys.contains(key("faults_found")))) {
      return Optional.of(PROGRAMS);
    }
    return Stream.of(
            ASSUMPTIONS,
            FAULTS,
            DEMANDS,
            SUBSYSTEMS,
            TRAINS,
            VOTERS,
            PROCESSES,
            SYSTEMS,
            POPULATIONS)
        .filter(kind -> keys.contains(key(kind.nameColumn())))
        .findFirst();
  }

  /** Whether none of these headers belongs to other tables only. */
  private boolean hasAll(Set<String> keys) {
    return keys.stream().filter(ALL_KEYS::contains).allMatch(spellings::containsKey);
  }

  private static String key(String header) {
    return singular(Sheet.headerKey(header));
  }

  private static String singular(String key) {
    return key.startsWith("process")
        ? key.replace("processes", "process")
        : key.replaceFirst("s$", "");
  }
}
