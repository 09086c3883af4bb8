package org.divcase.analysis.bounds;

import java.util.List;
import org.divcase.math.Bound;
import org.divcase.math.DifficultyRange;
import org.divcase.math.RatioBound;
import org.divcase.model.Numbers;

/** Writes out the bounds' formulas with a study's numbers. m is pfd1; indexes count the trains. */
final class Formulas {
  private static final String[] SUBSCRIPTS =
      "₁ ₂ ₃ ₄ ₅ ₆ ₇ ₈ ₉ ₁₀ ₁₁ ₁₂ ₁₃ ₁₄ ₁₅ ₁₆ ₁₇ ₁₈ ₁₉ ₂₀".split(" ");

  private Formulas() {}

  /** Puts the values in place of the {@code #} signs. */
  static String fill(String pattern, double... values) {
    StringBuilder text = new StringBuilder(pattern);
    for (double value : values) {
      int at = text.indexOf("#");
      text.replace(at, at + 1, Numbers.near(value));
    }
    return text.toString();
  }

  /** The closed form of a 1oo2 bound. */
  static String pair(Box box, List<DifficultyRange> ranges, List<Double> means) {
    DifficultyRange a = ranges.get(0);
    DifficultyRange b = ranges.get(1);
    double mA = means.get(0);
    double mB = means.get(1);
    return switch (box) {
      case NONE -> fill("min(m₁, m₂) = min(#, #)", mA, mB);
      case FAULTY -> fill("p_faulty·min(m₁, m₂) = # × min(#, #)", a.hi(), mA, mB);
      case HI -> fill("θhi·min(m₁, m₂) = # × min(#, #)", a.hi(), mA, mB);
      case RANGE ->
          fill(
              "θhi·min(m₁, m₂) + θlo·max(m₁, m₂) − θhi·θlo = # × # + # × # − # × #",
              a.hi(),
              Math.min(mA, mB),
              a.lo(),
              Math.max(mA, mB),
              a.hi(),
              a.lo());
      case TRAINS ->
          fill(
              "min(θhi₁·m₂ + θlo₂·m₁ − θhi₁·θlo₂, θlo₁·m₂ + θhi₂·m₁ − θlo₁·θhi₂) = min(# × # + # × # − # × #, # × # + # × # − # × #)",
              a.hi(),
              mB,
              b.lo(),
              mA,
              a.hi(),
              b.lo(),
              a.lo(),
              mB,
              b.hi(),
              mA,
              a.lo(),
              b.hi());
    };
  }

  /** For other votes: the certificate at the means. */
  static String certificate(Bound bound, List<Double> means) {
    StringBuilder symbols = new StringBuilder("a");
    StringBuilder numbers = new StringBuilder(Numbers.near(bound.certificate().intercept()));
    for (int i = 0; i < means.size(); i++) {
      double slope = bound.certificate().slopes().get(i);
      symbols.append(" + b").append(SUBSCRIPTS[i]).append("·m").append(SUBSCRIPTS[i]);
      numbers.append(fill(slope < 0 ? " − # × #" : " + # × #", Math.abs(slope), means.get(i)));
    }
    return symbols + " = " + numbers;
  }

  /** With ε added, in the symbols and in the numbers. */
  static String plusUntested(String formula, double share) {
    return "ε + " + formula.replaceFirst(" = ", " = " + Numbers.up(share) + " + ");
  }

  static String ratio(double k, double mA, double mB) {
    return Math.max(mA, mB) <= 2 / (k + 1)
        ? fill("(k + 1)²/(4k)·m₁·m₂ = (# + 1)²/(4 × #) × # × #", k, k, mA, mB)
        : fill(
            "√(b(m₁)·b(m₂)) = √(# × #)",
            RatioBound.ofEqualMeans(k, mA),
            RatioBound.ofEqualMeans(k, mB));
  }
}
