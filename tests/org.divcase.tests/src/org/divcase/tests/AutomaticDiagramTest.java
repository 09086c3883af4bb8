package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.diagram.architecture.Architecture;
import org.divcase.diagram.architecture.Card;
import org.divcase.diagram.architecture.View;
import org.divcase.diagram.picture.PictureFiles;
import org.divcase.editing.Template;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Voter;
import org.junit.jupiter.api.Test;

/** The automatic diagram stays still, and stays legible at real size. */
class AutomaticDiagramTest {
  private static Outcome analysed(String example) throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("divcase.root"), "examples", example))) {
      StudyFile file =
          StudyFile.open(
              files.filter(each -> each.toString().endsWith(".divcase")).findFirst().orElseThrow());
      return Analyses.installed().stored().run(file.study(), file.folder());
    }
  }

  private static List<Rectangle2D> places(Architecture diagram) {
    return diagram.cards().stream().map(Card::bounds).toList();
  }

  @Test
  void theSameStudyGivesTheSamePictureEachTime() throws IOException {
    for (String example : List.of("reactor", "hardens", "reactor-trip")) {
      Outcome outcome = analysed(example);
      ProtectionSystem system = outcome.study().getSystems().get(0);
      assertEquals(
          1,
          IntStream.range(0, 8)
              .mapToObj(
                  n ->
                      PictureFiles.svg(
                          Architecture.of(system, Optional.of(outcome), View.whole(system))))
              .map(ByteBuffer::wrap)
              .distinct()
              .count(),
          example);
    }
  }

  @Test
  void noCardMovesWhileResultsAreAwaited() throws IOException {
    for (String example : List.of("reactor", "hardens", "shutdown-system")) {
      Outcome outcome = analysed(example);
      ProtectionSystem system = outcome.study().getSystems().get(0);
      View view = View.toStartWith(system);
      assertEquals(
          places(Architecture.of(system, Optional.of(outcome), view)),
          places(Architecture.of(system, Optional.empty(), view)),
          example);
    }
  }

  @Test
  void theReactorsTextIsOfSixPointsOrMoreOnAPage() throws IOException {
    Outcome outcome = analysed("reactor");
    ProtectionSystem system = outcome.study().getSystems().get(0);
    Architecture figure = Architecture.forPaper(system, outcome);
    // Text of 9 points, shrunk to a page that is 640 pixels wide.
    assertTrue(9.0 * 640 / figure.width() >= 6, "width " + figure.width());
    assertTrue(system.getTrains().stream().allMatch(train -> figure.card(train).isPresent()));
  }

  @Test
  void votersThatGoRoundInACircleAreStillDrawnApart() {
    ProtectionSystem system = Template.PLANT.create("Circle").getSystems().get(0);
    List<Voter> voters = system.getVoters();
    voters.get(0).getInputs().add(voters.get(2));
    voters.get(1).getInputs().add(voters.get(1));
    Architecture diagram = Architecture.of(system, Optional.empty(), View.whole(system));
    List<Rectangle2D> gates =
        voters.stream().map(voter -> diagram.card(voter).orElseThrow().bounds()).toList();
    gates.forEach(gate -> assertEquals(1, gates.stream().filter(gate::intersects).count()));
  }
}
