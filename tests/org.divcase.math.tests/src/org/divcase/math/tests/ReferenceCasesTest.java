package org.divcase.math.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.divcase.math.DifficultyRange;
import org.divcase.math.ForcedDiversity;
import org.divcase.math.Limits;
import org.divcase.math.RangeBounds;
import org.divcase.math.RatioBound;
import org.divcase.math.Vote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every row of the reference cases, to 1e-9 relative. */
class ReferenceCasesTest {
  static List<Map<String, String>> bounds() throws IOException {
    return Cases.read("bounds.csv");
  }

  static List<Map<String, String>> forced() throws IOException {
    return Cases.read("forced.csv");
  }

  @ParameterizedTest
  @MethodSource
  void bounds(Map<String, String> row) {
    Vote vote = Vote.parse(row.get("vote"));
    List<Double> lo = values(row, "theta_lo");
    List<Double> hi = values(row, "theta_hi");
    List<Double> pfd1 = values(row, "pfd1");
    List<DifficultyRange> own =
        IntStream.range(0, lo.size())
            .mapToObj(i -> new DifficultyRange(lo.get(i), hi.get(i)))
            .toList();
    List<Limits> means = pfd1.stream().map(Limits::exactly).toList();
    DifficultyRange all = DifficultyRange.spanning(own);
    Map.of("none", DifficultyRange.UNKNOWN, "hi", new DifficultyRange(0, all.hi()), "range", all)
        .forEach(
            (id, box) ->
                expect(
                    row,
                    "pfd.bound." + id,
                    RangeBounds.worst(vote, Collections.nCopies(lo.size(), box), means).value()));
    expect(row, "pfd.bound.trains", RangeBounds.worst(vote, own, means).value());
    expect(row, "pfd.best", RangeBounds.best(vote, own, means).value());
    expect(row, "pfd.independent", vote.failureProbability(pfd1));
    if (!row.get("pfd.bound.ratio").isEmpty()) {
      expect(row, "pfd.bound.ratio", RatioBound.of(all.ratio(), pfd1.get(0), pfd1.get(1)));
    }
  }

  @ParameterizedTest
  @MethodSource
  void forced(Map<String, String> row) {
    ForcedDiversity pair =
        ForcedDiversity.ofTwo(
            values(row, "qa").get(0), values(row, "qb").get(0), values(row, "alpha").get(0));
    expect(row, "forced.q_forced", pair.forced());
    expect(row, "forced.q_unforced", pair.unforced());
    expect(row, "forced.advantage", pair.advantage());
    expect(row, "forced.break_even_share", pair.breakEvenShare());
  }

  @Test
  void aPerfectProcessGivesAnUnboundedAdvantageUnlessEveryoneChoosesIt() {
    assertEquals(Double.POSITIVE_INFINITY, ForcedDiversity.ofTwo(0, 0.1, 0.5).advantage());
    assertEquals(1, ForcedDiversity.ofTwo(0, 0.1, 1).advantage());
    assertEquals(1, ForcedDiversity.ofTwo(0, 0, 0.3).advantage());
  }

  @Test
  void dependencyIsGreatestWhereBishopAndStriginiSay() {
    assertEquals(0.140, new DifficultyRange(0.1012, 0.2282).meanOfGreatestDependency(), 5e-4);
  }

  @Test
  void invalidValuesCannotBeConstructed() {
    assertThrows(IllegalArgumentException.class, () -> new DifficultyRange(0.2, 0.1));
    assertThrows(IllegalArgumentException.class, () -> Limits.exactly(Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> Vote.parse("3oo2"));
    assertThrows(IllegalArgumentException.class, () -> Vote.parse("1oo9"));
    assertThrows(
        IllegalArgumentException.class,
        () ->
            RangeBounds.worst(
                new Vote(1, 1),
                List.of(new DifficultyRange(0.1, 0.2)),
                List.of(Limits.exactly(0.3))));
  }

  private static List<Double> values(Map<String, String> row, String column) {
    return Stream.of(row.get(column).split(" ")).map(Double::valueOf).toList();
  }

  private static void expect(Map<String, String> row, String column, double actual) {
    Cases.assertClose(Double.parseDouble(row.get(column)), actual);
  }
}
