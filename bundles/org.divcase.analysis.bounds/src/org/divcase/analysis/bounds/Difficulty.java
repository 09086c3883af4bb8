package org.divcase.analysis.bounds;

import org.divcase.math.Limits;
import org.divcase.model.study.Element;

/**
 * The θ of one kind of demand for one train.
 *
 * @param where the demand, or with none listed the subsystem or whole train that it needs
 * @param theta a single value, unless the fault density is uncertain
 * @param size the size that it follows from, where it does
 */
record Difficulty(Element where, Limits theta, Origin origin, double size) {
  /** Where a θ comes from. */
  enum Origin {
    STATED,
    SIZE,
    UNPROTECTED
  }
}
