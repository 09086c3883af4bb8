package org.divcase.model;

/** How much a problem matters, the gravest first. */
public enum Severity {
  /** The input is invalid: nothing may be computed from it. */
  ERROR,
  /** Inputs that are valid alone cannot all be true. What depends on them is withheld. */
  CONTRADICTION,
  /** Results stand, but the reader should know. */
  WARNING,
  /** A method does not apply, and why. */
  INFO
}
