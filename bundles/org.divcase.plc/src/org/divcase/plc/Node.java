package org.divcase.plc;

import java.util.Arrays;

/** One element of logic, or a junction of wires, with all that directly affects it. */
public final class Node {
  /** What a node adds to the size of a cone that holds it. */
  public enum Kind {
    /** Nothing: a contact, a negation, a branch or a variable. */
    WIRE,
    GATE,
    COIL,
    /** A physical input, or the output that is measured. */
    IO,
    /** An amount that is not known. */
    UNREAD
  }

  private static final Node[] NONE = {};

  private final int index;
  private final Kind kind;
  private final Site site;
  private Node[] sources = NONE;
  private int degree;
  private String operation = "";
  private boolean fixed;
  private boolean entry;
  private boolean statement;

  Node(int index, Kind kind, Site site) {
    this.index = index;
    this.kind = kind;
    this.site = site;
  }

  /** Makes these affect this node, which it gives. */
  public Node from(Node... more) {
    if (degree + more.length > sources.length) {
      sources = Arrays.copyOf(sources, Math.max(2, 2 * degree + more.length));
    }
    for (Node source : more) {
      sources[degree++] = source;
    }
    return this;
  }

  /** Says what it does, in a word that renaming variables or blocks would not change. */
  public Node doing(String word) {
    operation = word;
    return this;
  }

  /** Says that it is switched off: it counts in a size, but its sources cannot change it. */
  public Node fixed() {
    fixed = true;
    return this;
  }

  /** Says that it joins a body to its callers, who are no part of the body's structure. */
  public Node entry() {
    entry = true;
    return this;
  }

  /** Says that it stands for a statement of text, which counts as a line. */
  public Node statement() {
    statement = site.line() > 0;
    return this;
  }

  int index() {
    return index;
  }

  Kind kind() {
    return kind;
  }

  Site site() {
    return site;
  }

  boolean isStatement() {
    return statement;
  }

  String operation() {
    return operation;
  }

  boolean isFixed() {
    return fixed;
  }

  boolean isEntry() {
    return entry;
  }

  /** How many sources it has. */
  int degree() {
    return degree;
  }

  Node source(int position) {
    return sources[position];
  }
}
