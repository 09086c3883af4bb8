package org.divcase.analysis.exhibit;

/**
 * What an exhibit is, so that no writer has to guess that from its words.
 *
 * @param id names its kind within its analysis, whatever its words; empty if it has none
 * @param title the words above or below it
 * @param explanation whole sentences that say what it shows and how to read it; may be empty
 * @param role where it belongs
 */
public record Caption(String id, String title, String explanation, Role role) {
  /** Where an exhibit belongs in a document. Later releases may add roles. */
  public enum Role {
    /** The heart of the results. It comes first, and stays whole however long it is. */
    MAIN,
    /** Among the results. A long table moves to an appendix. */
    RESULT,
    /** A table whose first rows matter most. Those stay among the results if it is long. */
    RANKING,
    /** It describes the system, and goes with the architecture. */
    STRUCTURE,
    /** A step in working the claim through, which is told before the bound. */
    WORKING,
    /** Only for looking up, in an appendix. */
    DETAIL,
    /** For whoever edits the study. Reports leave it out. */
    HINT
  }

  /** For an ordinary result. */
  public Caption(String id, String title, String explanation) {
    this(id, title, explanation, Role.RESULT);
  }

  /** For an ordinary result that needs no explanation. */
  public static Caption of(String title) {
    return new Caption("", title, "");
  }
}
