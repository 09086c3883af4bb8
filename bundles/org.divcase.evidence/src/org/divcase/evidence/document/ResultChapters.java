package org.divcase.evidence.document;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.Wording;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Severity;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;

/**
 * The chapters on what the analyses found, whichever are installed. Notes, charts and short tables
 * go into the body; the working and long tables go into appendices.
 */
final class ResultChapters {
  private static final String ADVICE = "advice";
  private static final int MOST_ROWS_IN_BODY = 15;
  private static final int LEADING_ROWS = 10;
  private static final int MOST_EVENTS_WORKED = 20;
  private static final int MOST_ROWS_LISTED = 100;

  private final Outcome outcome;
  private final Draft working;
  private final Draft listings;

  /** What the body works through, and the appendix need not. */
  private final Set<Result> told = new HashSet<>();

  ResultChapters(Outcome outcome, Draft working, Draft listings) {
    this.outcome = outcome;
    this.working = working;
    this.listings = listings;
    working.say(
        "This appendix gives the method, formula, inputs and assumptions of the figures that the body does not work through, such as the bounds that are not claimed. Where a bound is the worst case over mixes of demands, its witness is the mix that reaches it.");
    listings.say(
        "This appendix holds the tables that are too long for the body, and each analysis's figures.");
  }

  void results(Draft draft) {
    int empty = draft.blocks().size();
    List<Contribution> analyses = Analyses.of(outcome.analyses()).inReadingOrder();
    for (Verdict verdict : Verdict.all(outcome)) {
      Optional<Plant> plant = Plant.of(outcome, verdict.system());
      String name = Labels.name(verdict.system());
      told.addAll(WorkedClaim.steps(outcome, verdict));
      verdict.claim().filter(claim -> verdict.status().hasClaim()).ifPresent(told::add);
      verdict.ifLimits().filter(claim -> plant.isPresent()).ifPresent(told::add);
      draft.section("The claim for " + name);
      if (plant.isPresent() && verdict.status().hasClaim()) {
        draft.say(verdict.headline());
      } else {
        claim(verdict, draft);
      }
      for (Contribution analysis : analyses) {
        Findings.of(
                outcome,
                analysis,
                top -> top == verdict.system() && Quantities.BOUNDS.equals(analysis.id()))
            .forEach(found -> tell(analysis, found, draft));
      }
      if (verdict.status().hasClaim()) {
        draft.section("The claim for " + name + ", worked through");
        plant.ifPresentOrElse(
            events -> events(verdict, events, draft),
            () -> new WorkedClaim(outcome, verdict, draft).ofSystem());
      }
    }
    for (Contribution analysis : analyses) {
      List<Findings> all =
          Findings.of(
              outcome,
              analysis,
              top ->
                  !ADVICE.equals(analysis.id())
                      && !(Quantities.BOUNDS.equals(analysis.id())
                          && top instanceof ProtectionSystem));
      if (all.stream().allMatch(Findings::hasOnlyGaps)) {

        continue;
      }
      draft.section(analysis.name());
      Report.given(analysis.analysis().purpose()).ifPresent(draft::say);
      for (Findings found : all) {
        if (all.size() > 1) {
          draft.topic(found.name());
        }
        tell(analysis, found, draft);
      }
    }
    if (draft.blocks().size() == empty) {
      draft.say("No analysis found anything to work on in this study.");
    }
  }

  void sensitivity(Draft draft) {
    int empty = draft.blocks().size();
    for (Contribution analysis : outcome.analyses()) {
      for (Findings found : Findings.of(outcome, analysis, top -> ADVICE.equals(analysis.id()))) {
        if (draft.blocks().size() == empty) {
          draft.say(
              "The inputs are estimates, so this section asks which of them the verdict depends on. Each input is varied on its own. Its break-even value is where the claim just reaches the target. Each assumption is also rejected in turn, to show what could be claimed without it.");
        }
        draft.section(found.name());
        tell(analysis, found, draft);
      }
    }
    if (draft.blocks().size() == empty) {
      draft.say(
          "No input was varied, so this report does not show how the figures depend on them.");
    }
  }

  /** The event that matters most in the body, and the others in the appendix. */
  private void events(Verdict verdict, Plant plant, Draft draft) {
    List<Event> ranked = plant.ranked();
    int shown = Math.min(ranked.size(), MOST_EVENTS_WORKED);
    draft.say(
        "The claim is the sum of what each event adds. This section works through “"
            + Labels.name(ranked.get(0).demand())
            + "”, which heads the ranking"
            + (shown == 1 ? "." : ", and "),
        shown == 1 ? "" : Chapter.WORKING,
        shown == 1
            ? ""
            : shown < ranked.size()
                ? " the next " + (shown - 1) + ". The workbook has them all."
                : " the others.");
    new WorkedClaim(outcome, verdict, draft).ofEvent(plant, ranked.get(0));
    if (shown > 1) {
      working.section("The other events of " + Labels.name(plant.system()));
    }
    for (Event event : ranked.subList(1, shown)) {
      working.topic(Labels.name(event.demand()));
      new WorkedClaim(outcome, verdict, working).ofEvent(plant, event);
    }
  }

  private void claim(Verdict verdict, Draft draft) {
    if (!verdict.status().hasClaim()) {
      draft.say(verdict.headline() + " " + verdict.grounds());
      if (!verdict.bounds().isEmpty()) {
        draft.say(
            "The bounds in ",
            draft.cite(Sections.bounds(outcome, verdict)),
            " are for information only. None of them is claimed.");
      }
      return;
    }
    Result bound = verdict.bound().orElseThrow();
    Double allowance = verdict.system().getCommonCause();
    Double target = verdict.system().getTarget();
    long excluded =
        verdict.bounds().stream().filter(each -> each.annotation().isExcluded()).count();
    draft.say(
        "The inputs give "
            + Labels.count(verdict.bounds().size(), "upper bound")
            + " on the mean pfd (",
        draft.cite(Sections.bounds(outcome, verdict)),
        ")."
            + (excluded == 0
                ? ""
                : " A rejected or contradicted assumption excludes " + excluded + " of them.")
            + " The least that may be used is “"
            + bound.annotation().getTitle()
            + "”, so B = "
            + bound.shown()
            + ". "
            + (allowance == null
                ? "No common-cause allowance is stated, so nothing is added, and the claim is "
                : "With the common-cause allowance c = "
                    + Numbers.exact(allowance)
                    + ", the claim is ")
            + verdict.claim().orElseThrow().shown()
            + (target == null
                ? ". No target is set."
                : ", against a target of " + Numbers.exact(target) + ".")
            + " If the stated figures are only upper limits, the claim is "
            + verdict.ifLimits().orElseThrow().shown()
            + ".");
  }

  private void tell(Contribution analysis, Findings found, Draft draft) {
    found.problems().stream()
        .filter(problem -> problem.severity() != Severity.INFO)
        .forEach(draft::problem);
    found.exhibits().stream()
        .sorted(Comparator.comparing(exhibit -> exhibit.caption().role() != Caption.Role.MAIN))
        .forEach(exhibit -> show(exhibit, draft));
    Optional<Block.Table> main =
        found.needsTable(analysis) && !Quantities.BOUNDS.equals(analysis.id())
            ? mainFigures(analysis, found)
            : Optional.empty();
    main.ifPresent(
        table ->
            draft.say(
                draft.cite(table),
                " gives the main figures. An upper bound is a worst case; an estimate may err either way."));
    found.charts().forEach(chart -> show(chart, draft));
    working(analysis, found);
    if (found.needsTable(analysis)
        && main.filter(table -> table.rows().size() == found.results().size()).isEmpty()) {
      draft.say(
          list(listings, withoutIds(found.table(outcome, analysis)), "The study holds them all."),
          " in ",
          Chapter.LISTINGS,
          " lists all the figures.");
    }
  }

  private void show(Exhibit exhibit, Draft draft) {
    Caption.Role role = exhibit.caption().role();
    if (Set.of(Caption.Role.STRUCTURE, Caption.Role.WORKING, Caption.Role.HINT).contains(role)) {
      return;
    }
    if (role == Caption.Role.DETAIL && !(exhibit instanceof Grid)) {
      listings.show(exhibit);
      return;
    }
    if (!(AnalysisSection.block(exhibit).orElse(null) instanceof Block.Table table)
        || role == Caption.Role.MAIN
        || (role != Caption.Role.DETAIL && table.rows().size() <= MOST_ROWS_IN_BODY)) {
      draft.show(exhibit);
    } else if (role == Caption.Role.RANKING) {
      draft.explain(
          exhibit,
          draft.cite(first(table, LEADING_ROWS)),
          " for the first " + LEADING_ROWS + " rows, and ",
          listings.place(table),
          " for all " + table.rows().size() + ".");
    } else {
      draft.explain(exhibit, listings.place(table), " in ", Chapter.LISTINGS, ".");
    }
  }

  /** All the figures if they are few; else those about the whole, or about the first pair. */
  private Optional<Block.Table> mainFigures(Contribution analysis, Findings found) {
    List<Result> whole =
        found.results().stream()
            .filter(
                result ->
                    result.element() == found.top()
                        && result.annotation().getPart() == null
                        && result.annotation().getSubjects().isEmpty())
            .toList();
    return Stream.of(
            found.results().size() <= MOST_ROWS_IN_BODY ? found.results() : whole,
            found.toldInFull(),
            found.results())
        .filter(results -> !results.isEmpty() && results.size() <= 2 * MOST_ROWS_IN_BODY)
        .findFirst()
        .map(
            results ->
                new Block.Table(
                    "The main figures for " + Labels.name(found.top()) + ": " + analysis.name(),
                    List.of("Quantity", "Value", "Kind"),
                    results.stream()
                        .map(
                            result ->
                                List.of(
                                    (result.element() == found.top()
                                            ? ""
                                            : Labels.name(result.element()) + ": ")
                                        + Wording.title(outcome, result),
                                    Wording.value(result),
                                    Wording.kind(result)))
                        .toList()));
  }

  private void working(Contribution analysis, Findings found) {
    List<Result> results =
        found.toldInFull().stream().filter(result -> !told.contains(result)).toList();
    if (!results.isEmpty()) {
      working.section(analysis.name() + (found.top() instanceof Study ? "" : ": " + found.name()));
    }
    for (Result result : results) {
      working.topic(AnalysisSection.heading(outcome, result));
      AnalysisSection.working(outcome, result).forEach(working::add);
    }
  }

  private static Block.Table withoutIds(Block.Table table) {
    int last = table.columns().size() - 1;
    return new Block.Table(
        table.caption(),
        table.columns().subList(0, last),
        table.rows().stream().map(row -> row.subList(0, last)).toList());
  }

  /** Adds a listing, or its start and a sentence that says where the rest is. */
  static Block.Span list(Draft draft, Block.Table table, String rest) {
    if (table.rows().size() <= MOST_ROWS_LISTED) {
      return draft.place(table);
    }
    Block.Span start = draft.cite(first(table, MOST_ROWS_LISTED));
    draft.say(
        start,
        " has only the first "
            + MOST_ROWS_LISTED
            + " of "
            + table.rows().size()
            + " rows. "
            + rest);
    return start;
  }

  private static Block.Table first(Block.Table table, int rows) {
    return new Block.Table(
        table.caption() + " (" + rows + " of " + table.rows().size() + " rows)",
        table.columns(),
        table.rows().subList(0, rows));
  }
}
