package org.divcase.plc;

import java.util.Collection;
import org.divcase.model.Labels;

/** Words that the messages about logic share. */
public final class Prose {
  private static final int NAMED = 6;

  private Prose() {}

  /** The first few names, and how many more there are. */
  public static String some(Collection<String> names) {
    return Labels.list(Labels.some(names.stream().map(Labels::excerpt).toList(), NAMED));
  }

  /** Says that the routines or blocks of these names are left out. */
  public static String neverRun(Collection<String> names) {
    return some(names)
        + (names.size() == 1 ? " never runs, and is" : " never run, and are")
        + " not counted";
  }

  /** The name of the language that a project abbreviates so. */
  public static String language(String abbreviation) {
    return switch (abbreviation) {
      case "IL" -> "instruction list";
      case "SFC" -> "sequential function chart";
      case "CFC" -> "continuous function chart";
      case "NWL" -> "ladder or function block diagram";
      default -> "the language " + Labels.quoted(abbreviation);
    };
  }
}
