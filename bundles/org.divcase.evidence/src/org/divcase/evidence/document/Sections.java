package org.divcase.evidence.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Fingerprint;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.diagram.architecture.ArrangedDiagram;
import org.divcase.evidence.argument.Argument;
import org.divcase.evidence.argument.GsnFigure;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.EObject;

/** Tables and figures that the report and a user's document share, for all systems or for one. */
final class Sections {
  static final String GSN_KEY =
      "The argument is in Goal Structuring Notation. A diamond marks a goal that is undeveloped: a target that is not met or only provisionally, or an assumption or doubt that is open or reopened.";

  private static final List<AssumptionStatus> URGENCY =
      List.of(AssumptionStatus.REJECTED, AssumptionStatus.OPEN, AssumptionStatus.JUSTIFIED);
  private final Outcome outcome;
  private final Predicate<Element> wanted;

  Sections(Outcome outcome, Predicate<Element> wanted) {
    this.outcome = outcome;
    this.wanted = wanted;
  }

  private List<Verdict> verdicts() {
    return Verdict.all(outcome).stream().filter(verdict -> wanted.test(verdict.system())).toList();
  }

  List<Block> summary() {
    return new Summary(outcome, wanted).alone();
  }

  static Block.Table bounds(Outcome outcome, Verdict verdict) {
    List<List<String>> rows = new ArrayList<>();
    for (Result bound : verdict.bounds()) {

      rows.add(
          List.of(
              bound.annotation().getTitle(),
              bound.shown(),
              verdict.standing(bound).isEmpty() ? "not used" : verdict.standing(bound),
              Objects.requireNonNullElse(bound.annotation().getSource(), "")));
    }
    if (verdict.status().hasClaim()) {
      if (verdict.hasAllowance()) {
        rows.add(
            List.of(
                "With the allowance",
                verdict.claim().orElseThrow().shown(),
                "claimed",
                "c + (1 − c)·B"));
      }
      rows.add(
          List.of(
              "If the figures are only upper limits",
              verdict.ifLimits().orElseThrow().shown(),
              "beside the claim",
              "No figure is taken as exact"));
    }
    outcome
        .find(verdict.system(), Quantities.INDEPENDENT)
        .ifPresent(
            figure ->
                rows.add(
                    List.of(
                        figure.annotation().getTitle(),
                        figure.shown(),
                        "not a bound",
                        "For comparison only")));
    return new Block.Table(
        "Upper bounds on the mean pfd of " + Labels.name(verdict.system()),
        List.of("Bound", "Value", "Standing", "Source"),
        rows);
  }

  List<Block> architecture() {
    return verdicts().stream().map(verdict -> architecture(verdict.system())).toList();
  }

  Block architecture(ProtectionSystem system) {
    return new Block.Figure(
        "The architecture of " + Labels.name(system), ArrangedDiagram.forPaper(system, outcome));
  }

  List<Block> inputs() {
    Study study = outcome.study();
    List<Block.Table> tables =
        new ArrayList<>(List.of(InputTables.systems(study), InputTables.processes(study)));
    for (ProtectionSystem system : study.getSystems()) {
      tables.addAll(
          List.of(
              InputTables.trains(system),
              InputTables.voters(system),
              InputTables.subsystems(system),
              InputTables.functions(system),
              InputTables.demands(system),
              InputTables.difficulties(system),
              InputTables.records(system)));
    }
    tables.addAll(
        List.of(
            InputTables.faults(study),
            InputTables.programs(study),
            InputTables.populations(study),
            InputTables.files(outcome),
            InputTables.sources(study)));
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                Block.Paragraph.of(
                    "These are the inputs as stated. An empty cell is unknown, not zero. ")));
    tables.stream().filter(table -> !table.rows().isEmpty()).forEach(blocks::add);
    return blocks;
  }

  List<Block> analysis(Contribution analysis) {
    return AnalysisSection.of(outcome, analysis, wanted);
  }

  List<Block> assumptions() {
    List<Block> blocks = new ArrayList<>();
    for (Verdict verdict : verdicts()) {
      blocks.addAll(ReviewList.of(verdict));
      blocks.add(
          assumptions(
              verdict.system(),
              Studies.elements(verdict.system()),
              verdict.review().stream().map(ReviewPoint::id).collect(Collectors.toSet())));
    }
    Study study = outcome.study();
    List<Element> rest =
        Studies.elements(study).stream()
            .filter(e -> Studies.enclosing(e, ProtectionSystem.class).isEmpty())
            .toList();
    if (wanted.test(study)) {
      blocks.add(assumptions(study, rest, Set.of()));
    }
    blocks.removeIf(block -> ((Block.Table) block).rows().isEmpty());
    return blocks;
  }

  private Block.Table assumptions(Element scope, List<Element> elements, Set<String> reviewed) {
    List<List<String>> rows =
        Stream.concat(
                elements.stream()
                    .flatMap(element -> outcome.results(element).stream())
                    .flatMap(result -> result.annotation().getAssumptions().stream()),
                outcome.judgements().rejections(scope).stream().map(Judgement::key))
            .distinct()
            .filter(key -> !reviewed.contains(key))
            .map(key -> outcome.judgements().of(scope, key))
            .sorted(Comparator.comparing((Judgement judged) -> URGENCY.indexOf(judged.status())))
            .map(
                judged ->
                    List.of(
                        judged.label()
                            + (judged.definition().statement().isEmpty()
                                ? ""
                                : ". " + judged.definition().statement()),
                        Labels.sentence(judged.status().getLiteral()),
                        ReviewList.reason(judged)))
            .toList();
    String caption =
        scope instanceof Study
            ? "Assumptions behind the study's other figures"
            : "Assumptions behind the figures for " + Labels.name(scope) + " that are not claimed";
    return new Block.Table(caption, List.of("What is assumed", "State", "Reason"), rows);
  }

  List<Block> argument() {
    List<Block> blocks = new ArrayList<>();
    verdicts().forEach(verdict -> blocks.addAll(gsn(verdict)));
    blocks.add(Block.Paragraph.of(GSN_KEY));
    return blocks;
  }

  List<Block> gsn(Verdict verdict) {
    List<Block> figures = new ArrayList<>();
    for (GsnFigure page : GsnFigure.pages(Argument.of(outcome, verdict))) {
      figures.add(
          new Block.Figure(
              "The argument for "
                  + Labels.name(verdict.system())
                  + (figures.isEmpty() ? "" : ", continued"),
              page));
    }
    return figures;
  }

  /** A digest of every input, name and note. */
  static String fingerprint(Study study) {
    Fingerprint digest = new Fingerprint();
    for (EObject object : Studies.inputs(study)) {
      digest.add(object.eClass().getName());
      Labels.inputs(object.eClass()).stream()
          .filter(object::eIsSet)
          .forEach(input -> digest.add(input.getName()).add(object.eGet(input)));
    }
    return digest.finish();
  }
}
