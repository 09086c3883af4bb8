package org.divcase.plc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A tag, or a member, element or bit of one. Reading it reaches all that write it, write a part of
 * it, or write a whole that it is part of.
 */
public final class Variable {
  /** Whether a variable is wired to the plant. */
  public enum Role {
    INTERNAL,
    CONSTANT,
    INPUT,
    OUTPUT
  }

  private final Circuit circuit;
  private final @Nullable Variable whole;
  private final String step;
  private final Map<String, Variable> members = new LinkedHashMap<>(2);
  private final List<String> names = new ArrayList<>(1);
  private final Node fromWholes;
  private final Node fromParts;
  private @Nullable Node value;
  private Role role;
  private boolean written;
  private boolean partWritten;

  Variable(Circuit circuit, @Nullable Variable whole, String step) {
    this.circuit = circuit;
    this.whole = whole;
    this.step = step;
    fromWholes = circuit.wire();
    fromParts = circuit.wire();
    role = whole == null ? Role.INTERNAL : whole.role;
    if (whole != null) {
      fromWholes.from(whole.fromWholes);
      whole.fromParts.from(fromParts);
    }
  }

  /** The member or bit of this name, or the element of an index such as "[3]". */
  public Variable member(String name) {
    return members.computeIfAbsent(Circuit.key(name), key -> circuit.variable(this, name));
  }

  /** The member that these steps lead to. */
  public Variable member(List<String> steps) {
    Variable found = this;
    for (String name : steps) {
      found = found.member(name);
    }
    return found;
  }

  /** Sets the role, before the variable is first used. Its members take it too. */
  public Variable as(Role given) {
    role = given;
    return this;
  }

  public Role role() {
    return role;
  }

  /** Adds a name that the project knows it by. The first is the one that is shown. */
  public Variable named(String name) {
    if (names.stream().noneMatch(name::equalsIgnoreCase)) {
      names.add(name);
    }
    return this;
  }

  /** The node that stands for its value. */
  public Node read() {
    if (circuit.idle().isPresent()) {
      return circuit.wire();
    }
    Node read = value;
    if (read == null) {
      read = circuit.wire(fromWholes, fromParts);
      value = read;
      if (role == Role.INPUT) {
        read.from(circuit.input(this));
      }
    }
    return read;
  }

  public void write(Node writer) {
    Node source = circuit.idle().orElse(writer);
    fromWholes.from(source);
    fromParts.from(source);
    if (circuit.idle().isPresent()) {
      return;
    }
    written = true;
    for (Variable above = whole; above != null; above = above.whole) {
      above.partWritten = true;
    }
  }

  /** The array that it is an element of, or else itself. */
  public Variable array() {
    Variable above = whole;
    return above != null && step.startsWith("[") ? above : this;
  }

  /** Its full path, which for a physical point is its address. */
  public String address() {
    Variable above = whole;
    return above == null ? step : above.address() + (step.startsWith("[") ? "" : ".") + step;
  }

  /** Its names, and last its address. */
  List<String> names() {
    return Stream.concat(names.stream(), Stream.of(address())).distinct().toList();
  }

  String step() {
    return step;
  }

  Collection<Variable> members() {
    return members.values();
  }

  boolean isNamed() {
    return !names.isEmpty();
  }

  boolean isRead() {
    return value != null;
  }

  boolean isWrittenItself() {
    return written;
  }

  /** Whether anything writes it, a part of it, or a whole that it is part of. */
  boolean isWritten() {
    boolean any = partWritten;
    for (Variable each = this; each != null; each = each.whole) {
      any |= each.written;
    }
    return any;
  }
}
