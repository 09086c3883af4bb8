package org.divcase.plc.text;

import java.util.List;

/** A type as a declaration writes it. */
public sealed interface TypeName {
  TypeName NONE = new Named("", List.of());

  /** A type by its name, with any length, range or arguments for its instance. */
  record Named(String name, List<Expr.Argument> arguments) implements TypeName {}

  /** An array, with a lower and an upper bound for each dimension. */
  record ArrayOf(List<Expr> bounds, TypeName element) implements TypeName {}

  /** A pointer, or a {@code reference} that is followed whenever it is used. */
  record PointerTo(TypeName target, boolean reference) implements TypeName {}

  /** A structure or union, whose {@code base} is empty unless it extends another. */
  record StructOf(List<Declaration> members, boolean union, String base) implements TypeName {}

  /** An enumeration, whose values are names with or without a number. */
  record EnumOf(List<Expr.Argument> values, String base) implements TypeName {}
}
