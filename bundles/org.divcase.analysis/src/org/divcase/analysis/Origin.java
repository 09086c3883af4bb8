package org.divcase.analysis;

import java.util.stream.Stream;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.Train;

/**
 * Where a train's figure came from, as the analysis that made it recorded. Whatever explains or
 * recomputes the figure reads this, and does not work it out again.
 *
 * @param rule how it was found
 * @param measure the measure of the sizes that it used, if it used any
 */
public record Origin(Rule rule, SizeMeasure measure) {
  /** That of a result which says nothing of its origin. */
  public static final Origin UNRECORDED = new Origin(Rule.UNRECORDED);

  /** How a figure was found. Later releases may add rules. */
  public enum Rule {
    /** The figure can only be taken as it is. */
    UNRECORDED,
    /** The user stated it for the train. */
    STATED,
    /** The user stated it for the train's process. */
    STATED_FOR_PROCESS,
    /** From the population or fault table of the train's process. */
    EVIDENCE,
    /** The θ of the easiest or hardest demand, whether listed or possible. */
    EXTREME_DEMAND,
    /** The fault density times the train's whole size. */
    WHOLE_SIZE,
    /** p_faulty, for want of another θhi. */
    P_FAULTY,
    /** θhi over θlo. */
    RANGE,
    /** The greatest size over the least. */
    SIZE_RATIO,
    /** The mean of θ over a complete demand profile. */
    PROFILE
  }

  public Origin(Rule rule) {
    this(rule, SizeMeasure.UNSTATED);
  }

  /** The measure of the sizes that count for the train; unstated where nothing says which. */
  public static SizeMeasure measure(Outcome outcome, Train train) {
    return Stream.concat(
            outcome.results(train).stream().map(result -> result.origin().measure()),
            Stream.ofNullable(train.getProcess()).map(DevelopmentProcess::getMeasure))
        .filter(measure -> measure != SizeMeasure.UNSTATED)
        .findFirst()
        .orElse(SizeMeasure.UNSTATED);
  }
}
