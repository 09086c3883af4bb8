package org.divcase.evidence.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.Wording;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.Note;
import org.divcase.diagram.chart.Chart;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Problem;
import org.divcase.model.Wiring;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.Train;
import org.divcase.model.study.WitnessPoint;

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
        Labels.sentence(problem.describe()) + ".");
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
    Optional<Block.Table> witness = witness(result);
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

  /** Whether the result's witness is short enough for a sentence. */
  static boolean hasShortWitness(Result result) {
    return !result.annotation().getWitness().isEmpty() && witness(result).isEmpty();
  }

  private static Optional<Block.Table> witness(Result result) {
    List<WitnessPoint> points = result.annotation().getWitness();
    List<Train> software =
        result.element() instanceof ProtectionSystem system ? Wiring.software(system) : List.of();
    if (software.size() <= MOST_IN_A_SENTENCE
        || points.isEmpty()
        || points.stream()
            .anyMatch(
                point -> point.getDemand() != null || point.getTheta().size() != software.size())) {
      return Optional.empty();
    }
    return Optional.of(
        new Block.Table(
            "Witness for “"
                + result.annotation().getTitle()
                + "”: each kind of demand, and its difficulty θ for each train",
            Stream.concat(Stream.of("Share of demands"), software.stream().map(Labels::name))
                .toList(),
            points.stream()
                .map(
                    point ->
                        Stream.concat(Stream.of(point.getProbability()), point.getTheta().stream())
                            .map(Numbers::near)
                            .toList())
                .toList()));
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
