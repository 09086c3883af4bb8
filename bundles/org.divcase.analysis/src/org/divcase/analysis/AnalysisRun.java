package org.divcase.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.study.DataFile;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** What one analysis reads from and reports to. */
public final class AnalysisRun {
  private final Contribution source;
  private final Outcome outcome;
  private final Progress progress;

  AnalysisRun(Contribution source, Outcome outcome, Progress progress) {
    this.source = source;
    this.outcome = outcome;
    this.progress = progress;
  }

  public Study study() {
    return outcome.study();
  }

  /** The folder that the study's relative paths start from. */
  public Path folder() {
    return outcome.folder();
  }

  public Progress progress() {
    return progress;
  }

  public Judgements judgements() {
    return outcome.judgements();
  }

  /** What has been reported so far, by this analysis and those that ran before it. */
  public Outcome earlier() {
    return outcome;
  }

  /** Starts a result. */
  public ResultBuilder result(Element element, String quantity, double value) {
    return new ResultBuilder(this, source, element, quantity, value);
  }

  /** Reports a problem with one input, or with the object where the feature is null. */
  public void report(
      Severity severity, EObject object, @Nullable EStructuralFeature feature, String message) {
    outcome.add(new Finding(source.id(), new Problem(severity, object, feature, message)));
  }

  /** Says that a method gives no result, and which input would make it. */
  public void notApplicable(Element element, String quantity, String reason) {
    report(Severity.INFO, element, null, quantity + " does not apply: " + reason);
  }

  /**
   * Adds a paragraph or table about the element. It is shown, but not stored, and may use names.
   */
  public void exhibit(Element element, Exhibit exhibit) {
    outcome.add(source.id(), element, exhibit);
  }

  /** Offers charts about the element. They are made only if someone looks. */
  public void charts(Element element, Supplier<List<Exhibit>> charts) {
    outcome.add(source.id(), element, charts);
  }

  /** Notes the SHA-256 of a data file as it was read, to be stored with the results. */
  public void read(DataFile file, String sha256) {
    outcome.digests().put(file.getPath(), sha256);
  }

  Result add(Result result) {
    outcome.add(result);
    return result;
  }
}
