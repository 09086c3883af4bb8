package org.divcase.plc.matrix;

import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.Defence;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.MatrixFile;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.SourceNote;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.plc.Prose;
import org.divcase.plc.study.Needs;
import org.divcase.plc.study.Tags;
import org.divcase.tables.Destination;
import org.divcase.tables.Importer;
import org.divcase.tables.Setting;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Makes each cause of a matrix a demand, which needs all the logic behind the outputs that are
 * marked in its row. With frequencies, each effect is a function and each cause an event that
 * requires its marked ones.
 */
public final class MatrixImport {
  private static final int MARKS_LISTED = 20;
  private static final Comparator<MatrixFile> ORDER =
      Comparator.comparing(file -> file.getPath() + "\n" + file.getSheet());

  private final Matrix matrix;
  private final Destination destination;
  private final ProtectionSystem system;
  private final Map<Train, Tags> trains = new LinkedHashMap<>();
  private final List<String> notes;
  private final Map<EObject, String> rows = new HashMap<>();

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
      work.run(work.marked(known), Omissions.of(matrix, known));
      notes.addAll(work.notes);
      return problem -> Optional.of(matrix.place() + work.rows.getOrDefault(problem.object(), ""));
    };
  }

  /** The header of {@link #rows}. */
  public static List<String> columns(Matrix matrix) {
    return List.of("Row", "Cause", "Outputs needed", "Frequency")
        .subList(0, matrix.hasFrequencies() ? 4 : 3);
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
                        String.join(", ", tags(needed(cause, known))),
                        cause.frequency().map(String::valueOf).orElse(""))
                    .subList(0, columns(matrix).size()))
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
                    Labels.quoted(mark.getKey())
                        + " ("
                        + Labels.count(mark.getValue(), "cell")
                        + ")")
            .toList();
    if (!open.isEmpty()) {
      throw new BadInputException(
          matrix.place(),
          "the meaning of these marks is not confirmed: "
              + String.join(", ", Labels.some(open, MARKS_LISTED))
              + "; say which mean that the cause needs the effect"
              + Setting.MARKS
              + ", and which do not"
              + Setting.NOT_MARKS
              + ", or give the cell where the marks start"
              + Setting.FIRST_MARK);
    }
  }

  /** The effects that each cause needs, for the causes that need any. */
  private Map<Matrix.Cause, List<Matrix.Effect>> marked(Map<String, Boolean> meanings) {
    Map<Matrix.Cause, List<Matrix.Effect>> marked = new LinkedHashMap<>();
    Set<String> obstacles = new LinkedHashSet<>();
    Map<String, Integer> seen = new HashMap<>();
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
                + " ("
                + Labels.quoted(cause.name())
                + ") needs no effect, and is left out");
        continue;
      } else if (cause.name().isEmpty()) {
        throw new BadInputException(
            place, "it has marks but no cause; name the cause, or clear the marks");
      } else if (seen.putIfAbsent(cause.name(), cause.row()) != null) {
        throw new BadInputException(
            place,
            "its cause "
                + Labels.quoted(cause.name())
                + " is also that of row "
                + seen.get(cause.name())
                + "; rename one, or put their marks in one row");
      } else if (matrix.hasFrequencies() && cause.frequency().isEmpty()) {
        throw new BadInputException(
            place,
            "its cause "
                + Labels.quoted(cause.name())
                + " has no frequency; give every cause one, like 0.1/yr");
      }
      marked.put(cause, effects);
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

  private void run(Map<Matrix.Cause, List<Matrix.Effect>> marked, List<String> omissions) {
    Map<String, Demand> unlisted = new LinkedHashMap<>();
    system.getDemands().forEach(demand -> unlisted.put(Labels.name(demand), demand));
    Set<String> listed =
        marked.keySet().stream().map(Matrix.Cause::name).collect(Collectors.toSet());
    keepFile(
        omissions,
        system.getDemands().stream()
            .allMatch(
                demand -> demand.getOutputs().isEmpty() || listed.contains(Labels.name(demand))));
    boolean plant =
        matrix.hasFrequencies()
            || system.getFunctions().stream()
                .anyMatch(function -> !function.getOutputs().isEmpty());
    Map<Matrix.Effect, SafetyFunction> functions = plant ? functions(marked.values()) : Map.of();
    marked.forEach(
        (cause, effects) -> {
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
          rows.put(demand, ", row " + cause.row());
          cause.frequency().ifPresent(demand::setFrequency);
          ECollections.setEList(demand.getCause(), cause.cells());
          mark(demand, demand.getOutputs(), tags(effects));
          if (plant) {
            require(demand, effects.stream().map(functions::get).toList());
          }
          link(demand);
          String start = matrix.source() + ", row ";
          demand
              .getSources()
              .removeIf(
                  note -> String.valueOf(note.getText()).matches(Pattern.quote(start) + "\\d+"));
          cite(
              demand,
              plant ? StudyPackage.Literals.DEMAND__REQUIRES : StudyPackage.Literals.DEMAND__NEEDS,
              start + cause.row());
          if (cause.frequency().isPresent()) {
            cite(demand, StudyPackage.Literals.DEMAND__FREQUENCY, start + cause.row());
          }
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
    Set<Defence> required = new HashSet<>();
    system.getDemands().forEach(demand -> required.addAll(demand.getRequires()));
    List<SafetyFunction> idle =
        system.getFunctions().stream()
            .filter(
                function ->
                    destination.prune()
                        && !function.getOutputs().isEmpty()
                        && !required.contains(function))
            .toList();
    idle.forEach(
        function -> notes.add(Labels.describe(function) + " is not in the matrix and is removed"));
    Studies.remove(destination.study(), idle);
    Wiring.software(system).stream()
        .filter(train -> !trains.containsKey(train))
        .forEach(
            train ->
                notes.add(
                    Labels.describe(train)
                        + " was not measured from a PLC project, so the matrix does not say what is needed of it"));
  }

  /**
   * Notes the file in the study. It takes the place of another matrix that is pruned, or that is
   * gone and has no cause left to itself.
   */
  private void keepFile(List<String> omissions, boolean listsAll) {
    MatrixFile file = StudyFactory.eINSTANCE.createMatrixFile();
    file.setPath(destination.pathOf(matrix.file()));
    file.setSha256(matrix.sha256());
    file.setSheet(matrix.sheet().isEmpty() ? null : matrix.sheet());
    file.getOtherSheets().addAll(matrix.otherSheets());
    file.getOmissions().addAll(omissions);
    List<MatrixFile> files = system.getMatrixFiles();
    files.removeIf(
        other ->
            destination.prune()
                || (file.getPath().equals(other.getPath())
                    ? !matrix.otherSheets().contains(other.getSheet())
                    : listsAll
                        && !new File(destination.folder().toFile(), String.valueOf(other.getPath()))
                            .exists()));
    files.stream()
        .map(MatrixFile::getPath)
        .distinct()
        .filter(path -> !file.getPath().equals(path))
        .forEach(
            path ->
                notes.add(
                    "the matrix in "
                        + path
                        + " still counts as well, until it is removed"
                        + Setting.PRUNE));
    files.add((int) files.stream().filter(other -> ORDER.compare(other, file) < 0).count(), file);
  }

  /**
   * A function for each effect that is needed. One that is new is performed by the whole system.
   */
  private Map<Matrix.Effect, SafetyFunction> functions(Collection<List<Matrix.Effect>> marked) {
    Set<Matrix.Effect> needed = marked.stream().flatMap(List::stream).collect(Collectors.toSet());
    Map<Matrix.Effect, SafetyFunction> functions = new HashMap<>();
    Map<String, List<Matrix.Effect>> byName =
        matrix.effects().stream()
            .filter(needed::contains)
            .collect(
                Collectors.groupingBy(
                    Matrix.Effect::name, LinkedHashMap::new, Collectors.toList()));
    byName.forEach(
        (name, effects) -> {
          SafetyFunction function =
              system.getFunctions().stream()
                  .filter(each -> name.equals(each.getName()))
                  .findFirst()
                  .or(
                      () ->
                          system.getFunctions().stream()
                              .filter(
                                  each ->
                                      each.getOutputs().equals(tags(effects))
                                          && !byName.containsKey(each.getName()))
                              .findFirst())
                  .orElseGet(() -> function(name));
          mark(function, function.getOutputs(), tags(effects));
          link(function);
          effects.forEach(effect -> functions.put(effect, function));
        });
    return functions;
  }

  private SafetyFunction function(String name) {
    SafetyFunction function = StudyFactory.eINSTANCE.createSafetyFunction();
    function.setName(name);
    function
        .getPerformedBy()
        .add(
            Needs.output(system)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            matrix.place(),
                            Labels.describe(system)
                                + " has no one last voter to perform the effect "
                                + Labels.quoted(name)
                                + "; add a function of that name, and say what performs it")));
    system.getFunctions().add(function);
    return function;
  }

  /** The event keeps what it requires besides a matrix's effects. */
  private static void require(Demand event, List<SafetyFunction> functions) {
    Set<Defence> required = new LinkedHashSet<>(functions);
    event.getRequires().stream()
        .filter(
            each ->
                !(each instanceof SafetyFunction function)
                    || event.getOutputs().containsAll(function.getOutputs()))
        .forEach(required::add);
    ECollections.setEList(event.getRequires(), List.copyOf(required));
  }

  /** A note for the whole demand would pass as the source of figures that the row does not give. */
  private static void cite(Demand demand, EStructuralFeature input, String row) {
    SourceNote note = StudyFactory.eINSTANCE.createSourceNote();
    note.setInput(input.getName());
    note.setText(row);
    demand.getSources().add(0, note);
  }

  /** Another matrix of the system may mark what this one does not. */
  private void mark(Element holder, EList<String> outputs, List<String> tags) {
    List<String> dropped = outputs.stream().filter(tag -> !tags.contains(tag)).toList();
    boolean alone = system.getMatrixFiles().size() == 1;
    if (!dropped.isEmpty()) {
      notes.add(
          Labels.describe(holder)
              + (alone ? " no longer needs " : " still needs ")
              + Prose.some(dropped)
              + (alone ? "" : ", which another matrix may mark"));
    }
    ECollections.setEList(
        outputs, alone ? tags : Stream.concat(outputs.stream(), tags.stream()).distinct().toList());
  }

  /** What it needs of subsystems that were not measured stays as it is. */
  private void link(Element holder) {
    List<String> tags = Needs.outputs(holder);
    trains.forEach(
        (train, outputs) -> {
          List<Subsystem> before = Needs.of(holder, train);
          Set<Subsystem> wanted = Tags.feeding(outputs.findAll(tags));
          if ((tags.isEmpty() || !wanted.isEmpty()) && !wanted.containsAll(before)) {
            Set<Subsystem> measured = Tags.feeding(Tags.outputs(train));
            before.stream().filter(each -> !measured.contains(each)).forEach(wanted::add);
          }
          Needs.set(holder, train, wanted);
          if (!tags.isEmpty()) {
            Needs.shrinking(holder, train, Needs.size(before)).ifPresent(notes::add);
          }
        });
  }
}
