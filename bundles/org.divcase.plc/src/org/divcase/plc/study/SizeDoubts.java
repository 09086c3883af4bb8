package org.divcase.plc.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.divcase.analysis.Doubt;
import org.divcase.model.Labels;
import org.divcase.model.Numbers;
import org.divcase.model.ProblemCode;
import org.divcase.model.Studies;
import org.divcase.model.study.Element;
import org.divcase.model.study.LogicFile;
import org.divcase.model.study.LogicOutput;
import org.divcase.model.study.SizeMeasure;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;
import org.divcase.plc.Circuit;
import org.divcase.plc.Measurement;
import org.divcase.plc.Prose;
import org.divcase.plc.Remark;
import org.divcase.plc.Size;

/**
 * Holds a train's sizes, as they stand in the study, against what is measured from its project now.
 */
final class SizeDoubts {
  private static final String SIZE_MODEL = "size-model";

  private final Train train;
  private final Measurement measured;
  private final List<SizeMeasure> measures;

  /** The study's outputs, by their places in the measurement. */
  private final Map<Integer, LogicOutput> outputs = new LinkedHashMap<>();

  /** The part of the measurement that each subsystem stands for. */
  private final Map<Subsystem, Measurement.Part> parts = new LinkedHashMap<>();

  private final List<Doubt> doubts = new ArrayList<>();

  private SizeDoubts(Train train, LogicFile file, Measurement measured) {
    this.train = train;
    this.measured = measured;
    measures =
        train.getProcess() == null || train.getProcess().getMeasure() == SizeMeasure.UNSTATED
            ? Studies.MEASURES
            : List.of(train.getProcess().getMeasure());
    Map<String, LogicOutput> stored = new HashMap<>();
    file.getOutputs().forEach(output -> stored.put(Circuit.key(Tags.tag(output)), output));
    Map<Subsystem, BitSet> fed = new HashMap<>();
    for (int i = 0; i < measured.outputs().size(); i++) {
      LogicOutput output = stored.get(Circuit.key(measured.outputs().get(i).name()));
      if (output != null) {
        outputs.put(i, output);
        for (Subsystem subsystem : output.getSubsystems()) {
          fed.computeIfAbsent(subsystem, key -> new BitSet()).set(i);
        }
      }
    }
    Map<BitSet, Measurement.Part> byOutputs = new HashMap<>();
    measured.parts().forEach(part -> byOutputs.put(part.outputs(), part));
    for (Subsystem subsystem : train.getSubsystems()) {
      Optional.ofNullable(byOutputs.get(fed.get(subsystem)))
          .ifPresent(part -> parts.put(subsystem, part));
    }
  }

  static List<Doubt> of(Train train, LogicFile file, Measurement measured) {
    SizeDoubts found = new SizeDoubts(train, file, measured);
    found.remarks();
    found.belowMeasured();
    found.typed();
    return found.doubts;
  }

  /** A gap may also be protection that never runs, so it matters whatever the claim rests on. */
  private void remarks() {
    texts(Remark.Kind.GAP)
        .ifPresent(
            gaps ->
                doubts.add(
                    doubt(
                            "logic-gap",
                            "its logic may be larger than was measured, or may not all run: "
                                + gaps,
                            "export the whole project with all its protection switched on, or say why nothing is missing")
                        .alsoSealedTo(gaps)
                        .coded(ProblemCode.LOGIC_GUESSED)));
    texts(Remark.Kind.GUESS)
        .ifPresent(
            guesses ->
                doubts.add(
                    doubt(
                            "logic-guess",
                            "its sizes rest on a guess, and so give θlo = 0: " + guesses,
                            "check the sizes against the logic")
                        .alsoSealedTo(guesses)
                        .under(SIZE_MODEL)
                        .coded(ProblemCode.LOGIC_GUESSED)));
  }

  private Optional<String> texts(Remark.Kind kind) {
    List<String> texts =
        measured.briefRemarks().stream()
            .filter(remark -> remark.kind() == kind)
            .map(Remark::text)
            .toList();
    return texts.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", texts));
  }

  /**
   * Whole cones are compared too, since subsystems may have been deleted, or parted otherwise by an
   * earlier release.
   */
  private void belowMeasured() {
    List<String> smaller = new ArrayList<>();
    parts.forEach(
        (subsystem, part) ->
            shortfall(List.of(subsystem), part.size())
                .ifPresent(words -> smaller.add(Labels.name(subsystem) + words)));
    for (int i = 0;
        i < measured.outputs().size()
            && (smaller.isEmpty() || parts.size() < measured.parts().size());
        i++) {
      Measurement.Output output = measured.outputs().get(i);
      shortfall(subsystems(i), output.size())
          .ifPresent(words -> smaller.add("the logic of " + output.name() + words));
    }
    if (!smaller.isEmpty()) {
      Doubt doubt =
          doubt(
                  "below-measured",
                  "its sizes are below those that its project gives: " + Prose.some(smaller),
                  "import the project into the train again")
              .alsoSealedTo(
                  measured.outputs().stream()
                      .map(output -> output.size().map(String::valueOf).orElse(""))
                      .toList()
                      .toString())
              .under(SIZE_MODEL)
              .coded(ProblemCode.BELOW_MEASURED);
      Map<String, Size> sizes = new HashMap<>();
      parts.forEach(
          (subsystem, part) -> part.size().ifPresent(size -> sizes.put(subsystem.getId(), size)));
      doubts.add(
          parts.size() < measured.parts().size()
              ? doubt
              : doubt.ifReal(copy -> raise(copy, sizes)));
    }
  }

  private List<Subsystem> subsystems(int output) {
    return outputs.containsKey(output)
        ? outputs.get(output).getSubsystems().stream()
            .filter(each -> each.getTrain() == train)
            .toList()
        : List.of();
  }

  private Optional<String> shortfall(List<Subsystem> subsystems, Optional<Size> size) {
    for (SizeMeasure measure : measures) {
      double stated = Needs.size(subsystems, measure);
      double found = size.map(known -> Needs.size(known, measure)).orElse(0.0);
      if (stated < found) {
        return Optional.of(
            " has "
                + Numbers.exact(stated)
                + " for "
                + Numbers.exact(found)
                + " "
                + Labels.unit(measure));
      }
    }
    return Optional.empty();
  }

  private static void raise(Element copy, Map<String, Size> sizes) {
    for (Subsystem subsystem : ((Train) copy).getSubsystems()) {
      for (SizeMeasure measure :
          sizes.containsKey(subsystem.getId()) ? Studies.MEASURES : List.<SizeMeasure>of()) {
        double found = Needs.size(sizes.get(subsystem.getId()), measure);
        if (Needs.size(List.of(subsystem), measure) < found) {
          subsystem.eSet(Studies.sizeAttribute(measure), found);
        }
      }
    }
  }

  /** A size that nothing measured is the user's word, or that of an earlier release. */
  private void typed() {
    List<String> unread = new ArrayList<>();
    for (int i : outputs.keySet()) {
      Measurement.Output output = measured.outputs().get(i);
      if (measures.stream()
          .anyMatch(
              measure -> subsystems(i).stream().anyMatch(each -> isTyped(each, measure, output)))) {
        unread.add(output.name());
      }
    }
    if (!unread.isEmpty()) {
      doubts.add(
          doubt(
                  "size-typed",
                  "the size of the logic that feeds "
                      + Prose.some(unread)
                      + " is stated, but it cannot all be measured from the project",
                  "say how it was counted")
              .under(SIZE_MODEL)
              .coded(ProblemCode.LOGIC_UNREAD));
    }
  }

  private boolean isTyped(Subsystem subsystem, SizeMeasure measure, Measurement.Output output) {
    Optional<Size> size =
        parts.containsKey(subsystem) ? parts.get(subsystem).size() : output.size();
    return Studies.size(subsystem, measure) != null
        && (size.isEmpty() || measures.equals(List.of(SizeMeasure.LINES)) && !measured.isAllText());
  }

  private Doubt doubt(String kind, String cause, String remedy) {
    return Doubt.of(kind, train, cause, remedy).sealedLike(SIZE_MODEL).within(List.of(train));
  }
}
