package org.divcase.math.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;

/**
 * The dual simplex method with bound flipping, in exact integers.
 *
 * <p>Floating-point solvers work to absolute tolerances, which are larger than the optima here.
 * This one scales the decimal inputs to integers and keeps the basis inverse as an integer matrix
 * over its determinant (Edmonds' pivoting). Every variable has two finite bounds, so any basis is
 * dual feasible once each other variable sits at the right bound, and no first phase is needed.
 * Flipping many bounds in one step keeps the steps few where there are thousands of demands.
 *
 * <p>Row 0 sums the weights and row i the i-th train's θ. Row i has a slack variable, equal to
 * minus its sum, so that the constraints read A·x = 0.
 */
public final class DualSimplex {
  /** After this many steps without progress, Bland's rule takes over: it cannot cycle. */
  private static final int STALL_LIMIT = 200;

  private final int rows;
  private final int demands;
  private final int thetaScale;
  private final int gainScale;
  private final int limitScale;
  private final BigInteger[][] column;
  private final BigInteger[] gain;
  private final BigInteger[] lower;
  private final BigInteger[] upper;
  private final boolean[] atUpper;
  private final boolean[] basic;
  private final int[] basis;
  private final BigInteger[][] inverse;

  /** Minus the sum of the non-basic columns, each times its value. */
  private final BigInteger[] rest;

  private BigInteger determinant = BigInteger.ONE;
  private int stalls;

  /** The optimum, or empty where the constraints cannot all hold. */
  public static Optional<Solution> maximise(Programme programme) {
    return new DualSimplex(programme).solve();
  }

  private DualSimplex(Programme programme) {
    List<Programme.Column> columns = programme.columns();
    rows = programme.means().size() + 1;
    demands = columns.size();
    thetaScale = scale(columns.stream().flatMap(c -> c.theta().stream()));
    gainScale = scale(columns.stream().map(Programme.Column::gain));
    limitScale =
        scale(
            Stream.concat(
                    columns.stream().map(Programme.Column::weight), programme.means().stream())
                .flatMap(span -> Stream.of(span.min(), span.max())));
    int variables = demands + rows;
    column = new BigInteger[variables][];
    gain = zeros(variables);
    lower = new BigInteger[variables];
    upper = new BigInteger[variables];
    atUpper = new boolean[variables];
    basic = new boolean[variables];
    basis = new int[rows];
    inverse = new BigInteger[rows][];
    rest = zeros(rows);
    for (int j = 0; j < demands; j++) {
      addDemand(j, columns.get(j));
    }
    addSlack(0, new Programme.Span(BigDecimal.ONE, BigDecimal.ONE), limitScale);
    for (int i = 1; i < rows; i++) {
      addSlack(i, programme.means().get(i - 1), limitScale + thetaScale);
    }
  }

  private void addDemand(int j, Programme.Column demand) {
    column[j] = new BigInteger[rows];
    column[j][0] = BigInteger.ONE;
    for (int i = 1; i < rows; i++) {
      column[j][i] = integer(demand.theta().get(i - 1), thetaScale);
    }
    gain[j] = integer(demand.gain(), gainScale);
    lower[j] = integer(demand.weight().min(), limitScale);
    upper[j] = integer(demand.weight().max(), limitScale);
    atUpper[j] = gain[j].signum() > 0;
    shift(j, bound(j));
  }

  private void addSlack(int row, Programme.Span sum, int scale) {
    int j = demands + row;
    column[j] = zeros(rows);
    column[j][row] = BigInteger.ONE;
    inverse[row] = column[j].clone();
    lower[j] = integer(sum.max(), scale).negate();
    upper[j] = integer(sum.min(), scale).negate();
    basic[j] = true;
    basis[row] = j;
  }

  private Optional<Solution> solve() {
    for (int row = leavingRow(); row >= 0; row = leavingRow()) {
      if (!step(row)) {
        return Optional.empty();
      }
    }
    return Optional.of(solution());
  }

  /** How far the row's basic variable is above (+) or below (−) its bounds. */
  private BigInteger excess(int row) {
    BigInteger value = dot(inverse[row], rest);
    BigInteger above = value.subtract(upper[basis[row]].multiply(determinant));
    return above.signum() > 0
        ? above
        : value.subtract(lower[basis[row]].multiply(determinant)).min(BigInteger.ZERO);
  }

  /** The row whose excess is greatest for its length, to a factor of two; −1 at the optimum. */
  private int leavingRow() {
    int leaving = -1;
    int best = Integer.MIN_VALUE;
    for (int row = 0; row < rows; row++) {
      BigInteger excess = excess(row);
      int length = Stream.of(inverse[row]).mapToInt(BigInteger::bitLength).max().orElse(0);
      int score = stalls > STALL_LIMIT ? -basis[row] : excess.bitLength() - length;
      if (excess.signum() != 0 && score > best) {
        best = score;
        leaving = row;
      }
    }
    return leaving;
  }

  /** Brings the row's variable to the bound that it broke; false where nothing can. */
  private boolean step(int row) {
    BigInteger excess = excess(row);
    BigInteger remaining = excess.abs();
    PriorityQueue<Breakpoint> queue = breakpoints(row, excess.signum());
    while (!queue.isEmpty()) {
      Breakpoint next = queue.remove();
      int j = next.variable();
      BigInteger width = upper[j].subtract(lower[j]);
      remaining = remaining.subtract(next.rate().multiply(width));
      if (remaining.signum() <= 0 || stalls > STALL_LIMIT) {
        stalls = next.cost().signum() == 0 ? stalls + 1 : 0;
        pivot(row, j, excess.signum() > 0);
        return true;
      }
      shift(j, atUpper[j] ? width.negate() : width);
      atUpper[j] = !atUpper[j];
    }
    return false;
  }

  /** The variables whose move would shrink the row's excess, cheapest first. */
  private PriorityQueue<Breakpoint> breakpoints(int row, int direction) {
    BigInteger[] duals = duals();
    List<Breakpoint> candidates = new ArrayList<>();
    for (int j = 0; j < column.length; j++) {
      if (!basic[j] && !lower[j].equals(upper[j])) {
        BigInteger rate = dot(inverse[row], column[j]);
        if (rate.signum() == (atUpper[j] ? -direction : direction)) {
          BigInteger cost = gain[j].multiply(determinant).subtract(dot(duals, column[j]));
          candidates.add(Breakpoint.of(j, cost.abs(), rate.abs()));
        }
      }
    }
    return new PriorityQueue<>(candidates);
  }

  private void pivot(int row, int entering, boolean leavesAtUpper) {
    int leaving = basis[row];
    basic[leaving] = false;
    atUpper[leaving] = leavesAtUpper;
    shift(leaving, bound(leaving));
    shift(entering, bound(entering).negate());
    basic[entering] = true;
    basis[row] = entering;

    BigInteger pivot = dot(inverse[row], column[entering]);
    if (pivot.signum() < 0) {
      pivot = pivot.negate();
      Arrays.setAll(inverse[row], k -> inverse[row][k].negate());
    }
    for (int i = 0; i < rows; i++) {
      if (i != row) {
        BigInteger factor = dot(inverse[i], column[entering]);
        for (int k = 0; k < rows; k++) {
          inverse[i][k] =
              pivot
                  .multiply(inverse[i][k])
                  .subtract(factor.multiply(inverse[row][k]))
                  .divide(determinant);
        }
      }
    }
    determinant = pivot;
  }

  private Solution solution() {
    BigInteger[] values = new BigInteger[column.length];
    Arrays.setAll(values, j -> bound(j).multiply(determinant));
    for (int row = 0; row < rows; row++) {
      values[basis[row]] = dot(inverse[row], rest);
    }
    BigInteger[] duals = duals();
    return new Solution(
        new BigDecimal(determinant),
        new BigDecimal(dot(gain, values), gainScale + limitScale),
        Stream.of(values).limit(demands).map(v -> new BigDecimal(v, limitScale)).toList(),
        new BigDecimal(duals[0], gainScale),
        Stream.of(duals).skip(1).map(y -> new BigDecimal(y, gainScale - thetaScale)).toList());
  }

  private BigInteger[] duals() {
    BigInteger[] duals = zeros(rows);
    for (int row = 0; row < rows; row++) {
      for (int k = 0; k < rows; k++) {
        duals[k] = duals[k].add(gain[basis[row]].multiply(inverse[row][k]));
      }
    }
    return duals;
  }

  private BigInteger bound(int variable) {
    return atUpper[variable] ? upper[variable] : lower[variable];
  }

  private void shift(int variable, BigInteger amount) {
    for (int i = 0; i < rows; i++) {
      rest[i] = rest[i].subtract(column[variable][i].multiply(amount));
    }
  }

  private static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(a[i].multiply(b[i]));
    }
    return sum;
  }

  private static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  private static int scale(Stream<BigDecimal> values) {
    return values.mapToInt(BigDecimal::scale).reduce(0, Math::max);
  }

  private static BigInteger integer(BigDecimal value, int scale) {
    return value.setScale(scale).unscaledValue();
  }
}
