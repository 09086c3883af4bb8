package org.divcase.plc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
    long[] shape = new long[nodes.size()];
    int[] weight = new int[nodes.size()];
    for (int step = 0; step <= STEPS; step++) {
      long[] nextShape = new long[nodes.size()];
      int[] nextWeight = new int[nodes.size()];
      for (Node node : operations) {
        nextShape[node.index()] = mix(node.operation().hashCode() + 31 * sum(node, shape));
        nextWeight[node.index()] = 1 + weigh(node, weight);
      }
      for (Node wire : wires) {
        nextShape[wire.index()] = sum(wire, nextShape);
        nextWeight[wire.index()] = weigh(wire, nextWeight);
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

  private static long sum(Node node, long[] shapes) {
    long sum = 0;
    for (Node source : node.sources()) {
      sum += shapes[source.index()];
    }
    return sum;
  }

  private static int weigh(Node node, int[] weights) {
    int sum = 0;
    for (Node source : node.sources()) {
      sum = Math.min(TELLING, sum + weights[source.index()]);
    }
    return sum;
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
        if (next[node.index()] < node.sources().size()) {
          enter(node.sources().get(next[node.index()]++), next, path);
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
