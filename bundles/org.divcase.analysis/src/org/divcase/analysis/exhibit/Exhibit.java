package org.divcase.analysis.exhibit;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Something to show beside an analysis's results. Later releases may add kinds. */
@NonNullByDefault({})
public sealed interface Exhibit permits Note, Grid, Plot, Bars, HeatMap {
  /** Its id, title, explanation and role. */
  Caption caption();

  /** The words of its caption. */
  default String title() {
    return caption().title();
  }
}
