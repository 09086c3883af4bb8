package org.divcase.analysis;

import java.util.Optional;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;

/**
 * An assumption as one system of a study sees it.
 *
 * @param premise what is assumed
 * @param entry the study's entry for it, where it has one
 */
public record Judgement(Premise premise, Optional<Assumption> entry) {
  /** Open unless the study says otherwise. To be justified, it needs a reason. */
  public AssumptionStatus status() {
    AssumptionStatus status = entry.map(Assumption::getStatus).orElse(AssumptionStatus.OPEN);
    return status == AssumptionStatus.JUSTIFIED && reason().isBlank()
        ? AssumptionStatus.OPEN
        : status;
  }

  public boolean isRejected() {
    return status() == AssumptionStatus.REJECTED;
  }

  public String reason() {
    return entry.map(Assumption::getReason).orElse("");
  }

  public String reference() {
    return entry.map(Assumption::getReference).orElse("");
  }
}
