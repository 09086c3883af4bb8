package org.divcase.plc.read;

import java.util.Optional;
import java.util.function.Consumer;
import org.divcase.plc.Node;
import org.divcase.plc.Targets;
import org.divcase.plc.Variable;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What an expression gives, or what an assignment writes.
 *
 * @param via what it is computed from, or what chooses its variables; null where nothing does
 */
record Value(Kind kind, @Nullable Node via, Targets variables) {
  /** What its variables are to it. */
  enum Kind {
    /** It has none. */
    COMPUTED,
    /** They hold it. */
    HELD,
    /** It is their address. */
    ADDRESS,
    /** It is computed, perhaps from their addresses. */
    NEAR
  }

  static Value constant() {
    return new Value(Kind.COMPUTED, null, new Targets());
  }

  static Value of(Node node) {
    return new Value(Kind.COMPUTED, node, new Targets());
  }

  static Value in(Variable variable) {
    Value value = new Value(Kind.HELD, null, new Targets());
    value.variables.add(variable);
    return value;
  }

  Optional<Node> chooser() {
    return Optional.ofNullable(via);
  }

  /** Makes what chooses it affect the node, which it gives. */
  Node choice(Node reader) {
    Node chooser = via;
    return chooser == null ? reader : reader.from(chooser);
  }

  /** Makes it affect the node, which it gives. */
  Node into(Node reader) {
    held(variable -> reader.from(variable.read()));
    return choice(reader);
  }

  /** Gives the user each variable that may hold it. */
  void held(Consumer<Variable> user) {
    if (kind == Kind.HELD) {
      variables.each(user);
    }
  }
}
