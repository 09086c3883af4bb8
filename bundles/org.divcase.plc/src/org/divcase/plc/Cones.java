package org.divcase.plc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Sorts the elements of a circuit into classes that feed the same outputs.
 *
 * <p>Tarjan's algorithm (1972) finds the loops, whose members all feed the same outputs. One pass
 * from the outputs backwards then gives each its set, so the work does not grow with the overlap of
 * the cones.
 */
final class Cones {
  private static final int LINES = Node.Kind.values().length;

  private final int[] order;
  private final int[] low;
  private final int[] nextSource;
  private final boolean[] closed;
  private final List<List<Node>> loops = new ArrayList<>();
  private final Map<BitSet, int[]> counts = new LinkedHashMap<>();
  private final Map<BitSet, BitSet> distinct = new HashMap<>();
  private final BitSet[] feeds;
  private final boolean pastFixed;
  private int visited;

  /**
   * The nodes of the outputs must affect nothing. Unless {@code pastFixed}, a cone ends at logic
   * that is switched off.
   */
  Cones(int nodes, List<Node> outputs, boolean pastFixed) {
    this.pastFixed = pastFixed;
    order = new int[nodes];
    low = new int[nodes];
    nextSource = new int[nodes];
    closed = new boolean[nodes];
    feeds = new BitSet[nodes];
    for (int i = 0; i < outputs.size(); i++) {
      search(outputs.get(i));
      BitSet own = new BitSet();
      own.set(i);
      feeds[outputs.get(i).index()] = own;
    }
    for (int i = loops.size() - 1; i >= 0; i--) {
      count(loops.get(i));
    }
    loops.clear();
  }

  /** Whether the node is in any cone. */
  boolean holds(Node node) {
    return order[node.index()] > 0;
  }

  /** The outputs that the node feeds. The set is shared, so do not change it. */
  BitSet fedBy(Node node) {
    return holds(node) ? feeds[node.index()] : new BitSet();
  }

  private int degree(Node node) {
    return node.isFixed() && !pastFixed ? 0 : node.degree();
  }

  /** The classes that hold any element, those of the first outputs first. */
  List<Measurement.Part> parts() {
    List<Measurement.Part> parts = new ArrayList<>();
    counts.forEach(
        (outputs, count) ->
            parts.add(
                new Measurement.Part(
                    outputs,
                    count[Node.Kind.UNREAD.ordinal()] > 0
                        ? Optional.empty()
                        : Optional.of(
                            new Size(
                                count[Node.Kind.IO.ordinal()],
                                count[Node.Kind.GATE.ordinal()],
                                count[Node.Kind.COIL.ordinal()],
                                count[LINES])))));
    parts.sort(Comparator.comparing(Measurement.Part::outputs, Cones::compare));
    return parts;
  }

  private static int compare(BitSet one, BitSet other) {
    if (one.cardinality() != other.cardinality()) {
      return Integer.compare(one.cardinality(), other.cardinality());
    }
    BitSet differing = (BitSet) one.clone();
    differing.xor(other);
    return differing.isEmpty() ? 0 : one.get(differing.nextSetBit(0)) ? -1 : 1;
  }

  /** It keeps its own stack, because a chain of rungs can be longer than Java's. */
  private void search(Node start) {
    Deque<Node> path = new ArrayDeque<>(List.of(start));
    Deque<Node> open = new ArrayDeque<>();
    while (!path.isEmpty()) {
      Node node = path.element();
      int at = node.index();
      if (order[at] == 0) {
        order[at] = ++visited;
        low[at] = visited;
        open.push(node);
      }
      if (nextSource[at] < degree(node)) {
        Node source = node.source(nextSource[at]);
        if (order[source.index()] == 0) {
          path.push(source);
          continue;
        } else if (!closed[source.index()]) {
          low[at] = Math.min(low[at], low[source.index()]);
        }
        nextSource[at]++;
        continue;
      }
      path.pop();
      if (low[at] == order[at]) {
        List<Node> loop = new ArrayList<>(1);
        while (!closed[at]) {
          closed[open.element().index()] = true;
          loop.add(open.pop());
        }
        loops.add(loop);
      }
    }
  }

  /** Sets are shared between nodes, so none is changed once it is made. */
  private void count(List<Node> loop) {
    BitSet outputs = new BitSet();
    for (Node node : loop) {
      outputs = union(feeds[node.index()], outputs);
    }
    outputs = distinct.computeIfAbsent(outputs, key -> key);
    for (Node node : loop) {
      feeds[node.index()] = outputs;
    }
    for (Node node : loop) {
      for (int i = 0; i < degree(node); i++) {
        int source = node.source(i).index();
        feeds[source] = union(feeds[source], outputs);
      }
      if (node.kind() != Node.Kind.WIRE || node.isStatement()) {
        int[] count = counts.computeIfAbsent(outputs, key -> new int[LINES + 1]);
        count[node.kind().ordinal()]++;
        count[LINES] += node.isStatement() ? 1 : 0;
      }
    }
  }

  private static BitSet union(@Nullable BitSet one, BitSet other) {
    if (one == null || one == other || one.equals(other)) {
      return other;
    } else if (other.isEmpty()) {
      return one;
    }
    BitSet both = (BitSet) one.clone();
    both.or(other);
    return both;
  }
}
