package org.divcase.plc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.divcase.model.Labels;

/** Words that the messages about logic share. */
public final class Prose {
  private static final int NAMED = 6;

  private Prose() {}

  /** The first few names, and how many more there are. */
  public static String some(Collection<String> names) {
    List<String> shown = new ArrayList<>(names.stream().limit(NAMED).map(Labels::excerpt).toList());
    if (names.size() > NAMED) {
      shown.add(names.size() - NAMED + " more");
    }
    return Labels.list(shown);
  }

  /** Such as "1 output" or "3 outputs". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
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
