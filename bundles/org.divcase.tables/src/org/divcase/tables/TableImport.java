package org.divcase.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Studies;
import org.divcase.model.seal.Designs;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.DataRole;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.Population;
import org.divcase.model.study.SourceNote;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Applies tables to a study. Elements are matched by name, and only the columns that a table has
 * are changed, so ids, notes and assumptions survive a revised table.
 */
public final class TableImport {
  /** The columns that say what a record's failures are failures of. */
  private static final Set<String> FAILED_AS = Set.of("train", "demand", "kind");

  private final Study study;
  private final Names names;
  private final Map<EObject, Origin> origins = new LinkedHashMap<>();

  private final Set<EObject> existing;

  private final JudgementRows judgements;

  private record Origin(EObject object, InputTable table, Sheet.Row row) {
    /** Another table may say more of a system or a record, but nothing else. */
    boolean agreesWith(InputTable other, Sheet.Row again) {
      TableKind kind = table.kind();
      return (kind == TableKind.EXPERIENCE || kind == TableKind.SYSTEMS && other != table)
          && kind.valueColumns().stream()
              .filter(column -> table.has(column) && other.has(column))
              .allMatch(
                  column -> Objects.equals(value(table, row, column), value(other, again, column)));
    }

    private static @Nullable Object value(InputTable table, Sheet.Row row, String column) {
      return table.kind().feature(column) instanceof EAttribute attribute
          ? table.value(row, column, attribute)
          : table.text(row, column);
    }
  }

  private TableImport(Study study, List<InputTable> tables, Optional<String> system) {
    this.study = study;

    existing = new HashSet<>(Studies.inputs(study));
    names =
        new Names(study, tables.stream().map(InputTable::kind).collect(Collectors.toSet()), system);
    judgements = new JudgementRows(study, names);
  }

  /**
   * Changes the study in place, without validating it.
   *
   * @param system the name of the system for rows that name none
   * @throws BadInputException on a row that cannot be read; the study is then changed in part
   */
  public static TableImport apply(List<InputTable> tables, Study study, Optional<String> system) {
    TableImport done = new TableImport(study, tables, system);
    for (TableKind kind : TableKind.values()) {
      // A row may name one further down, so all of a kind are made before any is filled in.
      List<Origin> made = new ArrayList<>();
      tables.stream()
          .filter(table -> table.kind() == kind)
          .forEach(table -> table.rows().forEach(row -> made.add(done.obtain(table, row))));
      made.forEach(done::fill);
    }
    Studies.assignIds(study);
    return done;
  }

  /** Applies the tables, and keeps or removes what they leave out. */
  public static Importer of(List<InputTable> tables) {
    return (destination, notes) -> {
      TableImport done = apply(tables, destination.study(), Optional.empty());
      notes.addAll(
          new Unlisted(done.study, tables, done.origins.keySet(), done.existing)
              .settle(destination.prune()));
      notes.addAll(done.seal(destination.folder()));
      return done::place;
    };
  }

  /**
   * Ends the import: ties new tests and justifications to the study as it now is, whose relative
   * paths start from this folder. It gives what the user should know.
   */
  public List<String> seal(Path folder) {
    Designs.stamp(study);
    return judgements.seal(folder);
  }

  /** The cell or row that a problem's input came from, if it came from these tables. */
  public Optional<String> place(Problem problem) {
    return Optional.ofNullable(origins.get(problem.object()))
        .map(
            origin -> {
              EStructuralFeature feature = problem.feature();
              return origin
                  .table()
                  .place(
                      origin.row(), feature == null ? "" : origin.table().kind().column(feature));
            });
  }

  private Origin obtain(InputTable table, Sheet.Row row) {
    TableKind kind = table.kind();
    EObject object = kind == TableKind.DIFFICULTIES ? difficulty(table, row) : element(table, row);
    Origin origin = new Origin(object, table, row);
    Origin earlier = origins.putIfAbsent(object, origin);
    if (earlier != null && !earlier.agreesWith(table, row)) {
      throw table.refusal(
          row,
          kind.nameColumn(),
          Labels.describe(object)
              + (kind == TableKind.EXPERIENCE ? " has other figures in " : " is a duplicate of ")
              + earlier.table().place(earlier.row(), "")
              + (kind == TableKind.EXPERIENCE
                  ? "; make them agree, or give new experience a new name"
                  : "; rename or remove one"));
    }
    return origin;
  }

  private void fill(Origin from) {
    if (from.object() instanceof Assumption entry) {
      judgements.fill(entry, from.table(), from.row(), () -> fill(entry, from.table(), from.row()));
    } else {
      fill(from.object(), from.table(), from.row());
    }
  }

  private void fill(EObject object, InputTable table, Sheet.Row row) {
    TableKind kind = table.kind();
    boolean failed =
        object instanceof ExperienceRecord record
            && record.getFailures() != null
            && record.getFailures() > 0;
    for (String column : kind.valueColumns()) {
      if (table.has(column)) {
        Object before = object.eGet(kind.feature(column));
        set(object, kind.feature(column), table, row, column);
        if (failed && FAILED_AS.contains(column) && before != object.eGet(kind.feature(column))) {
          throw table.refusal(
              row,
              column,
              Labels.describe(object)
                  + " holds a failure, and this would move it to another "
                  + column
                  + "; give the row a name of its own");
        }
      }
    }
    if (object instanceof Population population) {
      setFiles(population, table, row);
    }
    if (object instanceof Element element) {
      addNotes(element, table, row);
    }
  }

  private void set(
      EObject object, EStructuralFeature feature, InputTable table, Sheet.Row row, String column) {
    if (feature instanceof EAttribute attribute) {
      Designs.set(
          object,
          attribute,
          feature.isMany()
              ? Stream.of(table.text(row, column).split(";"))
                  .map(String::strip)
                  .filter(part -> !part.isEmpty())
                  .toList()
              : table.value(row, column, attribute));
    } else if (feature.isMany()) {
      ECollections.setEList(
          (EList<EObject>) Studies.list(object, (EReference) feature),
          names.listed(table, row, column, object));
    } else if (table.text(row, column).isEmpty()) {
      object.eUnset(feature);
    } else {
      object.eSet(feature, names.linked(table, row, column, object));
    }
  }

  private static void setFiles(Population population, InputTable table, Sheet.Row row) {
    for (DataRole role : DataRole.VALUES) {
      if (table.value(row, role.getLiteral(), StudyPackage.Literals.DATA_FILE__PATH)
          instanceof String path) {
        Studies.dataFile(population, role).setPath(path);
      } else if (table.has(role.getLiteral())) {
        population.getFiles().removeIf(file -> file.getRole() == role);
      }
    }
  }

  private Element element(InputTable table, Sheet.Row row) {
    TableKind kind = table.kind();
    String name =
        String.valueOf(table.value(row, kind.nameColumn(), StudyPackage.Literals.ELEMENT__NAME));
    EObject owner =
        switch (kind) {
          case TRAINS, VOTERS, FUNCTIONS, DEMANDS -> names.system(table, row);
          case EXPERIENCE -> names.systemOfTrain(table, row);
          case SUBSYSTEMS -> names.train(table, row);
          case FAULTS, PROGRAMS -> names.named(table, row, study, TableKind.PROCESSES);
          default -> study;
        };
    return kind == TableKind.ASSUMPTIONS
        ? judgements.obtain(table, row, name)
        : names.obtain(owner, kind, name);
  }

  private StatedDifficulty difficulty(InputTable table, Sheet.Row row) {
    Train train = names.train(table, row);
    Demand demand = (Demand) names.named(table, row, train.getSystem(), TableKind.DEMANDS);
    for (StatedDifficulty stated : demand.getDifficulties()) {
      if (stated.getTrain() == train) {
        return stated;
      }
    }
    StatedDifficulty stated = StudyFactory.eINSTANCE.createStatedDifficulty();
    stated.setTrain(train);
    demand.getDifficulties().add(stated);
    return stated;
  }

  /** An empty cell leaves a note as it is. */
  private static void addNotes(Element element, InputTable table, Sheet.Row row) {
    if (table.value(row, "description", StudyPackage.Literals.ELEMENT__DESCRIPTION)
        instanceof String text) {
      element.setDescription(text);
    }
    if (table.value(row, "source", StudyPackage.Literals.SOURCE_NOTE__TEXT) instanceof String text
        && element.getSources().stream().noneMatch(note -> text.equals(note.getText()))) {
      SourceNote note = StudyFactory.eINSTANCE.createSourceNote();
      note.setText(text);
      element.getSources().add(note);
    }
  }
}
