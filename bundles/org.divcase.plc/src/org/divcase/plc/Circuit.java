package org.divcase.plc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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
  private final Map<Variable, Node> inputs = new LinkedHashMap<>();
  private final Set<Variable> offered = new LinkedHashSet<>();
  private final Deque<Task> pending = new ArrayDeque<>();
  private final Node everywhere;
  private final Copies copies;
  private final Overlaps overlaps = new Overlaps();
  private final Pointers pointers;
  private final Deque<Idle> idleLogic = new ArrayDeque<>();
  private Predicate<Variable> bundles = input -> false;
  private Site site = Site.NONE;
  private @Nullable Node idle;
  private boolean anythingWritten;

  private record Task(Site site, Runnable work) {}

  private record Idle(String what, Runnable reading) {}

  Circuit(String file) {
    this.file = file;
    everywhere = junction();
    copies = new Copies(this);
    pointers = new Pointers(this);
  }

  /** Names ignore case. */
  public static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  /** Says where the logic stands that is added next. */
  public void at(Site next) {
    site = next;
  }

  public Site site() {
    return site;
  }

  public Node add(Node.Kind kind, Node... sources) {
    return (idle == null ? node(kind, site) : junction()).from(sources);
  }

  public Node wire(Node... sources) {
    return add(Node.Kind.WIRE, sources);
  }

  /** A wire that stands in no one place. */
  public Node junction() {
    return wireAt(Site.NONE);
  }

  /** A wire that stands in this place. */
  public Node wireAt(Site where) {
    return node(Node.Kind.WIRE, where);
  }

  private Node node(Node.Kind kind, Site where) {
    if (nodes.size() >= MAX_NODES) {
      throw refusal(
          "",
          "its logic has more than "
              + MAX_NODES
              + " elements and connections; export only the programs of this train");
    }
    Node node = new Node(nodes.size(), kind, where);
    nodes.add(node);
    return node;
  }

  /** The variable of this name at the top of the project, which has no type until it is given. */
  public Variable global(String name) {
    return roots.computeIfAbsent(key(name), key -> variable(name, DataType.UNKNOWN));
  }

  /** A new variable that is part of no other, whatever its name. */
  public Variable variable(String name, DataType type) {
    return variable(null, name, type);
  }

  Variable variable(@Nullable Variable whole, String step, DataType type) {
    Variable variable = new Variable(this, whole, step, type);
    variables.add(variable);
    return variable;
  }

  /** Says that the project declares the variable as an output, though it has no address. */
  public void offer(Variable output) {
    offered.add(output);
  }

  /** Whether the variable is an input that is offered as an output too, as a block's in-out is. */
  public boolean isInOut(Variable variable) {
    return variable.role() == Variable.Role.INPUT && offered.contains(variable);
  }

  /** Says which inputs of no known type may each be several points. */
  public void bundles(Predicate<Variable> test) {
    bundles = test;
  }

  /** Whether one input may really be a word or a table of them. */
  public boolean mayHoldSeveralInputs(Variable input) {
    return input.type() instanceof DataType.Simple simple
        ? simple.isBitString()
        : !(input.type() instanceof DataType.Opaque) || bundles.test(input);
  }

  /**
   * A node that brings a remark to every cone that holds it. It is shared, so give it no sources.
   */
  public Node remark(Remark.Kind kind, String text) {
    return idle != null
        ? junction()
        : remarks.computeIfAbsent(new Remark(kind, text), remark -> junction());
  }

  /** The remark that a cone may be too large, because of the logic that is being added. */
  public Node guess(String what) {
    return remark(Remark.Kind.GUESS, site + ": " + what);
  }

  /** Makes a remark about the whole project. */
  public void remarkOnAll(Remark.Kind kind, String text) {
    everywhere.from(remark(kind, text));
  }

  /** Logic whose size is not known. */
  public Node unread(String text) {
    return add(Node.Kind.UNREAD, remark(Remark.Kind.UNREAD, text));
  }

  /** Says that this logic may affect every output. */
  public void governAll(Node logic) {
    everywhere.from(idle().orElse(logic));
  }

  /** Says that nothing limits which variables this logic writes. */
  public void mayWriteAnything(Node logic) {
    governAll(logic);
    anythingWritten |= idle == null;
  }

  /** Adds logic that is not read at all, and so may write anything. */
  public Node opaque(String text) {
    Node unread = unread(text);
    mayWriteAnything(unread);
    return unread;
  }

  public Copies copies() {
    return copies;
  }

  public Overlaps overlaps() {
    return overlaps;
  }

  public Pointers pointers() {
    return pointers;
  }

  /** Queues work, so that long chains of calls or copies need no deep stack. */
  public void later(Runnable work) {
    pending.add(new Task(site, work));
  }

  /** Does all the work that is queued. */
  public void settle() {
    do {
      while (!pending.isEmpty()) {
        Task task = pending.remove();
        site = task.site();
        task.work().run();
      }
    } while (pointers.settleOne());
    site = Site.NONE;
  }

  /**
   * Reads logic that never runs, after all that does. It counts for nothing, but every cone that it
   * would feed gets a remark, since someone may have switched off protection.
   */
  public void idle(String what, Runnable reading) {
    idleLogic.add(new Idle(what, reading));
  }

  /** The refusal of the project for a fault at this place, which may be empty. */
  public BadInputException refusal(String where, String cause) {
    return new BadInputException(where.isEmpty() ? file : file + ", " + where, cause);
  }

  /** Ends the reading, after which it is known which variables are written. */
  void finishLogic() {
    settle();
    pointers.finish();
    settle();
    overlaps.each(
        (one, other, smaller, sure) -> {
          if (other.isWrittenItself()) {
            one.overwritten();
          }
        });
    while (!idleLogic.isEmpty()) {
      Idle next = idleLogic.remove();
      idle = remark(Remark.Kind.GAP, next.what() + ", but would feed an output");
      try {
        next.reading().run();
        settle();
        idle = null;
      } catch (BadInputException e) {
        idle = null;
        pending.clear();
        remarkOnAll(Remark.Kind.GAP, next.what() + ", and what it would feed cannot be told");
      }
    }
  }

  /** Completes the cones, once the outputs have been read. */
  void finishCones() {
    settle();
    Inputs.count(this);
    overlaps.each(
        (one, other, smaller, sure) -> {
          Node writers = other.writers().orElseThrow();
          if (one.isRead() && writers.degree() > 0) {
            one.read().from(writers);
            if (!sure) {
              one.read().from(remark(Remark.Kind.GUESS, mayOverlap(one, other)));
            }
          }
        });
  }

  private static String mayOverlap(Variable one, Variable other) {
    return one.address() + " and " + other.address() + " are taken to share memory";
  }

  Optional<Node> idle() {
    return Optional.ofNullable(idle);
  }

  /** The node that counts the variable as a physical input. */
  Node input(Variable variable) {
    return inputs.computeIfAbsent(variable, key -> node(Node.Kind.IO, Site.NONE).doing("input"));
  }

  Map<Variable, Node> inputs() {
    return inputs;
  }

  Set<Variable> offered() {
    return offered;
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
