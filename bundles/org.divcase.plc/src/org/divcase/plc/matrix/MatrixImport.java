package org.divcase.plc.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SourceNote;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.plc.Prose;
import org.divcase.plc.study.Needs;
import org.divcase.plc.study.Tags;
import org.divcase.tables.Destination;
import org.divcase.tables.Importer;
import org.divcase.tables.Setting;
import org.eclipse.emf.common.util.ECollections;

/**
 * Makes each cause of a matrix a demand, which needs all the logic behind the outputs that are
 * marked in its row.
 */
public final class MatrixImport {
  private static final int MARKS_LISTED = 20;

  private final Matrix matrix;
  private final Destination destination;
  private final ProtectionSystem system;
  private final Map<Train, Tags> trains = new LinkedHashMap<>();
  private final List<String> notes;

  private MatrixImport(Matrix matrix, Destination destination, String systemName) {
    this.matrix = matrix;
    this.destination = destination;
    system = destination.findSystem(systemName, matrix.file());
    system.getTrains().stream()
        .filter(train -> !train.getLogicFiles().isEmpty())
        .forEach(train -> trains.put(train, new Tags(List.of(train))));
    notes = new ArrayList<>(matrix.notes());
  }

  /**
   * Demands are matched by name, and keep their probabilities. A mark that has no meaning yet is
   * refused, and so is a marked effect that matches no output.
   *
   * @param meanings for each mark, whether the user says that the cause needs the effect
   */
  public static Importer of(Matrix matrix, Map<String, Boolean> meanings, String system) {
    return (destination, notes) -> {
      MatrixImport work = new MatrixImport(matrix, destination, system);
      Map<String, Boolean> known = anyCase(meanings);
      work.requireMeanings(known);
      work.run(work.marked(known));
      notes.addAll(work.notes);
      return problem -> Optional.of(matrix.place());
    };
  }

  /** The header of {@link #rows}. */
  public static List<String> columns() {
    return List.of("Row", "Cause", "Outputs needed");
  }

  /** A row of a table for each cause, with the outputs of the marks that are confirmed so far. */
  public static List<List<String>> rows(Matrix matrix, Map<String, Boolean> meanings) {
    Map<String, Boolean> known = anyCase(meanings);
    return matrix.causes().stream()
        .map(
            cause ->
                List.of(
                    Integer.toString(cause.row()),
                    cause.name(),
                    String.join(", ", tags(needed(cause, known)))))
        .toList();
  }

  private static Map<String, Boolean> anyCase(Map<String, Boolean> meanings) {
    Map<String, Boolean> known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    known.putAll(meanings);
    return known;
  }

  private static List<Matrix.Effect> needed(Matrix.Cause cause, Map<String, Boolean> meanings) {
    return cause.marks().entrySet().stream()
        .filter(mark -> meanings.getOrDefault(mark.getValue(), false))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static List<String> tags(List<Matrix.Effect> effects) {
    return effects.stream().flatMap(effect -> effect.tags().stream()).distinct().toList();
  }

  private void requireMeanings(Map<String, Boolean> known) {
    List<String> open =
        matrix.marks().entrySet().stream()
            .filter(mark -> !known.containsKey(mark.getKey()))
            .map(
                mark ->
                    "'"
                        + Labels.excerpt(mark.getKey())
                        + "' ("
                        + Prose.count(mark.getValue(), "cell")
                        + ")")
            .toList();
    if (!open.isEmpty()) {
      throw new BadInputException(
          matrix.place(),
          "the meaning of these marks is not confirmed: "
              + String.join(", ", open.subList(0, Math.min(MARKS_LISTED, open.size())))
              + (open.size() > MARKS_LISTED ? " and " + (open.size() - MARKS_LISTED) + " more" : "")
              + "; say which mean that the cause needs the effect"
              + Setting.MARKS
              + ", and which do not"
              + Setting.NOT_MARKS
              + ", or give the cell where the marks start"
              + Setting.FIRST_MARK);
    }
  }

  /** The tags that each cause needs, for the causes that need any. */
  private Map<Matrix.Cause, List<String>> marked(Map<String, Boolean> meanings) {
    Map<Matrix.Cause, List<String>> marked = new LinkedHashMap<>();
    Set<String> obstacles = new LinkedHashSet<>();
    Map<String, Integer> rows = new HashMap<>();
    for (Matrix.Cause cause : matrix.causes()) {
      List<Matrix.Effect> effects = needed(cause, meanings);
      effects.stream()
          .map(Matrix.Effect::obstacle)
          .filter(obstacle -> !obstacle.isEmpty())
          .forEach(obstacles::add);
      String place = matrix.place() + ", row " + cause.row();
      if (effects.isEmpty()) {
        notes.add(
            "row "
                + cause.row()
                + " ('"
                + Labels.excerpt(cause.name())
                + "') needs no effect, and is left out");
        continue;
      } else if (cause.name().isEmpty()) {
        throw new BadInputException(
            place, "it has marks but no cause; name the cause, or clear the marks");
      } else if (rows.putIfAbsent(cause.name(), cause.row()) != null) {
        throw new BadInputException(
            place,
            "its cause '"
                + Labels.excerpt(cause.name())
                + "' is also that of row "
                + rows.get(cause.name())
                + "; rename one, or put their marks in one row");
      }
      marked.put(cause, tags(effects));
    }
    if (!obstacles.isEmpty()) {
      throw new BadInputException(
          matrix.place(),
          "demands would need too little, because the effect "
              + String.join(", and ", obstacles)
              + "; give each effect its outputs"
              + Setting.EFFECT.like("'Close inlet=XV101,DO_7'")
              + ", or leave it out"
              + Setting.EFFECT.like("'Horn='"));
    } else if (marked.isEmpty()) {
      throw new BadInputException(
          matrix.place(),
          "no cause needs an effect; say which marks mean that it does" + Setting.MARKS);
    }
    matrix.effects().stream()
        .filter(effect -> !effect.obstacle().isEmpty())
        .forEach(
            effect -> notes.add("the effect " + effect.obstacle() + ", but no cause needs it"));
    return marked;
  }

  private void run(Map<Matrix.Cause, List<String>> marked) {
    Map<String, Demand> unlisted = new LinkedHashMap<>();
    system.getDemands().forEach(demand -> unlisted.put(Labels.name(demand), demand));
    marked.forEach(
        (cause, tags) -> {
          Demand demand = unlisted.remove(cause.name());
          if (demand == null) {
            demand = StudyFactory.eINSTANCE.createDemand();
            demand.setName(cause.name());
            demand.setDescription(
                cause.description().replace(", ", " ").equals(cause.name())
                    ? null
                    : cause.description());
            system.getDemands().add(demand);
          }
          link(demand, tags);
          String start = matrix.source() + ", row ";
          demand
              .getSources()
              .removeIf(
                  note -> String.valueOf(note.getText()).matches(Pattern.quote(start) + "\\d+"));
          SourceNote note = StudyFactory.eINSTANCE.createSourceNote();
          note.setText(start + cause.row());
          demand.getSources().add(0, note);
        });
    List<Demand> gone =
        unlisted.values().stream()
            .filter(demand -> destination.prune() && !demand.getOutputs().isEmpty())
            .toList();
    unlisted
        .values()
        .forEach(
            demand ->
                notes.add(
                    Labels.describe(demand)
                        + " is not in the matrix and "
                        + (gone.contains(demand)
                            ? "is removed"
                            : "is kept, so it still counts"
                                + (demand.getOutputs().isEmpty()
                                    ? ""
                                    : " until it is removed" + Setting.PRUNE))));
    Studies.remove(destination.study(), gone);
    Wiring.software(system).stream()
        .filter(train -> !trains.containsKey(train))
        .forEach(
            train ->
                notes.add(
                    Labels.describe(train)
                        + " was not measured from a PLC project, so the matrix does not say what is needed of it"));
  }

  /** What the demand needs of subsystems that were not measured stays as it is. */
  private void link(Demand demand, List<String> tags) {
    List<String> dropped = demand.getOutputs().stream().filter(tag -> !tags.contains(tag)).toList();
    if (!dropped.isEmpty()) {
      notes.add(Labels.describe(demand) + " no longer needs " + Prose.some(dropped));
    }
    ECollections.setEList(demand.getOutputs(), tags);
    trains.forEach(
        (train, outputs) -> {
          List<Subsystem> before = Needs.of(demand, train);
          Set<Subsystem> wanted = Tags.feeding(outputs.findAll(tags));
          if (!wanted.isEmpty() && !wanted.containsAll(before)) {
            Set<Subsystem> measured = Tags.feeding(Tags.outputs(train));
            before.stream().filter(each -> !measured.contains(each)).forEach(wanted::add);
          }
          Needs.set(demand, train, wanted);
          Needs.shrinking(demand, train, Needs.size(before)).ifPresent(notes::add);
        });
  }
}
