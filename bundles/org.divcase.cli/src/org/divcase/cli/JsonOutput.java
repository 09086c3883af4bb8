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
import org.divcase.analysis.plant.Depth;
import org.divcase.analysis.plant.Event;
import org.divcase.analysis.plant.Plant;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.study.Annotation;
import org.divcase.model.study.AnnotationInput;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.Element;
import org.divcase.model.study.Train;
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
    write(out, outcome, results, problems, output -> {});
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
            output.objects("claims", claims, output::claim);
          }
          if (diff != null) {
            output.objects("changes", diff.changes(), output::change);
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
          Map<Boolean, List<ReviewPoint>> open =
              points.stream().collect(Collectors.partitioningBy(ReviewPoint::isOpen));
          output.objects("open", open.get(true), output::point);
          output.objects("judged", open.get(false), output::point);
        });
  }

  /** Writes some of the keys of an object. */
  private interface Part<T> {
    void write(T item) throws IOException;
  }

  private static void write(
      PrintWriter out,
      Outcome outcome,
      List<Result> results,
      List<PrintedProblem> problems,
      Part<JsonOutput> more) {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      JsonOutput output = new JsonOutput(json, outcome);
      json.writeStartObject();
      output.objects("results", results, output::result);
      output.objects("diagnostics", problems, output::problem);
      output.objects("verdicts", Verdict.all(outcome), output::verdict);
      more.write(output);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println();
  }

  /** Writes an array with an object for each item. */
  private <T> void objects(String key, List<T> items, Part<T> fields) throws IOException {
    json.writeArrayFieldStart(key);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void problem(PrintedProblem problem) throws IOException {
    text("severity", problem.severity());
    text("code", word(problem.code()));
    text("element", problem.element());
    text("message", problem.message());
  }

  private void result(Result result) throws IOException {
    Annotation annotation = result.annotation();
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
    objects("inputs", annotation.getInputs(), this::input);
    if (!annotation.getWitness().isEmpty()) {
      objects("witness", annotation.getWitness(), this::witness);
      numbers("certificate", annotation.getCertificate());
    }
    text("fingerprint", annotation.getFingerprint());
  }

  private void input(AnnotationInput input) throws IOException {
    text("symbol", input.getSymbol());
    text("quantity", input.getQuantity());
    name("element", input.getElement());
    number("value", input.getValue());
  }

  private void witness(WitnessPoint point) throws IOException {
    name("demand", point.getDemand());
    number("probability", point.getProbability());
    numbers("theta", point.getTheta());
  }

  private void verdict(Verdict verdict) throws IOException {
    text("system", Labels.name(verdict.system()));
    text("verdict", state(verdict));
    text("headline", verdict.headline());
    text("basis", verdict.basis());
    Optional<Plant> plant = Plant.claimed(outcome, verdict);
    if (plant.isPresent()) {
      objects("events", plant.get().ranked(), event -> event(plant.get(), event));
    }
    texts("open", verdict.openPoints().stream().map(OpenPoint::action).toList());
    texts("rejected", verdict.rejections().stream().map(Judgement::key).toList());
  }

  /** Its cut sets, and its row of the defence-in-depth table. */
  private void event(Plant plant, Event event) throws IOException {
    text("event", Labels.name(event.demand()));
    json.writeNumberField("share", plant.contribution(event));
    json.writeArrayFieldStart("cutSets");
    for (List<Train> set : event.protection().cutSets()) {
      names(set);
    }
    json.writeEndArray();
    objects(
        "ifFails",
        event.protection().softwareInCutSets(),
        piece -> {
          Depth depth = plant.depth(event, piece);
          text("software", Labels.name(piece));
          json.writeBooleanField("protected", depth.state() == Depth.State.PROTECTED);
          json.writeNumberField("claim", depth.claim());
          json.writeFieldName("by");
          names(depth.by());
        });
  }

  private void names(List<Train> trains) throws IOException {
    json.writeArray(trains.stream().map(Labels::name).toArray(String[]::new), 0, trains.size());
  }

  private void point(ReviewPoint point) throws IOException {
    text("system", Labels.name(point.system()));
    text("id", point.id());
    text("kind", point.isDoubt() ? "doubt" : "assumption");
    text("state", point.state() == ReviewPoint.State.NO_REASON ? "open" : word(point.state()));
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
    objects(
        "changes",
        point.changes(),
        change -> {
          text("input", change.what());
          text("old", change.before());
          text("new", change.after());
        });
  }

  /** One of met, provisional, missed, no_claim and no_target. */
  private static String state(Verdict verdict) {
    return word(verdict.status().hasClaim() ? verdict.status() : Verdict.Status.NO_CLAIM);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private void claim(ClaimChange effect) throws IOException {
    text("system", effect.name());
    verdict("old", effect.before());
    verdict("new", effect.after());
  }

  private void change(StudyDiff.Change change) throws IOException {
    text("element", change.element());
    text("input", change.input());
    text("old", change.before());
    text("new", change.after());
    json.writeObjectFieldStart("alone");
    for (Map.Entry<String, Double> claim : change.alone().entrySet()) {
      number(claim.getKey(), claim.getValue());
    }
    json.writeEndObject();
  }

  private void verdict(String key, Optional<Verdict> verdict) throws IOException {
    if (verdict.isPresent()) {
      json.writeObjectFieldStart(key);
      // Programs read "status" as whether the figure meets the target; "verdict" also says if for
      // good.
      Verdict.Status status = verdict.get().status();
      text("status", word(status == Verdict.Status.PROVISIONAL ? Verdict.Status.MET : status));
      Optional<Result> claim = verdict.get().claim();
      if (claim.isPresent()) {
        number("claim", claim.get().value());
      }
      text("verdict", state(verdict.get()));
      json.writeEndObject();
    }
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
