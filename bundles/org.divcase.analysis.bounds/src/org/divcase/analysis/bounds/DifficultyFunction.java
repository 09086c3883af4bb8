package org.divcase.analysis.bounds;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.analysis.AnalysisRun;
import org.divcase.analysis.Densities;
import org.divcase.analysis.Doubt;
import org.divcase.analysis.Fingerprint;
import org.divcase.analysis.ResultBuilder;
import org.divcase.math.Limits;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Studies;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.StatedDifficulty;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;

/** θ(x) = f·n(x) for one train (Bishop and Strigini 2014, eq. 17), as far as the inputs give it. */
final class DifficultyFunction {

  private final Train train;
  private final List<Demand> demands;
  private final List<SizeMeasure> measures;
  private final Optional<Limits> density;
  private final List<Difficulty> known = new ArrayList<>();
  private final Map<BigDecimal, Limits> thetaOfSize = new HashMap<>();
  private final Fingerprint inputs = new Fingerprint();
  private final String fingerprint;
  private final boolean complete;
  private final Set<Difficulty.Origin> origins = EnumSet.noneOf(Difficulty.Origin.class);
  private final List<Element> empty = new ArrayList<>();
  private final List<List<Logic>> sizeRanges;
  private final List<Doubt> doubts;

  DifficultyFunction(AnalysisRun run, Train train, List<Demand> listed) {
    this.train = train;
    demands = standsAlone(train, listed) ? List.of() : listed;
    DevelopmentProcess process = train.getProcess();
    boolean stated = process != null && process.getMeasure() != SizeMeasure.UNSTATED;
    measures =
        process != null && stated
            ? List.of(process.getMeasure())
            : Studies.MEASURES.stream()
                .filter(
                    m -> train.getSubsystems().stream().anyMatch(s -> Studies.size(s, m) != null))
                .toList();
    density = measures.size() == 1 ? statedDensity().filter(f -> f.max() > 0) : Optional.empty();
    if (density.isPresent() && !stated) {
      run.doubt(
          train.getSystem(),
          FigureDoubts.about(
                  train,
                  "no-measure",
                  "its process states no measure, so the fault density is taken as per "
                      + Labels.unit(measures.get(0))
                      + ", the only size given",
                  "state the measure")
              .under(BoundAssumption.FAULT_DENSITY.key()));
    }
    if (demands.isEmpty()) {
      List<Logic> extremes = density.isPresent() ? extremes(measures.get(0)) : List.of();
      if (!extremes.isEmpty() && extremes.get(1).size().signum() > 0) {
        extremes.forEach(logic -> known.add(fromSize(logic)));
      }
    } else {
      demands.forEach(demand -> of(demand).ifPresent(known::add));
    }
    known.forEach(each -> origins.add(each.origin()));
    complete = !known.isEmpty() && (demands.isEmpty() || known.size() == demands.size());
    sizeRanges = density.isPresent() ? List.of() : measures.stream().map(this::extremes).toList();
    new SizeWarnings(run, train).report(known, density, measures, empty, statedDensity());
    inputs.add(measures).add(density.map(f -> List.of(f.min(), f.max())).orElse(null));
    for (Subsystem subsystem : train.getSubsystems()) {
      inputs.add(subsystem);
      measures.forEach(measure -> inputs.add(Studies.size(subsystem, measure)));
    }
    if (isGuessed()) {
      inputs.add("guessed");
    }
    fingerprint = inputs.finish();
    doubts = new FigureDoubts(train, this).ofDifficulties();
  }

  /**
   * Whether every demand needs the train, within its own range of θ: it has figures of its own, and
   * neither subsystems nor a θ for any one demand.
   */
  static boolean standsAlone(Train train, List<Demand> demands) {
    DevelopmentProcess process = train.getProcess();
    boolean described =
        Stream.of(train.getPfd1(), train.getPfd1Max(), train.getThetaHi(), train.getPFaulty())
                .anyMatch(Objects::nonNull)
            || process != null && (process.getPFaulty() != null || Studies.hasEvidence(process));
    return described
        && train.getSubsystems().isEmpty()
        && demands.stream()
            .flatMap(demand -> demand.getDifficulties().stream())
            .noneMatch(stated -> stated.getTrain() == train);
  }

  /** The θ that are known: one for each demand, in order, where {@link #isComplete}. */
  List<Difficulty> known() {
    return known;
  }

  boolean isComplete() {
    return complete;
  }

  /**
   * Whether the sizes give a single θ: one subsystem, or demands that all need the same size. That
   * shows nothing of how θ varies, and taking it at face value would claim independence.
   */
  boolean hasOneSize() {
    if (uses(Difficulty.Origin.STATED)) {
      return false;
    } else if (density.isEmpty()) {
      return sizeRatio().filter(ends -> ratio(ends) == 1).isPresent();
    }
    return complete
        && known.stream()
                .filter(d -> d.origin() == Difficulty.Origin.SIZE)
                .map(Difficulty::theta)
                .distinct()
                .limit(2)
                .count()
            == 1;
  }

  /** Whether the sizes were measured with a guess, so that they are only upper limits. */
  boolean isGuessed() {
    return train.getLogicFiles().stream().anyMatch(file -> !file.getGuesses().isEmpty())
        && (demands.isEmpty() || !complete || uses(Difficulty.Origin.SIZE));
  }

  /** Whether each θ from sizes says only how hard a demand can be, and not how easy. */
  boolean givesCeilingsOnly() {
    return isGuessed() || hasOneSize();
  }

  Optional<Limits> density() {
    return density;
  }

  Optional<Difficulty> hardest() {
    return known.stream().max(Comparator.comparingDouble(each -> each.theta().max()));
  }

  Optional<Difficulty> easiest() {
    return known.stream().min(Comparator.comparingDouble(each -> each.theta().min()));
  }

  boolean uses(Difficulty.Origin origin) {
    return origins.contains(origin);
  }

  /** A digest of the sizes, the density, and what each demand needs of this train. */
  String fingerprint() {
    return fingerprint;
  }

  /** Gives a result that follows from the known θ their assumptions, doubts and confidence. */
  ResultBuilder qualify(ResultBuilder result) {
    doubts.forEach(result::doubt);
    return (uses(Difficulty.Origin.SIZE) ? withConfidence(result) : result).assumes(assumptions());
  }

  /** Notes the confidence of a density that comes from past programs. */
  ResultBuilder withConfidence(ResultBuilder result) {
    DevelopmentProcess process = train.getProcess();
    return process == null || process.getPrograms().isEmpty()
        ? result
        : result.atConfidence(
            Densities.CONFIDENCE, "the past programs of " + Labels.describe(process));
  }

  /** The θ that sizes and density give, whatever is stated: of each demand, or of the extremes. */
  Stream<Limits> bySize() {
    return demands.isEmpty()
        ? known.stream().map(Difficulty::theta)
        : demands.stream().flatMap(demand -> bySize(demand).stream());
  }

  Optional<Limits> bySize(Demand demand) {
    return density
        .flatMap(f -> Logic.of(demand, needs(demand), measures.get(0)))
        .filter(logic -> logic.size().signum() > 0)
        .map(logic -> fromSize(logic).theta());
  }

  /** The keys of what the known θ assume. */
  List<String> assumptions() {
    List<String> keys = new ArrayList<>();
    if (uses(Difficulty.Origin.SIZE)) {
      keys.addAll(BoundAssumption.keys(BoundAssumption.SIZE_MODEL, BoundAssumption.FAULT_DENSITY));
    }
    if (uses(Difficulty.Origin.STATED)) {
      keys.add(BoundAssumption.STATED_DIFFICULTY.key());
    }
    if (!demands.isEmpty()) {
      keys.add(BoundAssumption.DEMAND_LIST.key());
    }
    return keys;
  }

  /** The θ of a demand that needs the whole train. */
  Optional<Difficulty> ofWholeTrain() {
    return ofLogic(train, train.getSubsystems());
  }

  /** The θ of what needs these subsystems; empty where their size is unknown or 0. */
  Optional<Difficulty> ofLogic(Element where, List<Subsystem> subsystems) {
    return density
        .flatMap(f -> Logic.of(where, subsystems, measures.get(0)))
        .filter(logic -> logic.size().signum() > 0)
        .map(this::fromSize);
  }

  /** The least and greatest logic, in the measure in which they differ most (eq. 15). */
  Optional<List<Logic>> roughest() {
    return sizeRatio().filter(ends -> ratio(ends) > 1 && !isGuessed());
  }

  private Optional<List<Logic>> sizeRatio() {
    if (uses(Difficulty.Origin.STATED) || uses(Difficulty.Origin.UNPROTECTED)) {
      return Optional.empty();
    }
    List<List<Logic>> candidates =
        density.isEmpty() ? sizeRanges : List.of(extremes(measures.get(0)));
    boolean usable =
        candidates.stream().allMatch(ends -> !ends.isEmpty() && ends.get(0).size().signum() > 0);
    return usable
        ? candidates.stream().max(Comparator.comparingDouble(DifficultyFunction::ratio))
        : Optional.empty();
  }

  static double ratio(List<Logic> ends) {
    return ends.get(1).size().divide(ends.get(0).size(), MathContext.DECIMAL128).doubleValue();
  }

  /** Which input would make θ follow from sizes. */
  String missingInput() {
    String name = Labels.describe(train);
    DevelopmentProcess process = train.getProcess();
    if (train.getSubsystems().isEmpty()) {
      return "give " + name + " subsystems with sizes, and a process with a fault density";
    } else if (process == null) {
      return "give " + name + " a process with a fault density";
    } else if (statedDensity().filter(f -> f.max() > 0).isEmpty()) {
      return "give " + Labels.describe(process) + " a fault density above 0";
    } else if (measures.size() != 1) {
      return "state the measure of " + Labels.describe(process) + ", and give the sizes in it";
    }
    SizeMeasure measure = measures.get(0);
    return train.getSubsystems().stream()
        .filter(subsystem -> Studies.size(subsystem, measure) == null)
        .findFirst()
        .map(
            subsystem ->
                "give " + Labels.describe(subsystem) + " its size in " + Labels.unit(measure))
        .orElse("give " + name + " sizes above 0");
  }

  private Optional<Limits> statedDensity() {
    return Optional.ofNullable(train.getProcess()).flatMap(Densities::of);
  }

  /** The least and the greatest logic that a demand can need; empty where a size is unknown. */
  private List<Logic> extremes(SizeMeasure measure) {
    List<Optional<Logic>> all = new ArrayList<>();
    if (demands.isEmpty()) {
      all.add(Logic.of(train, train.getSubsystems(), measure));
      train.getSubsystems().forEach(each -> all.add(Logic.of(each, List.of(each), measure)));
    }
    demands.forEach(demand -> all.add(Logic.of(demand, needs(demand), measure)));
    if (all.stream().anyMatch(Optional::isEmpty)) {
      return List.of();
    }
    List<Logic> logic = all.stream().map(Optional::orElseThrow).toList();
    Comparator<Logic> bySize = Comparator.comparing(Logic::size);
    return List.of(Collections.min(logic, bySize), Collections.max(logic, bySize));
  }

  private List<Subsystem> needs(Demand demand) {
    List<Subsystem> needs = new ArrayList<>();
    List<Subsystem> all = demand.getNeeds();
    for (int i = 0, count = all.size(); i < count; i++) {
      if (all.get(i).getTrain() == train) {
        needs.add(all.get(i));
      }
    }
    return needs;
  }

  private Optional<Difficulty> of(Demand demand) {
    inputs.add(demand);
    for (StatedDifficulty stated : demand.getDifficulties()) {
      if (stated.getTrain() == train && stated.getTheta() != null) {
        inputs.add(stated.getTheta());
        return Optional.of(
            new Difficulty(demand, Limits.exactly(stated.getTheta()), Difficulty.Origin.STATED, 0));
      }
    }
    List<Subsystem> needs = needs(demand);
    String[] ids = new String[needs.size()];
    Arrays.setAll(ids, i -> needs.get(i).getId());
    Arrays.sort(ids);
    inputs.add(Arrays.asList(ids));
    if (needs.isEmpty()) {
      return Optional.of(
          new Difficulty(demand, Limits.exactly(1), Difficulty.Origin.UNPROTECTED, 0));
    }
    Optional<Logic> logic = density.flatMap(f -> Logic.of(demand, needs, measures.get(0)));
    if (logic.filter(needed -> needed.size().signum() == 0).isPresent()) {
      empty.add(demand);
      return Optional.empty();
    }
    return logic.map(this::fromSize);
  }

  private Difficulty fromSize(Logic logic) {
    Limits f = density.orElseThrow();
    Limits theta =
        thetaOfSize.computeIfAbsent(
            logic.size(), n -> new Limits(times(f.min(), n), times(f.max(), n)));
    return new Difficulty(
        logic.element(), theta, Difficulty.Origin.SIZE, logic.size().doubleValue());
  }

  private static double times(double density, BigDecimal size) {
    return Math.min(1, Numbers.decimal(density).multiply(size).doubleValue());
  }
}
