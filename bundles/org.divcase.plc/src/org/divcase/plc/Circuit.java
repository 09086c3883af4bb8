package org.divcase.plc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.divcase.model.io.BadInputException;
import org.eclipse.jdt.annotation.Nullable;

/** The logic of one project that runs, as a graph of what affects what. A reader builds it. */
public final class Circuit {
  private static final int MAX_NODES = 2_000_000;

  private final String file;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Variable> roots = new HashMap<>();
  private final Map<Remark, Node> remarks = new LinkedHashMap<>();
  private final List<Copy> copies = new ArrayList<>();
  private final Node everywhere = new Node(0, Node.Kind.WIRE, "");
  private final Map<Variable, Node> inputs = new LinkedHashMap<>();
  private final String place = "";
  private @Nullable Node idle;
  private boolean anythingWritten;

  private record Copy(Variable source, Variable target) {}

  Circuit(String file) {
    this.file = file;
    nodes.add(everywhere);
  }

  /** Names ignore case. */
  public static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  public Node add(Node.Kind kind, Node... sources) {
    if (nodes.size() == MAX_NODES) {
      throw refusal(
          "",
          "its logic has more than "
              + MAX_NODES
              + " elements and connections; export only the programs of this train");
    }
    Node node = new Node(nodes.size(), kind, place).from(sources);
    nodes.add(node);
    return node;
  }

  /**
   * Reads logic that never runs. It counts for nothing, but every cone that it would feed gets a
   * remark, since someone may have switched off protection.
   */
  public void idle(String what, Runnable reading) {
    Node remark = remark(Remark.Kind.GAP, what + ", but would feed an output");
    idle = remark;
    try {
      reading.run();
    } catch (BadInputException e) {
      remarkOnAll(Remark.Kind.GAP, what + ", and is too damaged to tell what it would feed");
    } finally {
      idle = null;
    }
  }

  Optional<Node> idle() {
    return Optional.ofNullable(idle);
  }

  /** The node that counts the variable as a physical input. */
  Node input(Variable variable) {
    return inputs.computeIfAbsent(variable, key -> add(Node.Kind.IO).doing("input"));
  }

  Map<Variable, Node> inputs() {
    return inputs;
  }

  public Node wire(Node... sources) {
    return add(Node.Kind.WIRE, sources);
  }

  /** The variable of this name at the top of the project. */
  public Variable global(String name) {
    return roots.computeIfAbsent(key(name), key -> variable(null, name));
  }

  /**
   * A node that brings a remark to every cone that holds it. It is shared, so give it no sources.
   */
  public Node remark(Remark.Kind kind, String text) {
    return remarks.computeIfAbsent(new Remark(kind, text), remark -> wire());
  }

  /** Makes a remark about the whole project. */
  public void remarkOnAll(Remark.Kind kind, String text) {
    everywhere.from(remark(kind, text));
  }

  /** Logic whose size is not known. */
  public Node unread(String text) {
    return add(Node.Kind.UNREAD, remark(Remark.Kind.UNREAD, text));
  }

  /** Says that nothing limits which variables this logic writes. */
  public void mayWriteAnything(Node logic) {
    everywhere.from(idle().orElse(logic));
    anythingWritten |= idle == null;
  }

  /** Says that one variable is copied whole to another, as a word of inputs is to a buffer. */
  public void copy(Variable source, Variable target) {
    if (idle == null) {
      copies.add(new Copy(source, target));
    }
  }

  /** The refusal of the project for a fault at this place, which may be empty. */
  public BadInputException refusal(String where, String cause) {
    return new BadInputException(where.isEmpty() ? file : file + ", " + where, cause);
  }

  Variable variable(@Nullable Variable whole, String step) {
    Variable variable = new Variable(this, whole, step);
    variables.add(variable);
    return variable;
  }

  /** Finds the inputs that the logic does not read by their addresses. */
  void finish() {
    Map<Variable, List<Variable>> targets = new HashMap<>();
    copies.forEach(
        copy ->
            targets.computeIfAbsent(copy.source(), key -> new ArrayList<>()).add(copy.target()));
    List<Variable> read =
        variables.stream().filter(v -> v.role() == Variable.Role.INPUT && v.isRead()).toList();
    read.forEach(input -> unpack(input, targets));
    if (read.isEmpty()) {
      Node guess =
          remark(
              Remark.Kind.GUESS,
              "no input has an address, so each variable that is read but never written counts as an input");
      variables.stream()
          .filter(
              v ->
                  v.role() == Variable.Role.INTERNAL && v.isNamed() && v.isRead() && !v.isWritten())
          .forEach(v -> v.read().from(input(v).from(guess)));
    }
  }

  /** Each part that is read from a copy of a word of inputs is an input of its own. */
  private void unpack(Variable input, Map<Variable, List<Variable>> targets) {
    Set<Variable> seen = new HashSet<>(Set.of(input));
    Deque<Copy> open = new ArrayDeque<>(List.of(new Copy(input, input)));
    while (!open.isEmpty()) {
      Copy copy = open.remove();
      targets.getOrDefault(copy.target(), List.of()).stream()
          .filter(seen::add)
          .forEach(next -> open.add(new Copy(copy.source(), next)));
      if (copy.target().role() == Variable.Role.INPUT) {
        continue;
      }
      for (Variable part : List.copyOf(copy.target().members())) {
        if (seen.add(part)) {
          Variable point = copy.source().member(part.step());
          open.add(new Copy(point, part));
          if (part.isRead()) {
            part.read()
                .from(
                    point.read(),
                    remark(
                        Remark.Kind.GUESS,
                        input.address()
                            + " is copied whole, so it and each part that is read from the copy count as inputs"));
          }
        }
      }
    }
  }

  List<Node> nodes() {
    return nodes;
  }

  List<Variable> variables() {
    return variables;
  }

  Map<Remark, Node> remarks() {
    return remarks;
  }

  /** What belongs to the cone of every output. */
  Node everywhere() {
    return everywhere;
  }

  boolean isAnythingWritten() {
    return anythingWritten;
  }
}
