package org.divcase.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.experience.Log;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Target;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * What the claim stage decided for one system, in the words that every page and document leads
 * with.
 */
public final class Verdict {
  /** How the claim stands. Only {@link #MET} is ever shown in green. */
  public enum Status {
    MET("✓", "Target met"),
    MISSED("✗", "Target missed"),
    NO_TARGET("–", "No target set"),
    /**
     * There is no claim. A figure that leaves the disputed inputs out may be shown for information.
     */
    CONTRADICTED("!", "No claim, inputs contradict"),
    NO_CLAIM("?", "No claim"),
    /** The claim meets the target, but has {@link Verdict#openPoints}. */
    PROVISIONAL("◐", "Target met provisionally");

    private final String symbol;
    private final String words;

    Status(String symbol, String words) {
      this.symbol = symbol;
      this.words = words;
    }

    /** A sign that tells the status without colour. */
    public String symbol() {
      return symbol;
    }

    public String words() {
      return words;
    }

    /** Whether a figure is claimed. */
    public boolean hasClaim() {
      return this != CONTRADICTED && this != NO_CLAIM;
    }
  }

  private final Outcome outcome;
  private final ProtectionSystem system;
  private final Optional<Claim> decided;

  private Verdict(Outcome outcome, ProtectionSystem system) {
    this.outcome = outcome;
    this.system = system;
    decided = outcome.claim(system);
  }

  /** The verdict on the analysed system that has this one's id. */
  public static Verdict of(Outcome outcome, ProtectionSystem system) {
    return new Verdict(
        outcome, outcome.element(system.getId()).map(ProtectionSystem.class::cast).orElse(system));
  }

  /** The verdict on each system. */
  public static List<Verdict> all(Outcome outcome) {
    return outcome.study().getSystems().stream().map(system -> of(outcome, system)).toList();
  }

  public ProtectionSystem system() {
    return system;
  }

  public Status status() {
    return decided
        .map(Claim::status)
        .orElseGet(
            () ->
                offers().obstacle().isEmpty() && !problems(Severity.CONTRADICTION).isEmpty()
                    ? Status.CONTRADICTED
                    : Status.NO_CLAIM);
  }

  public Optional<Result> claim() {
    return decided.map(Claim::claim);
  }

  /** The claim if the user's figures are only upper limits. */
  public Optional<Result> ifLimits() {
    return decided.map(Claim::ifLimits);
  }

  /** Every bound that was offered, those that are excluded too. */
  public List<Result> bounds() {
    return offers().all();
  }

  /** The bound that the claim rests on. */
  public Optional<Result> bound() {
    return decided.map(Claim::bound);
  }

  /** Whether the allowance or the claim limit makes the claim higher than its bound. */
  public boolean hasAllowance() {
    return decided.filter(made -> made.claim().value() > made.bound().value()).isPresent();
  }

  /** What became of the bound, in a word or three; empty where it is just not the least. */
  public String standing(Result bound) {
    if (bound().filter(bound::equals).isPresent() && status().hasClaim()) {
      return hasAllowance() ? "before the allowance" : "claimed";
    }
    return bound.annotation().isExcluded() ? "excluded" : "";
  }

  /** What would settle a provisional verdict; empty for any other. */
  public List<OpenPoint> openPoints() {
    return decided
        .filter(made -> made.status() == Status.PROVISIONAL)
        .map(Claim::openPoints)
        .orElse(List.of());
  }

  /** The problems with the system or its parts. */
  public List<Problem> problems(Severity severity) {
    return outcome.problems(severity).stream()
        .filter(problem -> EcoreUtil.isAncestor(system, problem.object()))
        .toList();
  }

  /** The problem that leaves no claim, where one does. */
  public Optional<Problem> obstacle() {
    return status().hasClaim()
        ? Optional.empty()
        : Stream.of(Severity.ERROR, Severity.CONTRADICTION)
            .flatMap(severity -> offers().problems(severity).stream())
            .findFirst();
  }

  /** The assumptions that the claim rests on. */
  public List<Judgement> assumptions() {
    return claim().stream()
        .flatMap(claim -> claim.annotation().getAssumptions().stream())
        .map(key -> outcome.judgements().of(system, key))
        .toList();
  }

  /**
   * Whether the claim takes credit for this record of the analysed study; the system stands for its
   * count of tests.
   */
  public boolean credits(Element record) {
    return status().hasClaim() && outcome.caveats(claim().orElseThrow()).credits(record);
  }

  /** The doubts that bear on the claim, whether or not they have been judged. */
  public List<Doubt> doubts() {
    return outcome.questions(system).doubts();
  }

  /** Those that still wait for a judgement. */
  public List<Doubt> openDoubts() {
    return doubts().stream()
        .filter(doubt -> outcome.judgements().of(system, doubt).status() == AssumptionStatus.OPEN)
        .toList();
  }

  /**
   * All that there is to review, what is open first: the doubts, the assumptions under the claim or
   * in dispute, and the rejections. {@link Review#ranked} adds what each would do to the claim.
   */
  public List<ReviewPoint> review() {
    return Agenda.points(outcome, system, assumptions().stream().map(Judgement::key).toList())
        .stream()
        .map(point -> Agenda.withChanges(outcome, point))
        .toList();
  }

  /** The claim as people read it: for a plant, its frequency. It is a dash where there is none. */
  public String figure() {
    return status().hasClaim()
        ? plant()
            .map(events -> events.shown(events.frequency()))
            .orElseGet(() -> claim().orElseThrow().shown())
        : "–";
  }

  Outcome outcome() {
    return outcome;
  }

  /**
   * The verdict on a copy of the system that has been altered so. {@code question} tells it from
   * others.
   */
  Verdict supposing(String question, Consumer<ProtectionSystem> change, Progress progress) {
    List<String> key = List.of(system.getId(), question);
    Verdict known = outcome.supposed().get(key);
    if (known != null) {
      return known;
    }
    Study copy;
    synchronized (outcome) {
      copy = Studies.copyInputs(outcome.study());
    }
    ProtectionSystem altered = copy.getSystems().get(outcome.study().getSystems().indexOf(system));
    Studies.remove(copy, copy.getSystems().stream().filter(other -> other != altered).toList());
    change.accept(altered);
    Verdict found =
        of(
            Analyses.of(outcome.analyses())
                .stored()
                .keepingSealsOf(outcome)
                .run(copy, outcome.folder(), progress),
            altered);
    outcome.supposed().put(key, found);
    return found;
  }

  /** The assumptions that are rejected for this system. */
  public List<Judgement> rejections() {
    return outcome.judgements().rejections(system);
  }

  /** The least sets of software whose failure fails the system, the smallest first, up to 30. */
  public List<List<Element>> cutSets() {
    return outcome.results(system).stream()
        .filter(result -> Quantities.CUT_SET.equals(result.quantity()))
        .map(
            set ->
                set.annotation().getSubjects().stream()
                    .flatMap(id -> outcome.element(id).stream())
                    .toList())
        .toList();
  }

  /**
   * The software whose failure alone fails a system of several trains, or some event of a plant.
   */
  public List<Element> singlePoints() {
    if (plant().isPresent()) {
      return PlantWording.singlePoints(plant().orElseThrow());
    }
    return cutSets().stream()
        .filter(set -> set.size() == 1 && system.getTrains().size() > 1)
        .map(set -> set.get(0))
        .toList();
  }

  /**
   * The system, the status, the claim, the target and the margin, then the claim for upper limits.
   */
  public String headline() {
    String start = Labels.name(system) + ": " + status().words().toLowerCase(Locale.ROOT) + ".";
    if (decided.isEmpty()) {
      return start;
    } else if (!status().hasClaim()) {
      return start
          + " Without the disputed inputs, mean pfd ≤ "
          + decided.get().claim().shown()
          + ".";
    }
    if (plant().isPresent()) {
      return start + PlantWording.headline(plant().orElseThrow());
    }
    Result claim = decided.get().claim();
    return start
        + " Claim: mean pfd ≤ "
        + claim.shown()
        + PlantWording.beside(Target.all(outcome, system, claim.value()), Quantities.CLAIM)
        + ". If the figures are only upper limits: "
        + decided.get().ifLimits().shown()
        + ".";
  }

  /** {@link #grounds}, then what would settle a provisional verdict. */
  public String basis() {
    return (grounds() + " " + settlement(OpenPoint::action)).strip();
  }

  /**
   * What the claim rests on or what stands in its way, any single point of failure, and each
   * rejection.
   */
  public String grounds() {
    List<String> points = singlePoints().stream().map(Labels::name).toList();
    List<String> rejected = rejections().stream().map(Judgement::label).toList();
    List<String> confidences =
        claim()
            .filter(claim -> status().hasClaim())
            .map(claim -> outcome.caveats(claim).confidences())
            .orElse(List.of());
    return reason()
        + plant().filter(resolved -> status().hasClaim()).map(PlantWording::drivers).orElse("")
        + new Log(outcome.judgements(), system)
            .failures().stream().map(failure -> " " + failure).collect(Collectors.joining())
        + (confidences.isEmpty() ? "" : " It uses figures at " + Labels.list(confidences) + ".")
        + (points.isEmpty()
            ? ""
            : " Single point"
                + (points.size() == 1 ? "" : "s")
                + " of software failure: "
                + Labels.list(points)
                + ".")
        + (rejected.isEmpty() ? "" : " Rejected: " + String.join("; ", rejected) + ".");
  }

  /**
   * The sentence that says what would settle a provisional verdict, with each point in these words.
   */
  public String settlement(Function<OpenPoint, String> words) {
    return openPoints().isEmpty()
        ? ""
        : "To settle the verdict, " + Labels.list(openPoints().stream().map(words).toList()) + ".";
  }

  private String reason() {
    if (status().hasClaim()) {
      Result bound = bound().orElseThrow();
      return "It rests on "
          + Objects.requireNonNullElse(
              bound.annotation().getMethod(), bound.annotation().getTitle())
          + " ("
          + bound.quantity()
          + (hasAllowance()
              ? " = "
                  + bound.shown()
                  + ")"
                  + (system.getCommonCause() == null
                      ? ""
                      : ", plus the allowance of " + Numbers.exact(system.getCommonCause()))
                  + (system.getClaimLimit() == null
                      ? ""
                      : ", and nothing is claimed below the limit of "
                          + Numbers.exact(system.getClaimLimit()))
                  + "."
              : ").");
    }
    return offers()
        .obstacle()
        .or(() -> obstacle().map(Problem::describe))
        .or(
            () ->
                outcome.problems(Severity.ERROR).stream()
                    .findFirst()
                    .filter(error -> bounds().isEmpty())
                    .map(Problem::describe))
        .or(
            () ->
                Optional.of("every bound rests on an assumption that is rejected")
                    .filter(text -> !bounds().isEmpty()))
        .or(() -> problems(Severity.INFO).stream().findFirst().map(Problem::describe))
        .map(text -> Labels.ended(Labels.sentence(text)))
        .orElse("No installed analysis offers a bound.");
  }

  private Optional<Plant> plant() {
    return Plant.of(outcome, system);
  }

  private Offers offers() {
    return outcome.offers(system);
  }
}
