package org.divcase.math.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The variables that could enter the basis in one step, in the exact order of cost over rate, then
 * of index.
 *
 * <p>Each cost and rate is first enclosed in an interval of doubles. Its integer is worked out only
 * where the intervals leave a sign or an order open, so the order is that of exact arithmetic. An
 * overflow gives infinity or NaN, which settles nothing and leads to the integers too.
 */
final class Breakpoints {
  /**
   * A sum of up to 22 products of rounded integers is wrong by less than 25 × 2⁻⁵³ of the sum of
   * their sizes. This allows ten times that.
   */
  private static final double ERROR = 0x1p-45;

  private final BigInteger[] pivotRow;
  private final BigInteger[] duals;
  private final BigInteger determinant;
  private final double[] roughRow;
  private final double[] roughDuals;
  private final double roughDeterminant;
  private final List<Breakpoint> found = new ArrayList<>();

  Breakpoints(BigInteger[] pivotRow, BigInteger[] duals, BigInteger determinant) {
    this.pivotRow = pivotRow;
    this.duals = duals;
    this.determinant = determinant;
    roughRow = Variable.rough(pivotRow);
    roughDuals = Variable.rough(duals);
    roughDeterminant = determinant.doubleValue();
  }

  /** Takes the variable if its rate has this sign. */
  void offer(Variable variable, int sign) {
    double[] column = variable.roughColumn();
    double rate = 0;
    double rateError = 0;
    double cost = variable.roughGain() * roughDeterminant;
    double costError = Math.abs(cost);
    for (int i = 0; i < column.length; i++) {
      rate += roughRow[i] * column[i];
      rateError += Math.abs(roughRow[i] * column[i]);
      cost -= roughDuals[i] * column[i];
      costError += Math.abs(roughDuals[i] * column[i]);
    }
    rateError *= ERROR;
    costError *= ERROR;
    if (!(Math.abs(rate) > rateError)) {
      if (variable.times(pivotRow).signum() == sign) {
        found.add(new Breakpoint(variable));
      }
    } else if (rate * sign > 0) {
      found.add(new Breakpoint(variable, Math.abs(cost), costError, Math.abs(rate), rateError));
    }
  }

  /** The sign of what raising the variable would gain. */
  int gainOf(Variable variable) {
    double gain = variable.roughGain() * roughDeterminant;
    double error = Math.abs(gain);
    for (int i = 0; i < roughDuals.length; i++) {
      gain -= roughDuals[i] * variable.roughColumn()[i];
      error += Math.abs(roughDuals[i] * variable.roughColumn()[i]);
    }
    return Math.abs(gain) > error * ERROR ? (int) Math.signum(gain) : exactGain(variable).signum();
  }

  private BigInteger exactGain(Variable variable) {
    return variable.gain().multiply(determinant).subtract(variable.times(duals));
  }

  PriorityQueue<Breakpoint> cheapestFirst() {
    return new PriorityQueue<>(found);
  }

  /** One variable, with limits on its cost over its rate. */
  final class Breakpoint implements Comparable<Breakpoint> {
    private final Variable variable;
    private double least = Double.NaN;
    private double greatest = Double.NaN;
    private double greatestRate = Double.NaN;
    private @Nullable Exact exact;

    private Breakpoint(Variable variable) {
      this.variable = variable;
    }

    private Breakpoint(
        Variable variable, double cost, double costError, double rate, double rateError) {
      this(variable);
      enclose(cost, costError, rate, rateError);
    }

    private void enclose(double cost, double costError, double rate, double rateError) {
      greatestRate = rate + rateError;
      least = (cost - costError) / greatestRate;
      greatest = (cost + costError) / (rate - rateError);
    }

    Variable variable() {
      return variable;
    }

    /** At least the rate, or NaN. */
    double greatestRate() {
      return greatestRate;
    }

    Exact exact() {
      Exact known = exact;
      if (known == null) {
        known = new Exact(exactGain(variable).abs(), variable.times(pivotRow).abs());
        exact = known;
        double roughCost = known.cost().doubleValue();
        double roughRate = known.rate().doubleValue();
        enclose(roughCost, roughCost * ERROR, roughRate, roughRate * ERROR);
      }
      return known;
    }

    @Override
    @NonNullByDefault({})
    public int compareTo(Breakpoint other) {
      if (greatest < other.least || other.greatest < least) {
        return greatest < other.least ? -1 : 1;
      }
      Exact own = exact();
      Exact theirs = other.exact();
      int order =
          own.rate().equals(theirs.rate())
              ? own.cost().compareTo(theirs.cost())
              : own.cost().multiply(theirs.rate()).compareTo(theirs.cost().multiply(own.rate()));
      return order != 0 ? order : Integer.compare(variable.index(), other.variable.index());
    }
  }

  /** What a unit of a variable's move costs, and how much of the excess it removes. */
  record Exact(BigInteger cost, BigInteger rate) {}
}
