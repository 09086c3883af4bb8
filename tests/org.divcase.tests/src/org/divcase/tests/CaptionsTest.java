package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Analysis;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.exhibit.Bars;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.exhibit.HeatMap;
import org.divcase.analysis.exhibit.Note;
import org.divcase.analysis.exhibit.Plot;
import org.divcase.evidence.document.Block;
import org.divcase.evidence.document.Evidence;
import org.divcase.model.Studies;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Element;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a report says of an exhibit, and where it puts it, does not depend on the caption's words.
 */
class CaptionsTest extends Scratch {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "shutdown-system/shutdown",
        "fault-table/fault-table",
        "synthetic-population/synthetic-population"
      })
  void rewordingEveryCaptionLosesNoExplanationAndMovesNothing(String example) {
    Path file = ROOT.resolve("examples/" + example + ".divcase");
    Outcome real = Analyses.installed().run(StudyFile.open(file).study(), file.getParent());
    Set<String> explanations = new HashSet<>();
    List<String> before = outline(real, title -> title, explanations);
    List<String> after = outline(real, title -> "Reworded " + title.hashCode(), explanations);
    assertEquals(before, after);
    explanations.remove("");
    assertTrue(explanations.size() >= 2, explanations.toString());
    Run.assertHolds(String.join("\n", after), explanations.toArray(String[]::new));
  }

  /** Has a third party show every exhibit under a new title, and gives each paragraph and block. */
  private static List<String> outline(
      Outcome real, UnaryOperator<String> reword, Set<String> explanations) {
    Analysis echo =
        run -> {
          for (Contribution analysis : real.analyses()) {
            for (Element element : Studies.elements(real.study())) {
              Stream.concat(
                      real.exhibits(analysis, element).stream(),
                      real.charts(analysis, element).stream())
                  .forEach(
                      exhibit -> {
                        explanations.add(exhibit.caption().explanation());
                        run.exhibit(element, reworded(exhibit, reword.apply(exhibit.title())));
                      });
            }
          }
        };
    Outcome echoed =
        Analyses.of(List.of(new Contribution("echo", "Echo", "1", true, echo)))
            .run(real.study(), real.folder());
    return new Evidence(echoed)
        .report().stream()
            .map(
                block ->
                    block instanceof Block.Paragraph paragraph
                        ? paragraph.text().replaceAll("“.*”", "")
                        : block.getClass().getSimpleName())
            .toList();
  }

  private static Exhibit reworded(Exhibit exhibit, String title) {
    Caption old = exhibit.caption();
    Caption caption = new Caption(old.id(), title, old.explanation(), old.role());
    if (exhibit instanceof Grid grid) {
      return new Grid(caption, grid.columns(), grid.rows());
    } else if (exhibit instanceof Plot plot) {
      return new Plot(caption, plot.x(), plot.y(), plot.series());
    } else if (exhibit instanceof Bars bars) {
      return new Bars(caption, bars.axis(), bars.bars(), bars.references());
    } else if (exhibit instanceof HeatMap map) {
      return new HeatMap(caption, map.x(), map.y(), map.value(), map.cells());
    }
    return new Note(caption, ((Note) exhibit).text());
  }
}
