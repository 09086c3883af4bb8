package org.divcase.plc.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.Voter;
import org.divcase.model.study.VoterInput;
import org.divcase.plc.Size;
import org.eclipse.emf.ecore.util.InternalEList;

/** Reads and changes what a demand or a function, its holder, needs of one train. */
public final class Needs {
  private static final List<SizeMeasure> MEASURED =
      List.of(SizeMeasure.IO, SizeMeasure.GATES, SizeMeasure.COILS);

  private Needs() {}

  /** The system's functions and demands. */
  static List<Element> holders(ProtectionSystem system) {
    return Stream.<Element>concat(system.getFunctions().stream(), system.getDemands().stream())
        .toList();
  }

  private static List<Subsystem> all(Element holder) {
    return holder instanceof Demand demand
        ? demand.getNeeds()
        : ((SafetyFunction) holder).getNeeds();
  }

  /** The tags that a matrix marks for it, without those that its functions see to. */
  public static List<String> outputs(Element holder) {
    if (holder instanceof Demand demand) {
      List<String> own = new ArrayList<>(demand.getOutputs());
      demand.getRequires().stream()
          .filter(SafetyFunction.class::isInstance)
          .forEach(function -> own.removeAll(outputs(function)));
      return own;
    }
    return ((SafetyFunction) holder).getOutputs();
  }

  public static List<Subsystem> of(Element holder, Train train) {
    return all(holder).stream().filter(each -> each.getTrain() == train).toList();
  }

  /** Keeps what it needs of other trains, and lists all in the order of the study. */
  public static void set(Element holder, Train train, Collection<Subsystem> subsystems) {
    Set<Subsystem> wanted = new HashSet<>(subsystems);
    all(holder).stream().filter(each -> each.getTrain() != train).forEach(wanted::add);
    List<Subsystem> ordered =
        train.getSystem().getTrains().stream()
            .flatMap(each -> each.getSubsystems().stream())
            .filter(wanted::contains)
            .toList();
    if (!ordered.equals(all(holder))) {
      all(holder).clear();
      ((InternalEList<Subsystem>) all(holder)).addAllUnique(ordered);
    }
  }

  /**
   * Makes the train count as always failing it. An event's functions would still give the train
   * credit.
   */
  static void withdraw(Element holder, Train train) {
    set(holder, train, List.of());
    if (holder instanceof Demand event && !event.getRequires().isEmpty()) {
      event.getNotCredited().add(train);
    }
  }

  /**
   * What gives the system's output, if one thing does. Its own vote over several trains becomes a
   * voter.
   */
  public static Optional<VoterInput> output(ProtectionSystem system) {
    if (system.getVoters().isEmpty() && system.getTrains().size() > 1) {
      Voter voter = StudyFactory.eINSTANCE.createVoter();
      voter.setName("Vote");
      voter.setVote(Wiring.topVote(system));
      voter.getInputs().addAll(system.getTrains());
      system.getVoters().add(voter);
    }
    List<? extends VoterInput> last =
        system.getVoters().isEmpty() ? system.getTrains() : Wiring.topVoters(system);
    return last.size() == 1 ? Optional.of(last.get(0)) : Optional.empty();
  }

  /** The sums of the I/O, gates and coils; not a number where one is unknown. */
  public static List<Double> size(Collection<Subsystem> subsystems) {
    return MEASURED.stream().map(measure -> size(subsystems, measure)).toList();
  }

  static double size(Collection<Subsystem> subsystems, SizeMeasure measure) {
    return subsystems.stream()
        .mapToDouble(each -> Objects.requireNonNullElse(Studies.size(each, measure), Double.NaN))
        .sum();
  }

  static double size(Size size, SizeMeasure measure) {
    return switch (measure) {
      case IO -> size.io();
      case GATES -> size.gates();
      case COILS -> size.coils();
      case LINES -> size.lines();
      default -> 0;
    };
  }

  static List<String> cells(List<Double> size) {
    return size.stream().map(n -> n.isNaN() ? "unknown" : Numbers.exact(n)).toList();
  }

  /** Says that it needs less of the train than this size, if it does in any measure. */
  public static Optional<String> shrinking(Element holder, Train train, List<Double> before) {
    List<Subsystem> needs = of(holder, train);
    List<Double> after = size(needs);
    if (IntStream.range(0, after.size()).noneMatch(i -> after.get(i) < before.get(i))) {
      return Optional.empty();
    }
    return Optional.of(
        Labels.describe(holder)
            + " needs less of "
            + Labels.describe(train)
            + " than before: its I/O, gates and coils were "
            + Labels.list(cells(before))
            + ", and are now "
            + Labels.list(cells(after)));
  }
}
