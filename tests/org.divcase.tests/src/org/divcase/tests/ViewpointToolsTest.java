package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Point;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.diagram.DiagramLabels;
import org.divcase.diagram.architecture.Boxes;
import org.divcase.diagram.architecture.Sheet;
import org.divcase.editing.Duplicates;
import org.divcase.editing.Edits;
import org.divcase.editing.LiveStudy;
import org.divcase.editing.Voting;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.divcase.sirius.LabelServices;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Platforms, pasting, markers and plants in the Sirius viewpoint, without Sirius. */
class ViewpointToolsTest extends Scratch {
  private final LabelServices labels = new LabelServices();
  private Viewpoint viewpoint;
  private ProtectionSystem system;

  @BeforeEach
  void open() throws Exception {
    viewpoint = new Viewpoint();
    system = StudyFile.open(shutdown()).study().getSystems().get(0);
  }

  private Element named(String name) {
    return named(system.getStudy(), name);
  }

  @Test
  void aPlatformIsMadeInOneStepAndPastingATrainMakesACopy() throws Exception {
    Voter voter = Duplicates.addPlatform(system, "Primary: 2oo3");
    assertEquals("2oo3", voter.getVote());
    assertEquals(
        Stream.of("Primary 1", "Primary 2", "Primary 3").map(this::named).toList(),
        voter.getInputs());
    assertEquals(3, Wiring.software(system).size());
    for (String refused :
        List.of("Primary: 2oo3", "Other: 5oo4", "2oo4", "Other: 1oo1", "Other: 2oo400")) {
      assertThrows(IllegalArgumentException.class, () -> Duplicates.addPlatform(system, refused));
    }
    assertEquals(5, system.getTrains().size());

    viewpoint.run(
        "Architecture",
        "Paste",
        Map.of("container", system, "copiedElement", EcoreUtil.copy(named("Primary 2"))));
    assertSame(named("Primary 1"), ((Train) named("Primary 4")).getSameSoftwareAs());
    assertEquals("3oo4", voter.getVote());
    viewpoint.run(
        "Architecture",
        "Paste",
        Map.of("container", named("B1"), "copiedElement", EcoreUtil.copy(named("A1"))));
    assertEquals(24, ((Train) named("B")).getSubsystems().get(3).getIo());
  }

  @Test
  void aClickOnARowIsOneOnItsTrainAndAFaultyBoxIsMarked() throws Exception {
    viewpoint.run("Architecture", "Voter", Map.of("element", named("A1")));
    assertTrue(
        viewpoint.offers("Input", Map.of("preSource", named("B1"), "preTarget", named("Voter 1"))));
    viewpoint.run(
        "Architecture", "Input", Map.of("source", named("B1"), "target", named("Voter 1")));
    assertEquals(system.getTrains(), system.getVoters().get(0).getInputs());
    assertFalse(labels.hasError(named("A")));
    viewpoint.run("Architecture", "Edit", Map.of("self", named("A"), "arg0", "A: 0.5"));
    assertTrue(labels.hasError(named("A")));
    assertFalse(labels.hasError(named("B")));
    Run.assertHolds(labels.problems(named("A")), "0.5 is outside");
  }

  private void connect(String tool, String source, String target) throws Exception {
    assertTrue(
        viewpoint.offers(tool, Map.of("preSource", named(source), "preTarget", named(target))));
    viewpoint.run("Architecture", tool, Map.of("source", named(source), "target", named(target)));
  }

  private void add(String tool, String made, String text) throws Exception {
    viewpoint.run("Architecture", tool, Map.of("container", system));
    viewpoint.run("Architecture", "Edit", Map.of("self", named(made), "arg0", text));
  }

  @Test
  void aPlantIsBuiltWithThePaletteAndTheTable() throws Exception {
    system =
        (ProtectionSystem) Edits.add(Studies.create("Plant"), StudyPackage.Literals.STUDY__SYSTEMS);
    viewpoint.run("Architecture", "Event", Map.of("container", system));
    Run.assertHolds(labels.boundsText(system), "add a function first");
    add("Function", "Function 1", "Trip");
    add("Train", "A", "Logic: 1e-3");
    add("Hardware", "Hardware", "Breakers: 1e-4");
    add("Event", "Event 1", "Transient: 0.1");
    add("Event", "Event 1", "Leak: 0.01");
    connect("Input", "Logic", "Trip");
    connect("Input", "Breakers", "Trip");
    connect("Requires", "Transient", "Trip");
    assertFalse(
        viewpoint.offers("Needs", Map.of("preSource", named("Leak"), "preTarget", named("Logic"))));
    viewpoint.run(
        "Events",
        "Require",
        Map.of("lineSemantic", named("Leak"), "columnSemantic", named("Trip"), "arg0", "x"));

    assertEquals(2, viewpoint.arrows("Performs", system).size());
    assertEquals(List.of(), viewpoint.arrows("Feeds", system));
    // Both must work, and they fail independently.
    Run.assertClose(
        0.11 * (1 - (1 - 1e-3) * (1 - 1e-4)),
        LiveStudy.of(system).outcome().find(system, "frequency.claim").orElseThrow().value());
    viewpoint.run(
        "Events",
        "Requires",
        Map.of("lineSemantic", named("Leak"), "columnSemantic", named("Trip"), "arg0", ""));
    assertEquals(List.of(), ((Demand) named("Leak")).getRequires());
  }

  @Test
  void anExportNamesANoteThatItLeavesOut() throws IOException {
    Path example = ROOT.resolve("examples/shutdown-system");
    Path copy = Files.copy(example.resolve("shutdown.divcase"), folder.resolve("shutdown.divcase"));
    Files.writeString(
        folder.resolve("a.aird"),
        Files.readString(example.resolve("representations.aird"))
            .replaceFirst(
                "<edges ",
                "<children type=\"Note\" description=\"B shares the sensors\"/><edges "));
    Run.assertHolds(
        Run.ok("export", copy, "-o", folder.resolve("a.svg")).err(),
        "the note 'B shares the sensors' is left out");
  }

  @Test
  void aNewVoterStandsBetweenItsInputsAndTheVerdict() {
    Voter voter = Voting.addVoter(system, named("A"));
    Sheet sheet = new Sheet(new Boxes(new DiagramLabels(Optional.empty())));
    sheet.put(named("A"), new Rectangle(0, 0, 190, 180));
    sheet.put(system, new Rectangle(240, 0, 240, 170));
    sheet.put(system.getStudy(), new Rectangle(240, 186, 330, 170));
    sheet.put(voter, new Rectangle(0, 0, 110, 60));
    sheet.place(List.of(voter));
    sheet.separate(List.of());
    assertTrue(
        sheet.bounds(voter).x > 190 && sheet.bounds(voter).getMaxX() < sheet.bounds(system).x);
    assertEquals(
        new Point(sheet.bounds(system).x, 186), sheet.bounds(system.getStudy()).getLocation());
  }
}
