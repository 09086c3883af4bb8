package org.divcase.math.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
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
  private final Variable[] variables;
  private final boolean[] atUpper;
  private final boolean[] basic;
  private final int[] basis;
  private final BigInteger[][] inverse;

  /** Minus the sum of the non-basic columns, each times its value. */
  private final Sums rest;

  private BigInteger determinant = BigInteger.ONE;
  private int stalls;

  /**
   * The optimum, or empty where the constraints cannot all hold. {@code beforeStep} may throw to
   * stop the search.
   *
   * <p>{@code start} is the basis of a similar programme's solution, or empty. It saves steps and
   * never changes the answer: where several optima tie, the search is made again without it.
   */
  public static Optional<Solution> maximise(
      Programme programme, List<Integer> start, Runnable beforeStep) {
    if (!start.isEmpty()) {
      DualSimplex warm = new DualSimplex(programme);
      warm.startFrom(start);
      Optional<Solution> found = warm.solve(beforeStep);
      if (found.isEmpty() || warm.isTheOnlyOptimum()) {
        return found;
      }
    }
    return new DualSimplex(programme).solve(beforeStep);
  }

  private DualSimplex(Programme programme) {
    List<Programme.Column> columns = programme.columns();
    rows = programme.means().size() + 1;
    demands = columns.size();
    int forTheta = 0;
    int forGain = 0;
    int forLimits = programme.means().stream().mapToInt(DualSimplex::scale).reduce(0, Math::max);
    for (Programme.Column column : columns) {
      for (BigDecimal theta : column.theta()) {
        forTheta = Math.max(forTheta, theta.scale());
      }
      forGain = Math.max(forGain, column.gain().scale());
      forLimits = Math.max(forLimits, scale(column.weight()));
    }
    thetaScale = forTheta;
    gainScale = forGain;
    limitScale = forLimits;
    variables = new Variable[demands + rows];
    atUpper = new boolean[variables.length];
    basic = new boolean[variables.length];
    basis = new int[rows];
    inverse = new BigInteger[rows][];
    rest = new Sums(rows);
    for (int j = 0; j < demands; j++) {
      addDemand(j, columns.get(j));
    }
    addSlack(0, new Programme.Span(BigDecimal.ONE, BigDecimal.ONE), limitScale);
    for (int i = 1; i < rows; i++) {
      addSlack(i, programme.means().get(i - 1), limitScale + thetaScale);
    }
  }

  private void addDemand(int j, Programme.Column demand) {
    BigInteger[] column = new BigInteger[rows];
    column[0] = BigInteger.ONE;
    for (int i = 1; i < rows; i++) {
      column[i] = integer(demand.theta().get(i - 1), thetaScale);
    }
    variables[j] =
        new Variable(
            j,
            column,
            integer(demand.gain(), gainScale),
            integer(demand.weight().min(), limitScale),
            integer(demand.weight().max(), limitScale));
    atUpper[j] = demand.gain().signum() > 0;
    variables[j].takeFrom(rest, bound(j));
  }

  private void addSlack(int row, Programme.Span sum, int scale) {
    int j = demands + row;
    BigInteger[] column = zeros(rows);
    column[row] = BigInteger.ONE;
    inverse[row] = column.clone();
    variables[j] =
        new Variable(
            j,
            column,
            BigInteger.ZERO,
            integer(sum.max(), scale).negate(),
            integer(sum.min(), scale).negate());
    basic[j] = true;
    basis[row] = j;
  }

  /**
   * Brings in as many of these variables as fit, and puts each other at the bound that gains most.
   */
  private void startFrom(List<Integer> start) {
    for (int j : start) {
      for (int row = 0; row < rows && j < variables.length && !basic[j]; row++) {
        if (!start.contains(basis[row]) && variables[j].times(inverse[row]).signum() != 0) {
          pivot(row, j, false);
        }
      }
    }
    Breakpoints costs = new Breakpoints(inverse[0], duals(), determinant);
    for (int j = 0; j < variables.length; j++) {
      if (!basic[j] && atUpper[j] != costs.gainOf(variables[j]) > 0) {
        flip(j);
      }
    }
  }

  /** Whether no basic variable is at a bound, and no other could move for nothing. */
  private boolean isTheOnlyOptimum() {
    for (int row = 0; row < rows; row++) {
      BigInteger value = Variable.dot(inverse[row], rest.values());
      for (boolean upper : List.of(false, true)) {
        if (value.equals(variables[basis[row]].bound(upper).multiply(determinant))) {
          return false;
        }
      }
    }
    Breakpoints costs = new Breakpoints(inverse[0], duals(), determinant);
    return Stream.of(variables)
        .allMatch(each -> basic[each.index()] || each.roughWidth() == 0 || costs.gainOf(each) != 0);
  }

  private void flip(int j) {
    variables[j].takeFrom(rest, atUpper[j] ? variables[j].width().negate() : variables[j].width());
    atUpper[j] = !atUpper[j];
  }

  private Optional<Solution> solve(Runnable beforeStep) {
    for (int row = leavingRow(); row >= 0; row = leavingRow()) {
      beforeStep.run();
      if (!step(row)) {
        return Optional.empty();
      }
    }
    return Optional.of(solution());
  }

  /** How far the row's basic variable is above (+) or below (−) its bounds. */
  private BigInteger excess(int row) {
    BigInteger value = Variable.dot(inverse[row], rest.values());
    Variable variable = variables[basis[row]];
    BigInteger above = value.subtract(variable.bound(true).multiply(determinant));
    return above.signum() > 0
        ? above
        : value.subtract(variable.bound(false).multiply(determinant)).min(BigInteger.ZERO);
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
    // Never above what remains of the excess, so that most flips need no exact test.
    double surelyLeft = surely(excess);
    PriorityQueue<Breakpoints.Breakpoint> queue = breakpoints(row, excess.signum());
    while (!queue.isEmpty()) {
      Breakpoints.Breakpoint next = queue.remove();
      Variable variable = next.variable();
      int j = variable.index();
      surelyLeft = Math.nextDown(surelyLeft - next.greatestRate() * variable.roughWidth());
      if (!(surelyLeft > 0) || stalls > STALL_LIMIT) {
        BigInteger left =
            excess(row).abs().subtract(next.exact().rate().multiply(variable.width()));
        if (left.signum() <= 0 || stalls > STALL_LIMIT) {
          stalls = next.exact().cost().signum() == 0 ? stalls + 1 : 0;
          pivot(row, j, excess.signum() > 0);
          return true;
        }
        surelyLeft = surely(left);
      }
      flip(j);
    }
    return false;
  }

  /** A finite double that is not above the value's size. */
  private static double surely(BigInteger value) {
    return Math.nextDown(value.abs().doubleValue());
  }

  /** The variables whose move would shrink the row's excess, cheapest first. */
  private PriorityQueue<Breakpoints.Breakpoint> breakpoints(int row, int direction) {
    Breakpoints candidates = new Breakpoints(inverse[row], duals(), determinant);
    for (int j = 0; j < variables.length; j++) {
      if (!basic[j] && variables[j].roughWidth() != 0) {
        candidates.offer(variables[j], atUpper[j] ? -direction : direction);
      }
    }
    return candidates.cheapestFirst();
  }

  private void pivot(int row, int entering, boolean leavesAtUpper) {
    int leaving = basis[row];
    basic[leaving] = false;
    atUpper[leaving] = leavesAtUpper;
    variables[leaving].takeFrom(rest, bound(leaving));
    variables[entering].takeFrom(rest, bound(entering).negate());
    basic[entering] = true;
    basis[row] = entering;

    BigInteger pivot = variables[entering].times(inverse[row]);
    if (pivot.signum() < 0) {
      pivot = pivot.negate();
      Arrays.setAll(inverse[row], k -> inverse[row][k].negate());
    }
    for (int i = 0; i < rows; i++) {
      if (i != row) {
        BigInteger factor = variables[entering].times(inverse[i]);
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
    BigInteger[] values = new BigInteger[variables.length];
    Arrays.setAll(values, j -> bound(j).multiply(determinant));
    for (int row = 0; row < rows; row++) {
      values[basis[row]] = Variable.dot(inverse[row], rest.values());
    }
    BigInteger[] gain = Stream.of(variables).map(Variable::gain).toArray(BigInteger[]::new);
    BigInteger[] duals = duals();
    return new Solution(
        new BigDecimal(determinant),
        new BigDecimal(Variable.dot(gain, values), gainScale + limitScale),
        Stream.of(values).limit(demands).map(v -> new BigDecimal(v, limitScale)).toList(),
        new BigDecimal(duals[0], gainScale),
        Stream.of(duals).skip(1).map(y -> new BigDecimal(y, gainScale - thetaScale)).toList(),
        Arrays.stream(basis).boxed().toList());
  }

  private BigInteger[] duals() {
    BigInteger[] duals = zeros(rows);
    for (int row = 0; row < rows; row++) {
      for (int k = 0; k < rows; k++) {
        duals[k] = duals[k].add(variables[basis[row]].gain().multiply(inverse[row][k]));
      }
    }
    return duals;
  }

  private BigInteger bound(int variable) {
    return variables[variable].bound(atUpper[variable]);
  }

  private static BigInteger[] zeros(int length) {
    BigInteger[] zeros = new BigInteger[length];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  private static int scale(Programme.Span span) {
    return Math.max(span.min().scale(), span.max().scale());
  }

  private static BigInteger integer(BigDecimal value, int scale) {
    return value.setScale(scale).unscaledValue();
  }
}
