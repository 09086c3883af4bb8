package org.divcase.analysis.exhibit;

import java.util.List;

/**
 * Horizontal bars against a reference line.
 *
 * @param caption what it is
 * @param axis the axis of values
 * @param bars from top to bottom
 * @param references labelled lines across the bars
 */
public record Bars(Caption caption, Axis axis, List<Bar> bars, List<Reference> references)
    implements Exhibit {
  public Bars(String title, Axis axis, List<Bar> bars, List<Reference> references) {
    this(Caption.of(title), axis, bars, references);
  }

  /** How much a bar stands out. */
  public enum Tone {
    NORMAL,
    STRONG,
    FAINT
  }

  /**
   * One bar.
   *
   * @param label its name
   * @param from where it starts; 0 for the start of the axis
   * @param to where it ends
   * @param text written beside it
   * @param tone how much it stands out
   */
  public record Bar(String label, double from, double to, String text, Tone tone) {}

  /**
   * A line across the bars.
   *
   * @param label its name
   * @param value where it stands
   */
  public record Reference(String label, double value) {}
}
