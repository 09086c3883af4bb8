package org.divcase.tests;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.divcase.model.Frequency;
import org.divcase.model.Studies;
import org.divcase.model.study.Defence;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.divcase.model.study.Voter;
import org.divcase.model.study.VoterInput;

/**
 * A random plant, with the rules for its events written out again in the plainest way. It shares no
 * code with the analysis.
 */
final class RandomPlant {
  final Study study = Studies.create("Random");
  final ProtectionSystem system = StudyFactory.eINSTANCE.createProtectionSystem();
  final List<Train> pieces = new ArrayList<>();
  private final Random random;

  RandomPlant(long seed) {
    random = new Random(seed);
    random.nextLong();
    study.getSystems().add(named(system, "Plant"));
    system.setCommonCause(figure(1e-7, 1e-4));
    system.setTargetFrequency(Frequency.parse("1e-3"));
    for (int i = 0; i < 6; i++) {
      addPiece(i);
    }
    List<VoterInput> inputs = new ArrayList<>(system.getTrains());
    for (int i = 0; i < 4; i++) {
      Voter voter = named(StudyFactory.eINSTANCE.createVoter(), "V" + i);
      voter.getInputs().addAll(some(inputs, 2 + random.nextInt(3)));
      int count = voter.getInputs().size();
      voter.setVote(random.nextInt(5) == 0 ? "compare" : 1 + random.nextInt(2) + "oo" + count);
      system.getVoters().add(voter);
      inputs.add(voter);
    }
    List<Subsystem> logic =
        pieces.stream().flatMap(piece -> piece.getSubsystems().stream()).toList();
    for (int i = 0; i < 3; i++) {
      SafetyFunction function = named(StudyFactory.eINSTANCE.createSafetyFunction(), "F" + i);
      function.getPerformedBy().addAll(some(system.getVoters(), 1 + random.nextInt(2)));
      function.getNeeds().addAll(some(logic, 3));
      system.getFunctions().add(function);
    }
    for (int i = 0; i < 4; i++) {
      addEvent(i, logic);
    }
    Studies.assignIds(study);
  }

  private void addPiece(int number) {
    Train train = named(StudyFactory.eINSTANCE.createTrain(), "T" + number);
    system.getTrains().add(train);
    pieces.add(train);
    if (number < 2) {
      DevelopmentProcess process =
          named(StudyFactory.eINSTANCE.createDevelopmentProcess(), "P" + number);
      process.setMeasure(SizeMeasure.IO);
      process.setFaultDensity(figure(1e-4, 3e-3));
      study.getProcesses().add(process);
      train.setProcess(process);
      for (int i = 0; i < 3; i++) {
        Subsystem subsystem = named(StudyFactory.eINSTANCE.createSubsystem(), "S" + number + i);
        subsystem.setIo(1.0 + random.nextInt(40));
        train.getSubsystems().add(subsystem);
      }
      Train copy = named(StudyFactory.eINSTANCE.createTrain(), "Copy" + number);
      copy.setSameSoftwareAs(train);
      system.getTrains().add(copy);
    } else if (number == 2) {
      train.setThetaHi(figure(1e-2, 0.3));
    } else if (number == 3) {
      train.setPFaulty(figure(1e-2, 0.9));
    } else {
      train.setKind(number == 4 ? TrainKind.HARDWARE : TrainKind.OPERATOR);
    }
    train.setPfd1(number < 5 && random.nextBoolean() ? Double.valueOf(figure(1e-5, 3e-3)) : null);
    train.setPfdEachEvent(
        number < 4 && random.nextBoolean() ? Double.valueOf(figure(1e-4, 1e-2)) : null);
  }

  private void addEvent(int number, List<Subsystem> logic) {
    Demand event = named(StudyFactory.eINSTANCE.createDemand(), "E" + number);
    event.setFrequency(new Frequency(figure(1e-3, 3), Frequency.Unit.YEAR));
    event.getRequires().addAll(some(system.getFunctions(), 1 + random.nextInt(2)));
    event.getRequires().addAll(some(system.getVoters(), random.nextInt(4) / 3));
    event.getNeeds().addAll(some(logic, random.nextInt(2)));
    event.getNotCredited().addAll(some(system.getTrains(), random.nextInt(4) / 3));
    for (Train piece : some(pieces, 3)) {
      StatedDifficulty stated = StudyFactory.eINSTANCE.createStatedDifficulty();
      stated.setTrain(piece);
      stated.setTheta(random.nextBoolean() ? Double.valueOf(figure(1e-3, 0.5)) : null);
      stated.setPfd(random.nextInt(3) == 0 ? Double.valueOf(figure(1e-6, 1e-5)) : null);
      event.getDifficulties().add(stated);
    }
    system.getDemands().add(event);
  }

  double ceiling(Demand event, Train piece) {
    Optional<Double> theta = stated(event, piece, StatedDifficulty::getTheta);
    if (piece.getKind() != TrainKind.SOFTWARE) {
      return Stream.concat(theta.stream(), stated(event, piece, StatedDifficulty::getPfd).stream())
          .reduce(Math::max)
          .orElse(
              piece.getKind() == TrainKind.HARDWARE && piece.getPfd1() != null
                  ? piece.getPfd1()
                  : Double.valueOf(1));
    }
    double size =
        needs(event).stream()
            .filter(needed -> needed.getTrain() == piece)
            .mapToDouble(Subsystem::getIo)
            .sum();
    return theta
        .or(
            () ->
                Optional.ofNullable(piece.getProcess())
                    .map(process -> Math.min(1, size * process.getFaultDensity())))
        .or(() -> Optional.ofNullable(piece.getThetaHi()))
        .orElseGet(piece::getPFaulty);
  }

  double mean(Demand event, Train piece) {
    double share =
        event.getFrequency().amount()
            / system.getDemands().stream().mapToDouble(each -> each.getFrequency().amount()).sum();
    return Stream.of(
            stated(event, piece, StatedDifficulty::getPfd),
            Optional.ofNullable(piece.getPfdEachEvent()),
            Optional.ofNullable(piece.getPfd1()).map(pfd1 -> pfd1 / share))
        .flatMap(Optional::stream)
        .filter(each -> piece.getKind() == TrainKind.SOFTWARE)
        .reduce(ceiling(event, piece), Math::min);
  }

  /** For each set of failed pieces, by its bits, whether the event goes unprotected. */
  boolean[] fatal(Demand event) {
    boolean[] fatal = new boolean[1 << pieces.size()];
    for (int set = 0; set < fatal.length; set++) {
      for (Defence required : event.getRequires()) {
        fatal[set] |= !works(required, event, needs(event), set);
      }
    }
    return fatal;
  }

  /** The chance of a fatal set, where each piece fails by its θ. */
  static double failure(boolean[] fatal, double[] theta) {
    double sum = 0;
    for (int set = 0; set < fatal.length; set++) {
      double chance = fatal[set] ? 1 : 0;
      for (int i = 0; i < theta.length; i++) {
        chance *= (set >> i & 1) == 1 ? theta[i] : 1 - theta[i];
      }
      sum += chance;
    }
    return sum;
  }

  private boolean works(Defence defence, Demand event, Collection<Subsystem> needs, int failed) {
    if (defence instanceof SafetyFunction function) {
      return function.getPerformedBy().stream()
          .allMatch(each -> works(each, event, function.getNeeds(), failed));
    } else if (defence instanceof Voter voter) {
      return voter.getInputs().stream().filter(each -> works(each, event, needs, failed)).count()
          >= (voter.getVote().startsWith("2") ? 2 : 1);
    }
    Train piece = software((Train) defence);
    return (failed >> pieces.indexOf(piece) & 1) == 0
        && event.getNotCredited().stream().noneMatch(each -> software(each) == piece)
        && (piece.getSubsystems().isEmpty() || !Collections.disjoint(piece.getSubsystems(), needs))
        && (piece.getKind() != TrainKind.OPERATOR
            || stated(event, piece, StatedDifficulty::getTheta)
                .or(() -> stated(event, piece, StatedDifficulty::getPfd))
                .isPresent());
  }

  private static Train software(Train train) {
    return Objects.requireNonNullElse(train.getSameSoftwareAs(), train);
  }

  private static Set<Subsystem> needs(Demand event) {
    Set<Subsystem> needs = new HashSet<>(event.getNeeds());
    event.getRequires().stream()
        .filter(SafetyFunction.class::isInstance)
        .forEach(function -> needs.addAll(((SafetyFunction) function).getNeeds()));
    return needs;
  }

  private static Optional<Double> stated(
      Demand event, Train piece, Function<StatedDifficulty, Double> figure) {
    return event.getDifficulties().stream()
        .filter(each -> each.getTrain() == piece)
        .findFirst()
        .map(figure);
  }

  private double figure(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  private <T> List<T> some(List<T> all, int count) {
    List<T> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }

  private static <T extends Element> T named(T element, String name) {
    element.setName(name);
    return element;
  }
}
