package org.divcase.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.Judging;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Review;
import org.divcase.analysis.ReviewPoint;
import org.divcase.analysis.StoredResults;
import org.divcase.analysis.Verdict;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.DataFiles;
import org.divcase.model.io.SafeFiles;
import org.divcase.model.io.StudyFile;
import org.divcase.tables.ReviewTables;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code divcase judge}. */
@NonNullByDefault({})
@Command(
    description = {
      "Lists what is open in a study: assumptions, reopened judgements and doubts.",
      "It also records a judgement of one of them, sealed to the inputs as they are now."
    },
    footer = {
      "%nExample:",
      "  divcase judge plant.divcase",
      "  divcase judge plant.divcase --justify fault-density --reason 'From our records, report R-12'"
    })
final class JudgeCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "A .divcase file.")
  Path study;

  @Option(
      names = "--system",
      paramLabel = "NAME",
      description = "The system, where the study has several.")
  String system;

  @Option(names = "--justify", paramLabel = "ID", description = "Justify this one point.")
  String justify;

  @Option(
      names = "--reject",
      paramLabel = "ID",
      description = "Reject an assumption, or say that a doubt is real.")
  String reject;

  @Option(
      names = "--confirm",
      paramLabel = "ID",
      description = "Say that the old reason of this reopened point still holds.")
  String confirm;

  @Option(names = "--withdraw", paramLabel = "ID", description = "Make this point open again.")
  String withdraw;

  @Option(names = "--reason", paramLabel = "TEXT", description = "Why it is justified or rejected.")
  String reason;

  @Option(names = "--by", paramLabel = "NAME", description = "Who makes the judgement.")
  String by = "";

  @Option(names = "--date", paramLabel = "TEXT", description = "When it is made.")
  String date = "";

  @Option(names = "--all", description = "Also list the points that are settled.")
  boolean all;

  @Option(
      names = "--write-tables",
      paramLabel = "FOLDER",
      description =
          "Write the judgements, tests and records with their seals, as tables to import when the study is built again.")
  Path tables;

  @Override
  public Integer call() {
    List<String> ids =
        Stream.of(justify, reject, confirm, withdraw).filter(Objects::nonNull).toList();
    if (ids.size() > 1) {
      throw new BadInputException(
          "judge", "give one of --justify, --reject, --confirm and --withdraw");
    } else if ((justify != null || reject != null) != (reason != null)) {
      throw new BadInputException(
          "--reason",
          reason == null
              ? "a judgement needs a reason; give it with --reason TEXT"
              : "it goes with --justify ID or --reject ID");
    } else if (ids.isEmpty() && !(by + date).isEmpty()) {
      throw new BadInputException(
          by.isEmpty() ? "--date" : "--by", "it goes with a judgement, such as --justify ID");
    }
    StudyFile file = open(study);
    Analyses analyses = Analyses.installed().stored();
    Outcome outcome = analyse(file, analyses);
    if (!ids.isEmpty()) {
      outcome = judge(file, outcome, ids.get(0));
    }
    List<Verdict> verdicts = chosen(outcome);
    if (tables != null) {
      writeTables(file);
    }
    boolean listing = ids.isEmpty() && tables == null;
    Map<Verdict, List<ReviewPoint>> reviews = new LinkedHashMap<>();
    verdicts.forEach(
        verdict ->
            reviews.put(verdict, listing ? Review.ranked(verdict, progress()) : verdict.review()));
    if (json()) {
      JsonOutput.review(
          out(),
          outcome,
          PrintedProblem.of(outcome),
          reviews.values().stream().flatMap(List::stream).toList());
    } else {
      reviews.forEach(
          (verdict, points) -> new ReviewText(out()).print(verdict, points, listing, all));
    }
    return 0;
  }

  /** Stored results that were current stay so. */
  private Outcome judge(StudyFile file, Outcome before, String id) {
    List<Verdict> verdicts = chosen(before);
    if (verdicts.size() != 1) {
      throw new BadInputException(
          study.toString(),
          verdicts.isEmpty()
              ? "it has no system to judge"
              : "it has several systems; say which is meant with --system NAME");
    }
    Verdict verdict = verdicts.get(0);
    List<String> known = verdict.review().stream().map(ReviewPoint::id).toList();
    Judgement judged =
        Judging.find(verdict, id)
            .orElseThrow(
                () ->
                    new BadInputException(
                        study.toString(),
                        Labels.describe(verdict.system())
                            + " has no point "
                            + Labels.quoted(id)
                            + "; 'divcase judge' lists the ids, and each is judged on its own"
                            + Labels.suggestion(id, known)));
    boolean current = StoredResults.stale(before, file.study()).isEmpty();
    try {
      record(new Judging(file.study(), before, by, date), verdict, judged);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(study.toString(), e.getMessage());
    }
    Outcome after = analyse(file, Analyses.installed().stored());
    if (current) {
      StoredResults.store(after, file.study(), false);
    }
    doing("Writing", study);
    file.save();
    err()
        .println(
            Columns.oneLine(
                (reject != null ? "Rejected" : withdraw != null ? "Open again" : "Justified")
                    + " for "
                    + Labels.name(verdict.system())
                    + ": "
                    + judged.title()
                    + "."));
    return after;
  }

  private void record(Judging judging, Verdict verdict, Judgement judged) {
    if (justify != null) {
      judging.justify(verdict.system(), judged, reason);
    } else if (reject != null) {
      judging.reject(verdict.system(), judged, reason);
    } else if (withdraw != null) {
      judging.withdraw(verdict.system(), judged);
    } else {
      judging.confirm(
          verdict.review().stream()
              .filter(point -> point.id().equals(judged.key()))
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "the claim does not rest on '"
                              + judged.title()
                              + "', so there is nothing to confirm")));
    }
  }

  private List<Verdict> chosen(Outcome outcome) {
    List<Verdict> verdicts =
        Verdict.all(outcome).stream()
            .filter(each -> system == null || Labels.name(each.system()).equals(system.strip()))
            .toList();
    if (system != null && verdicts.isEmpty()) {
      throw new BadInputException(
          "--system",
          "the study has no system "
              + Labels.quoted(system)
              + Labels.suggestion(
                  system, outcome.study().getSystems().stream().map(Labels::name).toList()));
    }
    return verdicts;
  }

  private void writeTables(StudyFile file) {
    Map<String, String> texts = ReviewTables.of(file.study());
    texts
        .keySet()
        .forEach(
            name ->
                DataFiles.requireNotRead(
                    tables.resolve(name), DataFiles.of(file.study(), file.folder())));
    texts.keySet().forEach(name -> ReviewTables.requireOwn(tables.resolve(name), texts.get(name)));
    try {
      Files.createDirectories(tables);
    } catch (IOException e) {
      throw BadInputException.of(tables, "make", e);
    }
    texts.forEach(
        (name, text) -> {
          SafeFiles.write(tables.resolve(name), text.getBytes(StandardCharsets.UTF_8));
          err().println("Wrote " + tables.resolve(name) + ".");
        });
    if (texts.isEmpty()) {
      err().println("The study has no judgements, tests or records to write.");
    }
  }
}
