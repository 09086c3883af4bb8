package org.divcase.math;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How a system's failure follows from that of its different pieces of software: nested votes, in
 * which one piece may stand any number of times, because copies of a program fail together.
 *
 * <p>On one demand the pieces fail independently, so the system fails with a probability g(θ) that
 * is linear in each θ.
 */
public final class Structure {
  /** The bounds visit every corner of the box of θ, of which there are 2 to this power. */
  public static final int MAX_SOFTWARE = 12;

  /** The most pieces in all, where those beyond {@link #MAX_SOFTWARE} have one flat θ. */
  public static final int MAX_PIECES = 20;

  /** For each of the first pieces, the rows among 64 in which it works. */
  private static final long[] WORKS = {
    0x5555555555555555L,
    0x3333333333333333L,
    0x0f0f0f0f0f0f0f0fL,
    0x00ff00ff00ff00ffL,
    0x0000ffff0000ffffL,
    0x00000000ffffffffL
  };

  private final int software;
  private final List<Gate> gates;
  private final BitSet fatal;
  private final List<Step> steps = new ArrayList<>();

  /**
   * One vote.
   *
   * @param required how many of its inputs must work
   * @param inputs each a piece's index, or the number of pieces plus an earlier gate's index
   */
  public record Gate(int required, List<Integer> inputs) {
    public Gate(int required, List<Integer> inputs) {
      if (required < 1 || required > inputs.size()) {
        throw new IllegalArgumentException(
            required + "oo" + inputs.size() + " is not a valid vote: MooN needs 1 ≤ M ≤ N");
      }
      this.required = required;
      this.inputs = List.copyOf(inputs);
    }
  }

  /**
   * One step of computing g, whose value is θ·ifFails + (1 − θ)·ifWorks. Values are numbered: 0 and
   * 1 stand for themselves, and the steps follow from 2. The last is g.
   *
   * @param piece the index of the software whose θ it takes
   * @param ifFails the number of an earlier value
   * @param ifWorks likewise
   */
  public record Step(int piece, int ifFails, int ifWorks) {}

  private Structure(int software, List<Gate> gates) {
    this.software = software;
    this.gates = gates;
    // The truth table is filled 64 rows at a time, one in each bit.
    long[] works = new long[software + gates.size()];
    long[] table = new long[Math.max(1, (1 << software) / Long.SIZE)];
    for (int word = 0; word < table.length; word++) {
      for (int i = 0; i < works.length; i++) {
        if (i >= software) {
          works[i] = passes(gates.get(i - software), works);
        } else {
          works[i] = i < WORKS.length ? WORKS[i] : (word >> i - WORKS.length & 1) - 1L;
        }
      }
      table[word] = ~works[works.length - 1];
    }
    fatal = BitSet.valueOf(table).get(0, 1 << software);
    decide(fatal, software, new HashMap<>());
  }

  /** These gates over this many pieces of software. The last gate is the system. */
  public static Structure of(int software, List<Gate> gates) {
    return withStages(software, 0, gates);
  }

  /**
   * The same, where some of the pieces are stages with one flat θ, which add no corners to the box.
   */
  public static Structure withStages(int software, int stages, List<Gate> gates) {
    if (software < 1
        || software - stages > MAX_SOFTWARE
        || software > MAX_PIECES
        || gates.isEmpty()) {
      throw new IllegalArgumentException(
          "a system needs a vote over 1 to " + MAX_SOFTWARE + " different pieces of software");
    }
    for (int i = 0; i < gates.size(); i++) {
      int known = software + i;
      if (gates.get(i).inputs().stream().anyMatch(input -> input < 0 || input >= known)) {
        throw new IllegalArgumentException("a gate's inputs must be software or earlier gates");
      }
    }
    return new Structure(software, List.copyOf(gates));
  }

  /** One vote over trains that all run different software. */
  public static Structure of(Vote vote) {
    return of(
        vote.trains(),
        List.of(new Gate(vote.required(), IntStream.range(0, vote.trains()).boxed().toList())));
  }

  /**
   * Reads {@code 2oo3}, or a nested vote that names its software by letters from A, such as {@code
   * 1oo2(2oo4(A,A,A,A),B)}.
   */
  public static Structure parse(String text) {
    return StructureParser.parse(text);
  }

  /** The number of different pieces of software. */
  public int software() {
    return software;
  }

  public List<Gate> gates() {
    return gates;
  }

  /** How to compute g, with no step repeated. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** g(θ), from one θ for each piece of software. */
  public double failureProbability(List<Double> theta) {
    theta.forEach(value -> Probabilities.require("θ", value));
    return exactFailureProbability(Probabilities.decimals(theta)).doubleValue();
  }

  /** The least sets of software whose failure fails the system, the smallest first. */
  public List<List<Integer>> cutSets() {
    List<List<Integer>> sets = new ArrayList<>();
    for (int failed : fatal.stream().toArray()) {
      boolean least = true;
      for (int rest = failed; rest != 0 && least; rest &= rest - 1) {
        least = !fatal.get(failed ^ Integer.lowestOneBit(rest));
      }
      if (least) {
        sets.add(IntStream.range(0, software).filter(i -> (failed >> i & 1) == 1).boxed().toList());
      }
    }
    sets.sort(Comparator.comparingInt(List::size));
    return sets;
  }

  /** Whether the system fails when the pieces whose bits are set do. */
  boolean fails(int failed) {
    return fatal.get(failed);
  }

  BigDecimal exactFailureProbability(List<BigDecimal> theta) {
    requireOnePerPiece(theta);
    BigDecimal[] values = new BigDecimal[steps.size() + 2];
    values[0] = BigDecimal.ZERO;
    values[1] = BigDecimal.ONE;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      BigDecimal works = values[step.ifWorks()];
      values[i + 2] =
          works.add(theta.get(step.piece()).multiply(values[step.ifFails()].subtract(works)));
    }
    return values[values.length - 1];
  }

  void requireOnePerPiece(List<?> values) {
    if (values.size() != software) {
      throw new IllegalArgumentException(
          "the vote needs "
              + software
              + " values, one for each piece of software, not "
              + values.size());
    }
  }

  private static long passes(Gate gate, long[] works) {
    long[] atLeast = new long[gate.required() + 1];
    atLeast[0] = -1;
    for (int input : gate.inputs()) {
      for (int count = gate.required(); count > 0; count--) {
        atLeast[count] |= atLeast[count - 1] & works[input];
      }
    }
    return atLeast[gate.required()];
  }

  /** Shannon's expansion of a truth table over the first pieces; gives its value's number. */
  private int decide(BitSet table, int pieces, Map<Step, Integer> known) {
    if (table.isEmpty() || table.cardinality() == 1 << pieces) {
      return table.isEmpty() ? 0 : 1;
    }
    int half = 1 << pieces - 1;
    Step step =
        new Step(
            pieces - 1,
            decide(table.get(half, 2 * half), pieces - 1, known),
            decide(table.get(0, half), pieces - 1, known));
    if (step.ifFails() == step.ifWorks()) {
      return step.ifFails();
    } else if (known.putIfAbsent(step, steps.size() + 2) == null) {
      steps.add(step);
    }
    return known.get(step);
  }
}
