package org.divcase.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How often something happens, in the unit in which it was given.
 *
 * @param amount times in one of the unit
 */
public record Frequency(double amount, Unit unit) {
  private static final String NUMBER = "([-+\\d.][-+\\d.,e ]*?)";
  private static final Pattern PER = Pattern.compile(NUMBER + "\\s*(?:(?:/|per\\b)\\s*(.+))?");
  private static final Pattern ONE_IN = Pattern.compile(NUMBER + " in " + NUMBER + "\\s*(\\p{L}+)");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}([, ]\\d{3})+");
  private static final String EXAMPLES = "write it like 2e-5/yr, 1e-8/h or 1 in 10,000 years";

  /** A unit of time. */
  public enum Unit {
    YEAR("yr", 1, "y|a|yrs?|years?|annum"),
    HOUR("h", 8760, "h|hrs?|hours?");

    private final String symbol;
    private final int inYear;
    private final String spellings;

    Unit(String symbol, int inYear, String spellings) {
      this.symbol = symbol;
      this.inYear = inYear;
      this.spellings = spellings;
    }

    /** Such as "/yr", to follow a number. */
    public String suffix() {
      return "/" + symbol;
    }

    /** A frequency per year, in this unit. */
    public double fromPerYear(double perYear) {
      return perYear / inYear;
    }
  }

  public Frequency {
    if (!(amount >= 0) || Double.isInfinite(amount * unit.inYear)) {
      throw new NumberFormatException(
          Numbers.exact(amount) + " is not a frequency of 0 or more; " + EXAMPLES);
    }
  }

  /**
   * Reads a frequency. One without a unit is per year.
   *
   * @throws NumberFormatException with a message for the user
   */
  public static Frequency parse(String typed) {
    String text =
        typed.toLowerCase(Locale.ROOT).replace('\u2212', '-').replaceAll("\\h+", " ").strip();
    Matcher oneIn = ONE_IN.matcher(text);
    Matcher per = PER.matcher(text);
    if (oneIn.matches() && period(oneIn.group(2)) > 0) {
      return new Frequency(
          Numbers.decimal(Numbers.parse(oneIn.group(1)))
              .divide(Numbers.decimal(period(oneIn.group(2))), MathContext.DECIMAL128)
              .doubleValue(),
          unit(oneIn.group(3)));
    } else if (per.matches()) {
      return new Frequency(
          Numbers.parse(per.group(1)), per.group(2) == null ? Unit.YEAR : unit(per.group(2)));
    }
    throw new NumberFormatException(Labels.quoted(typed) + " is not a frequency; " + EXAMPLES);
  }

  /** Like {@link #parse}, but no text is no frequency. */
  public static @Nullable Frequency parseOptional(@Nullable String text) {
    return text == null || text.isBlank() ? null : parse(text);
  }

  /** A year has 8,760 hours. */
  public double perYear() {
    return Numbers.decimal(amount).multiply(BigDecimal.valueOf(unit.inYear)).doubleValue();
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    return Numbers.exact(amount) + unit.suffix();
  }

  private static double period(String text) {
    return Numbers.parse(THOUSANDS.matcher(text).matches() ? text.replaceAll("[, ]", "") : text);
  }

  private static Unit unit(String text) {
    for (Unit unit : Unit.values()) {
      if (text.matches(unit.spellings)) {
        return unit;
      }
    }
    throw new NumberFormatException(
        "the unit " + Labels.quoted(text) + " is not known; " + EXAMPLES);
  }
}
