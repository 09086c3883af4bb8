package org.divcase.model.internal.rules;

import static org.divcase.model.internal.rules.Rule.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.ProblemCode;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.plant.Reliance;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ExperienceRecord;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.divcase.model.study.Voter;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Each event of a plant has a frequency, and relies on a structure whose bound can be computed. */
final class EventsAreWhole {
  private EventsAreWhole() {}

  /** For a system whose voters are sound. Only the first fault is told. */
  static void check(ProtectionSystem system, List<Problem> problems) {
    if (!Wiring.isPlant(system)) {
      system.getDemands().stream()
          .flatMap(demand -> demand.getDifficulties().stream())
          .filter(stated -> stated.getPfd() != null)
          .findFirst()
          .ifPresent(
              stated ->
                  problems.add(
                      ProblemCode.INVALID_INPUT.at(
                          stated,
                          StudyPackage.Literals.STATED_DIFFICULTY__PFD,
                          "it states a pfd, which only an event of a plant can have",
                          "give every demand a frequency, or state θ in its place")));
      return;
    }
    first(system.getFunctions(), EventsAreWhole::performed)
        .or(() -> withoutFrequency(system))
        .or(() -> first(system.getDemands(), EventsAreWhole::requirements))
        .or(() -> first(system.getRecords(), EventsAreWhole::ofEvent))
        .or(
            () ->
                Wiring.software(system).size() > Wiring.MAX_SOFTWARE
                    ? first(system.getDemands(), EventsAreWhole::size)
                    : Optional.empty())
        .ifPresent(problems::add);
  }

  private static <T> Optional<Problem> first(
      List<T> elements, Function<T, Optional<Problem>> check) {
    return elements.stream().flatMap(element -> check.apply(element).stream()).findFirst();
  }

  private static Optional<Problem> performed(SafetyFunction function) {
    EReference feature = StudyPackage.Literals.SAFETY_FUNCTION__PERFORMED_BY;
    return function.getPerformedBy().isEmpty()
        ? fault(function, feature, "nothing performs it", "name the voters or trains that do")
        : foreign(function, feature)
            .or(() -> foreign(function, StudyPackage.Literals.SAFETY_FUNCTION__NEEDS));
  }

  private static Optional<Problem> foreign(Element owner, EReference feature) {
    return Studies.list(owner, feature).stream()
        .filter(named -> !EcoreUtil.isAncestor(owner.eContainer(), named))
        .findFirst()
        .flatMap(
            named ->
                fault(
                    owner,
                    feature,
                    "it names " + Labels.describe(named) + ", which is not in its system",
                    "remove that from '" + Labels.of(feature) + "'"));
  }

  private static Optional<Problem> withoutFrequency(ProtectionSystem system) {
    List<Demand> events = system.getDemands();
    EAttribute feature = StudyPackage.Literals.DEMAND__FREQUENCY;
    List<Demand> lacking = events.stream().filter(event -> event.getFrequency() == null).toList();
    if (lacking.isEmpty()) {
      return events.isEmpty()
              || events.stream().anyMatch(event -> event.getFrequency().amount() > 0)
          ? Optional.empty()
          : fault(
              events.get(0),
              feature,
              "its frequency is 0, and no event has a greater one",
              "give each event an upper limit of its frequency");
    }
    String remedy = "give every event a frequency, such as 1e-3/yr";
    if (lacking.size() < events.size()) {
      return fault(
          lacking.get(0),
          feature,
          "it has no frequency, but other events of its system have one",
          remedy);
    }
    return lacking.stream()
        .filter(event -> !event.getRequires().isEmpty() || !event.getNotCredited().isEmpty())
        .findFirst()
        .flatMap(
            event ->
                fault(
                    event,
                    feature,
                    "it has no frequency, and without one what it requires or does not credit would be ignored",
                    remedy))
        .or(
            () ->
                fault(
                    lacking.get(0),
                    feature,
                    "it has no frequency, and without one the system's "
                        + (system.getFunctions().isEmpty() ? "target frequency" : "functions")
                        + " would be ignored",
                    remedy));
  }

  private static Optional<Problem> requirements(Demand event) {
    EReference feature = StudyPackage.Literals.DEMAND__REQUIRES;
    ProtectionSystem system = event.getSystem();
    if (event.getRequires().isEmpty() && !system.getVoters().isEmpty()) {
      List<Voter> last = Wiring.topVoters(system);
      if (last.size() > 1) {
        return fault(
            event,
            feature,
            "it requires nothing, and the system has no one last voter, since neither "
                + Labels.describe(last.get(0))
                + " nor "
                + Labels.describe(last.get(1))
                + " feeds another",
            "name the functions that it requires");
      }
    }
    return foreign(event, feature)
        .or(() -> foreign(event, StudyPackage.Literals.DEMAND__NOT_CREDITED));
  }

  private static Optional<Problem> ofEvent(ExperienceRecord record) {
    return record.getDemand() == null
            && (record.getDemands() != null || record.getFailures() != null)
        ? fault(
            record,
            StudyPackage.Literals.EXPERIENCE_RECORD__DEMAND,
            "it names no event, and in a plant a record counts only for its own",
            "name the event that its demands were of")
        : Optional.empty();
  }

  private static Optional<Problem> size(Demand event) {
    List<Reliance> parts = new ArrayList<>(List.of(Reliance.of(event)));
    if (parts.get(0).pieces().isEmpty()) {
      // Where one function has no protection, the others still get their own claims.
      Reliance.functions(event).forEach(function -> parts.add(Reliance.of(event, function)));
    }
    return first(parts, reliance -> size(event, reliance.pieces()));
  }

  private static Optional<Problem> size(Demand event, List<Train> pieces) {
    long software = pieces.stream().filter(train -> train.getKind() == TrainKind.SOFTWARE).count();
    EReference feature = StudyPackage.Literals.DEMAND__REQUIRES;
    if (software > Wiring.MAX_SOFTWARE) {
      return fault(
          event,
          feature,
          "it relies on "
              + software
              + " different pieces of software, and the limit for one event is "
              + Wiring.MAX_SOFTWARE
              + " because the work for an exact bound doubles with each",
          "mark trains that run one program as copies, or join stages in series into one train");
    }
    return pieces.size() <= Reliance.MAX_PIECES
        ? Optional.empty()
        : fault(
            event,
            feature,
            "it relies on "
                + pieces.size()
                + " pieces of software, hardware and operators, and the limit for one event is "
                + Reliance.MAX_PIECES,
            "join hardware into one train, with the figure of its own analysis");
  }
}
