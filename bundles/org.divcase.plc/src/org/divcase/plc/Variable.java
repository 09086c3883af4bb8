package org.divcase.plc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A tag, or a member, element or bit of one. Reading it reaches all that write it, write a part of
 * it, write a whole that it is part of, or write memory that it lies over.
 */
public final class Variable {
  /** Whether a variable is wired to the plant. */
  public enum Role {
    INTERNAL,
    CONSTANT,
    INPUT,
    OUTPUT
  }

  private static final String ANY = "[*]";
  private static final int MAX_DEPTH = 200;

  private final Circuit circuit;
  private final @Nullable Variable whole;
  private final String step;
  private final int depth;

  /** What is read and written in its place, where it is some unknown part of that. */
  private final @Nullable Variable blur;

  private final Node fromWholes;
  private final Node fromParts;
  private DataType type;
  private Map<String, Variable> members = Map.of();
  private List<String> names = List.of();
  private @Nullable Node value;
  private @Nullable Node writers;
  private Role role;
  private boolean written;
  private boolean partWritten;
  private boolean wanted;

  Variable(Circuit circuit, @Nullable Variable whole, String step, DataType type) {
    this.circuit = circuit;
    this.whole = whole;
    this.step = step;
    this.type = type;
    fromWholes = circuit.junction();
    // One node serves a variable that has no parts.
    fromParts =
        type instanceof DataType.Simple simple && !simple.isWholeNumber()
            ? fromWholes
            : circuit.junction();
    role = whole == null ? Role.INTERNAL : whole.role;
    depth = whole == null ? 0 : whole.depth + 1;
    blur = whole == null ? null : whole.blur != null ? whole.blur : step.equals(ANY) ? whole : null;
    if (depth > MAX_DEPTH) {
      throw circuit.refusal("", "its variables are nested more than " + MAX_DEPTH + " deep");
    } else if (whole != null) {
      fromWholes.from(whole.fromWholes);
      whole.fromParts.from(fromParts);
      wanted = whole.wanted;
      if (whole.writers != null) {
        overlay();
      }
    }
  }

  /**
   * The member or bit of this name, or the element of an index such as "[3]". One that its type
   * does not have stands for any part.
   */
  public Variable member(String name) {

    if (type instanceof DataType.Struct struct) {
      return struct
          .field(name)
          .map(field -> field.find().apply(this))
          .orElseGet(() -> struct.isOpen() ? own(name, DataType.UNKNOWN) : anyPart());
    } else if (type instanceof DataType.Array array && name.startsWith("[")) {
      return array.count() > 0 && array.position(name) < 0
          ? block().anyPart(array.element())
          : own(name, array.element());
    } else if (DataType.bit(name) >= 0 && (type instanceof DataType.Opaque || isWholeNumber())) {
      return own(Integer.toString(DataType.bit(name)), DataType.BIT);
    }
    return type instanceof DataType.Opaque ? own(name, DataType.UNKNOWN) : anyPart();
  }

  /** The member that has memory of its own within this variable. */
  public Variable own(String name, DataType of) {
    return child(Circuit.key(name), name, of);
  }

  /** Some element of an array, or some part of anything else. */
  public Variable anyPart() {
    return anyPart(type instanceof DataType.Array array ? array.element() : DataType.UNKNOWN);
  }

  /** Some part, which is taken to have this type. */
  public Variable anyPart(DataType of) {
    return blur != null && type.equals(of)
        ? this
        : child(ANY + (of instanceof DataType.Struct struct ? struct.name() : kindOf(of)), ANY, of);
  }

  private static String kindOf(DataType of) {
    return of instanceof DataType.Array array
        ? array.ranges() + kindOf(array.element())
        : of instanceof DataType.Pointer pointer
            ? pointer.kind().name()
            : of instanceof DataType.Struct struct ? struct.name() : of.toString();
  }

  private Variable child(String key, String name, DataType of) {
    Variable child = members.get(key);
    if (child == null) {
      child = circuit.variable(this, name, of);
      if (members.isEmpty()) {
        members = new LinkedHashMap<>(4);
      }
      members.put(key, child);
      if (type instanceof DataType.Struct struct
          && struct.layout() == DataType.Struct.Layout.UNION) {
        circuit.overlaps().place(child, this, 0, 0, true);
      }
    }
    return child;
  }

  /** Sets the role, before the variable is first used. Its members take it too. */
  public Variable as(Role given) {
    if (role != given) {
      role = given;
      members.values().forEach(member -> member.as(given));
    }
    return this;
  }

  public Role role() {
    return role;
  }

  public DataType type() {
    return type;
  }

  /** Gives a type to a variable that was declared without one. */
  public Variable typed(DataType given) {
    if (type.equals(DataType.UNKNOWN)) {
      type = given;
    }
    return this;
  }

  /** Adds a name that the project knows it by. The first is the one that is shown. */
  public Variable named(String name) {
    for (String known : names) {
      if (known.equalsIgnoreCase(name)) {
        return this;
      }
    }
    if (blur == null) {
      names = new ArrayList<>(names);
      names.add(name);
    }
    return this;
  }

  /** The node that stands for its value. */
  public Node read() {
    Variable instead = blur;
    Node read = value;
    if (instead != null) {
      return instead.read();
    } else if (circuit.idle().isPresent()) {
      return circuit.wire();
    } else if (read == null) {
      read = fromWholes == fromParts ? fromParts : circuit.junction().from(fromWholes, fromParts);
      value = read;
      want();
      circuit.copies().read(this);
    }
    return read;
  }

  private void want() {
    if (!wanted) {
      wanted = true;
      circuit.copies().wanted(this);
      List.copyOf(members.values()).forEach(Variable::want);
    }
  }

  public void write(Node writer) {
    Variable instead = blur;
    if (instead != null) {
      instead.write(writer);
      return;
    }
    Optional<Node> idle = circuit.idle();
    Node source = idle.orElse(writer);
    fromWholes.from(source);
    if (fromParts != fromWholes) {
      fromParts.from(source);
    }
    Node own = writers;
    if (own != null) {
      own.from(source);
    }
    if (idle.isEmpty()) {
      written = true;
      for (Variable above = whole; above != null; above = above.whole) {
        above.partWritten = true;
      }
    } else if (role == Role.OUTPUT && !isWritten()) {
      circuit.everywhere().from(source);
    }
  }

  /** Brings the remark to every cone that holds it or a part of it. */
  public void remark(Node remark) {
    fromWholes.from(remark);
  }

  /** The declared variable that it is, or is part of. */
  public Variable block() {
    Variable above = whole;
    return above == null
            || above.type instanceof DataType.Struct struct
                && struct.layout() == DataType.Struct.Layout.APART
        ? this
        : above.block();
  }

  /** Its full path, which for a physical point is its address. */
  public String address() {
    Variable above = whole;
    return above == null ? step : above.address() + (step.startsWith("[") ? "" : ".") + step;
  }

  /** Whether it stands for an unknown part of a larger variable. */
  public boolean isBlurred() {
    return blur != null;
  }

  /** Whether its bits can be followed one by one. */
  public boolean isWholeNumber() {
    return type instanceof DataType.Simple simple && simple.isWholeNumber();
  }

  /** The parts that logic or declarations have named so far. */
  public Collection<Variable> members() {
    return members.values();
  }

  /** Its names, and last its address. */
  List<String> names() {
    return Stream.concat(names.stream(), Stream.of(address())).distinct().toList();
  }

  Optional<Variable> whole() {
    return Optional.ofNullable(whole);
  }

  String step() {
    return step;
  }

  boolean isNamed() {
    return !names.isEmpty();
  }

  boolean isRead() {
    return value != null;
  }

  boolean isPartRead() {
    return members().stream().anyMatch(part -> part.isRead() || part.isPartRead());
  }

  /** Whether it, or a whole that it is part of, is read. */
  boolean isWanted() {
    return wanted;
  }

  /** Makes the node affect it and its wholes, but not its parts. */
  void feed(Node source) {
    fromParts.from(source);
  }

  /** Says that other variables may lie over it, so that its own writers are kept apart. */
  void overlay() {
    if (writers == null) {
      writers = circuit.junction();
    }
  }

  /** What writes just this variable; empty unless others may lie over it. */
  Optional<Node> writers() {
    return Optional.ofNullable(writers);
  }

  /** Says that memory under it is written. */
  void overwritten() {
    partWritten = true;
  }

  boolean isWrittenItself() {
    return written;
  }

  /** Whether anything writes it, a part of it, or a whole that it is part of. */
  public boolean isWritten() {
    boolean any = partWritten;
    for (Variable each = this; each != null; each = each.whole) {
      any |= each.written;
    }
    return any;
  }
}
