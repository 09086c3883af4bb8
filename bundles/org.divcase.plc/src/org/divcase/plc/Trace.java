package org.divcase.plc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Why an input is in the cone of an output: a shortest path from the one to the other.
 *
 * @param steps empty where the input is not in the cone
 * @param switchedOff whether every path leads through logic that is switched off
 */
public record Trace(String input, String output, List<Step> steps, boolean switchedOff) {
  /**
   * The logic at one place on the path.
   *
   * @param reads the variable by which the path enters; empty where the step before governs this
   * @param writes the variable by which it leaves; empty where this governs the next step
   */
  public record Step(String place, String reads, String writes) {}

  /** What the trace shows, without its steps. */
  public String heading() {
    return input
        + (steps.isEmpty() ? " has no path to " : " reaches ")
        + output
        + (switchedOff ? " only through logic that is switched off" : "");
  }

  /** The trace as one sentence. */
  public String sentence() {
    return heading()
        + (steps.isEmpty() ? "" : ": ")
        + steps.stream().map(Step::place).collect(Collectors.joining("; then "));
  }

  /** Finds the traces in one circuit. */
  static final class Finder {
    private final Circuit circuit;
    private final Map<Node, Variable> values = new HashMap<>();

    Finder(Circuit circuit) {
      this.circuit = circuit;
      circuit.variables().stream()
          .filter(each -> each.isRead() && !each.address().startsWith("#"))
          .forEach(each -> values.put(each.read(), each));
    }

    Trace find(Variable input, String output, Node root) {
      Node start = circuit.input(input);
      List<Node> live = path(start, root, false);
      List<Node> path = live.isEmpty() ? path(start, root, true) : live;
      List<Step> steps = new ArrayList<>();
      String name = input.names().get(0);
      String reads = name;
      Site at = Site.NONE;
      for (Node node : path) {
        Variable variable = values.get(node);
        boolean moves = !node.site().equals(Site.NONE) && !node.site().equals(at);
        if (variable != null || moves) {
          String writes = variable == null ? "" : variable.names().get(0);
          if (!at.equals(Site.NONE)) {
            steps.add(new Step(at.toString(), reads, writes));
            reads = "";
          }
          reads = variable == null ? reads : writes;
          at = node.site();
        }
      }
      if (!at.equals(Site.NONE) || steps.isEmpty() && !path.isEmpty()) {
        steps.add(new Step(at.equals(Site.NONE) ? "shared memory" : at.toString(), reads, output));
      }
      return new Trace(name, output, steps, live.isEmpty() && !path.isEmpty());
    }

    private static List<Node> path(Node start, Node root, boolean pastFixed) {
      Map<Node, Node> towardsRoot = new HashMap<>(Map.of(root, root));
      Deque<Node> open = new ArrayDeque<>(List.of(root));
      while (!open.isEmpty() && !towardsRoot.containsKey(start)) {
        Node node = open.remove();
        for (int i = 0; i < node.degree() && (pastFixed || !node.isFixed()); i++) {
          Node source = node.source(i);
          if (towardsRoot.putIfAbsent(source, node) == null) {
            open.add(source);
          }
        }
      }
      List<Node> path = new ArrayList<>();
      for (Node node = towardsRoot.get(start); node != null && node != root; ) {
        path.add(node);
        node = towardsRoot.get(node);
      }
      return path;
    }
  }
}
