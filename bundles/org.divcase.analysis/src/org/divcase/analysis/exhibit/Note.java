package org.divcase.analysis.exhibit;

/**
 * A paragraph of plain text.
 *
 * @param caption what it is
 * @param text the paragraph
 */
public record Note(Caption caption, String text) implements Exhibit {
  public Note(String title, String text) {
    this(Caption.of(title), text);
  }
}
