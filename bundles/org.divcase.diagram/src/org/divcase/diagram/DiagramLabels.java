package org.divcase.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.plant.Plant;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.plant.Reliance;
import org.divcase.model.study.Demand;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.divcase.model.study.Voter;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What a diagram writes on each element. Results come only from an outcome that is current. */
public final class DiagramLabels {
  /** Stands in for a result while the study is being analysed again. */
  public static final String PENDING = "…";

  private static final String UNSET = "not set";
  private static final int CUT_SETS_SHOWN = 4;

  private final Optional<Outcome> outcome;
  private final Map<ProtectionSystem, Boolean> plants = new HashMap<>();
  private final Map<ProtectionSystem, Map<String, Long>> singlePoints = new HashMap<>();

  /**
   * A caption with its value.
   *
   * @param input the attribute that the value shows, where it can be edited
   * @param alert whether it must catch the eye
   */
  public record Line(String caption, String value, Optional<EAttribute> input, boolean alert) {
    Line(String caption, String value, Optional<EAttribute> input) {
      this(caption, value, input, false);
    }

    @Override
    public String toString() {
      return caption + " " + value;
    }
  }

  /** Takes the outcome for the study as it is now; empty while there is none. */
  public DiagramLabels(Optional<Outcome> outcome) {
    this.outcome = outcome;
  }

  /** The lines below the element's name. */
  public List<Line> lines(Element element) {
    if (element instanceof Train copy && Wiring.original(copy) != copy) {
      return List.of(new Line("", "copy", Optional.empty()));
    } else if (element instanceof Train train
        && (isPlant(train.getSystem()) || train.getKind() != TrainKind.SOFTWARE)) {
      return stageLines(train);
    } else if (element instanceof SafetyFunction function) {
      return List.of(
          input(function, StudyPackage.Literals.SAFETY_FUNCTION__TARGET, "Target"),
          claim(
              "Claim",
              plant(function.getSystem()).flatMap(any -> result(function, Plant.FUNCTION_CLAIM))));
    } else if (element instanceof Demand event && isPlant(event.getSystem())) {
      return List.of(input(event, StudyPackage.Literals.DEMAND__FREQUENCY, ""));
    } else if (element instanceof Train train) {
      List<Line> lines =
          new ArrayList<>(
              List.of(
                  derived(train, StudyPackage.Literals.TRAIN__PFD1, Quantities.PFD1),
                  new Line("θ", range(train), Optional.empty())));
      if (isSinglePoint(train)) {
        lines.add(new Line("", "Single point of failure", Optional.empty(), true));
      }
      return lines;
    } else if (element instanceof Voter voter) {
      return List.of(input(voter, StudyPackage.Literals.VOTER__VOTE, "Vote"));
    } else if (element instanceof Subsystem subsystem) {
      SizeMeasure measure = measure(subsystem.getTrain());
      EAttribute size = Studies.sizeAttribute(measure);
      String value = subsystem.eIsSet(size) ? Fields.format(subsystem, size) : "?";
      String unit = Labels.unit(measure).replaceFirst("1".equals(value) ? "s$" : "$", "");
      return List.of(new Line("", value + " " + unit, Optional.of(size)));
    } else if (element instanceof Demand demand) {
      return List.of(
          new Line(
              "", probability(demand), Optional.of(StudyPackage.Literals.DEMAND__PROBABILITY)));
    } else if (element instanceof DevelopmentProcess process) {
      String per =
          process.getMeasure() == SizeMeasure.UNSTATED
              ? ""
              : " per " + Labels.unit(process.getMeasure()).replaceFirst("s$", "");
      return List.of(
          evidence(
              process,
              input(
                  process,
                  StudyPackage.Literals.DEVELOPMENT_PROCESS__FAULT_DENSITY,
                  "Faults" + per)),
          derived(process, StudyPackage.Literals.DEVELOPMENT_PROCESS__PFAULTY, Quantities.P_FAULTY),
          input(process, StudyPackage.Literals.DEVELOPMENT_PROCESS__SHARE, "Share"));
    } else if (element instanceof ProtectionSystem system) {
      return isPlant(system) ? plantLines(system) : systemLines(system);
    }
    return List.of();
  }

  /** A train's subsystems in one line, with their total size where each has one. */
  public static Line subsystems(Train train) {
    int count = train.getSubsystems().size();
    List<Double> sizes =
        train.getSubsystems().stream()
            .flatMap(each -> Stream.ofNullable(Studies.size(each, measure(train))))
            .toList();
    return new Line(
        Labels.count(count, "subsystem"),
        (sizes.size() < count ? "?" : Numbers.near(sizes.stream().mapToDouble(size -> size).sum()))
            + " "
            + Labels.unit(measure(train)),
        Optional.empty());
  }

  /** The same in a box that can stand anywhere, where a copy must name its original. */
  public List<Line> boxLines(Element element) {
    return element instanceof Train copy && Wiring.original(copy) != copy
        ? List.of(new Line("Copy of", Labels.name(Wiring.original(copy)), Optional.empty()))
        : lines(element);
  }

  /** Whether this train's software alone can fail a system of several trains. */
  public boolean isSinglePoint(Train train) {
    String id = Wiring.original(train).getId();
    return isPlant(train.getSystem())
        ? eventsLeftOpen(train) > 0
        : verdict(train.getSystem()).stream()
            .flatMap(verdict -> verdict.singlePoints().stream())
            .anyMatch(point -> point.getId().equals(id));
  }

  /** Asked for each of thousands of demands, and each answer looks at them all. */
  private boolean isPlant(ProtectionSystem system) {
    return plants.computeIfAbsent(system, Wiring::isPlant);
  }

  private Optional<Plant> plant(ProtectionSystem system) {
    return verdict(system).flatMap(verdict -> Plant.claimed(outcome.orElseThrow(), verdict));
  }

  /** What this event relies on; empty for a demand that is no event, or has not been analysed. */
  public Optional<Predicate<Element>> reliedOn(Demand demand) {
    return plant(demand.getSystem())
        .flatMap(plant -> plant.event(demand))
        .map(
            event ->
                element ->
                    outcome
                        .orElseThrow()
                        .element(element.getId())
                        .filter(event.protection().reliance()::reliesOn)
                        .isPresent());
  }

  /** How many events this train's software alone leaves unprotected. */
  private long eventsLeftOpen(Train train) {
    return singlePoints
        .computeIfAbsent(
            train.getSystem(),
            system ->
                plant(system).stream()
                    .flatMap(plant -> plant.events().stream())
                    .flatMap(event -> event.protection().singlePoints().stream())
                    .filter(point -> point.getKind() == TrainKind.SOFTWARE)
                    .collect(Collectors.groupingBy(Train::getId, Collectors.counting())))
        .getOrDefault(Wiring.original(train).getId(), 0L);
  }

  /** A plant's figures differ from event to event, so a train shows only what is stated of it. */
  private List<Line> stageLines(Train train) {
    if (train.getKind() == TrainKind.HARDWARE) {
      return List.of(input(train, StudyPackage.Literals.TRAIN__PFD1, "Hardware, pfd"));
    } else if (train.getKind() == TrainKind.OPERATOR) {
      long credited =
          train.getSystem().getDemands().stream()
              .filter(event -> Reliance.stated(event, train).isPresent())
              .count();
      return List.of(new Line("Operator, for", Labels.count(credited, "event"), Optional.empty()));
    }
    List<Line> lines = new ArrayList<>();
    if (train.getSubsystems().isEmpty() || train.getPfdEachEvent() != null) {
      lines.add(input(train, StudyPackage.Literals.TRAIN__PFD_EACH_EVENT, "pfd each event"));
    }
    Stream.of(
            StudyPackage.Literals.TRAIN__PFD1,
            StudyPackage.Literals.TRAIN__THETA_HI,
            StudyPackage.Literals.TRAIN__PFAULTY)
        .filter(figure -> isStated(train, figure))
        .forEach(figure -> lines.add(input(train, figure, Labels.of(figure))));
    if (isSinglePoint(train)) {
      lines.add(
          new Line(
              "Single point for",
              Labels.count(eventsLeftOpen(train), "event"),
              Optional.empty(),
              true));
    }
    return lines;
  }

  private List<Line> plantLines(ProtectionSystem system) {
    List<Line> lines = new ArrayList<>();
    if (system.getVoters().isEmpty() && system.getFunctions().isEmpty()) {
      lines.add(input(system, StudyPackage.Literals.PROTECTION_SYSTEM__VOTE, "Vote"));
    }
    lines.add(input(system, StudyPackage.Literals.PROTECTION_SYSTEM__TARGET_FREQUENCY, "Target"));
    if (system.getTarget() != null) {
      lines.add(input(system, StudyPackage.Literals.PROTECTION_SYSTEM__TARGET, "Target pfd"));
    }
    lines.add(input(system, StudyPackage.Literals.PROTECTION_SYSTEM__COMMON_CAUSE, "Allowance"));
    lines.add(claim("Claim", plant(system).map(plant -> plant.shown(plant.frequency()))));
    plant(system)
        .ifPresent(
            plant ->
                lines.add(
                    new Line(
                        "Weakest",
                        Labels.name(plant.weakest().demand()),
                        Optional.empty(),
                        !plant.unprotected().isEmpty())));
    return withRejections(system, lines);
  }

  private Line claim(String caption, Optional<String> figure) {
    return new Line(
        caption,
        figure.map(shown -> "≤ " + shown).orElse(outcome.isPresent() ? "none" : PENDING),
        Optional.empty());
  }

  private List<Line> systemLines(ProtectionSystem system) {
    List<Line> lines = new ArrayList<>();
    if (system.getVoters().isEmpty()) {
      lines.add(input(system, StudyPackage.Literals.PROTECTION_SYSTEM__VOTE, "Vote"));
    }
    lines.add(input(system, StudyPackage.Literals.PROTECTION_SYSTEM__TARGET, "Target"));
    lines.add(input(system, StudyPackage.Literals.PROTECTION_SYSTEM__COMMON_CAUSE, "Allowance"));
    Optional<Verdict> claimed = verdict(system).filter(verdict -> verdict.status().hasClaim());
    lines.add(claim("Claim", claimed.flatMap(Verdict::claim).map(Result::shown)));
    lines.add(claim("If upper limits", claimed.flatMap(Verdict::ifLimits).map(Result::shown)));
    List<List<Element>> sets = verdict(system).map(Verdict::cutSets).orElse(List.of());
    for (List<Element> set :
        system.getTrains().size() > 1
            ? sets.subList(0, Math.min(CUT_SETS_SHOWN, sets.size()))
            : List.<List<Element>>of()) {
      lines.add(
          new Line(
              set.size() == 1 ? "Single point" : "Cut set",
              set.stream().map(Labels::name).collect(Collectors.joining(" + ")),
              Optional.empty(),
              set.size() == 1));
    }
    if (sets.size() > CUT_SETS_SHOWN) {
      lines.add(new Line("", "and more cut sets", Optional.empty()));
    }
    return withRejections(system, lines);
  }

  private List<Line> withRejections(ProtectionSystem system, List<Line> lines) {
    verdict(system).stream()
        .flatMap(verdict -> verdict.rejections().stream())
        .forEach(
            rejected -> lines.add(new Line("Rejected", rejected.title(), Optional.empty(), true)));
    return lines;
  }

  private Optional<Verdict> verdict(ProtectionSystem system) {
    return outcome.map(current -> Verdict.of(current, system));
  }

  /** Empty while the outcome is awaited. */
  public Optional<Verdict.Status> status(ProtectionSystem system) {
    return verdict(system).map(Verdict::status);
  }

  /** The status as a sign and words. */
  public String statusText(ProtectionSystem system) {
    return status(system)
        .map(status -> status.symbol() + " " + status.words())
        .orElse("Analysing" + PENDING);
  }

  /** The unit in which the train's sizes are shown: its process's, else the first that is used. */
  public static SizeMeasure measure(Train train) {
    DevelopmentProcess process = train.getProcess();
    if (process != null && process.getMeasure() != SizeMeasure.UNSTATED) {
      return process.getMeasure();
    }
    return Studies.MEASURES.stream()
        .filter(
            measure ->
                train.getSubsystems().stream()
                    .anyMatch(each -> Studies.size(each, measure) != null))
        .findFirst()
        .orElse(SizeMeasure.IO);
  }

  /** The input as stated, or else what the analyses found for it. */
  private Line derived(Element element, EAttribute attribute, String quantity) {
    Line stated = input(element, attribute, quantity);
    return !isStated(element, attribute)
        ? new Line(
            quantity,
            result(element, quantity).map(value -> value + " (derived)").orElse(UNSET),
            stated.input())
        : stated;
  }

  /** What a process with no fault density is known by. */
  private static Line evidence(DevelopmentProcess process, Line density) {
    if (!process.getPrograms().isEmpty()) {
      return new Line("Fault density", "from records", Optional.empty());
    } else if (isStated(process, StudyPackage.Literals.DEVELOPMENT_PROCESS__FAULT_DENSITY)
        || !Studies.hasEvidence(process)) {
      return density;
    }
    return new Line(
        "Evidence",
        process.getPopulation() == null ? "fault table" : "population",
        Optional.empty());
  }

  private String range(Train train) {
    Optional<String> lo = result(train, Quantities.THETA_LO);
    Optional<String> hi = result(train, Quantities.THETA_HI);
    return lo.isEmpty() && hi.isEmpty() ? none() : lo.orElse("0") + " to " + hi.orElse("1");
  }

  private static String probability(Demand demand) {
    Optional<String> value = Optional.ofNullable(demand.getProbability()).map(Numbers::percent);
    Optional<String> min =
        Optional.ofNullable(demand.getProbabilityMin()).map(Numbers::percent).or(() -> value);
    Optional<String> max =
        Optional.ofNullable(demand.getProbabilityMax()).map(Numbers::percent).or(() -> value);
    if (min.equals(max)) {
      return min.orElse("any share");
    }
    return min.isEmpty()
        ? "≤ " + max.orElseThrow()
        : max.isEmpty()
            ? "≥ " + min.get()
            : (max.get().endsWith("%") && min.get().endsWith("%")
                    ? min.get().replace("%", "")
                    : min.get())
                + "–"
                + max.get();
  }

  private static boolean isStated(Element element, EAttribute attribute) {
    return Stream.of("", "Min", "Max")
        .map(end -> element.eClass().getEStructuralFeature(attribute.getName() + end))
        .anyMatch(feature -> feature != null && element.eIsSet(feature));
  }

  /** The input, or its limits where it has any. */
  private static Line input(Element element, EAttribute attribute, String caption) {
    String value = Fields.format(element, attribute);
    EStructuralFeature min = element.eClass().getEStructuralFeature(attribute.getName() + "Min");
    EStructuralFeature max = element.eClass().getEStructuralFeature(attribute.getName() + "Max");
    if (min != null && (element.eIsSet(min) || element.eIsSet(max))) {
      value =
          (element.eIsSet(min) ? Fields.format(element, min) : value.isEmpty() ? "0" : value)
              + " to "
              + (element.eIsSet(max) ? Fields.format(element, max) : value.isEmpty() ? "1" : value);
    }
    return new Line(caption, value.isEmpty() ? UNSET : value, Optional.of(attribute));
  }

  private Optional<String> result(Element element, String quantity) {
    return outcome.flatMap(current -> current.find(element, quantity)).map(Result::shown);
  }

  private String none() {
    return outcome.isPresent() ? "not known" : PENDING;
  }
}
