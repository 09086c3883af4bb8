package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.model.Studies;
import org.divcase.model.Votes;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.RecordKind;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.Train;
import org.junit.jupiter.api.Test;

/** Claims from records, against worlds whose truth is known. */
class ExperiencePropertiesTest {
  private final Analyses analyses = Analyses.installed().stored().only(Contribution::offersBounds);

  /**
   * In each world, train A is one fixed program that fails on the demands which are hardest for B,
   * the worst that can be. Only the bound that comes from its records is judged.
   */
  @Test
  void claimsFromRecordsCoverTheTrueMeanAsOftenAsTheirConfidenceSays() {
    Random random = new Random(24);
    int trials = 600;
    int[] claims = new int[2];
    int tooLow = 0;
    for (int trial = 0; trial < trials; trial++) {
      int demands = 100 + random.nextInt(400);
      double pfd = (3 + 3 * random.nextDouble()) / demands;
      double hardest = 0.01 + 0.1 * random.nextDouble();
      ProtectionSystem system = system("1oo2");
      Train observed = train(system, 0, 1, 1e-6);
      train(system, 0, hardest, hardest / 2);
      long failures = random.doubles(demands).filter(draw -> draw < pfd).count();
      record(system, observed, RecordKind.SERVICE, demands, failures);
      Outcome outcome = analyses.run(system.getStudy(), Path.of(""));
      double bound =
          outcome
              .find(system, failures == 0 ? Quantities.OBSERVED : Quantities.CLAIM)
              .orElseThrow()
              .value();
      claims[failures == 0 ? 0 : 1]++;
      tooLow += bound < pfd * hardest ? 1 : 0;
    }
    assertTrue(claims[0] > 3 && claims[1] > 3, Arrays.toString(claims));
    assertTrue(tooLow <= 0.01 * trials, tooLow + " were too low");
  }

  @Test
  void addingAFailureNeverLowersAClaim() {
    Random random = new Random(13);
    int raised = 0;
    for (int trial = 0; trial < 300; trial++) {
      String vote = List.of("1oo2", "2oo2", "2oo3", "1oo3").get(random.nextInt(4));
      ProtectionSystem system = system(vote);
      for (int i = 0; i < Votes.inputs(vote); i++) {
        double hi = Math.pow(10, -3 * random.nextDouble());
        double lo = random.nextBoolean() ? 0 : hi * random.nextDouble() / 2;
        Train train = train(system, lo, hi, lo + (hi - lo) * random.nextDouble() * 0.9);
        train.setPFaulty(random.nextBoolean() ? hi : null);
        train.setPfd1(random.nextInt(4) == 0 ? null : train.getPfd1());
      }
      for (int i = 1 + random.nextInt(4); i > 0; i--) {
        Train of =
            random.nextInt(5) == 0
                ? null
                : system.getTrains().get(random.nextInt(system.getTrains().size()));
        ExperienceRecord record =
            record(
                system,
                of,
                RecordKind.VALUES.get(random.nextInt(2)),
                3 + (long) Math.pow(10, 6 * random.nextDouble()),
                of == null ? 0 : random.nextInt(5) / 3);
        record.setDesign(random.nextInt(6) == 0 ? "earlier" : null);
      }
      double before = claim(system);
      ExperienceRecord chosen = system.getRecords().get(random.nextInt(system.getRecords().size()));
      chosen.setFailures(chosen.getFailures() + 1);
      chosen.setDemands(chosen.getDemands() + random.nextInt(2));
      double after = claim(system);
      assertTrue(
          after >= before * (1 - 1e-12), "trial " + trial + ": " + before + " fell to " + after);
      raised += after > before ? 1 : 0;
    }
    assertTrue(raised > 150, raised + " were raised");
  }

  private double claim(ProtectionSystem system) {
    return Verdict.of(analyses.run(system.getStudy(), Path.of("")), system)
        .claim()
        .map(Result::value)
        .orElse(1.0);
  }

  private static ProtectionSystem system(String vote) {
    ProtectionSystem system = StudyFactory.eINSTANCE.createProtectionSystem();
    system.setName("S");
    system.setVote(vote);
    Studies.create("Study").getSystems().add(system);
    return system;
  }

  private static Train train(ProtectionSystem system, double lo, double hi, double mean) {
    Train train = StudyFactory.eINSTANCE.createTrain();
    train.setName("T" + system.getTrains().size());
    train.setThetaLo(lo);
    train.setThetaHi(hi);
    train.setPfd1(mean);
    system.getTrains().add(train);
    return train;
  }

  private static ExperienceRecord record(
      ProtectionSystem system, Train train, RecordKind kind, long demands, long failures) {
    ExperienceRecord record = StudyFactory.eINSTANCE.createExperienceRecord();
    record.setName("R" + system.getRecords().size());
    record.setTrain(train);
    record.setKind(kind);
    record.setDemands((double) demands);
    record.setFailures((double) failures);
    system.getRecords().add(record);
    return record;
  }
}
