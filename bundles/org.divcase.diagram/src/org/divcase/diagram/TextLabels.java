package org.divcase.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.divcase.analysis.OpenPoint;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.Wording;
import org.divcase.diagram.picture.Fonts;
import org.divcase.diagram.picture.Palette;
import org.divcase.editing.LiveStudy;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Train;
import org.eclipse.emf.ecore.EObject;

/** The diagrams' labels as lines of plain text, for a framework that draws the boxes itself. */
public final class TextLabels {
  private static final int LINE = 46;

  private final Outcome outcome;
  private final DiagramLabels labels;
  private final Map<EObject, String> refusal;
  private final boolean storedAreCurrent;

  private TextLabels(LiveStudy study) {
    outcome = study.outcome();
    refusal = study.refusal();
    storedAreCurrent = study.storedAreCurrent();
    labels = new DiagramLabels(Optional.of(outcome));
  }

  /** For the study that holds this object, as it is now. */
  public static TextLabels of(EObject object) {
    return new TextLabels(LiveStudy.of(object));
  }

  /** The name at the head of a box. */
  public String heading(Element element) {
    return padded(oneLine(Labels.name(element)) + refused(element));
  }

  /** A subsystem or demand with its figure. */
  public String row(Element element) {
    return padded(
        oneLine(Labels.name(element))
            + ": "
            + labels.lines(element).get(0).value()
            + refused(element));
  }

  /**
   * The captions of the inputs, one to a line. With results also those of the θ range, single
   * points of failure and the claim.
   */
  public String captions(Element element, boolean withResults) {
    return column(element, withResults, DiagramLabels.Line::caption);
  }

  /** What stands beside each of the {@link #captions}. */
  public String values(Element element, boolean withResults) {
    return column(element, withResults, DiagramLabels.Line::value);
  }

  /** The verdict as a sign and words. */
  public String verdict(ProtectionSystem system) {
    return padded("\u00a0" + labels.statusText(system));
  }

  /** The leading space also keeps an empty line from being dropped. */
  private String column(
      Element element, boolean withResults, Function<DiagramLabels.Line, String> part) {
    return padded(
        labels.boxLines(element).stream()
            .filter(
                line ->
                    withResults
                        || line.input().isPresent()
                        || !(element instanceof ProtectionSystem || isOriginal(element)))
            .map(line -> "\u00a0" + oneLine(part.apply(line)))
            .collect(Collectors.joining("\n")));
  }

  private static boolean isOriginal(Element element) {
    return element instanceof Train train && Wiring.original(train) == train;
  }

  private String refused(Element element) {
    return refusal.containsKey(element) ? " (edit refused)" : "";
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\R", " ");
  }

  /** Whether this train's software alone can fail a system of several trains. */
  public boolean isSinglePoint(Train train) {
    return labels.isSinglePoint(train);
  }

  /**
   * Whether the train is drawn in this one of the {@link Palette#software} colours. Only software
   * that has copies is drawn in any.
   */
  public static boolean hasSoftwareColour(Train train, int colour) {
    int index = Palette.copied(train.getSystem()).indexOf(Wiring.original(train));
    return index >= 0 && Palette.LIGHT.software(index).equals(Palette.LIGHT.software(colour));
  }

  /** Each bound, with the claimed one marked; or why there is none. */
  public String bounds(ProtectionSystem system) {
    Verdict verdict = Verdict.of(outcome, system);
    List<String> lines = new ArrayList<>(List.of("Upper bounds on the mean pfd"));
    verdict
        .bounds()
        .forEach(
            bound ->
                lines.add(
                    wrapped(bound.annotation().getTitle() + ": " + Wording.value(verdict, bound))));
    if (!verdict.status().hasClaim()) {
      lines.add(wrapped(verdict.basis()));
    } else if (verdict.hasAllowance()) {
      lines.add("With the allowance: " + verdict.claim().orElseThrow().shown() + " (claimed)");
    }
    if (verdict.status() == Verdict.Status.PROVISIONAL) {
      lines.add(wrapped(verdict.settlement(OpenPoint::action)));
    }
    return withNotices(lines);
  }

  /** The advantage of forcing each pair of processes. */
  public String diversity() {
    List<String> lines = new ArrayList<>(List.of("Advantage of forcing diversity"));
    List<Result> advantages =
        outcome.results(outcome.study()).stream()
            .filter(result -> Quantities.ADVANTAGE.equals(result.quantity()))
            .toList();
    advantages.stream()
        .filter(result -> !result.annotation().isExcluded())
        .forEach(result -> lines.add(outcome.subject(result) + ": " + result.shown()));
    String caveat =
        advantages.stream()
            .findFirst()
            .map(result -> Wording.whereItDoesNotApply(outcome, result))
            .orElse("");
    lines.add(
        !caveat.isEmpty()
            ? wrapped(caveat)
            : lines.size() > 1
                ? "Above 1, forcing is better."
                : wrapped(
                    "It needs two or more processes, each with its p_faulty, and shares that sum to 1."));
    return withNotices(lines);
  }

  /** The quantity in words, after the pair or group that it is about. */
  public String title(Annotation stored) {
    return Wording.title(outcome, new Result(outcome.study(), stored));
  }

  /** The value that the inputs give now for a stored annotation, whatever it holds itself. */
  public String current(Annotation stored) {
    return Studies.enclosing(stored, Element.class).stream()
        .flatMap(
            element ->
                outcome.results(element).stream()
                    .filter(result -> result.key().equals(new Result(element, stored).key())))
        .map(result -> Wording.valueAlone(outcome, result))
        .findFirst()
        .orElse("no longer given");
  }

  private String withNotices(List<String> lines) {
    refusal.values().forEach(reason -> lines.add(wrapped("Not changed: " + reason)));
    return padded(
        (String.join("\n", lines) + (storedAreCurrent ? "" : "\n⚠ Stored results are out of date."))
            .replaceAll("(?m)^", "\u00a0\u00a0"));
  }

  /**
   * Sirius draws text wider than it measures it in an exported picture, and would cut off a line's
   * last digits. Spaces that do not break keep room for them.
   */
  public static String padded(String text) {
    return text.lines()
        .map(line -> line + "\u00a0".repeat(2 + line.length() / 8))
        .collect(Collectors.joining("\n"));
  }

  /** In lines that are short enough for a note or a tooltip. */
  public static String wrapped(String text) {
    return String.join("\n", Fonts.wrap(text, LINE, String::length));
  }
}
