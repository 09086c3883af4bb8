package org.divcase.evidence.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.Wording;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.Note;
import org.divcase.diagram.chart.Chart;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;

/** Tells what one analysis found, whichever analysis it is, from its annotations and exhibits. */
public final class AnalysisSection {
  /** With more pieces of software than this, a witness is easier to read as a table. */
  private static final int MOST_IN_A_SENTENCE = 3;

  private AnalysisSection() {}

  /**
   * The blocks for whichever of the study and its direct parts are wanted, under level-2 headings.
   */
  public static List<Block> of(Outcome outcome, Contribution analysis, Predicate<Element> wanted) {
    List<Block> blocks = new ArrayList<>();
    for (Findings found : Findings.of(outcome, analysis, wanted)) {
      int level = found.top() instanceof Study && blocks.isEmpty() ? 2 : 3;
      if (level == 3) {
        blocks.add(new Block.Heading(2, found.name()));
      }
      blocks.addAll(found.alarms());
      blocks.addAll(show(found.exhibits()));
      List<Result> inFull = found.toldInFull();
      List<Exhibit> charts = found.charts();
      int leading = inFull.isEmpty() ? charts.size() : Math.min(1, charts.size());
      blocks.addAll(show(charts.subList(0, leading)));
      for (Result result : inFull) {
        blocks.add(new Block.Heading(level, heading(outcome, result)));
        blocks.addAll(working(outcome, result));
      }
      blocks.addAll(show(charts.subList(leading, charts.size())));
      if (found.needsTable(analysis)) {
        if (!inFull.isEmpty()) {
          blocks.add(new Block.Heading(level, "All figures"));
        }
        blocks.add(found.table(outcome, analysis));
      }
      if (!found.gaps().isEmpty()) {
        blocks.add(new Block.Heading(level, "Not computed"));
        blocks.addAll(found.gaps());
      }
    }
    return List.copyOf(blocks);
  }

  /** A problem with its severity as the label. */
  public static Block.Paragraph paragraph(Problem problem) {
    return new Block.Paragraph(
        Labels.sentence(problem.severity().name().toLowerCase(Locale.ROOT)),
        Labels.ended(Labels.sentence(problem.describe())));
  }

  static String heading(Outcome outcome, Result result) {
    Annotation annotation = result.annotation();
    boolean whole = annotation.getPart() == null && annotation.getSubjects().isEmpty();
    return annotation.getTitle()
        + (whole ? "" : " (" + outcome.subject(result) + ")")
        + ": "
        + result.shown();
  }

  /** How the result was found. */
  static List<Block> working(Outcome outcome, Result result) {
    List<Block> blocks = new ArrayList<>();
    if (result.annotation().isExcluded()) {
      blocks.add(
          new Block.Paragraph(
              "Excluded",
              "It rests on a rejected or contradicted assumption, so it is not claimed."));
    }
    Optional<WorkedBound> worked =
        WorkedBound.of(outcome, result)
            .filter(
                sum ->
                    sum.pieces().size() > MOST_IN_A_SENTENCE
                        || result.annotation().getWitness().size() > 2 * MOST_IN_A_SENTENCE);
    Optional<Block.Table> witness =
        worked.map(
            sum ->
                sum.terms(
                    "Witness for “" + result.annotation().getTitle() + "”, where " + sum.key()));
    Map<String, String> details = Wording.details(outcome, result);
    witness.ifPresent(table -> details.values().remove(Wording.witness(outcome, result)));
    details.forEach((label, text) -> blocks.add(new Block.Paragraph(label, text)));
    result
        .annotation()
        .getRemarks()
        .forEach(remark -> blocks.add(new Block.Paragraph("Note", remark)));
    witness.ifPresent(blocks::add);
    return blocks;
  }

  /** Each exhibit after its explanation. */
  static List<Block> show(List<Exhibit> exhibits) {
    List<Block> blocks = new ArrayList<>();
    for (Exhibit exhibit : exhibits) {
      Report.given(exhibit.caption().explanation()).map(Block.Paragraph::of).ifPresent(blocks::add);
      block(exhibit).ifPresent(blocks::add);
    }
    return blocks;
  }

  /** Empty for a chart that has nothing to draw. */
  static Optional<Block> block(Exhibit exhibit) {
    if (exhibit instanceof Note note) {
      return Optional.of(new Block.Paragraph(note.title(), note.text()));
    } else if (exhibit instanceof Grid grid) {
      return Optional.of(new Block.Table(grid.title(), grid.columns(), grid.rows()));
    }
    return Chart.of(exhibit).map(picture -> new Block.Figure(exhibit.title(), picture));
  }
}
