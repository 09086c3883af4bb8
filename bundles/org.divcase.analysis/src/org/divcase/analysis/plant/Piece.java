package org.divcase.analysis.plant;

import java.util.Optional;
import org.divcase.math.DifficultyRange;
import org.divcase.model.study.Train;
import org.divcase.model.study.TrainKind;

/**
 * A train that is not a copy, on one event. Its θ is from 0 to the ceiling, and has the mean.
 *
 * @param flat whether θ is the same in every situation, as it is for hardware and operators
 * @param observed the bound on its pfd from a clean record, which may take the place of both
 *     figures
 */
public record Piece(
    Train train, Figure ceiling, Figure mean, boolean flat, Optional<Figure> observed) {
  public boolean isSoftware() {
    return train.getKind() == TrainKind.SOFTWARE;
  }

  public DifficultyRange range() {
    return new DifficultyRange(flat ? ceiling.value() : 0, ceiling.value());
  }

  /** The figure that gives its mean: the ceiling, where nothing puts the mean below that. */
  public Figure behindMean() {
    return mean.origin() == Figure.Origin.CEILING ? ceiling : mean;
  }

  /** As if it failed this many times as often, which is at most 1. */
  public Piece times(double scale) {
    return new Piece(
        train,
        ceiling.times(scale),
        mean.times(scale),
        flat,
        observed.map(figure -> figure.times(scale)));
  }

  /** As its record alone describes it. */
  Piece asObserved() {
    return new Piece(
        train, Figure.of(1, Figure.Origin.BUILT), observed.orElseThrow(), false, observed);
  }
}
