package org.divcase.plc.text;

import org.divcase.plc.Circuit;

/**
 * A declared variable.
 *
 * @param address such as %IX0.1; empty where it has none
 */
public record Declaration(
    String name, Section section, boolean constant, String address, TypeName type, Expr initial) {
  /** The kinds of list that declare variables. */
  public enum Section {
    INPUT,
    OUTPUT,
    IN_OUT,
    LOCAL,
    /** One variable for all the instances of a block. */
    STATIC,
    EXTERNAL,
    GLOBAL,
    /** The address of a variable that was declared without a whole one. */
    CONFIG;

    /** The section that a keyword such as VAR_INPUT opens. */
    public static Section of(String keyword) {
      return switch (Circuit.key(keyword)) {
        case "VAR_INPUT" -> INPUT;
        case "VAR_OUTPUT" -> OUTPUT;
        case "VAR_IN_OUT" -> IN_OUT;
        case "VAR_STAT" -> STATIC;
        case "VAR_EXTERNAL" -> EXTERNAL;
        case "VAR_GLOBAL" -> GLOBAL;
        case "VAR_CONFIG" -> CONFIG;
        default -> LOCAL;
      };
    }
  }

  /** A local variable with no address or initial value. */
  public Declaration(String name, TypeName type) {
    this(name, Section.LOCAL, false, "", type, Expr.NOTHING);
  }
}
