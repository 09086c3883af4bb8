package org.divcase.analysis.bounds;

import java.util.Optional;
import java.util.OptionalDouble;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.Result;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.Symbol;
import org.divcase.analysis.experience.Tally;
import org.divcase.math.Limits;
import org.divcase.model.Numbers;
import org.divcase.model.study.ResultKind;
import org.divcase.model.study.Train;

/** What a train's own records say of it. */
final class TrainRecords {
  private final SystemRun context;
  private final Train train;
  private final Tally tally;

  TrainRecords(SystemRun context, Train train) {
    this.context = context;
    this.train = train;
    tally = context.log().of(train);
  }

  boolean hasFailed() {
    return tally.failures() > 0;
  }

  /** Reports u, where the records give credit or show a failure. */
  Optional<Result> bound() {
    if (!hasFailed() && !tally.isClean()) {
      return Optional.empty();
    }
    return Optional.of(
        tally
            .bound(context.run(), train, context.log().confidence(), "the pieces that have records")
            .title("pfd from its records")
            .add());
  }

  /**
   * Software that has failed is no longer a draw from its process, so nothing is known of its θ,
   * and its mean is no better than either its records or its other figures say.
   */
  TrainFacts afterFailure(TrainFacts without) {
    Result recorded = bound().orElseThrow();
    Optional<Result> untested =
        without
            .hi()
            .filter(hi -> !hi.inputs(Symbol.UNTESTED).isEmpty())
            .flatMap(hi -> context.run().earlier().find(train.getProcess(), Quantities.UNTESTED));
    double ceiling = Math.min(1, without.range().hi() + untested.map(Result::value).orElse(0.0));
    Optional<Result> earlier =
        without.mean().max() <= ceiling && without.pfd1().isPresent()
            ? without.pfd1()
            : without.hi();
    double before = Math.min(without.mean().max(), ceiling);
    ResultBuilder mean =
        start(Quantities.PFD1, Math.max(recorded.value(), before))
            .kind(ResultKind.UPPER_BOUND)
            .method(
                "the greater of what its records show and the mean that it would have without them",
                "")
            .formula(Formulas.fill("max(u, m) = max(#, #)", recorded.value(), before))
            .input("u", recorded);
    earlier.ifPresent(figure -> mean.input("m", figure));
    Result pfd1 = mean.add();
    return new TrainFacts(
        train,
        without.difficulty(),
        Optional.of(unknown(Quantities.THETA_LO, 0)),
        Optional.of(unknown(Quantities.THETA_HI, 1)),
        Optional.empty(),
        Optional.of(unknown(Quantities.P_FAULTY, 1)),
        OptionalDouble.of(1),
        "",
        Optional.of(pfd1),
        Limits.exactly(pfd1.value()));
  }

  private Result unknown(String quantity, double value) {
    return start(quantity, value)
        .kind(ResultKind.EXACT)
        .method(Numbers.exact(value) + ", because the software is known to be faulty", "")
        .add();
  }

  private ResultBuilder start(String quantity, double value) {
    return context.run().result(train, quantity, value).title(TrainFigures.title(quantity));
  }
}
