package org.divcase.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.divcase.analysis.ClaimChange;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.OpenPoint;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Result;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.advice.StudyDiff;
import org.divcase.analysis.plant.Plant;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.AnnotationInput;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.Element;
import org.divcase.model.study.WitnessPoint;
import org.eclipse.jdt.annotation.Nullable;

/** Results for programs. The keys are a contract: add to them, never change them. */
final class JsonOutput {
  private final JsonGenerator json;
  private final Outcome outcome;

  private JsonOutput(JsonGenerator json, Outcome outcome) {
    this.json = json;
    this.outcome = outcome;
  }

  static void write(
      PrintWriter out, Outcome outcome, List<Result> results, List<PrintedProblem> problems) {
    write(out, outcome, results, problems, List.of(), null);
  }

  /** The same, with how the claims and the inputs differ from those of an earlier version. */
  static void write(
      PrintWriter out,
      Outcome outcome,
      List<Result> results,
      List<PrintedProblem> problems,
      List<ClaimChange> claims,
      @Nullable StudyDiff diff) {
    write(
        out,
        outcome,
        results,
        problems,
        output -> {
          if (diff != null || !claims.isEmpty()) {
            output.claims(claims);
          }
          if (diff != null) {
            output.diff(diff);
          }
        });
  }

  /** The points of a review, with the claims as its results. */
  static void review(
      PrintWriter out,
      Outcome outcome,
      List<PrintedProblem> problems,
      Collection<ReviewPoint> points) {
    write(
        out,
        outcome,
        Verdict.all(outcome).stream().flatMap(verdict -> verdict.claim().stream()).toList(),
        problems,
        output -> {
          output.points("open", points.stream().filter(ReviewPoint::isOpen).toList());
          output.points("judged", points.stream().filter(point -> !point.isOpen()).toList());
        });
  }

  /** What a command adds to the keys that all have. */
  private interface More {
    void write(JsonOutput output) throws IOException;
  }

  private static void write(
      PrintWriter out,
      Outcome outcome,
      List<Result> results,
      List<PrintedProblem> problems,
      More more) {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      JsonOutput output = new JsonOutput(json, outcome);
      json.writeStartObject();
      json.writeArrayFieldStart("results");
      for (Result result : results) {
        output.result(result);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("diagnostics");
      for (PrintedProblem problem : problems) {
        json.writeStartObject();
        json.writeStringField("severity", problem.severity());
        json.writeStringField("code", problem.code().name().toLowerCase(Locale.ROOT));
        json.writeStringField("element", problem.element());
        json.writeStringField("message", problem.message());
        json.writeEndObject();
      }
      json.writeEndArray();
      output.verdicts();
      more.write(output);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println();
  }

  private void result(Result result) throws IOException {
    Annotation annotation = result.annotation();
    json.writeStartObject();
    text("element", outcome.subject(result));
    text("quantity", result.quantity());
    number("value", result.value());
    text("shown", result.shown());
    text("kind", annotation.getKind().getLiteral());
    json.writeBooleanField("excluded", annotation.isExcluded());
    text("path", Labels.path(result.element()));
    text("title", annotation.getTitle());
    text("analysis", annotation.getAnalysis());
    text("method", annotation.getMethod());
    text("source", annotation.getSource());
    text("formula", annotation.getFormula());
    text("basedOn", annotation.getBasedOn());
    texts("assumptions", annotation.getAssumptions());
    texts("remarks", annotation.getRemarks());
    json.writeArrayFieldStart("inputs");
    for (AnnotationInput input : annotation.getInputs()) {
      json.writeStartObject();
      text("symbol", input.getSymbol());
      text("quantity", input.getQuantity());
      name("element", input.getElement());
      number("value", input.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (!annotation.getWitness().isEmpty()) {
      proof(annotation);
    }
    text("fingerprint", annotation.getFingerprint());
    json.writeEndObject();
  }

  private void verdicts() throws IOException {
    json.writeArrayFieldStart("verdicts");
    for (Verdict verdict : Verdict.all(outcome)) {
      json.writeStartObject();
      text("system", Labels.name(verdict.system()));
      text("verdict", state(verdict));
      text("headline", verdict.headline());
      text("basis", verdict.basis());
      Optional<Plant> plant = Plant.claimed(outcome, verdict);
      if (plant.isPresent()) {
        PlantJson.write(json, plant.get());
      }
      texts("open", verdict.openPoints().stream().map(OpenPoint::action).toList());
      texts("rejected", verdict.rejections().stream().map(Judgement::key).toList());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void points(String key, List<ReviewPoint> points) throws IOException {
    json.writeArrayFieldStart(key);
    for (ReviewPoint point : points) {
      json.writeStartObject();
      text("system", Labels.name(point.system()));
      text("id", point.id());
      text("kind", point.isDoubt() ? "doubt" : "assumption");
      text(
          "state",
          (point.state() == ReviewPoint.State.NO_REASON ? ReviewPoint.State.OPEN : point.state())
              .name()
              .toLowerCase(Locale.ROOT));
      text("element", Labels.name(point.element()));
      text(
          "message",
          (point.state() == ReviewPoint.State.NO_REASON ? "Its reason is missing. " : "")
              + point.message()
              + point.changes().stream()
                  .limit(1)
                  .map(
                      first ->
                          " Changed: "
                              + first.text()
                              + (point.changes().size() > 1 ? ", and more." : "."))
                  .collect(Collectors.joining()));
      text("title", point.title());
      text("effect", point.effect());
      text("reason", point.judgement().reason());
      text("by", point.judgement().entry().map(Assumption::getJudgedBy).orElse(null));
      text("date", point.judgement().entry().map(Assumption::getJudgedOn).orElse(null));
      json.writeArrayFieldStart("changes");
      for (ReviewPoint.Change change : point.changes()) {
        json.writeStartObject();
        text("input", change.what());
        text("old", change.before());
        text("new", change.after());
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** One of met, provisional, missed, no_claim and no_target. */
  private static String state(Verdict verdict) {
    return (verdict.status().hasClaim() ? verdict.status() : Verdict.Status.NO_CLAIM)
        .name()
        .toLowerCase(Locale.ROOT);
  }

  private void claims(List<ClaimChange> claims) throws IOException {
    json.writeArrayFieldStart("claims");
    for (ClaimChange effect : claims) {
      json.writeStartObject();
      text("system", effect.name());
      verdict("old", effect.before());
      verdict("new", effect.after());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void diff(StudyDiff diff) throws IOException {
    json.writeArrayFieldStart("changes");
    for (StudyDiff.Change change : diff.changes()) {
      json.writeStartObject();
      text("element", change.element());
      text("input", change.input());
      text("old", change.before());
      text("new", change.after());
      json.writeObjectFieldStart("alone");
      for (Map.Entry<String, Double> claim : change.alone().entrySet()) {
        number(claim.getKey(), claim.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void verdict(String key, Optional<Verdict> verdict) throws IOException {
    if (verdict.isPresent()) {
      json.writeObjectFieldStart(key);
      // Programs read "status" as whether the figure meets the target; "verdict" also says if for
      // good.
      Verdict.Status status = verdict.get().status();
      text(
          "status",
          (status == Verdict.Status.PROVISIONAL ? Verdict.Status.MET : status)
              .name()
              .toLowerCase(Locale.ROOT));
      Optional<Result> claim = verdict.get().claim();
      if (claim.isPresent()) {
        number("claim", claim.get().value());
      }
      text("verdict", state(verdict.get()));
      json.writeEndObject();
    }
  }

  private void proof(Annotation annotation) throws IOException {
    json.writeArrayFieldStart("witness");
    for (WitnessPoint point : annotation.getWitness()) {
      json.writeStartObject();
      name("demand", point.getDemand());
      number("probability", point.getProbability());
      numbers("theta", point.getTheta());
      json.writeEndObject();
    }
    json.writeEndArray();
    numbers("certificate", annotation.getCertificate());
  }

  private void name(String key, @Nullable String id) throws IOException {
    Optional<Element> element = outcome.element(id);
    if (element.isPresent()) {
      text(key, Labels.name(element.get()));
    }
  }

  private void text(String key, @Nullable String value) throws IOException {
    if (value != null) {
      json.writeStringField(key, value);
    }
  }

  private void texts(String key, List<String> values) throws IOException {
    json.writeFieldName(key);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  private void numbers(String key, List<Double> values) throws IOException {
    json.writeArrayFieldStart(key);
    for (double value : values) {
      number(value);
    }
    json.writeEndArray();
  }

  private void number(String key, double value) throws IOException {
    json.writeFieldName(key);
    number(value);
  }

  private void number(double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(Numbers.exact(value));
    } else {
      json.writeString(Numbers.exact(value));
    }
  }
}
