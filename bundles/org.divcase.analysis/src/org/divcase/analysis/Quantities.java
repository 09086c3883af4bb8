package org.divcase.analysis;

/** The ids of the quantities that more than one bundle speaks of. */
public final class Quantities {
  public static final String THETA_LO = "theta.lo";
  public static final String THETA_HI = "theta.hi";
  public static final String RATIO = "ratio";
  public static final String P_FAULTY = "p_faulty";
  public static final String PFD1 = "pfd1";
  public static final String CLAIM = "pfd.claim";
  public static final String MARGIN = "margin";
  public static final String BETA = "beta";
  public static final String INDEPENDENT = "pfd.independent";
  public static final String ADVANTAGE = "forced.advantage";

  /** The id of the analysis that gives the claim. */
  public static final String BOUNDS = "bounds";

  /** What the id of each bound that a claim may rest on starts with. */
  public static final String BOUND_PREFIX = "pfd.bound.";

  /** The symbol of the input whose element attains a θ limit: a demand, a subsystem or a train. */
  public static final String ATTAINED_BY = "n";

  private Quantities() {}
}
