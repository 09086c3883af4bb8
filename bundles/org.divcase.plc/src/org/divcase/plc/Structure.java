package org.divcase.plc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The logic of a project without its names: for each element in a cone, a hash of what it does and
 * of the elements that lead to it, a few steps back (Weisfeiler and Leman's refinement).
 */
public final class Structure {
  private static final int STEPS = 4;

  /** An element with fewer behind it is too simple to show that logic was copied. */
  private static final int TELLING = 4;

  private final List<Element> elements = new ArrayList<>();
  private final boolean drawn;
  private long whole;

  /** One element that is not too simple, with the outputs that it feeds. */
  record Element(long shape, BitSet outputs) {}

  Structure(List<Node> nodes, Cones cones) {
    List<Node> held = nodes.stream().filter(cones::holds).toList();
    drawn =
        held.stream()
            .anyMatch(
                node ->
                    node.kind() != Node.Kind.IO
                        && node.site().line() == 0
                        && !node.site().equals(Site.NONE)
                        && !node.operation().isEmpty());
    List<Node> operations = held.stream().filter(node -> !node.operation().isEmpty()).toList();
    List<Node> wires = wiresAfterTheirSources(held, nodes.size());
    int[] plan = plan(operations, wires);
    long[] shape = new long[nodes.size()];
    byte[] weight = new byte[nodes.size()];
    for (int step = 0; step <= STEPS; step++) {
      long[] nextShape = new long[nodes.size()];
      byte[] nextWeight = new byte[nodes.size()];
      for (int at = 0, done = 0; at < plan.length; done++) {
        boolean wire = done >= operations.size();
        int node = plan[at++];
        int operation = plan[at++];
        long sum = 0;
        int behind = wire ? 0 : 1;
        for (int left = plan[at++]; left > 0; left--, at++) {
          sum += (wire ? nextShape : shape)[plan[at]];
          behind += (wire ? nextWeight : weight)[plan[at]];
        }
        nextShape[node] = wire ? sum : mix(operation + 31 * sum);
        nextWeight[node] = (byte) Math.min(TELLING, behind);
      }
      shape = nextShape;
      weight = nextWeight;
    }
    for (Node node : operations) {
      whole += shape[node.index()];
      if (weight[node.index()] >= TELLING) {
        elements.add(new Element(shape[node.index()], cones.fedBy(node)));
      }
    }
  }

  /**
   * For each node in turn: its index, its operation, how many sources it has, and their indices.
   */
  private static int[] plan(List<Node> operations, List<Node> wires) {
    IntStream.Builder plan = IntStream.builder();
    for (List<Node> some : List.of(operations, wires)) {
      for (Node node : some) {
        plan.add(node.index()).add(node.operation().hashCode()).add(node.degree());
        for (int i = 0; i < node.degree(); i++) {
          plan.add(node.source(i).index());
        }
      }
    }
    return plan.build().toArray();
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long value) {
    long mixed = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ mixed >>> 27) * 0x94d049bb133111ebL;
    return mixed ^ mixed >>> 31;
  }

  private static List<Node> wiresAfterTheirSources(List<Node> held, int count) {
    List<Node> ordered = new ArrayList<>();
    int[] next = new int[count];
    Arrays.fill(next, -1);
    Deque<Node> path = new ArrayDeque<>();
    for (Node start : held) {
      enter(start, next, path);
      while (!path.isEmpty()) {
        Node node = path.element();
        if (next[node.index()] < node.degree()) {
          enter(node.source(next[node.index()]++), next, path);
        } else {
          ordered.add(path.pop());
        }
      }
    }
    return ordered;
  }

  private static void enter(Node node, int[] next, Deque<Node> path) {
    if (next[node.index()] < 0 && node.operation().isEmpty() && !node.isEntry()) {
      next[node.index()] = 0;
      path.push(node);
    }
  }

  /** Whether any of the logic is drawn, and not written as text. */
  boolean isDrawn() {
    return drawn;
  }

  List<Element> elements() {
    return elements;
  }

  /** How many elements have each shape. */
  Map<Long, Integer> shapes() {
    Map<Long, Integer> counts = new HashMap<>();
    elements.forEach(element -> counts.merge(element.shape(), 1, Integer::sum));
    return counts;
  }

  /** Whether every element, however simple, has its like in the other. */
  boolean isSameAs(Structure other) {
    return whole == other.whole && whole != 0;
  }
}
