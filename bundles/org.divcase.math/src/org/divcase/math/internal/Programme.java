package org.divcase.math.internal;

import java.math.BigDecimal;
import java.util.List;

/**
 * Maximise Σ gain·p over weights p that sum to 1, stay within their columns' limits, and keep each
 * train's mean Σ θ·p within its span.
 */
public record Programme(List<Column> columns, List<Span> means) {
  /** One demand or corner. */
  public record Column(List<BigDecimal> theta, BigDecimal gain, Span weight) {}

  /** A closed interval. */
  public record Span(BigDecimal min, BigDecimal max) {}
}
