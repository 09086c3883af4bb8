package org.divcase.plc.read;

import java.util.HashMap;
import java.util.Map;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;

/**
 * The steps and transitions of one sequential function chart, by their ids. A step depends on the
 * transitions into and out of it, and a transition on the steps before it.
 */
final class Chart {
  private final Circuit circuit;
  private final Map<String, Ends> elements = new HashMap<>();

  /** What an element gets from before it, gives onwards, gets from after it, and gives back. */
  private record Ends(Node in, Node out, Node inFromAfter, Node back) {}

  Chart(Circuit circuit) {
    this.circuit = circuit;
  }

  int size() {
    return elements.size();
  }

  /** Makes the coil, which it gives, the step of this id. */
  Node step(String id, Node coil) {
    Ends ends = ends(id);
    ends.out().from(coil.from(ends.in(), ends.inFromAfter()));
    return coil;
  }

  /** Adds a transition, and gives its gate. */
  Node transition(String id, Node entry) {
    Ends ends = ends(id);
    Node gate = circuit.add(Node.Kind.GATE, entry, ends.in()).doing("transition");
    ends.out().from(gate);
    ends.back().from(gate);
    return gate;
  }

  /** Adds a divergence, a convergence or a jump. */
  void junction(String id) {
    Ends ends = ends(id);
    ends.out().from(ends.in());
    ends.back().from(ends.inFromAfter());
  }

  void link(String from, String to) {
    ends(to).in().from(ends(from).out());
    ends(from).inFromAfter().from(ends(to).back());
  }

  /** What is active when the step of this id is. */
  Node active(String id) {
    return ends(id).out();
  }

  private Ends ends(String id) {
    return elements.computeIfAbsent(
        id,
        key ->
            new Ends(
                circuit.junction(), circuit.junction(), circuit.junction(), circuit.junction()));
  }
}
