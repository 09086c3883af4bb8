package org.divcase.plc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How much of one project's logic has the same structure as some of another's, whatever the names,
 * addresses and constants.
 *
 * @param same whether all the logic of both has one structure
 * @param share of the first project's elements that the other has too, from 0 to 1
 * @param alike whether that is too much for chance: it is at least half of either project, or
 *     nearly all of a sizeable cone
 * @param outputs those of the first project, at least half of whose logic the other has too
 * @param parts those of the first project, at least half of whose logic the other has too
 */
public record Likeness(
    boolean same, double share, boolean alike, List<String> outputs, List<Measurement.Part> parts) {
  private static final double MOST = 0.5;
  private static final double NEARLY_ALL = 0.8;
  private static final int SIZEABLE = 12;

  /** Swap the projects for the other's outputs and parts; {@code alike} stays as it is. */
  public static Likeness of(Measurement one, Measurement other) {
    if (one.structure().isSameAs(other.structure())) {
      return new Likeness(
          true,
          1,
          true,
          one.outputs().stream().map(Measurement.Output::name).toList(),
          one.parts());
    }
    Overlap own = new Overlap(one, other);
    List<String> outputs = new ArrayList<>();
    for (int i = 0; i < own.byOutput.size(); i++) {
      if (own.byOutput.get(i).share() >= MOST) {
        outputs.add(one.outputs().get(i).name());
      }
    }
    return new Likeness(
        false,
        own.total.share(),
        own.isTelling() || new Overlap(other, one).isTelling(),
        outputs,
        one.parts().stream()
            .filter(part -> own.byPart.getOrDefault(part.outputs(), new Tally()).share() >= MOST)
            .toList());
  }

  /** What it means, for the user. */
  public String sentence(Path other) {
    return same
        ? other + " has the same logic, whatever its names"
        : Math.round(100 * share)
            + "% of this logic has the same structure as some in "
            + other
            + (!alike
                ? ", which is too little to suggest a copy"
                : outputs.isEmpty()
                    ? ", which suggests a copy"
                    : ", which suggests a copy; it is most of the logic of " + Prose.some(outputs));
  }

  /** Some elements, and how many of them the other project has too. */
  private static final class Tally {
    private double all;
    private double common;

    void add(double elements, double shared) {
      all += elements;
      common += shared;
    }

    double share() {
      return all == 0 ? 0 : common / all;
    }
  }

  /** The tallies of one project. An element of the other matches only one of its elements. */
  private static final class Overlap {
    private final Tally total = new Tally();
    private final Map<BitSet, Tally> byPart = new HashMap<>();
    private final List<Tally> byOutput;

    Overlap(Measurement one, Measurement other) {
      Map<Long, Integer> ours = one.structure().shapes();
      Map<Long, Integer> theirs = other.structure().shapes();
      for (Structure.Element element : one.structure().elements()) {
        double matches = theirs.getOrDefault(element.shape(), 0);
        byPart
            .computeIfAbsent(element.outputs(), key -> new Tally())
            .add(1, Math.min(1, matches / ours.getOrDefault(element.shape(), 1)));
      }
      byOutput = one.outputs().stream().map(output -> new Tally()).toList();
      byPart.forEach(
          (fed, part) -> {
            total.add(part.all, part.common);
            fed.stream().forEach(i -> byOutput.get(i).add(part.all, part.common));
          });
    }

    boolean isTelling() {
      return total.share() >= MOST && total.common >= SIZEABLE / 2.0
          || byOutput.stream().anyMatch(cone -> cone.all >= SIZEABLE && cone.share() >= NEARLY_ALL);
    }
  }
}
