package org.divcase.plc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.divcase.model.Labels;

/**
 * What each pointer, reference and interface may lead to, whatever the order of the logic
 * (Andersen's analysis). All the pointers within one array are taken together.
 */
public final class Pointers {
  private final Circuit circuit;
  private final Map<Variable, Targets> cells = new HashMap<>();
  private final Deque<Variable> unchecked = new ArrayDeque<>();
  private final Set<Variable> followed = new HashSet<>();
  private final Variable anywhere;
  private Site firstLost = Site.NONE;

  Pointers(Circuit circuit) {
    this.circuit = circuit;
    anywhere = circuit.variable(null, "#anywhere", DataType.UNKNOWN);
  }

  /** Makes the pointer able to lead to the target. */
  public void point(Variable pointer, Variable target) {
    circuit.later(() -> cell(pointer).add(target));
  }

  /** A new pointer that leads to the target. */
  public Variable to(Variable target) {
    Variable pointer =
        circuit.variable(
            "#pointer", new DataType.Pointer(DataType.Pointer.Kind.POINTER, target::type));
    point(pointer, target);
    return pointer;
  }

  /** Makes the pointer able to lead to any variable at all. */
  public void lose(Variable pointer) {
    point(pointer, anywhere.anyPart());
  }

  /** All that the pointer may lead to, for logic that follows it. */
  public Targets follow(Variable pointer) {
    if (followed.add(pointer)) {
      unchecked.add(pointer);
      Site site = circuit.site();
      cell(pointer)
          .each(
              target ->
                  firstLost =
                      firstLost.equals(Site.NONE) && target.block() == anywhere ? site : firstLost);
    }
    return cell(pointer);
  }

  /** All that the pointer may lead to, for logic that only passes it on. */
  public Targets cell(Variable pointer) {
    Variable shared = pointer;
    for (Variable each = pointer; each.whole().isPresent(); each = each.whole().get()) {
      if (each.step().startsWith("[")) {
        shared = each.whole().get();
      }
    }
    return cells.computeIfAbsent(shared, key -> new Targets());
  }

  /** The pointers among the variable and its parts. */
  public static List<Variable> within(Variable variable) {
    DataType type = variable.type();
    if (!type.holdsPointers()) {
      return List.of();
    } else if (type instanceof DataType.Struct struct) {
      return struct.fields().stream()
          .filter(field -> field.type().holdsPointers())
          .flatMap(field -> within(variable.member(field.name())).stream())
          .toList();
    }
    return type instanceof DataType.Array ? within(variable.anyPart()) : List.of(variable);
  }

  void copy(Variable source, Variable target) {
    List<Variable> to = within(target);
    List<Variable> from = within(source);
    if (target.type() instanceof DataType.Pointer pointer
        && pointer.kind() == DataType.Pointer.Kind.INTERFACE
        && !(source.type() instanceof DataType.Pointer)) {
      point(target, source);
    } else if (from.size() != to.size()) {
      to.forEach(this::lose);
      from.forEach(pointer -> cell(pointer).each(this::escape));
    } else {
      for (int i = 0; i < to.size(); i++) {
        Variable pointer = to.get(i);
        cell(from.get(i)).each(found -> point(pointer, found));
      }
    }
  }

  /** Says that the variable's address goes where it is not followed. */
  public void escape(Variable variable) {
    variable
        .block()
        .write(
            circuit.unread(
                "the address of " + Labels.excerpt(variable.address()) + " is not followed"));
  }

  /**
   * Settles a pointer that is followed but has no target, and says whether there was one. If no
   * logic sets it, it leads outside the project.
   */
  boolean settleOne() {
    while (!unchecked.isEmpty()) {
      Variable pointer = unchecked.remove();
      if (cell(pointer).size() > 0) {
        continue;
      } else if (pointer.isWritten() || circuit.isAnythingWritten()) {
        lose(pointer);
      } else {
        DataType type =
            pointer.type() instanceof DataType.Pointer known
                ? known.target().get()
                : DataType.UNKNOWN;
        Variable outside = circuit.variable(null, pointer.address() + "^", type);
        point(pointer, pointer.address().contains("^") ? outside.anyPart() : outside);
      }
      return true;
    }
    return false;
  }

  /** Makes unknown what logic reads or writes through a pointer that was lost. */
  void finish() {
    if (anywhere.isRead() || anywhere.isWritten()) {
      Node unread =
          circuit.unread(
              (firstLost.equals(Site.NONE) ? "the logic" : firstLost)
                  + " follows a pointer whose target is not known");
      anywhere.read().from(unread);
      if (anywhere.isWritten()) {
        circuit.mayWriteAnything(anywhere.read());
      }
    }
  }
}
