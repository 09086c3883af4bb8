package org.divcase.analysis.advice;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.AllowedSolution;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.divcase.model.study.Element;
import org.divcase.model.study.Train;

/**
 * The claim as a function of one input, with every value that has been tried.
 *
 * <p>It need not be monotonic, and exists only where the inputs agree. That is taken to be one
 * interval round the present value.
 */
final class Response {
  private static final double[] STEPS = {2, 5, 30, 1e3, 1e6};
  private static final int MOST_TRIALS = 200;

  private final VariedInput input;
  private final WhatIf copy;
  private final Element twin;
  private Optional<String> stopped = Optional.empty();
  private final NavigableMap<Double, Trial> tried = new TreeMap<>();

  /** Thrown to stop a library's search that has met a contradiction. */
  private static final class Clash extends RuntimeException {}

  Response(VariedInput input, WhatIf copy) {
    this.input = input;
    this.copy = copy;
    twin = copy.twin(input.owner());
    if (twin instanceof Train && !twin.eIsSet(input.attribute())) {
      copy.letStatedFiguresStand();
    }
  }

  VariedInput input() {
    return input;
  }

  Trial at(double value) {
    return tried.computeIfAbsent(
        value,
        x -> {
          input.set(twin, x);
          return copy.analyse();
        });
  }

  /** Why its search cannot be trusted to have found every break-even value. */
  Optional<String> failure() {
    return tried.values().stream()
        .filter(Trial::failed)
        .findFirst()
        .map(Trial::basis)
        .or(() -> stopped);
  }

  /**
   * Whether anything is known of it: no search failed, and the other inputs let it move by more
   * than a hundredth.
   */
  boolean wasVaried() {
    return failure().isEmpty() && canMove();
  }

  boolean canMove() {
    return end(true) - end(false) > 0.01 * input.now();
  }

  /** Whether any value that was tried changes the claim. */
  boolean matters() {
    Trial now = at(input.now());
    return tried.values().stream()
        .anyMatch(
            trial ->
                trial.stands()
                    && (!trial.gives(now.claim())
                        || Math.abs(trial.load() - now.load()) > Trial.ROUNDING * now.load()));
  }

  /** The least or the greatest value that was tried and stands. */
  double end(boolean greatest) {
    List<Double> standing = standing();
    return standing.get(greatest ? standing.size() - 1 : 0);
  }

  /** Of the values that were tried, that whose claim comes nearest to the target. */
  double nearest() {
    return Collections.min(standing(), Comparator.comparing(x -> Math.abs(at(x).load() - 1)));
  }

  /** The value itself if it stands; else, to three digits, the last one on the way that does. */
  double towards(double value) {
    return at(value).stands() ? value : edge(input.now(), value, x -> false);
  }

  /** The values nearest to the present one, at most one on each side, where the verdict turns. */
  List<Double> breakEvens() {
    walk(input.least());
    walk(input.greatest());
    List<Double> found = new ArrayList<>();
    try {
      climbPeaks();
      for (boolean above : List.of(false, true)) {
        crossing(above).ifPresent(found::add);
      }
    } catch (Clash e) {
      stopped =
          Optional.of("The inputs contradict each other between two values at which they agree.");
    } catch (TooManyEvaluationsException e) {
      stopped = Optional.of("It did not settle within " + MOST_TRIALS + " trials.");
    }
    return found;
  }

  /** Tries ever larger moves, until the verdict turns or the inputs stop agreeing. */
  private void walk(double end) {
    double now = input.now();
    double last = now;
    DoubleStream steps =
        DoubleStream.of(STEPS)
            .map(
                step ->
                    end < now
                        ? Math.max(end, now / step)
                        : Math.min(end, now == 0 ? step * 1e-7 : now * step));
    for (double next : DoubleStream.concat(steps, DoubleStream.of(end)).toArray()) {
      if (!at(next).stands()) {
        edge(last, next, x -> !turns(x) && Math.abs(at(x).load() - 1) < 0.02);
        return;
      } else if (turns(next)) {
        return;
      }
      last = next;
    }
  }

  private boolean turns(double value) {
    return at(value).meets() != at(input.now()).meets();
  }

  /** Narrows down where the inputs stop agreeing: to three digits, or to ten while that matters. */
  private double edge(double standing, double clashing, DoublePredicate matters) {
    double good = standing;
    double bad = clashing;
    for (int i = 0;
        i < 60 && Math.abs(good - bad) > (matters.test(good) ? 1e-10 : 2e-3) * good;
        i++) {
      double middle = roundest(Math.min(good, bad), Math.max(good, bad));
      if (at(middle).stands()) {
        good = middle;
      } else if (good == 0 && i > 3) {
        break;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  /** The shortest decimal between the two, because the edge is usually one. */
  private static double roundest(double low, double high) {
    double middle = low == 0 ? high / 10 : Math.sqrt(low) * Math.sqrt(high);
    return IntStream.rangeClosed(1, 12)
        .mapToDouble(digits -> rounded(middle, digits))
        .filter(x -> x > low && x < high)
        .findFirst()
        .orElse(middle);
  }

  private static double rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }

  /** Between two values, the claim may reach the target and turn back. */
  private void climbPeaks() {
    List<Double> values = standing();
    double sign = Math.signum(at(input.now()).load() - 1);
    DoubleUnaryOperator distance = x -> sign * excess(x);
    for (int i = 1; i + 1 < values.size(); i++) {
      double here = distance.applyAsDouble(values.get(i));
      double before = distance.applyAsDouble(values.get(i - 1));
      double after = distance.applyAsDouble(values.get(i + 1));
      if (here > 0
          && here <= Math.min(before, after)
          && here < Math.max(before, after) - 1e-9
          && (here < Math.min(before, after) - 1e-9
              || values.get(i + 1) > 1.5 * values.get(i - 1))) {
        new BrentOptimizer(1e-4, Double.MIN_NORMAL)
            .optimize(
                new MaxEval(MOST_TRIALS),
                new UnivariateObjectiveFunction(distance::applyAsDouble),
                GoalType.MINIMIZE,
                new SearchInterval(values.get(i - 1), values.get(i + 1), values.get(i)));
      }
    }
  }

  private Optional<Double> crossing(boolean above) {
    double last = input.now();
    for (double next :
        List.copyOf(
            (above ? tried.tailMap(last, false) : tried.headMap(last, false).descendingMap())
                .keySet())) {
      if (!at(next).stands()) {
        break;
      } else if (turns(next)) {
        return Optional.of(root(Math.min(last, next), Math.max(last, next)));
      }
      last = next;
    }
    return Optional.empty();
  }

  /** On the side that meets the target, and without the search's noise where that is possible. */
  private double root(double low, double high) {
    double root =
        new BracketingNthOrderBrentSolver(1e-13, Double.MIN_NORMAL, 1e-12, 2)
            .solve(MOST_TRIALS, x -> excess(x), low, high, AllowedSolution.BELOW_SIDE);
    Trial tidy = at(rounded(root, 10));
    return tidy.meets() && tidy.isAtTarget() ? rounded(root, 10) : root;
  }

  private double excess(double value) {
    if (!at(value).stands()) {
      throw new Clash();
    }
    return at(value).load() - 1;
  }

  private List<Double> standing() {
    return tried.keySet().stream().filter(x -> tried.get(x).stands()).toList();
  }
}
