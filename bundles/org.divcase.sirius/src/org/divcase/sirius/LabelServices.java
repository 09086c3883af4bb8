package org.divcase.sirius;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Result;
import org.divcase.analysis.StoredResults;
import org.divcase.analysis.Verdict;
import org.divcase.diagram.Summaries;
import org.divcase.diagram.TextLabels;
import org.divcase.diagram.architecture.Sheet;
import org.divcase.editing.Edits;
import org.divcase.editing.LiveStudy;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.SafetyFunction;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;
import org.divcase.model.study.Voter;
import org.divcase.model.study.VoterInput;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;

/**
 * What the viewpoint shows. Sirius's service interpreter needs a public class whose methods take an
 * EObject first, take no primitives and are never overloaded.
 */
public final class LabelServices {
  public String heading(Element element) {
    return TextLabels.of(element).heading(element);
  }

  public String rowText(Element element) {
    return TextLabels.of(element).row(element);
  }

  public String captions(Element element) {
    return TextLabels.of(element).captions(element, false);
  }

  public String captionsWithResults(Element element) {
    return TextLabels.of(element).captions(element, true);
  }

  public String values(Element element) {
    return TextLabels.of(element).values(element, false);
  }

  public String valuesWithResults(Element element) {
    return TextLabels.of(element).values(element, true);
  }

  public String verdictText(ProtectionSystem system) {
    return TextLabels.of(system).verdict(system);
  }

  public String editText(Element element) {
    return Summaries.of(element);
  }

  public String boundsText(ProtectionSystem system) {
    return TextLabels.of(system).bounds(system);
  }

  public String diversityText(Study study) {
    return TextLabels.of(study).diversity();
  }

  public String trainInStudy(Train train) {
    return Labels.path(train);
  }

  public boolean isMet(ProtectionSystem system) {
    return status(system) == Verdict.Status.MET;
  }

  public boolean isProvisional(ProtectionSystem system) {
    return status(system) == Verdict.Status.PROVISIONAL;
  }

  public boolean isMissed(ProtectionSystem system) {
    return status(system) == Verdict.Status.MISSED;
  }

  public boolean isContradicted(ProtectionSystem system) {
    return status(system) == Verdict.Status.CONTRADICTED;
  }

  /** Sirius asks this of everything in the diagram. */
  public boolean isSinglePoint(EObject any) {
    return any instanceof Train train && TextLabels.of(train).isSinglePoint(train);
  }

  public boolean hasError(EObject any) {
    return diagnostics(any).anyMatch(found -> found.getSeverity() == Diagnostic.ERROR);
  }

  public boolean hasWarningOnly(EObject any) {
    return !hasError(any) && diagnostics(any).findAny().isPresent();
  }

  /** The tooltip of a box that is marked. */
  public String problems(EObject any) {
    return diagnostics(any)
        .map(found -> TextLabels.wrapped(found.getMessage()))
        .collect(Collectors.joining("\n\n"));
  }

  private static Stream<Diagnostic> diagnostics(EObject any) {
    return any instanceof Element element
        ? LiveStudy.of(element).diagnostics(element).stream()
        : Stream.empty();
  }

  public boolean isInTrain(EObject any) {
    return Studies.enclosing(any, Train.class).isPresent();
  }

  public boolean holdsSubsystems(EObject any) {
    return Studies.enclosing(any, Train.class)
        .filter(train -> Wiring.original(train) == train && train.getKind() == TrainKind.SOFTWARE)
        .isPresent();
  }

  public boolean isVoter(EObject any) {
    return any instanceof Voter;
  }

  public boolean isViolet(EObject any) {
    return hasColour(any, 0);
  }

  public boolean isTeal(EObject any) {
    return hasColour(any, 1);
  }

  public boolean isPlum(EObject any) {
    return hasColour(any, 2);
  }

  public boolean isOlive(EObject any) {
    return hasColour(any, 3);
  }

  public List<Train> originals(ProtectionSystem system) {
    return Wiring.software(system);
  }

  public List<Train> copies(ProtectionSystem system) {
    return originals(system).stream().flatMap(train -> Wiring.copies(train).stream()).toList();
  }

  public List<Voter> fedVoters(VoterInput input) {
    return Wiring.fedBy(input);
  }

  /** The system, where the report's diagram too has an arrow to it. */
  public List<ProtectionSystem> fedSystem(VoterInput input) {
    return Studies.enclosing(input, ProtectionSystem.class).stream()
        .filter(system -> Sheet.feeding(system).contains(input))
        .toList();
  }

  public List<SafetyFunction> performed(VoterInput input) {
    return Studies.enclosing(input, ProtectionSystem.class).stream()
        .flatMap(system -> system.getFunctions().stream())
        .filter(function -> function.getPerformedBy().contains(input))
        .toList();
  }

  public List<Train> allOriginals(Study study) {
    return study.getSystems().stream().flatMap(system -> originals(system).stream()).toList();
  }

  public List<Subsystem> allSubsystems(ProtectionSystem system) {
    return system.getTrains().stream().flatMap(train -> train.getSubsystems().stream()).toList();
  }

  public List<DevelopmentProcess> allProcesses(ProtectionSystem system) {
    return system.getStudy().getProcesses();
  }

  public List<Train> developed(DevelopmentProcess process) {
    return allOriginals((Study) process.eContainer()).stream()
        .filter(train -> train.getProcess() == process)
        .toList();
  }

  public List<Element> annotated(Study study) {
    return StoredResults.in(study).stream().map(Result::element).distinct().toList();
  }

  public String columnTitle(Subsystem subsystem) {
    return Edits.unambiguousName(subsystem);
  }

  public String ioText(Subsystem subsystem) {
    return Edits.text(subsystem, StudyPackage.Literals.SUBSYSTEM__IO);
  }

  public String gatesText(Subsystem subsystem) {
    return Edits.text(subsystem, StudyPackage.Literals.SUBSYSTEM__GATES);
  }

  public String coilsText(Subsystem subsystem) {
    return Edits.text(subsystem, StudyPackage.Literals.SUBSYSTEM__COILS);
  }

  public String linesText(Subsystem subsystem) {
    return Edits.text(subsystem, StudyPackage.Literals.SUBSYSTEM__LINES);
  }

  public String resultTitle(Annotation annotation) {
    return TextLabels.of(annotation).title(annotation);
  }

  public String currentValue(Annotation annotation) {
    return TextLabels.of(annotation).current(annotation);
  }

  public String storedState(Annotation annotation) {
    return isStale(annotation) ? "out of date" : "current";
  }

  public boolean isStale(Annotation annotation) {
    return LiveStudy.of(annotation).isStale(annotation);
  }

  private static boolean hasColour(EObject any, int colour) {
    return any instanceof Train train && TextLabels.hasSoftwareColour(train, colour);
  }

  private static Verdict.Status status(ProtectionSystem system) {
    return Verdict.of(LiveStudy.of(system).outcome(), system).status();
  }
}
