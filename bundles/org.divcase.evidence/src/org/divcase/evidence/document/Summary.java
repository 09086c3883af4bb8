package org.divcase.evidence.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.ClaimInput;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.OpenPoint;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.Wording;
import org.divcase.analysis.plant.Plant;
import org.divcase.analysis.plant.Target;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The page that a manager acts on: each verdict, what it rests on, and what is open or rejected.
 */
final class Summary {
  private static final int MOST_WARNINGS = 5;
  private static final String MISSING = "built.p_missing";

  private final Outcome outcome;
  private final Predicate<Element> wanted;

  Summary(Outcome outcome, Predicate<Element> wanted) {
    this.outcome = outcome;
    this.wanted = wanted;
  }

  /** As the report's first chapter. */
  void write(Draft draft) {
    tell(draft, true);
  }

  /** For a user's document, with nothing that refers to the rest of the report. */
  List<Block> alone() {
    Draft draft = new Draft(Chapter.TITLE);
    tell(draft, false);
    return draft.blocks();
  }

  private void tell(Draft draft, boolean inReport) {
    if (wanted.test(outcome.study())) {
      Report.given(outcome.study().getDescription()).ifPresent(draft::say);
    }
    draft.label(
        "Software only",
        "This evidence covers failures on demand that come from faults in software. It leaves out random hardware failures, testing intervals and repair, beyond any figure that is stated for a stage of hardware. DivCase, which computed it, is not a qualified tool, so have the figures checked independently before you rely on them.");
    List<Verdict> verdicts =
        Verdict.all(outcome).stream().filter(each -> wanted.test(each.system())).toList();
    if (verdicts.size() > 1) {
      draft.add(overview(verdicts));
    }
    for (Verdict verdict : verdicts) {
      draft.add(Block.Callout.of(verdict));
      if (verdicts.size() == 1 && verdict.status().hasClaim()) {
        draft.add(claim(verdict));
        draft.label("What it rests on", restsOn(verdict));
      }
      standing(verdict, draft, verdicts.size() == 1);
    }
    if (outcome.study().getSystems().isEmpty()) {
      draft.say("This study has no protection system, so it makes no claim.");
      outcome
          .judgements()
          .rejections(outcome.study())
          .forEach(each -> draft.label("Rejected", rejection(each)));
    }
    problems(Severity.CONTRADICTION).forEach(draft::problem);
    List<Problem> warnings = problems(Severity.WARNING);
    int told = inReport ? Math.min(MOST_WARNINGS, warnings.size()) : warnings.size();
    warnings.subList(0, told).forEach(draft::problem);
    if (told < warnings.size()) {
      draft.label(
          "More warnings",
          "There are " + warnings.size() + " in all, and ",
          Chapter.RECORD,
          " lists them.");
    }
    if (inReport) {
      draft.label(
          "Where to look",
          "The figures are explained in ",
          Chapter.RESULTS,
          ". How far the inputs may be wrong is in ",
          Chapter.SENSITIVITY,
          ", and each assumption and doubt is written out in ",
          Chapter.ASSUMPTIONS,
          ".");
    }
  }

  private List<Problem> problems(Severity severity) {
    return outcome.problems(severity).stream()
        .filter(
            problem ->
                Studies.enclosing(problem.object(), ProtectionSystem.class)
                    .map(wanted::test)
                    .orElse(true))
        .toList();
  }

  private Block.Table overview(List<Verdict> verdicts) {
    List<List<String>> rows = new ArrayList<>();
    for (Verdict verdict : verdicts) {
      Function<Optional<Result>, String> claimed =
          figure ->
              figure.filter(each -> verdict.status().hasClaim()).map(Result::shown).orElse("none");
      Optional<Plant> plant = Plant.claimed(outcome, verdict);
      rows.add(
          List.of(
              Labels.name(verdict.system()),
              claimed.apply(verdict.bound()),
              stated(verdict.system().getCommonCause()),
              plant.map(events -> events.shown(events.frequency()) + "; mean pfd ").orElse("")
                  + claimed.apply(verdict.claim()),
              claimed.apply(verdict.ifLimits()),
              Stream.concat(
                      Stream.ofNullable(verdict.system().getTargetFrequency()).map(String::valueOf),
                      Stream.ofNullable(verdict.system().getTarget()).map(Numbers::exact))
                  .reduce((one, other) -> one + "; " + other)
                  .orElse("not stated"),
              claimed.apply(outcome.find(verdict.system(), MISSING)).replace("none", "–"),
              verdict.status().words()));
    }
    return new Block.Table(
        "The claim for each system: the bound B plus the common-cause allowance c",
        List.of(
            "System",
            "Bound B",
            "Allowance c",
            "Claim",
            "If only upper limits",
            "Target",
            "Chance that the one built misses it",
            "Verdict"),
        rows);
  }

  private Block.Table claim(Verdict verdict) {
    ProtectionSystem system = verdict.system();
    Optional<Plant> plant = Plant.of(outcome, system);
    List<List<String>> rows = new ArrayList<>();
    plant.ifPresentOrElse(
        events ->
            rows.add(
                List.of(
                    "Claim",
                    events.shown(events.frequency()),
                    "How often, at worst, an event occurs and the protection fails, summed over the "
                        + Labels.count(events.events().size(), "event")
                        + ".")),
        () ->
            rows.add(
                List.of(
                    "Bound B",
                    verdict.bound().orElseThrow().shown(),
                    "The worst case for the software that the inputs allow.")));
    rows.add(
        List.of(
            "Allowance c",
            stated(system.getCommonCause()),
            system.getCommonCause() == null
                ? "The claim counts nothing for common causes, such as a fault in a shared specification."
                : "For common causes outside the model, such as a fault in a shared specification."));
    Optional.ofNullable(system.getClaimLimit())
        .ifPresent(
            limit ->
                rows.add(List.of("Claim limit", stated(limit), "No pfd below this is claimed.")));
    rows.addAll(plant.map(events -> ofPlant(verdict, events)).orElseGet(() -> ofSystem(verdict)));
    return new Block.Table(
        "The claim for "
            + Labels.name(system)
            + (plant.isPresent() ? "" : ", as a mean probability of failure on demand (pfd)"),
        List.of("Figure", "Value", "Meaning"),
        rows);
  }

  private List<List<String>> ofSystem(Verdict verdict) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Claim",
            verdict.claim().orElseThrow().shown(),
            "B plus the allowance, c + (1 − c)·B."));
    rows.add(
        List.of(
            "If only upper limits",
            verdict.ifLimits().orElseThrow().shown(),
            "The claim if the stated figures are only upper limits."
                + (missesIfLimits(verdict) ? " It misses the target." : "")));
    rows.add(
        List.of(
            "Target",
            stated(verdict.system().getTarget()),
            "The highest pfd that the system may have."));
    outcome
        .find(verdict.system(), MISSING)
        .ifPresent(
            chance ->
                rows.add(
                    List.of(
                        "Chance of a miss",
                        Wording.value(chance),
                        chance.value() < 1
                            ? "The greatest chance that the one system that is built misses the target."
                            : "The method gives no limit on the chance that the one system that is built misses the target.")));
    return rows;
  }

  private static List<List<String>> ofPlant(Verdict verdict, Plant plant) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Mean pfd",
            verdict.claim().orElseThrow().shown(),
            "The chance of failing a demand, with the events weighted by frequency."));
    rows.add(
        List.of(
            "Weakest event",
            Numbers.up(plant.claim(plant.weakest())),
            "The chance of failing “" + Labels.name(plant.weakest().demand()) + "”."));
    plant.targets().stream()
        .filter(target -> target.element() == plant.system())
        .forEach(
            target ->
                rows.add(
                    List.of(
                        Plant.FREQUENCY_CLAIM.equals(target.quantity()) ? "Target" : "Target pfd",
                        target.shownTarget(),
                        target.isMet() ? "The claim is within it." : "The claim misses it.")));
    List<Target> own =
        plant.targets().stream().filter(target -> target.element() != plant.system()).toList();
    if (!own.isEmpty()) {
      rows.add(
          List.of(
              "Functions",
              own.stream().filter(Target::isMet).count() + " of " + own.size(),
              "How many of the functions' own targets the claims are within."));
    }
    return rows;
  }

  private static boolean missesIfLimits(Verdict verdict) {
    Double target = verdict.system().getTarget();
    // The figure as shown has no binary noise to tip it over a target that it equals.
    return target != null && Numbers.parse(verdict.ifLimits().orElseThrow().shown()) > target;
  }

  private static String stated(@Nullable Double value) {
    return value == null ? "not stated" : Numbers.exact(value);
  }

  private static String restsOn(Verdict verdict) {
    List<String> justified =
        titles(verdict, point -> point.state() == ReviewPoint.State.JUSTIFIED && !point.isDoubt());
    return "The claim is a mean over the software that the development processes might deliver, and the one system that is built may be better or worse. It is only as good as the inputs and "
        + Labels.count(verdict.assumptions().size(), "assumption")
        + (justified.isEmpty()
            ? ". None is justified at present."
            : ". The study justifies " + Labels.list(justified) + ".");
  }

  private void standing(Verdict verdict, Draft draft, boolean inFull) {
    if (inFull && !verdict.singlePoints().isEmpty()) {
      draft.label(
          "Single point of failure",
          "A failure of the software of "
              + verdict.singlePoints().stream()
                  .map(Labels::name)
                  .collect(Collectors.joining(" or of "))
              + (Wiring.isPlant(verdict.system())
                  ? " is enough to leave some event unprotected."
                  : " is enough to fail the system.")
              + " Diversity elsewhere does not protect against it.");
    }
    List<String> open =
        titles(
            verdict,
            point ->
                point.isOpen() && !point.isDoubt() && point.state() != ReviewPoint.State.REOPENED);
    List<String> reopened = titles(verdict, point -> point.state() == ReviewPoint.State.REOPENED);
    if (!reopened.isEmpty()) {
      draft.label(
          "Reopened",
          "The inputs have changed since "
              + Labels.list(reopened)
              + (reopened.size() == 1 ? " was" : " were")
              + " justified.");
    }
    List<Doubt> doubts = verdict.openDoubts();
    doubts.stream()
        .limit(MOST_WARNINGS)
        .forEach(doubt -> draft.label("Doubt", doubt.finding().withoutRemedy()));
    if (doubts.size() > MOST_WARNINGS) {
      draft.label("More doubts", doubts.size() + " are open in all.");
    }
    if (verdict.status().hasClaim() && !open.isEmpty()) {
      draft.label(
          "Open",
          "The claim depends on "
              + Labels.count(open.size(), "assumption")
              + " that nobody has yet justified: "
              + Labels.list(open)
              + ".");
    }
    verdict.rejections().forEach(each -> draft.label("Rejected", rejection(each)));
    List<ClaimInput> inputs = ClaimInput.of(outcome, verdict.system());
    long unsourced = inputs.stream().filter(input -> input.source().isEmpty()).count();
    if (verdict.status().hasClaim()) {
      draft.label("Sources", Sources.tally(inputs));
    }
    if (inFull) {
      if (verdict.rejections().isEmpty()) {
        draft.label("Rejections", "The study rejects no assumption for this system.");
      }
      draft.label("What to do", action(verdict, unsourced));
    }
  }

  private static String action(Verdict verdict, long unsourced) {
    return switch (verdict.status()) {
      case MET ->
          (unsourced == 0
                  ? "Nothing is left open."
                  : "Every assumption is justified, but the inputs without a source cannot be checked; record where they come from.")
              + " Have the inputs and the reasons for the assumptions reviewed before the claim is used.";
      case PROVISIONAL ->
          "Do not treat the target as met yet. " + verdict.settlement(OpenPoint::action);
      case MISSED ->
          "The evidence does not show that the target is met. Change the design, or find evidence that lowers the bound.";
      case NO_TARGET -> "State the system's target, so that the claim can be judged against it.";
      case CONTRADICTED ->
          "Use no figure from this evidence until the contradiction in the inputs is resolved.";
      case NO_CLAIM ->
          "Nothing may be claimed for this system until what stands in the way, as the verdict says, is resolved.";
    };
  }

  private static String rejection(Judgement judged) {
    return "“"
        + judged.label()
        + "” is rejected, so no figure that rests on it is claimed. "
        + (judged.reason().isBlank()
            ? "The study gives no reason."
            : "The reason given is: " + judged.reason());
  }

  private static List<String> titles(Verdict verdict, Predicate<ReviewPoint> wanted) {
    return verdict.review().stream()
        .filter(wanted)
        .map(point -> "“" + point.judgement().label() + "”")
        .toList();
  }
}
