package org.divcase.analysis.exhibit;

/**
 * A paragraph of plain text.
 *
 * @param title its heading
 * @param text the paragraph
 */
public record Note(String title, String text) implements Exhibit {}
