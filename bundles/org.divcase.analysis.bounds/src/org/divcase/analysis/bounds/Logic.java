package org.divcase.analysis.bounds;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.divcase.model.Numbers;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.Subsystem;

/**
 * Some of a train's logic with its size: what a demand needs, one subsystem, or the whole train.
 *
 * @param element the demand, subsystem or train
 */
record Logic(Element element, BigDecimal size, SizeMeasure measure) {
  /** The logic of these subsystems; empty where a size is unknown, which is not the same as 0. */
  static Optional<Logic> of(Element element, List<Subsystem> subsystems, SizeMeasure measure) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Subsystem subsystem : subsystems) {
      Double size = Studies.size(subsystem, measure);
      if (size == null) {
        return Optional.empty();
      }
      sum =
          sum.add(
              size == Math.rint(size) && size < 1e15
                  ? BigDecimal.valueOf(size.longValue())
                  : Numbers.decimal(size));
    }
    return subsystems.isEmpty() ? Optional.empty() : Optional.of(new Logic(element, sum, measure));
  }
}
