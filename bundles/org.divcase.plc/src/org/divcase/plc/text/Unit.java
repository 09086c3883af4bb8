package org.divcase.plc.text;

import java.util.ArrayList;
import java.util.List;
import org.divcase.plc.Circuit;

/** A program, block or function of IEC 61131-3, or a method, action or property of one. */
public final class Unit {
  /** What a unit is. */
  public enum Kind {
    PROGRAM,
    FUNCTION_BLOCK,
    FUNCTION,
    INTERFACE,
    METHOD,
    ACTION,
    /** What runs when a property is read, or the condition of a named transition. */
    GETTER,
    SETTER;

    /** The kind that a keyword opens. */
    public static Kind of(String keyword) {
      return "PROPERTY".equalsIgnoreCase(keyword) ? GETTER : valueOf(Circuit.key(keyword));
    }

    /** Whether it belongs to another unit. */
    public boolean isPart() {
      return compareTo(METHOD) >= 0;
    }
  }

  /** The logic of a unit. A reader may add kinds of its own. */
  public interface Body {}

  /** Text that is parsed when it first runs, and whose first line has this number. */
  public record Text(String source, int line) implements Body {}

  /** Text that has been parsed. */
  public record Parsed(List<Statement> statements) implements Body {}

  /** Text with a syntax error. Where {@code declarations} are lost too, it may write all it has. */
  public record Broken(SyntaxError error, String source, boolean declarations) implements Body {}

  private final Kind kind;
  private final String name;
  private final String file;
  private final List<Declaration> variables = new ArrayList<>();
  private final List<Body> bodies = new ArrayList<>();
  private final List<Unit> parts = new ArrayList<>();
  private String base = "";
  private boolean automatic;
  private TypeName result = TypeName.NONE;

  /** {@code file} is empty where the project is one file of XML. */
  public Unit(Kind kind, String name, String file) {
    this.kind = kind;
    this.name = name;
    this.file = file;
  }

  public Kind kind() {
    return kind;
  }

  public String name() {
    return name;
  }

  public String file() {
    return file;
  }

  /** The name of the block that it extends; empty where it extends none. */
  public String base() {
    return base;
  }

  public void extend(String block) {
    base = block;
  }

  /** Says that the controller calls it, as it does FB_init. */
  public void runsByItself() {
    automatic = true;
  }

  /** Whether it is a method that runs with no call in the logic. */
  public boolean isAutomatic() {
    return kind == Kind.METHOD && (automatic || name.matches("(?i)FB_(re)?init"));
  }

  /** The type that it returns. */
  public TypeName result() {
    return result;
  }

  public void returning(TypeName type) {
    result = type;
  }

  /** The list itself, to which a reader adds. */
  public List<Declaration> variables() {
    return variables;
  }

  /** The list itself, to which a reader adds. */
  public List<Body> bodies() {
    return bodies;
  }

  /** The list itself, to which a reader adds. */
  public List<Unit> parts() {
    return parts;
  }
}
