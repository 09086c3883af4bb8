package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.DataType;
import org.divcase.plc.Node;
import org.divcase.plc.Pointers;
import org.divcase.plc.Remark;
import org.divcase.plc.Variable;
import org.divcase.plc.text.Expr;

/** Calls of functions and blocks whose logic is not in the project. */
final class IecLibrary {
  private IecLibrary() {}

  /** Adds the call, and gives its result. A block keeps its state in the instance. */
  static Value call(Scope scope, String name, Optional<Variable> instance, Call call) {
    Circuit circuit = scope.circuit;
    String key = Circuit.key(StandardBlocks.last(name));
    Node gate = call.gate().doing(key);
    List<Call.Given> inputs = call.inputs();
    Value result = Value.of(gate);
    if (inputs.size() == 1
        && (Words.isAny(key, "ADR", "REF", "MOVE")
            || key.startsWith("MOVE_") && StandardBlocks.has(key))) {
      Value given = inputs.get(0).value();
      result =
          new Value(
              key.startsWith("MOVE") ? given.kind() : Value.Kind.ADDRESS,
              given.choice(gate),
              given.variables());
    } else if (Words.isAny(key, "SIZEOF", "XSIZEOF", "LOWER_BOUND", "UPPER_BOUND")) {
      inputs.forEach(each -> each.value().choice(gate));
    } else if (StandardBlocks.has(key)) {
      for (Call.Given each : inputs) {
        each.value().into(gate);
        boolean source =
            Words.isAny(key, "MEMCPY", "MEMMOVE", "SYSMEMCPY", "SYSMEMMOVE")
                    && each == inputs.get(inputs.size() / 2)
                    && each.name().isEmpty()
                || Words.isAny(each.name(), "srcAddr", "pSrc");
        scope.addresses(each.value(), target -> through(target, gate, !source, circuit));
      }
      instance.ifPresent(state -> state.write(gate.from(state.read())));
    } else {
      Node unread =
          circuit
              .unread("the logic of " + Labels.excerpt(name) + " is not in the project")
              .from(gate);
      gate.from(unread);
      // In text, nothing tells an input from an in-out pin; a diagram lists the latter as outputs.
      inputs.forEach(
          each -> scope.mayUse(each.value(), call.type().isEmpty() || isInstance(each), unread));
      instance.ifPresent(state -> scope.mayUse(Value.in(state), true, unread));
    }
    for (Call.Given each : call.outputs()) {
      boolean enabled = "ENO".equalsIgnoreCase(each.name());
      scope.assign(each.value(), enabled ? Value.constant() : result, circuit.wire(gate));
    }
    return result;
  }

  /** Calls the instance with the arguments at this step, and sends the walk on from its result. */
  static void call(Scope scope, Variable instance, String name, Walk walk, int at) {
    if (instance.role() == Variable.Role.INPUT
        && instance.type() instanceof DataType.Opaque
        && at > 0) {
      // A block that is measured alone gets this object from outside, so what it returns is an
      // input.
      Call call = walk.call(at);
      Variable answer = instance.member(walk.member(at - 1));
      call.inputs().forEach(each -> each.value().into(call.gate()));
      call.outputs()
          .forEach(
              each ->
                  scope.assign(each.value(), Value.in(answer), scope.circuit.wire(call.gate())));
      walk.from(answer, at + 1);
      return;
    }
    Variable result = scope.circuit.variable("#result", DataType.UNKNOWN);
    scope.assign(
        Value.in(result),
        call(scope, name, Optional.of(instance), walk.call(at)),
        scope.circuit.wire());
    walk.from(result, at + 1);
  }

  /** An AND block of two inputs, if one of them is a constant. */
  static Optional<Value> mask(Scope scope, Expr.Arguments arguments, Node control) {
    List<Expr.Argument> rest = new ArrayList<>(arguments.list());
    List<Expr.Argument> data =
        rest.stream()
            .filter(each -> !each.output() && !"EN".equalsIgnoreCase(each.name()))
            .toList();
    Node kept = scope.circuit.wire();
    if (data.size() != 2
        || !scope.masked(data.get(0).value(), data.get(1).value(), kept, control)) {
      return Optional.empty();
    }
    rest.removeAll(data);
    rest.add(new Expr.Argument("", false, new Expr.Wired(kept)));
    return Optional.of(
        call(
            scope,
            "AND",
            Optional.empty(),
            scope.call(new Expr.Arguments(rest, "AND"), control, "")));
  }

  private static boolean isInstance(Call.Given given) {
    boolean[] found = {false};
    given.value().held(variable -> found[0] |= Scope.isInstance(variable.type()));
    return found[0];
  }

  /** The length is not followed, so all of the variable that holds the address may be used. */
  private static void through(Variable target, Node gate, boolean written, Circuit circuit) {
    Variable whole = target.block();
    gate.from(whole.read());
    if (whole != target) {
      gate.from(
          circuit.remark(
              Remark.Kind.GUESS,
              "a block gets an address within "
                  + Labels.excerpt(whole.address())
                  + ", so all of that counts"));
    }
    if (written && whole.role() != Variable.Role.INPUT) {
      whole.write(gate);
      Pointers.within(whole).forEach(circuit.pointers()::lose);
    }
  }
}
