package org.divcase.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.seal.Reasons;
import org.divcase.model.seal.Seals;
import org.divcase.model.seal.Topic;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;

/**
 * Records a person's judgements. The command line, the workbench and Sirius all come here.
 *
 * <p>What is sealed is the study as it was analysed, which is what the person was shown. The
 * entries go into the study that is given, which may be the original of that copy. A judgement is
 * made for one system. One that is refused throws an {@link IllegalArgumentException} for the user.
 */
public final class Judging {
  private final Study study;
  private final Outcome outcome;
  private final String by;
  private final String date;

  /** Judgements that nobody signs. */
  public Judging(Study study, Outcome outcome) {
    this(study, outcome, "", "");
  }

  /** Judgements by this person on this date, either of which may be empty. */
  public Judging(Study study, Outcome outcome, String by, String date) {
    this.study = study;
    this.outcome = outcome;
    this.by = by;
    this.date = date;
  }

  /** What this id or name stands for in the system, even if the claim does not rest on it now. */
  public static Optional<Judgement> find(Verdict verdict, String id) {
    List<ReviewPoint> points = verdict.review();
    Judgements judgements = verdict.outcome().judgements();
    return points.stream()
        .filter(point -> point.id().equals(id))
        .findFirst()
        .map(ReviewPoint::judgement)
        .or(
            () ->
                judgements.definitions().stream()
                    .filter(each -> each.key().equals(id))
                    .findFirst()
                    .map(each -> judgements.of(verdict.system(), id)))
        .or(
            () ->
                points.stream()
                    .filter(point -> !point.isDoubt() && point.title().equals(id))
                    .findFirst()
                    .map(ReviewPoint::judgement));
  }

  /** Justifies it for the system as it was analysed, and gives the entry. */
  public Assumption justify(ProtectionSystem system, Judgement judged, String reason) {
    Assumption entry = record(system, judged, AssumptionStatus.JUSTIFIED, reason);
    seal(entry, judged.key(), Verdict.of(outcome, system));
    return entry;
  }

  /** Says that its earlier reason still holds. */
  public Assumption confirm(ReviewPoint point) {
    if (!point.canBeConfirmed()) {
      throw new IllegalArgumentException(
          "'" + point.title() + "' has no earlier justification that waits to be confirmed");
    }
    return justify(point.system(), point.judgement(), point.judgement().reason());
  }

  /**
   * A rejected assumption takes away the bounds that rest on it, and a rejected doubt the claim.
   */
  public Assumption reject(ProtectionSystem system, Judgement judged, String reason) {
    return record(system, judged, AssumptionStatus.REJECTED, reason);
  }

  /** Makes it open again for the system. A rejection for all of several systems stays. */
  public void withdraw(ProtectionSystem system, Judgement judged) {
    ProtectionSystem own = inStudy(system);
    List<Assumption> forAll = Seals.rejectingForAll(study, judged.key());
    if (judged.isRejected() && !forAll.isEmpty() && study.getSystems().size() > 1) {
      throw new IllegalArgumentException(
          "'" + judged.title() + "' is rejected for all systems; justify it for this one instead");
    }
    Stream.concat(
            Stream.of(entry(own, judged)), judged.isRejected() ? forAll.stream() : Stream.empty())
        .forEach(
            entry -> {
              entry.setStatus(AssumptionStatus.OPEN);
              Reasons.replace(entry, "");
              entry.getSeals().clear();
            });
  }

  /** Seals justifications that a table has just made, for each system in their scope. */
  public void seal(List<Assumption> entries) {
    for (Assumption entry : entries) {
      for (ProtectionSystem system : Seals.scope(study, entry)) {
        seal(entry, outcome.judgements().keyOf(entry), Verdict.of(outcome, system));
      }
    }
  }

  /** The entry that judges it for this system alone, made if there is none. */
  static Assumption entry(ProtectionSystem system, Judgement judged) {
    List<Assumption> entries = system.getStudy().getAssumptions();
    for (Assumption entry : entries) {
      boolean soleOwn =
          entry.getSystem() == null
              && judged.key().equals(entry.getId())
              && system.getStudy().getSystems().size() == 1;
      if (soleOwn && entries.stream().noneMatch(other -> judged.key().equals(other.getKey()))
          || entry.getSystem() == system && Seals.isFor(entry, judged.key())) {
        return entry;
      }
    }
    Assumption entry = StudyFactory.eINSTANCE.createAssumption();
    entry.setId(
        "_"
            + new Fingerprint()
                .add(system)
                .add(judged.key())
                .add(entries.size())
                .finish()
                .substring(0, 12));
    entry.setName(judged.title());
    entry.setKey(judged.key());
    entry.setSystem(system);
    judged.entry().ifPresent(earlier -> entry.setReference(earlier.getReference()));
    entries.add(entry);
    return entry;
  }

  private Assumption record(
      ProtectionSystem system, Judgement judged, AssumptionStatus status, String reason) {
    if (reason.isBlank()) {
      throw new IllegalArgumentException(
          "a judgement needs a reason; say why it is " + status.getLiteral());
    }
    String why = String.valueOf(Fields.parse(StudyPackage.Literals.ASSUMPTION__REASON, reason));
    Object who = Fields.parse(StudyPackage.Literals.ASSUMPTION__JUDGED_BY, by);
    Object when = Fields.parse(StudyPackage.Literals.ASSUMPTION__JUDGED_ON, date);
    Assumption entry = entry(inStudy(system), judged);
    entry.setStatus(status);
    Reasons.replace(entry, why);
    entry.setJudgedBy((String) who);
    entry.setJudgedOn((String) when);
    entry.getSeals().clear();
    if (judged.key().startsWith(Doubt.PREFIX)) {
      entry.setDescription(judged.definition().statement());
    }
    return entry;
  }

  /** A doubt that is not raised has nothing to be sealed to, and will be open when it is. */
  private void seal(Assumption entry, String key, Verdict verdict) {
    Optional<Topic> topic =
        key.startsWith(Doubt.PREFIX)
            ? outcome.questions(verdict.system()).doubt(key).map(Doubt::topic)
            : Optional.of(outcome.judgements().topic(key));
    Double claim = verdict.claim().map(Result::value).orElse(null);
    topic.ifPresent(
        inputs -> outcome.judgements().sealing().seal(entry, verdict.system(), inputs, claim));
  }

  private ProtectionSystem inStudy(ProtectionSystem system) {
    return study.getSystems().stream()
        .filter(each -> each.getId().equals(system.getId()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Labels.describe(system) + " is no longer in the study"));
  }
}
