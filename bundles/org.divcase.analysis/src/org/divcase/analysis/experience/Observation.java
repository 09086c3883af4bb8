package org.divcase.analysis.experience;

import java.util.Optional;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.RecordKind;
import org.divcase.model.study.Train;

/**
 * One record, or a system's {@code tests_passed} and {@code tests_failed}, and how it counts.
 *
 * @param source the record, or the system
 * @param train empty for the whole system
 * @param event the one demand that it is of, if it names one
 */
public record Observation(
    Element source,
    Optional<Train> train,
    Optional<Demand> event,
    RecordKind kind,
    double demands,
    double failures,
    Standing standing) {

  /** Whether its demands give credit, and if not, why. */
  public enum Standing {
    CREDITED(""),
    FIXED("It is history, because its fault is fixed"),
    EARLIER_DESIGN("It is history, because it was made on an earlier design"),
    REJECTED("It gives no credit, because its assumption is rejected"),
    NOT_SOFTWARE("It gives no credit, because it is not of software"),
    ONE_DEMAND("It gives no credit, because it is of one kind of demand and not of the real mix");

    private final String why;

    Standing(String why) {
      this.why = why;
    }

    /** A sentence without its full stop; empty for a record that is credited. */
    public String why() {
      return why;
    }
  }

  public boolean isCredited() {
    return standing == Standing.CREDITED && demands > 0;
  }

  /** Whether it shows a fault that is still there, as far as anyone has said. */
  public boolean hasFailed() {
    return failures > 0 && standing != Standing.FIXED;
  }

  /** Whether it says anything of the design as it is now, or would if its assumption stood. */
  public boolean counts() {
    return standing != Standing.NOT_SOFTWARE
        && (hasFailed()
            || demands > 0 && (standing == Standing.CREDITED || standing == Standing.REJECTED));
  }

  /** The train that holds the figures of the software that was observed. */
  public Optional<Train> software() {
    return train.map(Wiring::original);
  }

  /** What its credit rests on. */
  public AssumptionDefinition assumption() {
    return Log.assumption(kind);
  }

  /** Such as "record 'Site test'". */
  public String label() {
    return source instanceof ExperienceRecord
        ? "record " + Labels.quoted(Labels.name(source))
        : "the system's test count";
  }
}
