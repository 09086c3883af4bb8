package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.divcase.model.Fields;
import org.divcase.model.Studies;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.tables.InputTable;
import org.divcase.tables.TableImport;
import org.junit.jupiter.api.Test;

/** The tables of functions, events and experience. */
class PlantTablesTest extends Scratch {
  private static final String TRAINS = "train,kind / A, / B, / Crew,operator";
  private static final String SIZES = "train,subsystem,io / A,Trip,5 / B,Trip,3";

  private ProtectionSystem read(String... tables) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String text : tables) {
      files.add(table("t" + files.size() + ".csv", text));
    }
    Study study = Studies.create("Plant");
    TableImport.apply(
        InputTable.read(files, Optional.empty(), warning -> {}), study, Optional.empty());
    return study.getSystems().get(0);
  }

  private void assertRefused(String place, String cause, String... tables) {
    Run.assertThrown(() -> read(tables), place, cause);
  }

  @Test
  void everyListOfNamesIsRead() throws IOException {
    ProtectionSystem plant =
        read(
            "demand,frequency,requires,not_credited / Leak,1e-8/h,Cool; Crew,B",
            "function,performed_by,subsystems / Cool,Either; Crew,A/Trip",
            "voter,vote,inputs / Either,1oo2,A; B",
            "demand,train,pfd / Leak,Crew,0.1",
            TRAINS,
            SIZES);
    Demand leak = plant.getDemands().get(0);
    assertEquals(
        "Cool; Crew", Fields.format(leak, leak.eClass().getEStructuralFeature("requires")));
    assertEquals(List.of(plant.getTrains().get(1)), leak.getNotCredited());
    assertEquals(0.1, leak.getDifficulties().get(0).getPfd());
    assertEquals(
        List.of(plant.getVoters().get(0), plant.getTrains().get(2)),
        plant.getFunctions().get(0).getPerformedBy());
    assertEquals(plant.getTrains().get(0).getSubsystems(), plant.getFunctions().get(0).getNeeds());
    assertRefused(
        "row 2, column 'requires'", "did you mean 'Crew'", TRAINS, "demand,requires / Leak,Crews");
    assertRefused(
        "row 2",
        "a train and a function are both named 'A'",
        TRAINS,
        "function,performed_by / A,B",
        "demand,requires / Leak,A");
  }

  @Test
  void frequenciesMeetDecimalCommas() throws IOException {
    assertEquals(
        List.of(0.5, 2.5e-5, 1e-4, 1e-6, 0.4, 1200.5),
        read(
                "demand;frequency / a;0,5 / b;2,5e-5/yr / c;1 in 10,000 years / d;1 in 1.000.000 years / e;1 in 2,5 years / f;1.200,5 per year")
            .getDemands()
            .stream()
            .map(each -> each.getFrequency().perYear())
            .toList());
    assertRefused("row 2", "ambiguous", "demand;frequency / a;1 in 10.000 years");
    assertRefused("row 2", "ambiguous", "demand;frequency / a;1,200/yr");
    assertRefused("row 3", "the unit 'week'", "demand,frequency / a,1 / b,1/week");
  }

  @Test
  void aFrequencyTakesItsUnitFromTheHeaderOrAColumn() throws IOException {
    for (String rows :
        List.of(
            "demand,Frequency (1/h) / a,2",
            "demand,frequency_per_hour / a,2",
            "demand,frequency,unit / a,2,per hour",
            "demand,Per,frequency / a,hour,2")) {
      assertEquals(2 * 8760, read(rows).getDemands().get(0).getFrequency().perYear(), rows);
    }
    assertEquals(
        8.76e-5, read("system,Target frequency [/h] / S,1e-8").getTargetFrequency().perYear());
    assertRefused("row 2", "'week'", "demand,frequency,unit / a,2,per week");
    assertRefused("row 2", "not a frequency", "demand,frequency,unit / a,10,years");
    Run.assertHolds(
        importing("train,pfd1 / A,0.01", "demand,frequency / a,12/h / b,30").err(),
        "row 3",
        "read as per year");
  }

  @Test
  void aRecordWithoutATrainIsOfTheSystemAndARepeatedOneCountsOnce() throws IOException {
    String log = "record,train,demand,Demands,failures / Factory,A,Leak,500,1 / Site,,,40,0";
    List<ExperienceRecord> records = read(TRAINS, "demand / Leak", log, log).getRecords();
    assertEquals(List.of(500.0, 40.0), records.stream().map(ExperienceRecord::getDemands).toList());
    assertEquals("Leak", records.get(0).getDemand().getName());
    assertNull(records.get(1).getTrain());
    assertNull(records.get(1).getDemand());
    assertRefused("row 3", "other figures", TRAINS, "record,demands,failures / R,5,1 / R,5,0");
    assertRefused("row 2, column 'train'", "no train 'C'", SIZES, "record,train,demands / R,C,5");
    assertRefused("row 2, column 'demands'", "whole", TRAINS, "record,demands / R,2.5");
  }
}
