package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.List;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Variable;
import org.divcase.plc.text.Expr;

/** The call of an Add-On Instruction from a routine in any language. */
record L5xAddOn(L5xRoutine routine, Markup definition) {
  private static final int MAX_NESTING = 32;

  static boolean isHidden(Markup definition) {
    return "EncodedData".equals(definition.name())
        || !definition.within("EncodedData").isEmpty()
        || definition.all("Routines", "Routine").isEmpty();
  }

  static String hidden(Markup definition) {
    return "Add-On Instruction "
        + definition.get("Name")
        + " is encrypted or has no logic in the file";
  }

  /**
   * Runs it, and gives its EnableOut.
   *
   * @param operands the instance, and then one for each of the parameters
   * @param never whether its rung is always false
   */
  Node run(List<Expr> operands, List<Markup> parameters, Node in, Node gate, boolean never) {
    Circuit circuit = routine.circuit;
    L5xController controller = routine.routines.controller;
    if (routine.routines.depth == MAX_NESTING) {
      throw circuit.refusal(
          circuit.site().toString(),
          "Add-On Instruction "
              + definition.get("Name")
              + " calls itself, or is nested more than "
              + MAX_NESTING
              + " deep; correct it");
    }
    Value instances = routine.target(operands.get(0), in);
    List<Value> given = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Expr operand = operands.get(i + 1);
      given.add(
          "Input".equals(parameters.get(i).get("Usage"))
              ? routine.value(operand, in)
              : routine.target(operand, in));
    }
    Node enabled = circuit.junction();
    instances.choice(gate);
    instances.held(
        instance -> {
          instance.typed(controller.tags().type(definition.get("Name")));
          for (int i = 0; i < parameters.size(); i++) {
            Value pin = Value.in(instance.member(parameters.get(i).get("Name")));
            Node writer = never ? circuit.wire(gate).fixed() : circuit.wire(gate);
            switch (parameters.get(i).get("Usage")) {
              case "Output" -> routine.assign(given.get(i), pin, writer);
              case "InOut" -> routine.bind(pin, given.get(i), writer);
              default -> routine.assign(pin, given.get(i), writer);
            }
          }
          if (routine.routines.instance().isEmpty()
              && instances.via() == null
              && operands.get(0) instanceof Expr.Access tag) {
            name(instance, tag.text());
          }
          controller.run(definition, instance, gate, routine.routines.depth + 1);
          instance.member("EnableIn").write(gate);
          instance.member("EnableOut").write(gate);
          enabled.from(instance.member("EnableOut").read());
        });
    return enabled;
  }

  /** A program knows the parameters of its instances by name, and a display may set the inputs. */
  private void name(Variable instance, String tag) {
    for (Markup parameter : definition.all("Parameters", "Parameter")) {
      String name = parameter.get("Name");
      if (Words.isAny(parameter.get("Usage"), "Input", "Output")
          && !Words.isAny(name, "EnableIn", "EnableOut")) {
        Variable pin = instance.member(name).named(tag + "." + name);
        if ("Output".equals(parameter.get("Usage")) && parameter.is("Visible")) {
          routine.circuit.offer(pin);
        }
      }
    }
  }
}
