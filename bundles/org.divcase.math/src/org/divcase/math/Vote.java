package org.divcase.math;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An M-out-of-N vote: {@code required} of the {@code trains} must work for the system to work.
 * {@link Structure} has larger and nested ones.
 *
 * @param required M, from 1 to N
 * @param trains N, from 1 to {@link #MAX_TRAINS}
 */
public record Vote(int required, int trains) {
  public static final int MAX_TRAINS = 8;
  public static final Vote ONE_OUT_OF_TWO = new Vote(1, 2);

  public Vote {
    if (required < 1 || required > trains || trains > MAX_TRAINS) {
      throw new IllegalArgumentException(
          required + "oo" + trains + " is not a valid vote: MooN needs 1 ≤ M ≤ N ≤ " + MAX_TRAINS);
    }
  }

  /** Reads the form {@code 2oo3}, or {@code compare} for a comparator of two trains. */
  public static Vote parse(String text) {
    if ("compare".equalsIgnoreCase(text.strip())) {
      return ONE_OUT_OF_TWO;
    }
    Matcher parts = Pattern.compile("(?i)(\\d{1,3})oo(\\d{1,3})").matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a valid vote: write it like 1oo2 or 2oo3");
    }
    return new Vote(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** How many trains must fail for the system to fail. */
  public int fatalFailures() {
    return trains - required + 1;
  }

  /** g(θ): the system's chance of failing a demand that the trains fail independently. */
  public double failureProbability(List<Double> theta) {
    return Structure.of(this).failureProbability(theta);
  }

  @Override
  public String toString() {
    return required + "oo" + trains;
  }
}
