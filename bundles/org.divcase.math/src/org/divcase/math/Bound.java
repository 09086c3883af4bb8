package org.divcase.math;

/**
 * The extreme of the mean system pfd over all admissible profiles. Before one is returned, its
 * witness and certificate have been checked in exact arithmetic by code apart from the solver.
 *
 * @param value the mean system pfd
 * @param witness a profile that reaches it
 * @param certificate the proof that no profile passes it
 */
public record Bound(double value, Witness witness, Certificate certificate)
    implements ProfileOutcome {}
