package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The commands still give a result under each quantity id that tests/api promises. */
class QuantityIdsTest extends Scratch {
  private static final String FAULTS =
      "fault,process,probability,pfd / F,P,0.2,0.1 / G,P,0.05,0.2 / F,Q,0.1,0.1";

  private final Set<String> given = new TreeSet<>();

  private void run(Object... command) {
    Run.values(command)
        .keySet()
        .forEach(key -> given.add(command[0] + key.substring(key.lastIndexOf(' '))));
  }

  /** Makes a new study, and asks for advice as it is and with each of these targets. */
  private void study(List<Double> targets, String... tables) throws IOException {
    Files.deleteIfExists(study());
    assertEquals(0, importing(tables).status());
    run("analyze", study());
    targets.forEach(target -> run("advise", study(), "--target", target));
  }

  @Test
  void everyPromisedIdIsGiven() throws IOException {
    run(
        "bound",
        "--pfd1",
        0.01,
        "--theta-lo",
        0.005,
        "--theta-hi",
        0.02,
        "--p-faulty",
        0.03,
        "--target",
        1e-3);
    run("forced", "--qa", 0.0378, "--qb", 0.018, "--alpha", 0.5);
    run("measure", ROOT.resolve("examples/separator/train-a.L5X"));
    populations();
    faults();
    studies();
    builtSystems();
    run("density", ROOT.resolve("examples/fault-records/programs.csv"), "--measure", "io");
    Baseline baseline = Baseline.read("quantities.txt");
    baseline.propose(given);
    baseline.assertKeptBy(given);
  }

  private void populations() throws IOException {
    Path matrix =
        table(
            "matrix.csv",
            "version,group,a,b,c / 1,x,fail,pass,pass / 2,x,fail,fail,pass / 3,x,pass,pass,pass / 4,y,fail,pass,fail / 5,y,pass,pass,pass / 6,y,pass,pass,pass");
    run("population", matrix, "--mission", 10, "--leave-out", 2);
    run("population", matrix, "--mission", 10, "--confidence", 0.9);
    run("population", ROOT.resolve("examples/knight-leveson/counts.csv"), "--mission", 1000);
  }

  private void faults() throws IOException {
    run("faults", table("few.csv", FAULTS));
    // Beyond 20 faults, a quantile is no longer exact.
    run(
        "faults",
        table(
            "many.csv",
            IntStream.rangeClosed(1, 21)
                .mapToObj(i -> " / F" + i + ",0.3," + i + "e-4")
                .collect(Collectors.joining("", "fault,probability,pfd", ""))));
  }

  private void studies() throws IOException {
    Path shutdown = SHUTDOWN.resolve("shutdown.divcase");
    run("analyze", shutdown);
    run("advise", shutdown, "--target", 1.25e-4);
    run("advise", shutdown, "--target", 1.5e-4);
    study(List.of(1e-3), "process,p_faulty,share / P,0.02,0.8 / Q,0.1,0.19 / R,0.2,0.01");
    study(
        List.of(1e-4, 1.3e-4),
        "train,pfd1,ratio / A,0.01,2 / B,0.01,2",
        "assumption,status / Reviewed,open");
    study(List.of(1e-4, 4e-4), "train,pfd1,p_faulty / A,0.01,0.03 / B,0.01,0.03");
    study(
        List.of(2e-4, 3e-4),
        "train,pfd1_min,pfd1_max,theta_lo,theta_hi / A,0.008,0.012,0.005,0.02 / B,0.008,0.012,0.005,0.02");
    study(
        List.of(1e-3, 5e-3),
        "process,measure,fault_density_min,fault_density_max / P,io,5e-4,1e-3",
        "train,process,pfd1 / A,P,0.02 / B,P,",
        "train,subsystem,io / A,A1,10 / A,A2,30 / B,B1,25 / B,B2,5");
    String difficulties = "demand,train,theta / X,A,0.02 / X,B,0.03 / Y,A,0.001 / Y,B,0.002";
    study(List.of(1e-4), "train / A / B", "demand,probability / X,0.3 / Y,0.7", difficulties);
    study(
        List.of(1e-4, 3e-4),
        "train / A / B",
        "demand,probability_min,probability_max / X,0.1,0.4 / Y,0.3,0.9",
        difficulties);
    study(List.of(1e-4, 3e-4), "train / A / B", "demand,probability / X,0.3 / Y,", difficulties);
    study(
        List.of(1e-2),
        "population,results / Trial,matrix.csv",
        "process,population / Measured,Trial / P, / Q,",
        FAULTS,
        "train,process / A,Measured / B,P");
    study(List.of(1e-2), "train,pfd1 / A,0.01 / B,0.01", "assumption,status / Reviewed,rejected");
    study(
        List.of(1e-2),
        "train,pfd1,theta_hi / A,0.01,0.02 / B,0.01,0.02",
        "assumption,key,status / Limits,stated-difficulty,rejected");
  }

  private void builtSystems() throws IOException {
    run("analyze", ROOT.resolve("examples/hardens/hardens.divcase"));
    String trains = "train,pfd1,p_faulty / A,0.01,0.03 / B,0.01,0.03";
    study(List.of(1e-6), trains, "system,target,tests_passed / S,1e-5,1000");
    study(List.of(), trains, "system,common_cause / S,0.1");
    study(
        List.of(1e-6), trains, "record,train,demands,failures / Clean,A,46000,0 / Failed,B,900,1");
    study(
        List.of(),
        "population,results,confidence / Trial,matrix.csv,0.9",
        "process,population / Measured,Trial",
        "train,process / A,Measured / B,Measured");
  }
}
