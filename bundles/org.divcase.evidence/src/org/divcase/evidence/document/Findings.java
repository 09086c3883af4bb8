package org.divcase.evidence.document;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Wording;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.EObject;

/**
 * What one analysis found about a system, a population, a process or the study itself.
 *
 * @param top what it is about, with that element's parts
 */
record Findings(
    Element top,
    List<Result> results,
    List<Exhibit> exhibits,
    List<Exhibit> charts,
    List<Problem> problems) {
  private static final int MOST_TOLD_IN_FULL = 16;

  /** For whichever of the study and its direct parts are wanted and have any. */
  static List<Findings> of(Outcome outcome, Contribution analysis, Predicate<Element> wanted) {
    Study study = outcome.study();
    return Stream.of(
            study.getSystems(), study.getPopulations(), study.getProcesses(), List.of(study))
        .<Element>flatMap(List::stream)
        .filter(wanted)
        .map(top -> about(outcome, analysis, top))
        .filter(found -> !found.hasOnlyGaps() || !found.problems.isEmpty())
        .toList();
  }

  private static Findings about(Outcome outcome, Contribution analysis, Element top) {
    List<Element> parts = top instanceof Study ? List.of(top) : Studies.elements(top);
    Set<EObject> own = new HashSet<>(parts);
    return new Findings(
        top,
        parts.stream()
            .flatMap(part -> outcome.results(part).stream())
            .filter(result -> analysis.id().equals(result.annotation().getAnalysis()))
            .toList(),
        parts.stream().flatMap(part -> outcome.exhibits(analysis, part).stream()).toList(),
        parts.stream().flatMap(part -> outcome.charts(analysis, part).stream()).toList(),
        outcome.problems().stream()
            .filter(problem -> problem.analysis().equals(analysis.id()))
            .filter(
                problem ->
                    Studies.enclosing(problem.object(), Element.class)
                        .filter(own::contains)
                        .isPresent())
            .toList());
  }

  /** Whether it has nothing to tell, except perhaps what was not computed. */
  boolean hasOnlyGaps() {
    return results.isEmpty()
        && exhibits.stream().allMatch(exhibit -> exhibit.caption().role() == Caption.Role.HINT)
        && charts.isEmpty()
        && alarms().isEmpty();
  }

  String name() {
    return top instanceof Study ? "The study as a whole" : Labels.name(top);
  }

  /** Its errors, contradictions and warnings. */
  List<Block.Paragraph> alarms() {
    return problems.stream()
        .filter(problem -> problem.severity() != Severity.INFO)
        .map(AnalysisSection::paragraph)
        .toList();
  }

  /** What was not computed, and why. */
  List<Block.Paragraph> gaps() {
    return problems.stream()
        .filter(problem -> problem.severity() == Severity.INFO)
        .map(gap -> gap.object() == top ? gap.message() : gap.describe())
        // An id keeps its small letters at the start of a sentence.
        .map(
            text ->
                Block.Paragraph.of(
                    Labels.ended(text.matches("(?s)\\w+\\.\\w.*") ? text : Labels.sentence(text))))
        .toList();
  }

  /** Whether its results need a table. An analysis that runs on request shows its own. */
  boolean needsTable(Contribution analysis) {
    return !results.isEmpty() && (analysis.stored() || exhibits.isEmpty());
  }

  /** All its results, with the ids that placeholders and the command line know them by. */
  Block.Table table(Outcome outcome, Contribution analysis) {
    return new Block.Table(
        analysis.name() + ": figures for " + Labels.name(top),
        List.of("Of", "Quantity", "Value", "Kind", "Id"),
        results.stream()
            .map(
                result ->
                    List.of(
                        outcome.subject(result),
                        result.annotation().getTitle(),
                        Wording.value(result),
                        Wording.kind(result),
                        result.quantity()))
            .toList());
  }

  /**
   * A claim and its bounds; otherwise what comes with a formula, for the first pair if there are
   * several.
   */
  List<Result> toldInFull() {
    List<Result> bounds =
        results.stream()
            .filter(
                r ->
                    r.quantity().startsWith(Quantities.BOUND_PREFIX)
                        || r.quantity().startsWith(Quantities.CLAIM)
                        || Quantities.MISSION_RISK.equals(r.quantity()))
            .filter(r -> r.element() instanceof ProtectionSystem)
            .sorted(
                Comparator.comparing((Result r) -> !r.quantity().startsWith(Quantities.CLAIM))
                    .thenComparingDouble(Result::value))
            .toList();
    List<Result> explained =
        results.stream().filter(r -> r.annotation().getFormula() != null).toList();
    return bounds.isEmpty()
        ? explained.stream()
            .filter(
                r ->
                    r.annotation()
                        .getSubjects()
                        .equals(explained.get(0).annotation().getSubjects()))
            .limit(MOST_TOLD_IN_FULL)
            .toList()
        : bounds;
  }
}
