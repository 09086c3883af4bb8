package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Subsystem;
import org.junit.jupiter.api.Test;

/** {@code divcase diff}. */
class DiffTest extends Scratch {
  private static final Path OLD = SHUTDOWN.resolve("shutdown.divcase");

  @Test
  void eachChangeIsListedWithTheClaimThatItAloneGives() throws IOException {
    shutdown();
    edit("name=\"A2\"", "name=\"Valves\"");
    analysed(
        "train,pfd1 / A,0.015 / B,0.011",
        "train,subsystem,lines / B,B1,900",
        "assumption,status / Audited,open");
    Run.assertHolds(
        Run.said("diff", OLD, study()),
        "Shutdown: from a claim of 1.272e-4 (target met provisionally) to a claim of 2.238e-4 (target missed).",
        "Train 'A' pfd1 0.01 0.015 Shutdown 2.172e-4",
        "Train 'B' pfd1 0.01 0.011 Shutdown 1.338e-4",
        "Name A2 Valves",
        "Lines – 900 Assumption 'Audited' added");
    Run.assertHolds(
        Run.ok("diff", OLD, study(), "--format", "json").out().replaceAll("\\s+", ""),
        "\"system\":\"Shutdown\",\"old\":{\"status\":\"met\",\"claim\":1.272e-4,\"verdict\":\"provisional\"}",
        "\"input\":\"pfd1\",\"old\":\"0.01\",\"new\":\"0.015\",\"alone\":{\"Shutdown\":2.172e-4}");
  }

  @Test
  void aStudyMadeAgainWithOtherIdsIsMatchedByName() throws IOException {
    Path trip = ROOT.resolve("examples/reactor-trip/reactor-trip.divcase");
    Files.writeString(study(), Files.readString(trip).replaceAll("_([0-9a-f]{12})", "_x$1"));
    Run.assertHolds(
        Run.said("diff", trip, study()), "still a claim of 1.3731e-4", "No input differs.");
  }

  @Test
  void aMoveARemovalAndANewNeedAreEachOneChange() throws IOException {
    analysed(
        "train,subsystem,io / A,A1,1 / A,A2,2 / B,B1,3", "demand,subsystems / X,A1;B1 / Y,A1;B1");
    Path old = Files.copy(study(), folder.resolve("old.divcase"));
    StudyFile file = StudyFile.open(study());
    ProtectionSystem system = file.study().getSystems().get(0);
    Subsystem moved = system.getTrains().get(0).getSubsystems().get(1);
    moved.setTrain(system.getTrains().get(1));
    system.getDemands().get(0).getNeeds().add(moved);
    system.getDemands().remove(1);
    file.save();
    Run.assertHolds(
        Run.said("diff", old, study()),
        "moved train 'A' train 'B'",
        "Needs A1; B1 A1; B1; A2",
        "Demand 'Y' removed");
    assertEquals(6, Run.ok("diff", old, study()).out().lines().count());
  }

  @Test
  void changedDataIsAChangeAndTheOldClaimIsNotPassedOffAsKnown() throws IOException {
    table("counts.csv", "version,failures,demands / a,1,100 / b,0,100");
    analysed("population,results / P,counts.csv");
    Run.ok("analyze", study(), "--write");
    Path old = Files.copy(study(), folder.resolve("old.divcase"));
    table("counts.csv", "version,failures,demands / a,2,100 / b,0,100");
    Run run = Run.ok("diff", old, study());
    Run.assertHolds(run.out(), "SHA-256");
    Run.assertHolds(run.err(), "last analysed with another 'counts.csv'");
  }
}
