package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.divcase.editing.Duplicates;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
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
    return Studies.elements(system).stream()
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow();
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
    viewpoint.run("Architecture", "Voter", Map.of("container", named("A1")));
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
}
