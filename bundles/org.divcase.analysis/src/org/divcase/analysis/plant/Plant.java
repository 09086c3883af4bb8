package org.divcase.analysis.plant;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Verdict;
import org.divcase.math.CommonCause;
import org.divcase.model.Frequency;
import org.divcase.model.Numbers;
import org.divcase.model.study.Demand;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;

/**
 * A system with frequencies as its analysis resolved it. Pages and documents read this, and work
 * nothing out again.
 */
public final class Plant {
  /** On an event: the greatest mean pfd, apart from common causes. */
  public static final String EVENT_BOUND = "event.bound";

  public static final String EVENT_CLAIM = "event.claim";

  /** On an event: its claim times its frequency, per year. */
  public static final String EVENT_FREQUENCY = "event.frequency";

  public static final String EVENT_ORDER = "event.order";

  /** On a function: its bound on its worst event. */
  public static final String FUNCTION_BOUND = "function.bound";

  public static final String FUNCTION_CLAIM = "function.claim";

  /** On the system: the mean of the events' bounds, weighted by frequency. */
  public static final String BOUND = "pfd.bound.events";

  /** On the system: how often a year its protection fails when it is needed. */
  public static final String FREQUENCY_CLAIM = "frequency.claim";

  private final ProtectionSystem system;
  private final List<Event> events;
  private final Map<String, Event> byId = new HashMap<>();
  private final Map<String, Event> worst = new HashMap<>();
  private final Map<String, Double> claims = new HashMap<>();
  private final Map<List<String>, Depth> depths = new ConcurrentHashMap<>();
  private final List<BigDecimal> weights = new ArrayList<>();
  private final Map<String, Double> frequencies = new HashMap<>();
  private final double frequency;
  private final BigDecimal total;

  public Plant(ProtectionSystem system, List<Event> events) {
    this.system = system;
    this.events = List.copyOf(events);
    // In decimal arithmetic, so that a frequency that equals its target meets it.
    BigDecimal sum = BigDecimal.ZERO;
    for (Event event : events) {
      byId.put(event.demand().getId(), event);
      double claim = claim(event.protection().bound());
      claims.put(event.demand().getId(), claim);
      weights.add(Numbers.decimal(event.perYear()));
      BigDecimal unprotected = Numbers.decimal(claim).multiply(weights.get(weights.size() - 1));
      frequencies.put(event.demand().getId(), unprotected.doubleValue());
      sum = sum.add(unprotected);
      event
          .functions()
          .forEach(
              (function, protection) ->
                  worst.merge(
                      function.getId(),
                      event,
                      (known, next) ->
                          protection.bound() > known.functions().get(function).bound()
                              ? next
                              : known));
    }
    frequency = sum.doubleValue();
    total = weights.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /**
   * Empty where the system is no plant, or was not analysed. It may belong to a copy of the study.
   */
  public static Optional<Plant> of(Outcome outcome, ProtectionSystem system) {
    return outcome.detail(system, Plant.class);
  }

  /** The same, only where the verdict has a claim. */
  public static Optional<Plant> claimed(Outcome outcome, Verdict verdict) {
    return of(outcome, verdict.system()).filter(plant -> verdict.status().hasClaim());
  }

  /** What the plant would be with other figures for its pieces. */
  public Plant with(UnaryOperator<Piece> change) {
    List<Event> changed = new ArrayList<>();
    for (Event event : events) {
      Map<SafetyFunction, Protection> functions = new LinkedHashMap<>();
      event
          .functions()
          .forEach((function, protection) -> functions.put(function, protection.with(change)));
      changed.add(
          new Event(
              event.demand(),
              event.perYear(),
              event.share(),
              event.protection().with(change),
              functions));
    }
    return new Plant(system, changed);
  }

  public ProtectionSystem system() {
    return system;
  }

  /** In the order of the study. */
  public List<Event> events() {
    return events;
  }

  /** The event that has this demand's id. */
  public Optional<Event> event(Demand demand) {
    return Optional.ofNullable(byId.get(demand.getId()));
  }

  /** Those that nothing protects against first, then by what each adds to the frequency. */
  public List<Event> ranked() {

    return events.stream()
        .sorted(
            Comparator.comparing((Event event) -> event.protection().exists())
                .thenComparing(event -> -frequency(event)))
        .toList();
  }

  /** The events that nothing protects against. */
  public List<Event> unprotected() {
    return events.stream().filter(event -> !event.protection().exists()).toList();
  }

  /** The event with the greatest claim. */
  public Event weakest() {
    return Collections.max(events, Comparator.comparingDouble(this::claim));
  }

  /** The event on which the function's claim is greatest; empty where none requires it. */
  public Optional<Event> worstEvent(SafetyFunction function) {
    return Optional.ofNullable(worst.get(function.getId()));
  }

  /** The function's protection on that event. */
  public Optional<Protection> protection(SafetyFunction function) {
    return worstEvent(function)
        .flatMap(
            event ->
                event.functions().entrySet().stream()
                    .filter(entry -> entry.getKey().getId().equals(function.getId()))
                    .map(Map.Entry::getValue)
                    .findFirst());
  }

  /** c + (1 − c)·bound, but not below the claim limit. It holds for any system. */
  public static double claim(ProtectionSystem system, double bound) {
    return Math.max(
        CommonCause.claim(Objects.requireNonNullElse(system.getCommonCause(), 0.0), bound),
        Objects.requireNonNullElse(system.getClaimLimit(), 0.0));
  }

  public double claim(double bound) {
    return claim(system, bound);
  }

  public double claim(Event event) {
    return claims.getOrDefault(event.demand().getId(), 1.0);
  }

  /** How often a year the event occurs and is not protected against. */
  public double frequency(Event event) {
    return frequencies.getOrDefault(event.demand().getId(), event.perYear());
  }

  /** The same for all events. */
  public double frequency() {
    return frequency;
  }

  /** How often a year any event occurs. */
  public double demandsPerYear() {
    return total.doubleValue();
  }

  /** The event's share of {@link #frequency()}. */
  public double contribution(Event event) {
    return frequency == 0 ? 0 : frequency(event) / frequency();
  }

  /** The mean of a figure over the events, weighted by frequency. */
  public double mean(ToDoubleFunction<Event> figure) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < events.size(); i++) {
      sum = sum.add(Numbers.decimal(figure.applyAsDouble(events.get(i))).multiply(weights.get(i)));
    }
    return sum.divide(total, MathContext.DECIMAL128).doubleValue();
  }

  /**
   * The system's target frequency, its target per demand and those of its functions, as far as they
   * are stated.
   */
  public List<Target> targets() {
    List<Target> targets = new ArrayList<>();
    if (system.getTargetFrequency() != null) {
      double target = system.getTargetFrequency().perYear();
      targets.add(
          new Target(
              system,
              FREQUENCY_CLAIM,
              frequency(),
              target,
              shown(frequency()),
              system.getTargetFrequency().toString()));
    }
    if (system.getTarget() != null) {
      targets.add(
          Target.perDemand(system, Quantities.CLAIM, mean(this::claim), system.getTarget()));
    }
    for (SafetyFunction function : system.getFunctions()) {
      Optional<Protection> protection = protection(function);
      if (function.getTarget() != null && protection.isPresent()) {
        targets.add(
            Target.perDemand(
                function, FUNCTION_CLAIM, claim(protection.get().bound()), function.getTarget()));
      }
    }
    return targets;
  }

  /** The functions' own targets that are missed. */
  public List<Target> missedByFunctions() {
    return targets().stream()
        .filter(target -> target.element() != system && !target.isMet())
        .toList();
  }

  /** That of the target, or else that of the first event. */
  public Frequency.Unit unit() {
    return Objects.requireNonNullElse(
            system.getTargetFrequency(), events.get(0).demand().getFrequency())
        .unit();
  }

  /** A frequency per year as people see it: in the plant's unit, rounded up. */
  public String shown(double perYear) {
    return Numbers.up(unit().fromPerYear(perYear)) + unit().suffix();
  }

  /** Those that some event relies on, in the order of the system. */
  public List<Train> pieces() {
    Set<Train> used = new HashSet<>();
    events.forEach(event -> used.addAll(event.protection().reliance().pieces()));
    return system.getTrains().stream().filter(used::contains).toList();
  }

  /** The columns of the defence-in-depth table: the software among those. */
  public List<Train> software() {
    return pieces().stream().filter(train -> train.getKind() == TrainKind.SOFTWARE).toList();
  }

  /**
   * A cell of the defence-in-depth table, for one of {@link #software}. It is solved when first
   * asked for.
   */
  public Depth depth(Event event, Train piece) {
    Protection all = event.protection();
    if (!all.exists()) {
      return new Depth(Depth.State.UNPROTECTED, List.of(), 1);
    } else if (!all.dependsOn(piece)) {
      return new Depth(Depth.State.NOT_RELIED_ON, List.of(), claim(event));
    }
    return depths.computeIfAbsent(
        List.of(event.demand().getId(), piece.getId()), key -> postulate(all, piece));
  }

  /** Each two pieces that are in one cut set of some event, and so back each other up. */
  public List<List<Train>> backUps() {
    Set<List<Train>> sets = new HashSet<>();
    events.forEach(event -> event.protections().forEach(each -> sets.addAll(each.cutSets())));
    return Traits.pairs(system, sets);
  }

  private Depth postulate(Protection all, Train piece) {
    if (all.singlePoints().contains(piece)) {
      return new Depth(Depth.State.UNPROTECTED, List.of(), 1);
    }
    Protection rest = all.without(piece);
    Set<Train> partners = new HashSet<>();
    all.cutSets().stream().filter(set -> set.contains(piece)).forEach(partners::addAll);
    return new Depth(
        Depth.State.PROTECTED,
        rest.reliance().pieces().stream().filter(partners::contains).toList(),
        claim(rest.bound()));
  }
}
