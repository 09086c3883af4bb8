package org.divcase.model;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** The text of a vote: MooN, where M of N inputs must work, or {@link #COMPARE}. */
public final class Votes {
  /**
   * A comparator, which goes to the safe state on any disagreement. For unsafe failures it is 1ooN.
   */
  public static final String COMPARE = "compare";

  private static final Pattern TYPED = Pattern.compile("(\\d{1,3})(?:oo|outof|of|/)(\\d{1,3})(d?)");

  private Votes() {}

  public static String of(int required, int inputs) {
    return required + "oo" + inputs;
  }

  /** Whether it is a valid MooN. */
  public static boolean isValid(@Nullable String vote) {
    int middle = vote == null ? -1 : vote.indexOf("oo");
    return vote != null
        && middle > 0
        && isCount(vote, 0, middle)
        && isCount(vote, middle + 2, vote.length())
        && required(vote) <= inputs(vote)
        && inputs(vote) <= Wiring.MAX_PLANT_TRAINS;
  }

  /** Each event of a plant reads its votes again, so this is quicker than a pattern. */
  private static boolean isCount(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) < (i == from ? '1' : '0') || text.charAt(i) > '9') {
        return false;
      }
    }
    return to > from && to - from <= 3;
  }

  /** The M of a valid vote, which is 1 for a comparator. */
  public static int required(String vote) {
    return COMPARE.equals(vote) ? 1 : Integer.parseInt(vote.substring(0, vote.indexOf('o')));
  }

  /** The N of a valid vote. A comparator takes any number of inputs, and this gives the least. */
  public static int inputs(String vote) {
    return COMPARE.equals(vote) ? 2 : Integer.parseInt(vote.substring(vote.lastIndexOf('o') + 1));
  }

  /** "2 out of 3" and the like as "2oo3". Other text is left as it is. */
  static String normal(String typed) {
    if (typed.strip().matches("(?i)compar(e|ator|ison)")) {
      return COMPARE;
    }
    Matcher vote = matcher(typed);
    return vote.matches() && vote.group(3).isEmpty() ? vote.group(1) + "oo" + vote.group(2) : typed;
  }

  /** Why this is not a valid vote; empty where it is one. */
  static Optional<String> refusal(String text) {
    Matcher vote = matcher(text);
    String start = Labels.quoted(text) + " is not a valid vote";
    if (isValid(text) || COMPARE.equals(text)) {
      return Optional.empty();
    } else if (vote.matches() && !vote.group(3).isEmpty()) {
      return Optional.of(
          start
              + ": diagnostics find hardware faults, which DivCase does not model, and a software fault may pass them unseen; enter the vote that applies while no fault is detected, which is "
              + vote.group(1)
              + "oo"
              + vote.group(2)
              + " or, if the channels must all agree to act, "
              + vote.group(2)
              + "oo"
              + vote.group(2));
    } else if (text.contains("(")) {
      return Optional.of(start + "; enter each nested vote as a voter of its own");
    }
    return Optional.of(
        start
            + "; write MooN with M ≤ N ≤ "
            + Wiring.MAX_PLANT_TRAINS
            + ", like 1oo2 or 2oo3, or write "
            + COMPARE);
  }

  private static Matcher matcher(String typed) {
    return TYPED.matcher(typed.toLowerCase(Locale.ROOT).replaceAll("[\\s-]", ""));
  }
}
