package org.divcase.sirius;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.AssumptionDefinition;
import org.divcase.analysis.Verdict;
import org.divcase.editing.AssumptionRows;
import org.divcase.editing.Edits;
import org.divcase.editing.LiveStudy;
import org.divcase.model.Studies;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The assumption table. Each of Sirius's lines needs an object, so an assumption that the study has
 * not judged has a stand-in, which is kept in the table and is always open. Editing a stand-in
 * gives the study an entry. No analysis ever reads one.
 */
public final class AssumptionServices {

  /** Sirius asks for these as it refreshes the table, and so in a write transaction. */
  public List<Assumption> assumptionLines(ProtectionSystem system, EObject table) {
    AssumptionRows rows = rows();
    List<Assumption> lines = new ArrayList<>();
    for (Object row : rows.rows(system.getStudy(), rows.used(LiveStudy.of(system).outcome()))) {
      lines.add(
          row instanceof Assumption entry ? entry : standIn(table, (AssumptionDefinition) row));
    }
    return lines;
  }

  public String inClaim(Assumption line, ProtectionSystem system) {
    return AssumptionRows.isInClaim(Verdict.of(LiveStudy.of(system).outcome(), system), row(line))
        ? "yes"
        : "no";
  }

  public String statement(Assumption line) {
    return rows().statement(line);
  }

  public String scope(Assumption line) {
    return Edits.text(line, StudyPackage.Literals.ASSUMPTION__SYSTEM);
  }

  public boolean isOpen(Assumption line) {
    return line.getStatus() == AssumptionStatus.OPEN;
  }

  public boolean isRejected(Assumption line) {
    return line.getStatus() == AssumptionStatus.REJECTED;
  }

  public boolean isEntry(Assumption line) {
    return !AssumptionRows.isStandIn(line);
  }

  public EObject typeTitle(Assumption line, @Nullable String typed) {
    return set(line, StudyPackage.Literals.ELEMENT__NAME, typed);
  }

  public EObject typeReason(Assumption line, @Nullable String typed) {
    return set(line, StudyPackage.Literals.ASSUMPTION__REASON, typed);
  }

  public EObject typeReference(Assumption line, @Nullable String typed) {
    return set(line, StudyPackage.Literals.ASSUMPTION__REFERENCE, typed);
  }

  public EObject addAssumption(ProtectionSystem system) {
    Study study = system.getStudy();
    LiveStudy.of(study)
        .edit(study, () -> Edits.add(study, StudyPackage.Literals.STUDY__ASSUMPTIONS));
    return system;
  }

  public boolean canJudgeForSystem(EObject line) {
    return line instanceof Assumption && rows().definition(line).isPresent();
  }

  public EObject judgeForSystem(Assumption line, ProtectionSystem system) {
    rows()
        .definition(line)
        .ifPresent(
            chosen ->
                LiveStudy.of(system).edit(system, () -> AssumptionRows.judgeFor(system, chosen)));
    return system;
  }

  /**
   * What passes a change of a stand-in on to the study. Sirius's drop-down lists set a feature
   * directly. Clearing one is how a stand-in is made open again.
   */
  static Optional<Command> entering(Notification change) {
    if (!(change.getNotifier() instanceof Assumption line
        && AssumptionRows.isStandIn(line)
        && change.getFeature() instanceof EStructuralFeature feature
        && isJudged(feature)
        && line.eIsSet(feature))) {
      return Optional.empty();
    }
    String text = Edits.text(line, feature);
    return Optional.of(
        new ChangeCommand(List.of(study(line), line)) {
          @Override
          protected void doExecute() {
            line.eUnset(feature);
            set(line, feature, text);
          }
        });
  }

  private static boolean isJudged(EStructuralFeature feature) {
    return feature.getEContainingClass() == StudyPackage.Literals.ASSUMPTION
        && feature != StudyPackage.Literals.ASSUMPTION__KEY;
  }

  /** The study that the line is about. */
  private static Study study(Assumption line) {
    return AssumptionRows.isStandIn(line)
        ? ((ProtectionSystem) Slot.TARGET.one(line.eContainer().eContainer()).orElseThrow())
            .getStudy()
        : (Study) line.eContainer();
  }

  private static EObject set(Assumption line, EStructuralFeature feature, @Nullable String typed) {
    Study study = study(line);
    LiveStudy.of(study)
        .edit(
            line,
            () ->
                AssumptionRows.set(
                    study, row(line), feature, Objects.requireNonNullElse(typed, "")));
    return line;
  }

  private static AssumptionRows rows() {
    return new AssumptionRows(Analyses.installed());
  }

  private static Object row(Assumption line) {
    return AssumptionRows.isStandIn(line) ? rows().definition(line).orElseThrow() : line;
  }

  private static Assumption standIn(EObject table, AssumptionDefinition definition) {
    Optional<Assumption> kept =
        Slot.ENTRIES.all(table).stream()
            .flatMap(entry -> Slot.DATA.one(entry).stream())
            .filter(AssumptionRows::isStandIn)
            .map(Assumption.class::cast)
            .filter(each -> definition.key().equals(each.getKey()))
            .findFirst();
    Assumption standIn = kept.orElseGet(() -> added(table));
    if (!definition.key().equals(standIn.getKey())) {
      standIn.setKey(definition.key());
    }
    Slot.NAME.set(standIn, definition.title());
    for (EStructuralFeature judged : standIn.eClass().getEStructuralFeatures()) {
      if (isJudged(judged) && standIn.eIsSet(judged)) {
        standIn.eUnset(judged);
      }
    }
    return standIn;
  }

  private static Assumption added(EObject table) {
    EStructuralFeature entries = Slot.ENTRIES.in(table).orElseThrow();
    EObject entry = EcoreUtil.create((EClass) entries.getEType());
    Assumption standIn = StudyFactory.eINSTANCE.createAssumption();
    standIn.setId(Studies.randomId());
    Slot.SOURCE.set(entry, AssumptionRows.STAND_IN);
    Slot.DATA.set(entry, standIn);
    Studies.list(table, (EReference) entries).add(entry);
    return standIn;
  }
}
