package org.divcase.analysis;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;

/**
 * An assumption as one system of a study sees it.
 *
 * @param definition what is assumed
 * @param entry the study's entry for it, where it has one
 * @param sealed false where the entry's justification was not made on the inputs as they are now
 */
public record Judgement(
    AssumptionDefinition definition, Optional<Assumption> entry, boolean sealed) {
  /** One whose seal is taken to hold. */
  public Judgement(AssumptionDefinition definition, Optional<Assumption> entry) {
    this(definition, entry, true);
  }

  /**
   * From a premise.
   *
   * @deprecated give an {@link AssumptionDefinition}
   */
  @Deprecated
  public Judgement(Premise premise, Optional<Assumption> entry) {
    this(premise.definition(), entry);
  }

  /**
   * What is assumed.
   *
   * @deprecated use {@link #definition}
   */
  @Deprecated
  public Premise premise() {
    return Premise.of(definition);
  }

  public String key() {
    return definition.key();
  }

  public String title() {
    return definition.title();
  }

  /**
   * Open unless the study says otherwise. To be justified, it needs a reason and a seal that holds.
   */
  public AssumptionStatus status() {
    AssumptionStatus status = entry.map(Assumption::getStatus).orElse(AssumptionStatus.OPEN);
    return status == AssumptionStatus.JUSTIFIED && (reason().isBlank() || !sealed)
        ? AssumptionStatus.OPEN
        : status;
  }

  public boolean isRejected() {
    return status() == AssumptionStatus.REJECTED;
  }

  /** Whether it is justified for one system, and not just for the study as a whole. */
  public boolean isJustifiedForSystem() {
    return status() == AssumptionStatus.JUSTIFIED && entry.map(Assumption::getSystem).isPresent();
  }

  /** Its title, with the user's own name for the entry where that says something else. */
  public String label() {
    return title()
        + entry
            .map(Labels::name)
            .filter(name -> !name.startsWith(title()) && !name.equals(key()))
            .map(name -> " (" + name + ")")
            .orElse("");
  }

  public String reason() {
    return entry.map(Assumption::getReason).orElse("");
  }

  public String reference() {
    return entry.map(Assumption::getReference).orElse("");
  }

  /** Who made it and when, such as "A. Smith, 2026-03-01"; empty where neither is recorded. */
  public String signature() {
    return entry.stream()
        .flatMap(each -> Stream.of(each.getJudgedBy(), each.getJudgedOn()))
        .filter(Objects::nonNull)
        .collect(Collectors.joining(", "));
  }
}
