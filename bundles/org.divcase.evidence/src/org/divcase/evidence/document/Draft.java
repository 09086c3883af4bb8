package org.divcase.evidence.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.divcase.analysis.Fingerprint;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.diagram.picture.Picture;
import org.divcase.model.Labels;
import org.divcase.model.Problem;

/** One chapter of the report while it is being written. */
final class Draft {
  /** A wider picture's words are too small to read across an upright page. */
  private static final int WIDEST_UPRIGHT = 1100;

  private final Chapter chapter;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Block> cited = new ArrayList<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private int sections;

  Draft(Chapter chapter) {
    this.chapter = chapter;
    if (chapter != Chapter.TITLE) {
      blocks.add(chapter.heading());
    }
  }

  List<Block> blocks() {
    return blocks;
  }

  /** Starts a numbered section. */
  void section(String title) {
    String number = chapter.heading().number().replace("Appendix ", "") + "." + ++sections;
    blocks.add(new Block.Heading(2, title, number, anchor(number), false));
  }

  /** A heading within a section, without a number. */
  void topic(String title) {
    blocks.add(new Block.Heading(3, title, "", anchor(title), false));
  }

  /** A paragraph of strings, chapters and citations, and then whatever it cites. */
  void say(Object... pieces) {
    label("", pieces);
  }

  /** The same, after a label. */
  void label(String label, Object... pieces) {
    List<Block.Span> spans = new ArrayList<>();
    for (Object piece : pieces) {
      if (piece instanceof Chapter other) {
        spans.addAll(other.reference());
      } else if (piece instanceof Block.Span span) {
        spans.add(span);
      } else {
        spans.add(new Block.Span((String) piece, ""));
      }
    }
    blocks.add(new Block.Paragraph(label, List.copyOf(spans)));
    blocks.addAll(cited);
    cited.clear();
  }

  /** Adds the exhibit here, after a paragraph that explains it. */
  void show(Exhibit exhibit) {
    AnalysisSection.block(exhibit)
        .ifPresent(
            block -> {
              if (block instanceof Block.Paragraph) {
                Report.given(exhibit.caption().explanation()).ifPresent(this::say);
                add(block);
              } else if (exhibit.caption().explanation().isBlank()) {
                place(block);
              } else {
                explain(exhibit, cite(block), ".");
              }
            });
  }

  /**
   * The exhibit's explanation, or its title for want of one, and the pieces that say where it is.
   */
  void explain(Exhibit exhibit, Object... where) {
    String lead =
        Report.given(exhibit.caption().explanation())
            .map(text -> text + " See ")
            .orElse("For “" + exhibit.title() + "”, see ");
    say(Stream.concat(Stream.of(lead), Stream.of(where)).toArray());
  }

  /** A cross-reference to a table or figure, which will follow the next paragraph. */
  Block.Span cite(Block block) {
    return anchored(block, cited);
  }

  /** Adds a table or figure here and now, and gives a cross-reference to it. */
  Block.Span place(Block block) {
    return anchored(block, blocks);
  }

  /** What is wrong, without the remedy, which is for whoever edits the study. */
  void problem(Problem problem) {
    label(
        Labels.sentence(problem.severity().name().toLowerCase(Locale.ROOT)),
        problem.withoutRemedy());
  }

  void add(Block block) {
    blocks.add(block);
  }

  private Block.Span anchored(Block block, List<Block> into) {
    String anchor;
    if (block instanceof Block.Table table) {
      anchor = anchor(table.caption());
      into.add(new Block.Table(table.caption(), table.columns(), table.rows(), anchor));
    } else {
      Block.Figure figure = (Block.Figure) block;
      Picture picture = figure.picture();
      anchor = anchor(figure.caption());
      into.add(
          new Block.Figure(
              figure.caption(),
              picture,
              anchor,
              picture.width() > Math.max(WIDEST_UPRIGHT, 1.3 * picture.height())));
    }
    return new Block.Span("", anchor);
  }

  /** Made from the words, so that it stays the same when something is added before it. */
  private String anchor(String words) {
    return new Fingerprint()
        .add(chapter.id() + "/" + uses.merge(words, 1, Integer::sum) + "/" + words)
        .finish()
        .substring(0, 12);
  }
}
