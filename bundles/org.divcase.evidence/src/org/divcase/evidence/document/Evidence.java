package org.divcase.evidence.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.ClaimInput;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Fingerprint;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.Wording;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.plant.Plant;
import org.divcase.editing.Edits;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.DataFiles;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Everything that a document can say of one analysed study, and the report that says it all. */
public final class Evidence {
  private static final Pattern SPACES = Pattern.compile("\\h+");

  private final Outcome outcome;
  private final Map<String, Item> byKey = new LinkedHashMap<>();
  private final Map<String, List<Item>> byName = new HashMap<>();
  private final Map<String, Item> reportParts = new LinkedHashMap<>();
  private final Item footer;
  private final Optional<Consumer<Draft>> changes;
  private Map<Chapter, List<Block>> chapters = Map.of();

  /** Takes an outcome with no errors. */
  public Evidence(Outcome outcome) {
    this(outcome, Optional.empty());
  }

  private Evidence(Outcome outcome, Optional<Consumer<Draft>> changes) {
    this.outcome = outcome;
    this.changes = changes;
    Study study = outcome.study();
    for (Chapter chapter : Chapter.values()) {
      if (chapter == Chapter.CHANGES && changes.isEmpty()) {
        continue;
      }
      String key =
          chapter == Chapter.CHANGES
              ? changesKey()
              : key(study.getId() + "/report/" + chapter.id());
      String name = "the report's part '" + chapter.heading().text() + "'";
      reportParts.put(key, new Item(List.of(name), key, false, () -> chapter(chapter)));
    }
    footer =
        new Item(
            List.of("the report's footer"),
            key(study.getId() + "/report/footer"),
            true,
            () -> List.of(Block.Paragraph.of(Report.footer(study))));
  }

  /**
   * Lists what placeholders can name, on first use: every input has an item, and a report needs
   * none.
   */
  private void index() {
    if (!byKey.isEmpty()) {
      return;
    }
    Study study = outcome.study();
    Sections text = new Sections(outcome, element -> true);
    blocks(study, "section.summary", text::summary);
    if (!study.getSystems().isEmpty()) {
      blocks(study, "section.architecture", text::architecture);
    }
    blocks(study, "section.inputs", text::inputs);
    for (Contribution analysis : Analyses.of(outcome.analyses()).inReadingOrder()) {
      blocks(study, "section." + analysis.id(), () -> text.analysis(analysis));
    }
    blocks(study, "section.assumptions", text::assumptions);
    if (!study.getSystems().isEmpty()) {
      blocks(study, "section.argument", text::argument);
    }
    blocks(study, "section.limits", Background::limits);
    blocks(study, "section.about", () -> Background.about(outcome));
    blocks(study, "table.processes", () -> List.of(InputTables.processes(study)));
    words(study, "fingerprint", this::fingerprint);
    words(study, "version", Analyses::release);
    Verdict.all(outcome).forEach(this::addSystem);
    outcome.results().forEach(this::addResult);
    Studies.elements(study).forEach(this::addElement);
  }

  /** The same, with a chapter in the report on what has changed. It must have no errors either. */
  public Evidence since(Outcome older) {
    return new Evidence(outcome, Optional.of(draft -> Changes.write(older, outcome, draft)));
  }

  /**
   * The same, for a report that has that chapter already. Without the earlier study it cannot be
   * written again, so it must be left as it is.
   */
  public Evidence keepingChanges() {
    return new Evidence(outcome, Optional.of(draft -> {}));
  }

  /** The key of that chapter. It changes with the study, so an outdated chapter is not accepted. */
  public String changesKey() {
    return key(
        outcome.study().getId()
            + "/report/changes/"
            + fingerprint()
            + Verdict.all(outcome).stream().map(Verdict::headline).toList());
  }

  public Outcome outcome() {
    return outcome;
  }

  /** A digest of every input, name and note. */
  public String fingerprint() {
    return Sections.fingerprint(outcome.study());
  }

  public String title() {
    return Labels.name(outcome.study()) + ": evidence on software diversity";
  }

  /** The report's parts, in order. They refer to each other, so no placeholder names one. */
  public Collection<Item> reportParts() {
    return Collections.unmodifiableCollection(reportParts.values());
  }

  /** The words that identify the report at the foot of each page. */
  public Item footer() {
    return footer;
  }

  /** The whole report. */
  public List<Block> report() {
    return reportParts().stream().flatMap(part -> part.content().get().stream()).toList();
  }

  private List<Block> chapter(Chapter chapter) {
    if (chapters.isEmpty()) {
      chapters = Report.of(outcome, title(), changes);
    }
    return chapters.get(chapter);
  }

  /** The verdicts, for a format that has nothing to say without a system. */
  public List<Verdict> requireSystems() {
    if (outcome.study().getSystems().isEmpty()) {
      throw new BadInputException(
          Labels.describe(outcome.study()),
          "it has no system to export in this format; add one, or export a report");
    }
    return Verdict.all(outcome);
  }

  /** Refuses to let a document be written over one of the study's data files. */
  public void requireNotRead(Path output) {
    DataFiles.requireNotRead(output, DataFiles.of(outcome.study(), outcome.folder()));
  }

  public Collection<Item> items() {
    index();
    return Collections.unmodifiableCollection(byKey.values());
  }

  public Optional<Item> withKey(String key) {
    if (reportParts.containsKey(key) || footer.key().equals(key)) {
      return Optional.of(reportParts.getOrDefault(key, footer));
    }
    index();
    return Optional.ofNullable(byKey.get(key));
  }

  /**
   * The item that a placeholder names.
   *
   * @throws IllegalArgumentException with the nearest name, where there is not exactly one
   */
  public Item named(String placeholder) {
    index();
    List<Item> found = byName.getOrDefault(normal(placeholder), List.of());
    if (found.size() == 1) {
      return found.get(0);
    }
    List<String> names =
        found.isEmpty()
            ? items().stream().flatMap(item -> item.names().stream()).toList()
            : List.of(found.get(0).name());
    throw new IllegalArgumentException(
        "{{divcase:"
            + Labels.excerpt(placeholder)
            + "}} "
            + (found.isEmpty()
                ? "names nothing that this study gives"
                : "could mean several things")
            + Labels.nearest(placeholder, names)
                .map(near -> "; did you mean {{divcase:" + near + "}}?")
                .orElse(""));
  }

  private void addSystem(Verdict verdict) {
    ProtectionSystem system = verdict.system();
    Sections text = new Sections(outcome, element -> element == system);
    words(system, "verdict", verdict::headline);
    words(system, "status", () -> verdict.status().words());
    words(system, "basis", verdict::basis);
    blocks(system, "table.bounds", () -> List.of(Sections.bounds(outcome, verdict)));
    blocks(system, "table.trains", () -> List.of(InputTables.trains(system)));
    blocks(system, "table.voters", () -> List.of(InputTables.voters(system)));
    blocks(system, "table.subsystems", () -> List.of(InputTables.subsystems(system)));
    blocks(system, "table.demands", () -> List.of(InputTables.demands(system)));
    blocks(system, "table.functions", () -> List.of(InputTables.functions(system)));
    blocks(
        system,
        "table.sources",
        () -> List.of(Sources.table(system, ClaimInput.of(outcome, system))));
    for (Contribution analysis : outcome.analyses()) {
      for (Exhibit exhibit : outcome.exhibits(analysis, system)) {
        if (exhibit instanceof Grid && !exhibit.caption().id().isEmpty()) {
          blocks(
              system,
              "table." + analysis.id() + "." + exhibit.caption().id(),
              () -> AnalysisSection.show(List.of(exhibit)));
        }
      }
    }
    blocks(system, "table.assumptions", text::assumptions);
    blocks(system, "figure.architecture", text::architecture);
    blocks(system, "figure.gsn", () -> text.gsn(verdict));
    blocks(system, "section.summary", text::summary);
  }

  /** Its stated inputs that no result repeats, its charts, and what each analysis says of it. */
  private void addElement(Element element) {
    for (EStructuralFeature input : Labels.inputs(element.eClass())) {
      String name = Labels.id(input);
      if (element.eIsSet(input) && outcome.find(element, name).isEmpty()) {
        words(element, name, () -> Edits.text(element, input));
      }
    }
    for (Contribution analysis :
        element instanceof Study || element.eContainer() instanceof Study
            ? outcome.analyses()
            : List.<Contribution>of()) {
      if (outcome.hasCharts(analysis, element)) {
        blocks(
            element,
            "figure." + analysis.id(),
            () -> AnalysisSection.show(outcome.charts(analysis, element)));
      }
      if (element instanceof ProtectionSystem) {
        blocks(
            element,
            "section." + analysis.id(),
            () -> AnalysisSection.of(outcome, analysis, top -> top == element));
      }
    }
  }

  private void addResult(Result result) {
    Annotation annotation = result.annotation();
    Set<String> names = new LinkedHashSet<>();
    if (!annotation.getSubjects().isEmpty() || annotation.getPart() != null) {
      String subject = outcome.subject(result) + "/" + result.quantity();
      names.add(
          result.element() instanceof Study
              ? subject
              : Labels.path(result.element()) + "/" + subject);
      names.add(subject);
    }
    names.addAll(names(result.element(), result.quantity()));
    String alone = Wording.valueAlone(outcome, result);
    String shown =
        Studies.enclosing(result.element(), ProtectionSystem.class)
            .flatMap(system -> Plant.of(outcome, system))
            .filter(
                plant ->
                    Set.of(Plant.FREQUENCY_CLAIM, Plant.EVENT_FREQUENCY)
                        .contains(result.quantity()))
            .map(plant -> plant.shown(result.value()) + alone.substring(result.shown().length()))
            .orElse(alone);
    add(
        new Item(
            List.copyOf(names), key(result.key()), true, () -> List.of(Block.Paragraph.of(shown))));
  }

  private void words(Element element, String what, Supplier<String> text) {
    add(
        new Item(
            names(element, what),
            key(element.getId() + "/" + what),
            true,
            () -> List.of(Block.Paragraph.of(text.get().replaceAll("\\s+", " ")))));
  }

  private void blocks(Element element, String what, Supplier<List<Block>> content) {
    Supplier<List<Block>> neverEmpty =
        () ->
            Optional.of(content.get())
                .filter(all -> !all.isEmpty())
                .orElse(List.of(Block.Paragraph.of("None.")));
    add(new Item(names(element, what), key(element.getId() + "/" + what), false, neverEmpty));
  }

  private void add(Item item) {
    if (byKey.putIfAbsent(item.key(), item) == null) {
      item.names().stream()
          .map(Evidence::normal)
          .distinct()
          .forEach(name -> byName.computeIfAbsent(name, key -> new ArrayList<>()).add(item));
    }
  }

  /** The study's own items need no name before the slash. */
  private static List<String> names(Element element, String what) {
    return element instanceof Study
        ? List.of(what)
        : Stream.of(Labels.path(element), Labels.name(element))
            .distinct()
            .map(name -> name + "/" + what)
            .toList();
  }

  private static String key(String identity) {
    return new Fingerprint().add(identity).finish().substring(0, 12);
  }

  /** Word turns quotation marks, hyphens and spaces into their typographic twins as one types. */
  private static String normal(String name) {
    String plain =
        name.replace('‘', '\'')
            .replace('’', '\'')
            .replace('“', '"')
            .replace('”', '"')
            .replace('–', '-')
            .replace('‑', '-');
    return SPACES.matcher(plain).replaceAll(" ").replace(" /", "/").replace("/ ", "/").strip();
  }

  /** Whether the item is one of the report's own parts, which only make sense together. */
  public boolean isPartOfReport(String key) {
    return reportParts.containsKey(key);
  }
}
