package org.divcase.analysis.bounds;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.divcase.analysis.Fingerprint;
import org.divcase.math.DemandClass;
import org.divcase.math.Limits;
import org.divcase.math.ProfileBounds;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ProtectionSystem;
import org.eclipse.jdt.annotation.Nullable;

/** A system's listed demands, and what is known of their probabilities. */
final class DemandProfile {
  private final List<Demand> demands;
  private final List<Limits> limits;
  private final boolean complete;
  private final String fingerprint;

  DemandProfile(ProtectionSystem system) {
    this(system.getDemands());
  }

  DemandProfile(List<Demand> listed) {
    demands = List.copyOf(listed);
    limits =
        demands.stream()
            .map(
                d ->
                    Limits.stated(d.getProbabilityMin(), d.getProbability(), d.getProbabilityMax()))
            .toList();
    complete = ProfileBounds.isComplete(limits);
    Fingerprint digest = new Fingerprint().add(demands);
    limits.forEach(each -> digest.add(each.min()).add(each.max()));
    fingerprint = digest.finish();
  }

  /** An input that may have limits; empty where nothing of it is stated. */
  static Optional<Limits> limits(
      @Nullable Double min, @Nullable Double value, @Nullable Double max) {
    if (min == null && value == null && max == null) {
      return Optional.empty();
    }
    return Optional.of(Limits.stated(min, value, max));
  }

  List<Demand> demands() {
    return demands;
  }

  List<Limits> limits() {
    return limits;
  }

  boolean isComplete() {
    return complete;
  }

  /** Whether anything is stated of any probability. */
  boolean isLimited() {
    return limits.stream().anyMatch(each -> !each.equals(Limits.UNKNOWN));
  }

  String fingerprint() {
    return fingerprint;
  }

  /**
   * What the other demands leave of each one's limits. Rounding can make the least exceed the
   * greatest.
   */
  List<double[]> room() {
    double least = limits.stream().mapToDouble(Limits::min).sum();
    double greatest = limits.stream().mapToDouble(Limits::max).sum();
    return limits.stream()
        .map(
            own ->
                new double[] {
                  Math.max(own.min(), 1 - (greatest - own.max())),
                  Math.min(own.max(), 1 - (least - own.min()))
                })
        .toList();
  }

  /** The demands, with the θ that the function gives for each index. */
  List<DemandClass> classes(IntFunction<List<Double>> theta) {
    return IntStream.range(0, demands.size())
        .mapToObj(x -> new DemandClass(theta.apply(x), limits.get(x)))
        .toList();
  }
}
