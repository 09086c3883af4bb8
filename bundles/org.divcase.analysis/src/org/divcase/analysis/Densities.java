package org.divcase.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.math.FaultRecords;
import org.divcase.math.Limits;
import org.divcase.model.Studies;
import org.divcase.model.study.DevelopmentProcess;
import org.divcase.model.study.PastProgram;

/** A process's fault density, from what is stated and from its past programs. */
public final class Densities {
  /** The two-sided confidence of the limits from past programs. */
  public static final double CONFIDENCE = 0.95;

  private Densities() {}

  /**
   * The limits that the bounds use. They span both the stated figures and the records' limits, so
   * neither can make a claim lower than the other allows.
   */
  public static Optional<Limits> of(DevelopmentProcess process) {
    Double min = process.getFaultDensityMin();
    Double value = process.getFaultDensity();
    Double max = process.getFaultDensityMax();
    Optional<Limits> recorded = recorded(process);
    if (min == null && value == null && max == null) {
      return recorded;
    }
    Limits stated = Limits.stated(min, value, max);
    return recorded
        .map(
            own -> new Limits(Math.min(own.min(), stated.min()), Math.max(own.max(), stated.max())))
        .or(() -> Optional.of(stated));
  }

  /**
   * The limits from the past programs. Those with equal sizes and faults may be installations of
   * one program, or not, so the limits span both ways of counting them.
   */
  public static Optional<Limits> recorded(DevelopmentProcess process) {
    return Stream.of(records(process, true), records(process, false))
        .flatMap(Optional::stream)
        .map(records -> records.limits(CONFIDENCE))
        .reduce(
            (one, other) ->
                new Limits(Math.min(one.min(), other.min()), Math.max(one.max(), other.max())));
  }

  /**
   * The past programs of a valid study's process, where it has any. Those with equal sizes and
   * faults are taken as installations of one program, and count once.
   */
  public static Optional<FaultRecords> records(DevelopmentProcess process) {
    return records(process, true);
  }

  private static Optional<FaultRecords> records(DevelopmentProcess process, boolean merged) {
    Set<List<Object>> seen = new HashSet<>();
    List<FaultRecords.Program> programs = new ArrayList<>();
    for (PastProgram program : process.getPrograms()) {
      Double size = Studies.recordedSize(program, process.getMeasure());
      Double faults = program.getFaultsFound();
      List<Object> figures =
          Arrays.asList(
              faults, program.getIo(), program.getGates(), program.getCoils(), program.getLines());
      if (size != null && faults != null && (seen.add(figures) || !merged)) {
        programs.add(new FaultRecords.Program(size, faults));
      }
    }
    return programs.isEmpty() ? Optional.empty() : Optional.of(new FaultRecords(programs));
  }
}
