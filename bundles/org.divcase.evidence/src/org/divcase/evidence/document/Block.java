package org.divcase.evidence.document;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import org.divcase.analysis.Verdict;
import org.divcase.diagram.picture.Palette;
import org.divcase.diagram.picture.Picture;

/** One part of a document. All its text is plain: writers must never read it as markup. */
public sealed interface Block {
  /** A heading, of level 1 to 3. */
  record Heading(int level, String text) implements Block {}

  /** A paragraph, which may start with a label in bold. */
  record Paragraph(String label, String text) implements Block {
    public static Paragraph of(String text) {
      return new Paragraph("", text);
    }
  }

  /** A verdict, set apart from the text round it. */
  record Callout(Verdict.Status status, String headline, String text) implements Block {
    public static Callout of(Verdict verdict) {
      return new Callout(
          verdict.status(), verdict.status().symbol() + " " + verdict.headline(), verdict.basis());
    }

    public Color colour() {
      return Palette.LIGHT.of(Optional.of(status));
    }

    /** Its background. */
    public Color shade() {
      return Palette.LIGHT.tint(colour(), 0.12);
    }
  }

  /** A table with a header row. */
  record Table(String caption, List<String> columns, List<List<String>> rows) implements Block {}

  /** A diagram or chart. */
  record Figure(String caption, Picture picture) implements Block {}
}
