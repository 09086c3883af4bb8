package org.divcase.analysis;

/** The ids of the quantities that more than one bundle speaks of. */
public final class Quantities {
  public static final String THETA_LO = "theta.lo";
  public static final String THETA_HI = "theta.hi";
  public static final String RATIO = "ratio";
  public static final String P_FAULTY = "p_faulty";
  public static final String PFD1 = "pfd1";
  public static final String CLAIM = "pfd.claim";
  public static final String CLAIM_IF_LIMITS = "pfd.claim.if_limits";
  public static final String MARGIN = "margin";
  public static final String BETA = "beta";
  public static final String INDEPENDENT = "pfd.independent";
  public static final String ADVANTAGE = "forced.advantage";

  /** On a process: the share of demands that may be harder than any on which it was tested. */
  public static final String UNTESTED = "p_untested";

  /** On a system: one for each cut set, whose subjects are its software. */
  public static final String CUT_SET = "cut_set";

  /** On a system: the allowance, if what was entered for it is a beta factor. */
  public static final String FROM_BETA = "common_cause.from_beta";

  /** On a system: the chance that it fails on any demand at all. */
  public static final String BUILT_FAULTY = "built.p_faulty";

  /** On a process: what the ids of the results from its past programs start with. */
  public static final String RECORDS_PREFIX = "records.";

  public static final String MISSION_RISK = "risk.mission";
  public static final String TESTED = "pfd.bound.tested";
  public static final String OBSERVED = "pfd.bound.observed";
  public static final String OBSERVED_IF_LIMITS = "pfd.limits.observed";

  /** On a train: u, the bound on its pfd from its records. */
  public static final String RECORDED = "pfd1.recorded";

  /**
   * On a train that has failed: what the ids start with of the figures that it would otherwise
   * have.
   */
  public static final String WITHOUT_RECORDS_PREFIX = "without_records.";

  public static final String TESTS_NEEDED = "tests.needed";
  public static final String TESTS_NEEDED_CLASSICAL = "tests.needed.classical";

  /** The id of the analysis of worst-case bounds, under which the claim is listed too. */
  public static final String BOUNDS = "bounds";

  /** The id of the analysis of the one system that is built. */
  public static final String BUILT = "built";

  /** What the id of each bound that a claim may rest on starts with. */
  public static final String BOUND_PREFIX = "pfd.bound.";

  /**
   * The symbol of the input whose element attains a θ limit.
   *
   * @deprecated use {@link Symbol#SIZE}
   */
  @Deprecated public static final String ATTAINED_BY = "n";

  private Quantities() {}
}
