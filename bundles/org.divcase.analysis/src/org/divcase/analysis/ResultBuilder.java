package org.divcase.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.AnnotationInput;
import org.divcase.model.study.Demand;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.StudyFactory;
import org.divcase.model.study.WitnessPoint;
import org.eclipse.jdt.annotation.Nullable;

/** Describes one result. {@link #add} reports it. */
public final class ResultBuilder {
  private final AnalysisRun run;
  private final Element element;
  private final Annotation annotation = StudyFactory.eINSTANCE.createAnnotation();
  private final Set<String> assumptions = new TreeSet<>();
  private final Fingerprint fingerprint = new Fingerprint();
  private final Caveats caveats = new Caveats();
  private boolean forLimits;
  private Origin origin = Origin.UNRECORDED;

  ResultBuilder(
      AnalysisRun run, Contribution source, Element element, String quantity, double value) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(quantity + " is not a number");
    }
    this.run = run;
    this.element = element;
    annotation.setAnalysis(source.id());
    annotation.setQuantity(quantity);
    annotation.setTitle(quantity);
    annotation.setValue(value);
    fingerprint.add(source.id()).add(source.version()).add(quantity);
  }

  /** The quantity in words. */
  public ResultBuilder title(String title) {
    annotation.setTitle(title);
    return this;
  }

  /** How the value relates to the truth; an estimate unless this says otherwise. */
  public ResultBuilder kind(ResultKind kind) {
    annotation.setKind(kind);
    return this;
  }

  /** Has the value rounded down for display. */
  public ResultBuilder higherIsBetter() {
    annotation.setHigherIsBetter(true);
    return this;
  }

  /** The method in words, and the publication and equation; the source may be empty. */
  public ResultBuilder method(String method, String source) {
    annotation.setMethod(method);
    annotation.setSource(source.isEmpty() ? null : source);
    return this;
  }

  /** Where the figure came from. */
  public ResultBuilder origin(Origin from) {
    origin = from;
    return this;
  }

  /** The formula, then the same with the numbers filled in. */
  public ResultBuilder formula(String formula) {
    annotation.setFormula(formula);
    return this;
  }

  /** The part of the element that the result describes, such as a group of versions. */
  public ResultBuilder part(String part) {
    annotation.setPart(part);
    return this;
  }

  /** The elements that the result is about, where its own element only holds them. */
  public ResultBuilder subjects(List<? extends Element> subjects) {
    subjects.forEach(subject -> annotation.getSubjects().add(subject.getId()));
    return this;
  }

  /** A figure that the value was computed from. It is shown, and part of the fingerprint. */
  public ResultBuilder input(String symbol, Element of, double value) {
    return input(symbol, null, of, value);
  }

  /** The same, for a figure that other code may look for. */
  public ResultBuilder input(Symbol symbol, Element of, double value) {
    return input(symbol.text(), symbol.id(), of, value);
  }

  /** An earlier result as an input, under its usual symbol. */
  public ResultBuilder input(Result earlier) {
    return input(
        Symbol.of(earlier.quantity()).map(Symbol::text).orElse(earlier.quantity()), earlier);
  }

  /**
   * An earlier result as an input, with its assumptions, doubts and open points. When it goes
   * stale, so does this one.
   */
  public ResultBuilder input(String symbol, Result earlier) {
    assumptions.addAll(earlier.annotation().getAssumptions());
    caveats.add(run.earlier().caveats(earlier));
    return input(symbol, earlier.quantity(), earlier.element(), earlier.value())
        .dependsOn(earlier)
        .excludedIf(earlier.annotation().isExcluded());
  }

  private ResultBuilder input(String symbol, @Nullable String quantity, Element of, double value) {
    AnnotationInput input = StudyFactory.eINSTANCE.createAnnotationInput();
    input.setSymbol(symbol);
    input.setQuantity(quantity);
    input.setElement(of.getId());
    input.setValue(value);
    annotation.getInputs().add(input);
    return dependsOn(List.of(quantity == null ? symbol : quantity, of, value));
  }

  /** Keeps any verdict that rests on this result provisional. */
  public ResultBuilder provisionalUntil(OpenPoint point) {
    caveats.add(point);
    return this;
  }

  /**
   * Notes a record of experience that the value takes credit for; the system stands for its own
   * count of tests.
   */
  public ResultBuilder credits(Element record) {
    caveats.credit(record);
    return this;
  }

  /** A doubt about any claim that rests on this result. */
  public ResultBuilder doubt(Doubt doubt) {
    caveats.add(doubt);
    return this;
  }

  /**
   * Has any verdict that rests on this result name the confidence, and the evidence, such as "the
   * records".
   */
  public ResultBuilder atConfidence(double confidence, String evidence) {
    caveats.add(evidence, confidence);
    return this;
  }

  /**
   * Offers this bound for {@code pfd.claim.if_limits}: it holds even if every figure that it is
   * computed from is only an upper limit. Its id need not be that of a bound that can be claimed.
   */
  public ResultBuilder holdsForUpperLimits() {
    forLimits = true;
    return this;
  }

  /** The input that decided the value, as a bound decides a claim. */
  public ResultBuilder basedOn(String symbol, Result earlier) {
    annotation.setBasedOn(earlier.quantity());
    return input(symbol, earlier);
  }

  /** Inputs too many to show: anything that {@link Fingerprint#add} takes. */
  public ResultBuilder dependsOn(@Nullable Object inputs) {
    fingerprint.add(inputs);
    return this;
  }

  /** The keys of assumptions. If the study rejects one, the result is marked as excluded. */
  public ResultBuilder assumes(Collection<String> keys) {
    assumptions.addAll(keys);
    return this;
  }

  /** Marks the result as not to be claimed, because its inputs are in dispute. */
  public ResultBuilder excludedIf(boolean excluded) {
    annotation.setExcluded(annotation.isExcluded() || excluded);
    return this;
  }

  /** A caution for the reader. */
  public ResultBuilder remark(String remark) {
    annotation.getRemarks().add(remark);
    return this;
  }

  /** One kind of demand in a profile that reaches the value. */
  public ResultBuilder witness(double probability, @Nullable Demand demand, List<Double> theta) {
    WitnessPoint point = StudyFactory.eINSTANCE.createWitnessPoint();
    point.setProbability(probability);
    point.setDemand(demand == null ? null : demand.getId());
    point.getTheta().addAll(theta);
    annotation.getWitness().add(point);
    return this;
  }

  /** The linear function that proves the value. */
  public ResultBuilder certificate(double intercept, List<Double> slopes) {
    annotation.getCertificate().add(intercept);
    annotation.getCertificate().addAll(slopes);
    return this;
  }

  /** Reports the result. The builder must not be used afterwards. */
  public Result add() {
    Judgements judgements = run.judgements();
    if (element instanceof ProtectionSystem
        && (forLimits || annotation.getQuantity().startsWith(Quantities.BOUND_PREFIX))) {
      assumptions.addAll(run.underEveryBound(element, assumptions));
    }
    excludedIf(assumptions.stream().anyMatch(key -> judgements.rejects(element, key)));
    annotation.getAssumptions().addAll(assumptions);
    annotation.setFingerprint(fingerprint.add(assumptions).add(annotation.isExcluded()).finish());
    Result result = new Result(element, annotation, origin);
    run.add(result, caveats, forLimits);
    return result;
  }
}
