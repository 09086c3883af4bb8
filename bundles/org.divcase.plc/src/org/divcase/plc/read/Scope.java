package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.DataType;
import org.divcase.plc.Node;
import org.divcase.plc.Pointers;
import org.divcase.plc.Remark;
import org.divcase.plc.Targets;
import org.divcase.plc.Variable;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.Mention;
import org.divcase.plc.text.StructuredText;

/** Gives meaning to the expressions in one body. A dialect says what its names and calls are. */
abstract class Scope {
  /** A mask with more bits than this is taken to keep a number, and not a few switches. */
  private static final int FEW_BITS = 8;

  final Circuit circuit;

  Scope(Circuit circuit) {
    this.circuit = circuit;
  }

  abstract boolean isLogix();

  /** Finds what the first name means, and sends the walk on from there. */
  abstract void start(Walk walk);

  /** Where the member at this step is a method or a property, runs it and sends the walk on. */
  abstract boolean part(Variable whole, Walk walk, int at);

  /** Calls the instance with the arguments at this step. */
  abstract void invoke(Variable instance, Walk walk, int at);

  /** The value of a name that is a constant whole number or truth value. */
  abstract OptionalLong named(Expr.Access name);

  /** Runs a call that stands as a statement. It gives its gate if it may leave the body. */
  abstract Optional<Node> perform(Expr.Access call, Node control);

  /** What a name or a call gives, where the dialect has it built in. */
  abstract Optional<Value> builtIn(Expr.Access access, Node control);

  /** Runs the logic of the variable, if it is an instance, under logic that is not read. */
  abstract void mayRun(Variable variable, Node unread);

  /** Notes an assignment of text. */
  abstract void assigned(Value source, Node coil);

  static boolean isInstance(DataType type) {
    return type instanceof DataType.Struct struct
        && (struct.layout() == DataType.Struct.Layout.APART
            || struct.layout() == DataType.Struct.Layout.UNORDERED);
  }

  final Expr operand(String text) {
    return StructuredText.operand(text, isLogix());
  }

  /** The value of an expression of constants, where it is plain to see. */
  final OptionalLong constant(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return literal.number();
    } else if (expr instanceof Expr.Access name) {
      return named(name);
    } else if (expr instanceof Expr.Negation negation) {
      // NOT of a number turns all its bits, and how many those are is not known here.
      boolean truth =
          negation.operand() instanceof Expr.Literal word
              && Words.isAny(word.text(), "TRUE", "FALSE");
      return constant(negation.operand()).stream()
          .filter(value -> negation.logical() == truth)
          .map(value -> negation.logical() ? 1 - value : -value)
          .findFirst();
    } else if (expr instanceof Expr.Operation operation) {
      OptionalLong result = constant(operation.operands().get(0));
      for (int i = 0; i < operation.operators().size() && result.isPresent(); i++) {
        long left = result.getAsLong();
        LongStream right = constant(operation.operands().get(i + 1)).stream();
        result =
            switch (operation.operators().get(i)) {
              case "+" -> right.map(value -> left + value).findFirst();
              case "-" -> right.map(value -> left - value).findFirst();
              case "*" -> right.map(value -> left * value).findFirst();
              default -> OptionalLong.empty();
            };
      }
      return result;
    }
    return OptionalLong.empty();
  }

  /** Whether a condition has this value whatever the variables hold. */
  final boolean isAlways(boolean truth, Expr condition) {
    return condition instanceof Expr.Operation operation
        ? operation.operators().get(0).startsWith(truth ? "OR" : "AND")
            && operation.operands().stream().anyMatch(each -> isAlways(truth, each))
        : constant(condition).equals(OptionalLong.of(truth ? 1 : 0));
  }

  /** Evaluates an expression. The control governs any call or assignment within it. */
  final Value value(Expr expr, Node control) {
    if (expr instanceof Expr.Access access) {
      return builtIn(access, control).orElseGet(() -> walk(access, control, Walk.Use.READ).value());
    } else if (expr instanceof Expr.Operation operation) {
      return operation(operation, control);
    } else if (expr instanceof Expr.Negation negation) {
      return Value.of(value(negation.operand(), control).into(circuit.wire().doing("NOT")));
    } else if (expr instanceof Expr.Assignment assignment) {
      return Value.of(assignment(assignment, control));
    } else if (expr instanceof Expr.Aggregate list) {
      Node all = circuit.wire();
      for (Expr.Argument item : list.items()) {
        Expr each =
            item.name().isEmpty()
                ? item.value()
                : new Expr.Assignment(List.of(new Expr.Access(item.name())), false, item.value());
        value(each, control).into(all);
      }
      return Value.of(all);
    } else if (expr instanceof Expr.Unparsed text) {
      return Value.of(unparsed(text).from(control));
    }
    return expr instanceof Expr.Wired wire ? Value.of(wire.node()) : Value.constant();
  }

  /** Makes the expression affect the node, which it gives. */
  final Node read(Expr expr, Node reader, Node control) {
    return value(expr, control).into(reader);
  }

  /** What the expression means where it is written to. */
  final Value target(Expr expr, Node control) {
    if (expr instanceof Expr.Access access) {
      return walk(access, control, Walk.Use.WRITE).value();
    } else if (expr instanceof Expr.Literal) {
      return Value.constant();
    } else if (expr instanceof Expr.Wired wire) {
      return Value.of(wire.node());
    }
    Node unread =
        expr instanceof Expr.Unparsed text
            ? unparsed(text)
            : circuit.unread(circuit.site() + ": something that is no variable is written");
    circuit.mayWriteAnything(unread);
    return Value.of(unread);
  }

  final Walk walk(Expr.Access access, Node control, Walk.Use use) {
    Walk walk = new Walk(this, access, control, use);
    start(walk);
    return walk;
  }

  private Node unparsed(Expr.Unparsed operand) {
    Node unread =
        circuit.unread(
            circuit.site() + ": the operand " + Labels.quoted(operand.text()) + " is not read");
    mayUse(Mention.anyIn(operand.text(), isLogix()), unread);
    return unread;
  }

  /** The node of an operator or a built-in function. */
  Node operator(String word) {
    return circuit.add(Node.Kind.GATE).doing(Circuit.key(word));
  }

  /** Each run of one operator is a gate. */
  private Value operation(Expr.Operation operation, Node control) {
    List<String> operators = operation.operators();
    List<Expr> operands = operation.operands();
    Node gate = operator(operators.get(0));
    if ("AND".equals(operators.get(0))
        && operands.size() == 2
        && masked(operands.get(0), operands.get(1), gate, control)) {
      return Value.of(isAlways(false, operation) ? gate.fixed() : gate);
    }
    boolean sum = operators.get(0).equals("+") || operators.get(0).equals("-");
    Targets near = new Targets();
    for (int i = 0; i < operands.size(); i++) {
      if (i > 1 && !operators.get(i - 1).equals(operators.get(i - 2))) {
        gate = operator(operators.get(i - 1)).from(gate);
      }
      boolean mayBeSkipped = i > 0 && operators.get(i - 1).contains("_");
      Value operand = value(operands.get(i), mayBeSkipped ? circuit.wire(control, gate) : control);
      operand.into(gate);
      if (sum) {
        addresses(operand, near::add);
      }
    }
    if (operators.get(0).startsWith("AND") && isAlways(false, operation)) {
      gate.fixed();
    }
    return new Value(sum ? Value.Kind.NEAR : Value.Kind.COMPUTED, gate, near);
  }

  /** If either operand is a constant, reads only the bits of the other that it keeps. */
  final boolean masked(Expr one, Expr other, Node reader, Node control) {
    OptionalLong first = constant(one);
    OptionalLong constant = first.isPresent() ? first : constant(other);
    if (constant.isEmpty() || constant.getAsLong() <= 0) {
      return false;
    }
    long mask = constant.getAsLong();
    Value word = value(first.isPresent() ? other : one, control);
    word.choice(reader);
    word.held(
        variable -> {
          boolean bits =
              variable.isWholeNumber()
                  ? 64 - Long.numberOfLeadingZeros(mask) <= variable.type().bits(true)
                  : variable.type().equals(DataType.UNKNOWN) && isLogix();
          if (bits && (Long.bitCount(mask) <= FEW_BITS || circuit.mayHoldSeveralInputs(variable))) {
            BitSet.valueOf(new long[] {mask}).stream()
                .forEach(bit -> reader.from(variable.member(Integer.toString(bit)).read()));
          } else {
            reader.from(variable.read());
          }
        });
    return true;
  }

  /** Gives the user each variable whose address the value may be or hold. */
  final void addresses(Value value, Consumer<Variable> user) {
    value
        .variables()
        .each(
            variable -> {
              if (value.kind() == Value.Kind.HELD) {
                Pointers.within(variable).forEach(each -> circuit.pointers().cell(each).each(user));
              } else {
                user.accept(variable);
              }
            });
  }

  /** Adds a coil for each target, and gives the first that is written. */
  final Node assignment(Expr.Assignment assignment, Node control) {
    Value source = value(assignment.value(), control);
    Node first = null;
    for (Expr target : assignment.targets()) {
      Node coil = circuit.add(Node.Kind.COIL, control).doing(":=");
      first = first == null ? coil : first;
      if (assignment.binds() && target instanceof Expr.Access reference) {
        bind(walk(reference, control, Walk.Use.BIND).value(), source, coil);
      } else {
        assign(target(target, control), source, coil);
      }
      assigned(source, coil);
      if (assignment.targets().size() > 1 && target instanceof Expr.Access kept) {
        // In "a := b S= c", what a gets is what b holds afterwards.
        read(kept, first, control);
      }
    }
    return first == null ? control : first;
  }

  /** Makes the writer write the target. */
  final void write(Value target, Node writer) {
    assign(target, Value.constant(), target.via() == null ? writer : circuit.wire(writer));
  }

  /** Makes the writer give the source to the target. The writer must serve nothing else. */
  final void assign(Value target, Value source, Node writer) {
    source.choice(writer);
    if (target.kind() != Value.Kind.HELD) {
      target.chooser().ifPresent(wire -> wire.from(source.into(writer)));
      addresses(source, circuit.pointers()::escape);
      return;
    }
    target.choice(writer);
    target.held(
        variable -> {
          variable.write(writer);
          if (source.kind() == Value.Kind.HELD) {
            source.held(from -> circuit.copies().value(from, variable, writer));
          } else {
            address(variable, source);
          }
        });
  }

  private void address(Variable variable, Value source) {
    Pointers pointers = circuit.pointers();
    if (variable.block() != variable && variable.block().type() instanceof DataType.Opaque) {
      // The block whose pin this is may read and write there.
      source
          .variables()
          .each(
              target -> {
                target.block().write(circuit.wire(variable.block().read()));
                variable.write(circuit.wire(target.block().read()));
              });
    } else if (!(variable.type() instanceof DataType.Pointer pointer)) {
      source.variables().each(pointers::escape);
    } else if (source.kind() == Value.Kind.ADDRESS) {
      source.variables().each(target -> pointers.point(variable, target));
    } else if (source.kind() == Value.Kind.NEAR) {
      source
          .variables()
          .each(target -> pointers.point(variable, target.block().anyPart(pointer.target().get())));
    } else if (source.via() != null) {
      pointers.lose(variable);
    }
  }

  /** Makes a reference lead to the source, or to a copy where that is no variable. */
  final void bind(Value reference, Value source, Node writer) {
    source.choice(writer);
    Value held = source;
    if (source.kind() != Value.Kind.HELD) {
      held = Value.in(circuit.variable("#argument", DataType.UNKNOWN));
      assign(held, source, circuit.wire(writer));
    }
    Targets targets = held.variables();
    write(reference, writer);
    reference.held(each -> targets.each(target -> circuit.pointers().point(each, target)));
  }

  /** Adds the gate of a call, and evaluates its arguments. */
  final Call call(Expr.Arguments arguments, Node control, String name) {
    Node.Kind kind =
        Words.isAny(name, "NOT", "NOT_BOOL", "NOT_BYTE", "NOT_WORD", "NOT_DWORD", "NOT_LWORD")
            ? Node.Kind.WIRE
            : Node.Kind.GATE;
    return call(arguments, control, circuit.add(kind, control).doing("call"));
  }

  /** The same, with this node as its gate. */
  final Call call(Expr.Arguments arguments, Node control, Node gate) {
    List<Call.Given> given = new ArrayList<>();
    for (Expr.Argument each : arguments.list()) {
      if ("EN".equalsIgnoreCase(each.name())) {
        read(each.value(), gate, control);
        if (isAlways(false, each.value())) {
          gate.from(
              circuit.remark(
                  Remark.Kind.GAP,
                  circuit.site() + " is switched off by its EN, but would feed an output"));
        }
      } else if (!each.value().equals(Expr.NOTHING) || each.name().isEmpty()) {
        Value value = each.output() ? target(each.value(), control) : value(each.value(), control);
        given.add(new Call.Given(each.name(), each.output(), value));
      }
    }
    return new Call(gate, given, arguments.type(), circuit.site());
  }

  /** Lets logic that is not read use these names. */
  final void mayUse(List<Mention> names, Node unread) {
    for (Mention mention : names) {
      if (builtIn(mention.name(), unread).isEmpty()) {
        mayUse(walk(mention.name(), unread, Walk.Use.UNREAD).value(), mention.written(), unread);
      }
    }
  }

  /** Lets logic that is not read use the value, and all whose address it gives. */
  final void mayUse(Value value, boolean written, Node unread) {
    value.into(unread);
    Set<Variable> seen = new HashSet<>();
    if (written) {
      value.held(variable -> mayWrite(variable, unread, seen));
    }
    addresses(value, target -> mayWrite(target.block(), unread, seen));
  }

  private void mayWrite(Variable variable, Node unread, Set<Variable> seen) {
    if (!seen.add(variable)) {
      return;
    }
    unread.from(variable.read());
    if (variable.role() != Variable.Role.INPUT && variable.role() != Variable.Role.CONSTANT
        || circuit.isInOut(variable.block())) {
      variable.write(unread);
    }
    mayRun(variable, unread);
    addresses(
        Value.in(variable), target -> circuit.later(() -> mayWrite(target.block(), unread, seen)));
  }
}
