package org.divcase.plc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Follows a copy of one variable to another member by member, and bit by bit. A part is followed
 * only once logic reads it.
 */
public final class Copies {
  private final Circuit circuit;
  private final Map<Variable, List<Copy>> into = new HashMap<>();

  /** {@code raw} copies bytes, so that parts of one name need not match. */
  private record Copy(Variable source, Variable target, Node writer, boolean raw) {}

  Copies(Circuit circuit) {
    this.circuit = circuit;
  }

  /**
   * Makes the writer give the source's value to the target. The writer may gain the source, so it
   * must serve nothing else.
   */
  public void value(Variable source, Variable target, Node writer) {
    circuit.pointers().copy(source, target);
    add(new Copy(source, target, writer, false));
  }

  /** The same for a copy of bytes between variables of different types. */
  public void bytes(Variable source, Variable target, Node writer) {
    add(new Copy(source, target, writer, true));
  }

  private void add(Copy copy) {
    Variable target = copy.target();
    target.write(copy.writer());
    if (circuit.idle().isPresent()
        || target.isBlurred()
        || target.writers().isPresent()
        || target.type() instanceof DataType.Simple && !target.isWholeNumber()) {
      copy.writer().from(copy.source().read());
      return;
    }
    into.computeIfAbsent(target, key -> new ArrayList<>(1)).add(copy);
    if (target.isWanted()) {
      circuit.later(() -> whole(copy));
    }
    target.members().forEach(part -> readParts(part, copy));
  }

  private void readParts(Variable part, Copy copy) {
    if (part.isRead()) {
      circuit.later(() -> part(part, copy));
    }
    part.members().forEach(member -> readParts(member, copy));
  }

  /** The variable, or a whole that it is part of, has been read for the first time. */
  void wanted(Variable target) {
    into.getOrDefault(target, List.of()).forEach(copy -> circuit.later(() -> whole(copy)));
  }

  /** The variable itself has been read for the first time. */
  void read(Variable part) {
    for (Optional<Variable> up = part.whole(); up.isPresent(); up = up.get().whole()) {
      into.getOrDefault(up.get(), List.of()).forEach(copy -> circuit.later(() -> part(part, copy)));
    }
  }

  private void whole(Copy copy) {
    copy.target().feed(carrier(copy).from(copy.source().read()));
  }

  private void part(Variable part, Copy copy) {
    Deque<Variable> path = new ArrayDeque<>();
    for (Variable each = part; each != copy.target(); each = each.whole().orElseThrow()) {
      path.push(each);
    }
    Variable source = copy.source();
    while (!copy.raw() && !path.isEmpty() && matches(source, path.element())) {
      source = source.member(path.pop().step());
    }
    Node carrier = carrier(copy).from(source.read());
    if (!path.isEmpty()
        && source.role() == Variable.Role.INPUT
        && source.type() instanceof DataType.Opaque) {
      carrier.from(
          circuit.input(part),
          circuit.remark(
              Remark.Kind.GUESS,
              source.address()
                  + " is copied whole, so it and each part that is read from the copy count as inputs"));
    }
    part.read().from(carrier);
  }

  /** Whether the source has a member that becomes this part of the copy. */
  private static boolean matches(Variable source, Variable part) {
    DataType from = source.type();
    DataType to = part.whole().orElseThrow().type();
    if (from instanceof DataType.Array one && to instanceof DataType.Array other) {
      return one.count() > 0 && one.ranges().equals(other.ranges());
    } else if (DataType.bit(part.step()) >= 0) {
      return from.equals(DataType.UNKNOWN)
          || source.isWholeNumber() && DataType.bit(part.step()) < from.bits(false);
    }
    return from.equals(to)
        && (!from.equals(DataType.UNKNOWN) || source.role() == Variable.Role.INPUT);
  }

  private Node carrier(Copy copy) {
    Node carrier = circuit.wireAt(copy.writer().site());
    return copy.writer().isFixed() ? carrier.fixed() : carrier;
  }
}
