package org.divcase.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.DataFile;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.eclipse.jdt.annotation.Nullable;

/** All that the analyses said of one study. It does not change once they have returned it. */
public final class Outcome {
  private final Study study;
  private final Path folder;
  private final Judgements judgements;
  private final List<Contribution> analyses = new ArrayList<>();
  private final Map<String, Element> elements = new HashMap<>();
  private final Map<String, Result> results = new LinkedHashMap<>();
  private final Map<String, List<Result>> byElement = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, Caveats> caveats = new HashMap<>();
  private final Map<String, Questions> questions = new HashMap<>();
  private final Map<List<String>, Verdict> supposed = new ConcurrentHashMap<>();
  private final Map<String, Offers> offers = new HashMap<>();
  private final Map<String, Claim> claims = new HashMap<>();
  private final Map<List<String>, List<Exhibit>> exhibits = new LinkedHashMap<>();
  private final Map<List<String>, List<LazyExhibits>> charts = new HashMap<>();
  private final Map<List<Object>, Object> details = new HashMap<>();
  private final Map<String, String> digests = new HashMap<>();

  Outcome(Study study, Path folder, Judgements judgements) {
    this.study = study;
    this.folder = folder;
    this.judgements = judgements;
    Studies.elements(study).forEach(element -> elements.put(element.getId(), element));
    study.getSystems().forEach(system -> offers.put(system.getId(), new Offers(this, system)));
    study.getSystems().forEach(system -> questions.put(system.getId(), new Questions()));
  }

  /** The study that was analysed. */
  public Study study() {
    return study;
  }

  /** The folder that the study's relative paths start from. */
  public Path folder() {
    return folder;
  }

  public Judgements judgements() {
    return judgements;
  }

  /** The analyses that were asked to run, in their order. */
  public List<Contribution> analyses() {
    return List.copyOf(analyses);
  }

  public List<Result> results() {
    return List.copyOf(results.values());
  }

  /** One analysis's results. */
  public List<Result> results(Contribution analysis) {
    return results.values().stream()
        .filter(r -> analysis.id().equals(r.annotation().getAnalysis()))
        .toList();
  }

  /** The results on the element with this one's id, which may belong to a copy of the study. */
  public List<Result> results(Element element) {
    return List.copyOf(byElement.getOrDefault(element.getId(), List.of()));
  }

  /** The element's result for this quantity, for the element as a whole. */
  public Optional<Result> find(Element element, String quantity) {
    return byElement.getOrDefault(element.getId(), List.of()).stream()
        .filter(result -> result.quantity().equals(quantity))
        .filter(
            result ->
                result.annotation().getPart() == null
                    && result.annotation().getSubjects().isEmpty())
        .findFirst();
  }

  /** The bounds on offer for the system that has this one's id. */
  public Offers offers(Element system) {
    return Optional.ofNullable(offers.get(system.getId()))
        .orElseGet(() -> new Offers(this, (ProtectionSystem) system));
  }

  /** What keeps a verdict that rests on this result provisional, besides its assumptions. */
  public List<OpenPoint> openPoints(Result result) {
    return caveats(result).openPoints();
  }

  /** In the order in which they were found. */
  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  public List<Problem> problems(Severity severity) {
    return problems.stream().filter(problem -> problem.severity() == severity).toList();
  }

  /**
   * Each problem with who found it.
   *
   * @deprecated use {@link #problems()}
   */
  @Deprecated
  public List<Finding> findings() {
    return problems.stream().map(problem -> new Finding(problem.analysis(), problem)).toList();
  }

  /** One analysis's paragraphs and tables about the element. */
  public List<Exhibit> exhibits(Contribution analysis, Element element) {
    return List.copyOf(exhibits.getOrDefault(List.of(analysis.id(), element.getId()), List.of()));
  }

  /** All of one analysis's paragraphs and tables. */
  public List<Exhibit> exhibits(Contribution analysis) {
    return exhibits.entrySet().stream()
        .filter(e -> e.getKey().get(0).equals(analysis.id()))
        .flatMap(e -> e.getValue().stream())
        .toList();
  }

  /** One analysis's charts about the element. The first call makes them, which can take a while. */
  public List<Exhibit> charts(Contribution analysis, Element element) {
    return charts.getOrDefault(List.of(analysis.id(), element.getId()), List.of()).stream()
        .flatMap(lazy -> lazy.get().stream())
        .toList();
  }

  /** Whether the analysis offers charts about the element. */
  public boolean hasCharts(Contribution analysis, Element element) {
    return charts.containsKey(List.of(analysis.id(), element.getId()));
  }

  /** What an analysis left of this class about the element with this one's id. */
  public <T> Optional<T> detail(Element element, Class<T> type) {
    return Optional.ofNullable(details.get(List.of(element.getId(), type))).map(type::cast);
  }

  void detail(Element element, Object detail) {
    details.putIfAbsent(List.of(element.getId(), detail.getClass()), detail);
  }

  /** The SHA-256 of the data file as an analysis read it. */
  public Optional<String> digest(DataFile file) {
    return Optional.ofNullable(digests.get(file.getPath()));
  }

  /** The element of the analysed study that has this id. */
  public Optional<Element> element(@Nullable String id) {
    return Optional.ofNullable(elements.get(id));
  }

  /** What the result describes: its element's name, its part, or its subjects as "A x B". */
  public String subject(Result result) {
    Annotation annotation = result.annotation();
    if (annotation.getPart() != null) {
      return annotation.getPart();
    }
    return annotation.getSubjects().isEmpty()
        ? Labels.name(result.element())
        : annotation.getSubjects().stream()
            .map(id -> element(id).map(Labels::name).orElse("(deleted)"))
            .collect(Collectors.joining(" x "));
  }

  void add(Contribution analysis) {
    analyses.add(analysis);
  }

  Optional<Claim> claim(ProtectionSystem system) {
    return Optional.ofNullable(claims.get(system.getId()));
  }

  void add(ProtectionSystem system, Claim claim) {
    claims.put(system.getId(), claim);
  }

  Caveats caveats(Result result) {
    return Objects.requireNonNullElseGet(caveats.get(result.key()), Caveats::new);
  }

  Questions questions(ProtectionSystem system) {
    return Objects.requireNonNullElseGet(questions.get(system.getId()), Questions::new);
  }

  /**
   * The verdicts on altered copies that have been worked out, by the system's id and the question.
   */
  Map<List<String>, Verdict> supposed() {
    return supposed;
  }

  void withdraw(ProtectionSystem system) {
    claims.remove(system.getId());
  }

  void add(Result result, Caveats carried) {
    if (results.putIfAbsent(result.key(), result) != null) {
      throw new IllegalArgumentException(result.quantity() + " was reported twice for one element");
    }
    byElement.computeIfAbsent(result.element().getId(), id -> new ArrayList<>()).add(result);
    caveats.put(result.key(), carried);
  }

  void add(Problem problem) {
    problems.add(problem);
  }

  void add(String analysis, Element element, Exhibit exhibit) {
    exhibits
        .computeIfAbsent(List.of(analysis, element.getId()), key -> new ArrayList<>())
        .add(exhibit);
  }

  void add(String analysis, Element element, Supplier<List<Exhibit>> supplier) {
    charts
        .computeIfAbsent(List.of(analysis, element.getId()), key -> new ArrayList<>())
        .add(new LazyExhibits(supplier));
  }

  /** Forgets what an analysis said before it failed. */
  void withdraw(String analysis) {
    Predicate<Result> itsOwn = result -> analysis.equals(result.annotation().getAnalysis());
    results.values().removeIf(itsOwn);
    offers.values().forEach(offered -> offered.withdraw(itsOwn));
    claims.values().removeIf(claim -> itsOwn.test(claim.claim()));
    byElement.values().forEach(list -> list.removeIf(itsOwn));
    exhibits.keySet().removeIf(key -> key.get(0).equals(analysis));
    charts.keySet().removeIf(key -> key.get(0).equals(analysis));
  }

  Map<String, String> digests() {
    return digests;
  }

  private static final class LazyExhibits {
    private final Supplier<List<Exhibit>> supplier;
    private Optional<List<Exhibit>> made = Optional.empty();

    LazyExhibits(Supplier<List<Exhibit>> supplier) {
      this.supplier = supplier;
    }

    synchronized List<Exhibit> get() {
      made = made.or(() -> Optional.of(supplier.get()));
      return made.orElseThrow();
    }
  }
}
