package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.plant.Depth;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.math.Witness;
import org.divcase.model.Frequency;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.RecordKind;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;

/** What must hold of any plant, on seeded random ones. */
class PlantPropertiesTest extends Scratch {
  private static final double ROUNDING = 1e-9;
  private final Analyses analyses = Analyses.installed().stored();

  private Plant analyse(RandomPlant random) {
    return Plant.of(analyses.run(random.study, folder), random.system).orElseThrow();
  }

  /** Infinite where there is no claim. */
  private double frequency(Study study) {
    Outcome outcome = analyses.run(study, folder);
    ProtectionSystem system = study.getSystems().get(0);
    return Verdict.of(outcome, system).status().hasClaim()
        ? outcome.find(system, Plant.FREQUENCY_CLAIM).orElseThrow().value()
        : Double.POSITIVE_INFINITY;
  }

  @Test
  void noWorldWithinTheCeilingsAndMeansBeatsAnEventsBoundAndItsWitnessReachesIt() {
    Random dice = new Random(1);
    int near = 0;
    for (int seed = 0; seed < 60; seed++) {
      RandomPlant random = new RandomPlant(seed);
      for (Event event : analyse(random).events()) {
        boolean[] fatal = random.fatal(event.demand());
        double bound = event.protection().bound();
        double worst = 0;
        for (int world = 0; world < 40; world++) {
          worst = Math.max(worst, world(random, event.demand(), fatal, dice));
        }
        assertTrue(
            worst <= bound * (1 + ROUNDING), "seed " + seed + ": " + worst + " beats " + bound);
        assertEquals(bound, witnessed(random, event, fatal), ROUNDING * bound, "seed " + seed);
        near += bound < 1 && worst > 0.9 * bound ? 1 : 0;
      }
    }
    assertTrue(
        near > 60, "the worlds must come near the bounds to test them, but only " + near + " did");
  }

  /**
   * Each piece is at its ceiling on a stretch of the event's situations, which may or may not meet
   * the others'.
   */
  private static double world(RandomPlant random, Demand event, boolean[] fatal, Random dice) {
    int count = random.pieces.size();
    double[] height = new double[count];
    double[] from = new double[count];
    double[] to = new double[count];
    TreeSet<Double> edges = new TreeSet<>(List.of(0.0, 1.0));
    for (int i = 0; i < count; i++) {
      Train piece = random.pieces.get(i);
      double mean = random.mean(event, piece);
      height[i] =
          dice.nextInt(4) > 0
              ? random.ceiling(event, piece)
              : mean + dice.nextDouble() * (random.ceiling(event, piece) - mean);
      double length = height[i] == 0 ? 0 : Math.min(1, mean / height[i]);
      from[i] = dice.nextBoolean() ? 0 : dice.nextDouble() * (1 - length);
      to[i] = from[i] + length;
      edges.addAll(List.of(from[i], to[i]));
    }
    double pfd = 0;
    for (double start : edges.headSet(1.0)) {
      double[] theta = new double[count];
      Arrays.setAll(theta, i -> start >= from[i] && start < to[i] ? height[i] : 0);
      pfd += (edges.higher(start) - start) * RandomPlant.failure(fatal, theta);
    }
    return pfd;
  }

  /** The pfd of the event's witness, which must keep within the figures. */
  private static double witnessed(RandomPlant random, Event event, boolean[] fatal) {
    if (!event.protection().exists()) {
      return RandomPlant.failure(fatal, new double[random.pieces.size()]);
    }
    double pfd = 0;
    double[] means = new double[random.pieces.size()];
    for (Witness.Point point : event.protection().proof().orElseThrow().witness().points()) {
      double[] theta = new double[means.length];
      for (int i = 0; i < point.theta().size(); i++) {
        Train piece = event.protection().pieces().get(i).train();
        int at = random.pieces.indexOf(piece);
        theta[at] = point.theta().get(i);
        means[at] += point.probability() * theta[at];
        assertTrue(theta[at] <= random.ceiling(event.demand(), piece) * (1 + ROUNDING));
        assertTrue(means[at] <= random.mean(event.demand(), piece) * (1 + ROUNDING));
      }
      pfd += point.probability() * RandomPlant.failure(fatal, theta);
    }
    return pfd;
  }

  @Test
  void noCautiousFigureLowersTheFrequency() {
    int raised = 0;
    for (int seed = 100; seed < 112; seed++) {
      Study study = new RandomPlant(seed).study;
      double before = frequency(study);
      assertTrue(Double.isFinite(before), "seed " + seed);
      for (EObject owner : Studies.inputs(study)) {
        for (EAttribute input : owner.eClass().getEAllAttributes()) {
          Object old = owner.eGet(input);
          if (old instanceof Double || old instanceof Frequency && owner instanceof Demand) {
            owner.eSet(
                input,
                old instanceof Frequency often
                    ? new Frequency(3 * often.amount(), often.unit())
                    : Double.valueOf(
                        owner instanceof Subsystem
                            ? 3 * (Double) old
                            : Math.min(1, 3 * (Double) old)));
            double after = frequency(study);
            owner.eSet(input, old);
            assertTrue(
                after >= before * (1 - ROUNDING),
                "seed " + seed + ": " + input.getName() + " of " + Labels.describe(owner));
            raised += Double.isFinite(after) && after > before * (1 + ROUNDING) ? 1 : 0;
          }
        }
      }
    }
    assertTrue(raised > 100, "only " + raised + " figures mattered");
  }

  @Test
  void noChangeThatLowersTheFrequencyLeavesAReviewedPlantGreen() {
    int lowered = 0;
    for (int seed = 500; seed < 504; seed++) {
      RandomPlant random = new RandomPlant(seed);
      random.system.setTargetFrequency(Frequency.parse("100"));
      random.system.setClaimLimit(1e-4);
      Reviewed.settle(random.study, folder);
      assertEquals(
          Verdict.Status.MET, Verdict.all(analyses.run(random.study, folder)).get(0).status());
      double before = frequency(random.study);
      List<EObject> owners = Studies.inputs(random.study);
      for (int at = 0; at < owners.size(); at++) {
        for (EStructuralFeature input : Labels.inputs(owners.get(at).eClass())) {
          if (!owners.get(at).eIsSet(input)
              || input.getEType().getInstanceClass() == String.class) {
            continue;
          }
          Study copy = Studies.copyInputs(random.study);
          EObject owner = Studies.inputs(copy).get(at);
          Object old = owner.eGet(input);
          if (old instanceof List<?> many) {
            many.remove(0);
          } else if (old instanceof Frequency often) {
            owner.eSet(input, new Frequency(often.amount() / 3, often.unit()));
          } else {
            owner.eSet(
                input,
                old instanceof Double number
                    ? Double.valueOf(number / 3)
                    : input.getDefaultValue());
          }
          if (frequency(copy) < before * (1 - ROUNDING)) {
            lowered++;
            assertTrue(
                Verdict.all(analyses.run(copy, folder)).get(0).status() != Verdict.Status.MET,
                "seed " + seed + ": " + input.getName() + " of " + Labels.describe(owner));
          }
        }
      }
    }
    assertTrue(lowered > 40, "only " + lowered + " changes lowered the frequency");
  }

  @Test
  void noRejectionLowersTheFrequency() {
    int raised = 0;
    for (int seed = 200; seed < 225; seed++) {
      Study study = new RandomPlant(seed).study;
      List<String> keys =
          new ArrayList<>(
              List.of(
                  "independent-development",
                  "stated-pfd1",
                  "stated-difficulty",
                  "fault-density",
                  "size-model",
                  "p-faulty"));
      Collections.shuffle(keys, new Random(seed * 7919L));
      double before = frequency(study);
      for (String key : keys) {
        Assumption rejection = StudyFactory.eINSTANCE.createAssumption();
        rejection.setName(key);
        rejection.setKey(key);
        rejection.setStatus(AssumptionStatus.REJECTED);
        study.getAssumptions().add(rejection);
        double after = frequency(study);
        assertTrue(
            Double.isFinite(after) && after >= before * (1 - ROUNDING),
            "seed " + seed + ": " + key + " gives " + after + " after " + before);
        raised += after > before * (1 + ROUNDING) ? 1 : 0;
        before = after;
      }
    }
    assertTrue(raised > 40, "only " + raised + " rejections mattered");
  }

  @Test
  void noFailureLowersTheFrequency() {
    int raised = 0;
    for (int seed = 300; seed < 330; seed++) {
      RandomPlant random = new RandomPlant(seed);
      Random dice = new Random(seed * 7919L);
      for (int i = 0; i < 6; i++) {
        ExperienceRecord record = StudyFactory.eINSTANCE.createExperienceRecord();
        record.setName("R" + i);
        record.setTrain(i == 0 ? null : random.system.getTrains().get(dice.nextInt(6)));
        record.setDemand(random.system.getDemands().get(dice.nextInt(2)));
        record.setKind(dice.nextBoolean() ? RecordKind.TEST : RecordKind.SERVICE);
        record.setDemands(Math.pow(10, 1 + dice.nextInt(6)));
        record.setFailures(0.0);
        random.system.getRecords().add(record);
      }
      double before = frequency(random.study);
      for (int i = 0; i < 6; i++) {
        ExperienceRecord record = random.system.getRecords().get(1 + dice.nextInt(5));
        record.setFailures(record.getFailures() + 1);
        double after = frequency(random.study);
        assertTrue(Double.isFinite(after) && after >= before * (1 - ROUNDING), "seed " + seed);
        raised += after > before * (1 + ROUNDING) ? 1 : 0;
        before = after;
      }
    }
    assertTrue(raised > 20, "only " + raised + " failures mattered");
  }

  @Test
  void eachCellOfTheDefenceInDepthTableIsTheClaimWithThatPieceNotCredited() {
    Set<Depth.State> seen = EnumSet.noneOf(Depth.State.class);
    for (int seed = 400; seed < 420; seed++) {
      Plant plant = analyse(new RandomPlant(seed));
      for (Train piece : plant.software()) {
        RandomPlant other = new RandomPlant(seed);
        Train twin = other.system.getTrains().get(plant.system().getTrains().indexOf(piece));
        other.system.getDemands().forEach(event -> event.getNotCredited().add(twin));
        Plant without = analyse(other);
        for (Event event : plant.events()) {
          Event after = without.event(event.demand()).orElseThrow();
          Depth cell = plant.depth(event, piece);
          Run.assertClose(without.claim(after), cell.claim());
          assertEquals(other.fatal(after.demand())[0], cell.state() == Depth.State.UNPROTECTED);
          seen.add(cell.state());
        }
      }
    }
    assertEquals(EnumSet.allOf(Depth.State.class), seen);
  }
}
