package org.divcase.analysis.exhibit;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Something to show beside an analysis's results. Later releases may add kinds. */
public sealed interface Exhibit permits Note, Grid, Plot, Bars, HeatMap {
  /** The caption. */
  @NonNullByDefault({})
  String title();
}
