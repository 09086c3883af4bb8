package org.divcase.analysis.advice;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.model.Frequency;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EAttribute;

/**
 * One input that the advice varies.
 *
 * @param owner the element that has it, in the study that is analysed
 * @param train for a demand's stated θ or pfd, the train that it is stated for
 * @param now as stated; where it is not, the value that the analysis works with
 */
record VariedInput(Element owner, Optional<Train> train, EAttribute attribute, double now) {
  /** How far a figure is varied where nothing else limits it. */
  private static final double REACH = 1e6;

  VariedInput(Element owner, EAttribute attribute, double now) {
    this(owner, Optional.empty(), attribute, now);
  }

  /** What its results are about. */
  List<Element> subjects() {
    return Stream.concat(Stream.of(owner), train.stream()).toList();
  }

  String id() {
    return Labels.id(attribute);
  }

  /** Such as "pfd1 of A". */
  String label() {
    String input = isSize() ? "size (" + Labels.of(attribute) + ")" : Labels.of(attribute);
    return Character.toLowerCase(input.charAt(0))
        + input.substring(1)
        + (owner instanceof ProtectionSystem ? "" : " of " + Labels.name(owner))
        + train
            .or(
                () ->
                    Optional.of(owner)
                        .filter(each -> hasTwin())
                        .map(each -> (Train) each.eContainer()))
            .map(of -> " in " + Labels.name(of))
            .orElse("");
  }

  /** What follows a value of it. A frequency is varied per year. */
  String unit() {
    return isFrequency() ? Frequency.Unit.YEAR.suffix() : "";
  }

  /** Its present value for people. */
  String shown() {
    return Numbers.near(now) + unit();
  }

  /** The same for a table's cell. */
  String title() {
    return Labels.sentence(label());
  }

  /** A size or density of 0 counts as unknown, which is no longer the same input. */
  double least() {
    if (isSize()
        || isFrequency()
        || Uncertain.DENSITY.has(attribute) && attribute != Uncertain.DENSITY.min()) {
      return now / REACH;
    }
    return attribute == StudyPackage.Literals.TRAIN__RATIO ? 1 : 0;
  }

  double greatest() {
    return isSize() || isFrequency() || attribute == StudyPackage.Literals.TRAIN__RATIO
        ? REACH * now
        : 1;
  }

  /** Sets the input on the owner's copy. A limit that passes the stated value takes it along. */
  void set(Element twin, double to) {
    if (twin instanceof Demand demand && train.isPresent()) {
      demand.getDifficulties().stream()
          .filter(stated -> stated.getTrain().getId().equals(train.get().getId()))
          .forEach(stated -> stated.eSet(attribute, to));
      return;
    } else if (isFrequency()) {
      twin.eSet(attribute, new Frequency(to, Frequency.Unit.YEAR));
      return;
    } else if (twin instanceof Demand demand
        && Inputs.hasCompleteProfile(((Demand) owner).getSystem())) {
      reshare(demand, to);
      return;
    }
    twin.eSet(attribute, to);
    for (Uncertain input : Uncertain.values()) {
      boolean limit = attribute == input.min() || attribute == input.max();
      if (limit && owner.eGet(input.value()) instanceof Double stated) {
        twin.eSet(
            input.value(), attribute == input.min() ? Math.max(to, stated) : Math.min(to, stated));
      }
    }
  }

  /** In a complete profile, the other demands share the rest in their present proportions. */
  private void reshare(Demand twin, double to) {
    List<Demand> originals = ((Demand) owner).getSystem().getDemands();
    double rest =
        originals.stream()
            .filter(other -> other != owner)
            .mapToDouble(other -> Uncertain.PROBABILITY.limits(other).max())
            .sum();
    for (int i = 0; i < originals.size(); i++) {
      double share =
          rest > 0
              ? Uncertain.PROBABILITY.limits(originals.get(i)).max() / rest
              : 1.0 / (originals.size() - 1);
      Uncertain.PROBABILITY.fix(
          twin.getSystem().getDemands().get(i), originals.get(i) == owner ? to : share * (1 - to));
    }
  }

  private boolean isFrequency() {
    return attribute == StudyPackage.Literals.DEMAND__FREQUENCY;
  }

  private boolean isSize() {
    return owner instanceof Subsystem;
  }

  /** Whether another train has a subsystem of the same name. */
  private boolean hasTwin() {
    return owner instanceof Subsystem own
        && own.getTrain().getSystem().getTrains().stream()
            .flatMap(each -> each.getSubsystems().stream())
            .anyMatch(other -> other != own && Labels.name(other).equals(Labels.name(own)));
  }
}
