package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Verdict;
import org.divcase.diagram.DiagramLabels;
import org.divcase.diagram.architecture.ArrangedDiagram;
import org.divcase.diagram.architecture.Bendpoints;
import org.divcase.diagram.architecture.Boxes;
import org.divcase.diagram.architecture.Sheet;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Train;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user arranged in Sirius reaches the exports, and nothing else of Sirius's file does. */
class ArrangedDiagramTest extends Scratch {
  private Path aird;
  private String saved;
  private String automatic;

  @Override
  Path study() {
    return folder.resolve("shutdown.divcase");
  }

  @BeforeEach
  void copyTheExample() throws IOException {
    shutdown();
    automatic = picture();
    aird = folder.resolve("representations.aird");
    saved = Files.readString(SHUTDOWN.resolve("representations.aird"));
    Files.writeString(aird, saved);
  }

  private Run exporting(String name) {
    return Run.ok("export", study(), "-o", folder.resolve(name));
  }

  private String picture() throws IOException {
    assertEquals("", exporting("a.svg").err());
    return Files.readString(folder.resolve("a.svg"));
  }

  /** Gives the first train, process or system of the file another place. */
  private void moveTo(String x, String y) throws IOException {
    Matcher box =
        Pattern.compile(
                "(?s)(type=\"2002\".*?\n {10}<layoutConstraint [^>]*?) x=\"\\d+\" y=\"\\d+\"")
            .matcher(saved);
    assertTrue(box.find());
    Files.writeString(aird, box.replaceFirst("$1 x=\"" + x + "\" y=\"" + y + "\""));
  }

  private void assertAutomatic(String reason) throws IOException {
    String warning = exporting("a.svg").err();
    assertEquals(1, warning.lines().count(), warning);
    Run.assertHolds(warning, "representations.aird", reason, "is laid out automatically");
    assertEquals(automatic, Files.readString(folder.resolve("a.svg")));
  }

  @Test
  void aMovedBoxReachesThePictureAndTheReport() throws IOException {
    String before = picture();
    assertNotEquals(automatic, before);
    exporting("before.html");
    moveTo("20", "900");
    assertNotEquals(before, picture());
    Run.assertHolds(picture(), "A4", "B3", "Process A", "Process B", "Target met provisionally");
    assertEquals("", exporting("after.html").err());
    assertNotEquals(drawings("before.html"), drawings("after.html"));
  }

  private List<String> drawings(String page) throws IOException {
    return Pattern.compile("<svg[^>]*>|data:image[^\"]*")
        .matcher(Files.readString(folder.resolve(page)))
        .results()
        .map(found -> found.group())
        .toList();
  }

  @Test
  void theVerdictComesFromTheStudyWhateverTheFileSays() throws IOException {
    Run.assertHolds(saved, "Target met provisionally");
    edit("target=\"2e-4\"", "target=\"1e-5\"");
    String picture = picture();
    Run.assertHolds(picture, "Target missed");
    assertFalse(picture.contains("Target met"));
  }

  @ParameterizedTest
  @CsvSource({
    "'train,pfd1 / C,0.01;system,vote / Shutdown,1oo3',train 'C'",
    "'process,p_faulty / Process A,0.05;train,subsystem,io / A,A9,3',subsystem 'A9'",
    "'process,p_faulty / Third,0.1',process 'Third'"
  })
  void anElementThatTheFileLacksIsStillDrawn(String rows, String lacking) throws IOException {
    analysed(rows.split(";"));
    Files.delete(aird);
    automatic = picture();
    Files.writeString(aird, saved);
    assertAutomatic("the diagram lacks " + lacking);
  }

  @ParameterizedTest
  @CsvSource({"240,60,overlap", "90000,20,spread too wide", "left,20,a box has 'left' for its x"})
  void aPlaceThatWouldHideABoxIsNotUsed(String x, String y, String reason) throws IOException {
    moveTo(x, y);
    assertAutomatic(reason);
  }

  @Test
  void aDamagedFileGivesOneWarning() throws IOException {
    for (String text :
        List.of(
            "",
            saved.substring(0, saved.length() / 2),
            saved.replaceFirst("\n  <diagram:", "\n<<<<<<< HEAD$0"),
            saved.replaceFirst("\\?>", "?><!DOCTYPE x [<!ENTITY e \"e\">]>"))) {
      Files.writeString(aird, text);
      assertAutomatic("is not valid XML");
    }
    Files.writeString(aird, "<html/>");
    assertAutomatic("it is not a file of Sirius's");
    assertEquals(1, exporting("a.html").err().lines().count());
  }

  @Test
  void anotherStudysDiagramIsPassedOver() throws IOException {
    Files.writeString(aird, saved.replace("shutdown.divcase", "original.divcase"));
    assertEquals(automatic, picture());
    Files.writeString(
        aird, Files.readString(ROOT.resolve("examples/hardens/representations.aird")));
    assertEquals(automatic, picture());
  }

  @Test
  void aDamagedNeighbourAndTheFormOfTheTextChangeNothing() throws IOException {
    String arranged = picture();
    Files.writeString(folder.resolve("a.aird"), "<");
    Files.writeString(aird, "\uFEFF" + saved.replace("\n", "\r\n"));
    assertEquals(arranged, picture());
    Files.writeString(aird, saved.replace("UTF-8", "UTF-16"), StandardCharsets.UTF_16);
    assertEquals(arranged, picture());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fault-table/fault-table",
        "hardens/hardens",
        "reactor-trip/reactor-trip",
        "separator/separator",
        "shutdown-system/shutdown",
        "synthetic-population/synthetic-population"
      })
  void anExamplesDiagramCanBeUsedAndHoldsItsPresentVerdict(String example) throws IOException {
    StudyFile file = StudyFile.open(ROOT.resolve("examples/" + example + ".divcase"));
    Outcome outcome = Analyses.installed().stored().run(file.study(), file.folder());
    List<String> warnings = new ArrayList<>();
    ArrangedDiagram.warn(outcome, warnings::add);
    assertEquals(List.of(), warnings);
    // Sirius keeps each label in the file, and shows it until the diagram is refreshed.
    Verdict verdict = Verdict.all(outcome).get(0);
    Run.assertHolds(
        Files.readString(file.folder().resolve("representations.aird")).replace("\u00a0", ""),
        "&#xA;≤ " + verdict.claim().orElseThrow().shown() + "&#xA;",
        verdict.status().symbol() + " " + verdict.status().words() + '"');
  }

  @Test
  void aRouteIsReadAsItWasWritten() {
    Rectangle from = new Rectangle(10, 10, 150, 70);
    Rectangle to = new Rectangle(300, 200, 110, 57);
    List<Point> route =
        List.of(new Point(160, 33), new Point(220, 33), new Point(220, 219), new Point(300, 219));
    assertEquals(route, Bendpoints.of(route, from, to).route(from, to));
    assertEquals(List.of(), new Bendpoints("", "", "[1, 2").route(from, to));
  }

  @Test
  void anArrowKeepsItsDetourUntilOneOfItsEndsIsMoved() {
    ProtectionSystem system = StudyFile.open(study()).study().getSystems().get(0);
    Train train = system.getTrains().get(0);
    Sheet sheet = new Sheet(new Boxes(new DiagramLabels(Optional.empty())));
    sheet.put(train, new Rectangle(0, 0, 100, 60));
    sheet.put(system, new Rectangle(400, 0, 100, 60));
    Sheet.Arrow arrow = new Sheet.Arrow(train, system);
    List<Point> detour =
        List.of(new Point(50, 60), new Point(50, 200), new Point(450, 200), new Point(450, 60));
    sheet.put(arrow, detour);
    sheet.loosen(List.of(train, system));
    sheet.mendRoutes();
    assertEquals(detour, sheet.route(arrow));
    sheet.loosen(List.of(train));
    sheet.mendRoutes();
    assertEquals(List.of(new Point(100, 30), new Point(400, 30)), sheet.route(arrow));
  }
}
