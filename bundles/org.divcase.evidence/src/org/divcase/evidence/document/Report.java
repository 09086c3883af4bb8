package org.divcase.evidence.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Outcome;
import org.divcase.model.Labels;
import org.divcase.model.study.Study;
import org.eclipse.jdt.annotation.Nullable;

/** The technical report: writes its chapters, then numbers its tables and figures. */
final class Report {
  private static final String NOT_STATED = "Not stated";

  private final Map<Chapter, Draft> drafts = new EnumMap<>(Chapter.class);

  private Report(boolean compared) {
    Stream.of(Chapter.values())
        .filter(chapter -> compared || chapter != Chapter.CHANGES)
        .forEach(chapter -> drafts.put(chapter, new Draft(chapter)));
  }

  /** The blocks of each chapter. The one on changes is there only if something writes it. */
  static Map<Chapter, List<Block>> of(
      Outcome outcome, String title, Optional<Consumer<Draft>> changes) {
    Report report = new Report(changes.isPresent());
    new Summary(outcome, element -> true).write(report.draft(Chapter.SUMMARY));
    changes.ifPresent(
        writer -> {
          report
              .draft(Chapter.SUMMARY)
              .label(
                  "Changes",
                  "What has changed since the earlier version is in ",
                  Chapter.CHANGES,
                  ".");
          writer.accept(report.draft(Chapter.CHANGES));
        });
    Background.scope(outcome, report.draft(Chapter.SCOPE));
    Background.notation(outcome, report.draft(Chapter.NOTATION));
    Background.method(outcome, report.draft(Chapter.METHOD));
    Background.references(outcome, report.draft(Chapter.REFERENCES));
    SystemChapters systems = new SystemChapters(outcome);
    systems.describe(report.draft(Chapter.SYSTEM));
    systems.assumptions(report.draft(Chapter.ASSUMPTIONS));
    systems.inputs(report.draft(Chapter.INPUTS));
    ResultChapters results =
        new ResultChapters(outcome, report.draft(Chapter.WORKING), report.draft(Chapter.LISTINGS));
    results.results(report.draft(Chapter.RESULTS));
    results.sensitivity(report.draft(Chapter.SENSITIVITY));
    Background.record(outcome, report.draft(Chapter.RECORD));
    report.titlePage(outcome.study(), title);
    return report.numbered();
  }

  /** What stands at the foot of each page. */
  static String footer(Study study) {
    return Stream.of(
            given(study.getDocumentNumber()),
            given(study.getRevision()).map(revision -> "revision " + revision),
            Optional.of(Labels.name(study)))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(", "))
        .replaceAll("\\s+", " ");
  }

  static Optional<String> given(@Nullable String text) {
    return text == null || text.isBlank() ? Optional.empty() : Optional.of(text.strip());
  }

  private Draft draft(Chapter chapter) {
    return drafts.get(chapter);
  }

  private void titlePage(Study study, String title) {
    Draft page = draft(Chapter.TITLE);
    page.add(new Block.Heading(0, title));
    page.add(
        new Block.Table(
            "",
            List.of("Project", "Document number", "Revision", "Date"),
            List.of(
                stated(
                    study.getProject(),
                    study.getDocumentNumber(),
                    study.getRevision(),
                    study.getDate()))));
    page.add(
        new Block.Table(
            "",
            List.of("Prepared by", "Checked by", "Approved by"),
            List.of(
                stated(study.getPreparedBy(), study.getCheckedBy(), study.getApprovedBy()),
                Collections.nCopies(3, "Signature:\n"))));
    List<Block.Heading> entries =
        drafts.values().stream()
            .flatMap(draft -> draft.blocks().stream())
            .filter(Block.Heading.class::isInstance)
            .map(Block.Heading.class::cast)
            .filter(heading -> !heading.number().isEmpty())
            .toList();
    page.add(new Block.Heading(1, "Contents", "", "contents", false));
    page.add(new Block.Contents(entries));
  }

  private static List<String> stated(@Nullable String... values) {
    List<String> cells = new ArrayList<>();
    for (String value : values) {
      cells.add(given(value).orElse(NOT_STATED));
    }
    return cells;
  }

  private Map<Chapter, List<Block>> numbered() {
    Map<String, String> names = new HashMap<>();
    int tables = 0;
    int figures = 0;
    for (Block block :
        drafts.values().stream().flatMap(draft -> draft.blocks().stream()).toList()) {
      if (block instanceof Block.Table table && !table.caption().isEmpty()) {
        names.put(table.anchor(), "Table " + ++tables);
      } else if (block instanceof Block.Figure figure) {
        names.put(figure.anchor(), "Figure " + ++figures);
      }
    }
    names.remove("");
    UnaryOperator<Block.Span> named =
        span -> new Block.Span(names.getOrDefault(span.anchor(), span.text()), span.anchor());
    Map<Chapter, List<Block>> chapters = new EnumMap<>(Chapter.class);
    drafts.forEach(
        (chapter, draft) ->
            chapters.put(
                chapter,
                draft.blocks().stream()
                    .map(
                        block ->
                            block instanceof Block.Paragraph paragraph
                                ? new Block.Paragraph(
                                    paragraph.label(),
                                    paragraph.spans().stream().map(named).toList())
                                : block)
                    .toList()));
    return chapters;
  }
}
