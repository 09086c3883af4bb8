package org.divcase.analysis;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an input of a result is. Programs go by this, so that rewording a formula changes nothing
 * else.
 */
public enum Symbol {
  THETA_LO(Quantities.THETA_LO, "θlo"),
  THETA_HI(Quantities.THETA_HI, "θhi"),
  RATIO(Quantities.RATIO, "k"),
  P_FAULTY(Quantities.P_FAULTY, "p_faulty"),
  PFD1(Quantities.PFD1, "pfd1"),
  UNTESTED(Quantities.UNTESTED, "ε"),
  DENSITY("fault_density", "f"),
  /** The size of the demand, subsystem or train that gives a θ. */
  SIZE("size", "n"),
  LEAST_SIZE("size.min", "min n"),
  GREATEST_SIZE("size.max", "max n"),
  SHARE("share", "share"),
  /** The greatest θ of a piece on one event of a plant. */
  CEILING("ceiling", "ceiling"),
  /** Its mean pfd on that event. */
  MEAN("mean", "m");

  private final String id;
  private final String text;

  Symbol(String id, String text) {
    this.id = id;
    this.text = text;
  }

  /** The symbol of this quantity, if it has one. */
  public static Optional<Symbol> of(String quantity) {
    return Stream.of(values()).filter(symbol -> symbol.id.equals(quantity)).findFirst();
  }

  /** What a study and the JSON call it. */
  public String id() {
    return id;
  }

  /** As a formula writes it. */
  public String text() {
    return text;
  }
}
