package org.divcase.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Numbers as people type and read them. Nothing here depends on the locale or the Java release. */
public final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile(
          "([+-]?(?:\\d{1,40}(?:\\.\\d{0,80})?|\\.\\d{1,80})(?:[eE][+-]?\\d{1,4})?)\\h*(%?)");
  private static final int SHOWN_DIGITS = 5;

  /** Digits beyond these are binary noise, which must not push a rounded figure up or down. */
  private static final MathContext WITHOUT_NOISE = new MathContext(13);

  private Numbers() {}

  /**
   * Reads {@code 0.001}, {@code 1e-3} or {@code 0.1%}.
   *
   * @throws NumberFormatException with a message for the user
   */
  public static double parse(String text) {
    Matcher parts = NUMBER.matcher(text.strip().replace('\u2212', '-'));
    if (!parts.matches()) {
      throw new NumberFormatException(
          Labels.quoted(text) + " is not a number; write it like 0.001, 1e-3 or 0.1%");
    }
    BigDecimal decimal = new BigDecimal(parts.group(1));
    double value =
        (parts.group(2).isEmpty() ? decimal : decimal.scaleByPowerOfTen(-2)).doubleValue();
    if (Double.isInfinite(value)
        || (decimal.signum() != 0 && Math.abs(value) < Double.MIN_NORMAL)) {
      throw new NumberFormatException("'" + text + "' is too far from 1 to compute with");
    }
    return value;
  }

  /** Like {@link #parse}, but no text is no number. */
  public static @Nullable Double parseOptional(@Nullable String text) {
    return text == null || text.isBlank() ? null : Double.valueOf(parse(text));
  }

  /** Reads a computed figure as {@link #exact} wrote it. */
  public static @Nullable Double parseFigure(@Nullable String text) {
    return text == null ? null : Double.valueOf(text);
  }

  /** The shortest text that reads back as the same number. */
  public static String exact(double value) {
    return Double.isFinite(value) ? text(decimal(value)) : Double.toString(value);
  }

  /** Five digits, rounded up: the safe side for an upper bound. */
  public static String up(double value) {
    return rounded(value, RoundingMode.CEILING);
  }

  /** Five digits, rounded down: the safe side for a lower bound, a margin or an advantage. */
  public static String down(double value) {
    return rounded(value, RoundingMode.FLOOR);
  }

  /** Five digits, for a figure that has no safe side. */
  public static String near(double value) {
    return rounded(value, RoundingMode.HALF_EVEN);
  }

  /**
   * A share as a percentage of three digits, or more where it would otherwise read as 100%. One
   * that is too small to write so without an exponent stays a share.
   */
  public static String percent(double share) {
    BigDecimal percent = decimal(share).round(WITHOUT_NOISE).scaleByPowerOfTen(2);
    int digits = 3;
    while (percent.doubleValue() < 100
        && percent.round(new MathContext(digits)).doubleValue() >= 100) {
      digits++;
    }
    BigDecimal shown = percent.round(new MathContext(digits)).stripTrailingZeros();
    return shown.scale() <= 8 ? shown.toPlainString() + "%" : text(shown.scaleByPowerOfTen(-2));
  }

  /** The decimal that a person means by this finite number: 0.1 is one tenth. */
  public static BigDecimal decimal(double value) {
    BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
    // Before Java 19, Double.toString sometimes gives a digit too many.
    for (int digits = 15; digits <= 17 && printed.precision() > 15; digits++) {
      BigDecimal shorter = new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN));
      if (shorter.doubleValue() == value) {
        return shorter.stripTrailingZeros();
      }
    }
    return printed;
  }

  private static String rounded(double value, RoundingMode mode) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
    }
    BigDecimal clean = decimal(value).round(WITHOUT_NOISE);
    boolean count = clean.stripTrailingZeros().scale() <= 0 && Math.abs(value) < 1e9;
    return text(count ? clean : clean.round(new MathContext(SHOWN_DIGITS, mode)));
  }

  private static String text(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    int exponent = plain.precision() - plain.scale() - 1;
    return exponent >= -2 && exponent < 9
        ? plain.toPlainString()
        : plain.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
