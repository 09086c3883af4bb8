package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.DataType;
import org.divcase.plc.Site;
import org.divcase.plc.Variable;
import org.divcase.plc.text.Declaration;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.TypeName;
import org.divcase.plc.text.Unit;

/**
 * What happens to an instance apart from the calls of it: its addresses, initial values and pins.
 */
record IecSetup(IecScope scope) {
  /** Gives its variables their addresses and initial values. */
  void prepare() {
    Variable own = scope.frame;
    if (own == null) {
      return;
    }
    Circuit circuit = scope.circuit;
    List<Unit> lineage = scope.project.lineage(scope.unit);
    for (Unit each : lineage) {
      circuit.at(new Site(scope.place() + ", its declarations"));
      for (Declaration declared : each.variables()) {
        if (declared.section().compareTo(Declaration.Section.EXTERNAL) < 0) {
          prepare(declared, own.member(declared.name()));
        }
      }
      each.parts().stream()
          .filter(Unit::isAutomatic)
          .forEach(part -> scope.part(part).run(circuit.junction()));
      if (each.bodies().stream().anyMatch(Unit.Broken.class::isInstance)) {
        (each == scope.unit ? scope : scope.part(each)).run(circuit.junction());
      }
    }
    String missing = lineage.get(lineage.size() - 1).base();
    if (!missing.isEmpty()) {
      String why =
          scope.place() + " extends " + Labels.excerpt(missing) + ", which is not in the project";
      scope.mayUse(scope.self(), true, circuit.unread(why));
    }
  }

  /** The same for one variable, which may be an instance whose FB_init takes arguments. */
  void prepare(Declaration declared, Variable variable) {
    IecProject project = scope.project;
    project.types().locate(variable);
    if (!declared.constant() || variable.type().holdsPointers()) {
      initialise(variable, declared.initial());
    }
    Optional<Unit> block = project.types().unit(variable.type());
    if (block.isPresent() && declared.section().compareTo(Declaration.Section.IN_OUT) > 0) {
      project.declared(variable);
      IecScope instance = project.instance(block.get(), variable, scope.depth + 1);
      Optional<Unit> init = project.part(block.get(), "FB_init", Unit.Kind.METHOD);
      if (init.isPresent()) {
        List<Expr.Argument> given =
            new ArrayList<>(Collections.nCopies(2, new Expr.Argument("", false, Expr.NOTHING)));
        given.addAll(declared.type() instanceof TypeName.Named type ? type.arguments() : List.of());
        instance
            .part(init.get())
            .called(scope.call(new Expr.Arguments(given, ""), scope.circuit.junction(), ""));
      }
    }
  }

  private void initialise(Variable variable, Expr initial) {
    Circuit circuit = scope.circuit;
    if (isPlain(initial)) {
      return;
    } else if (initial instanceof Expr.Aggregate list) {
      for (Expr.Argument item : list.items()) {
        if (!isPlain(item.value())) {
          initialise(
              item.name().isEmpty() ? variable.anyPart() : variable.member(item.name()),
              item.value());
        }
      }
    } else if (IecScope.isReference(variable)) {
      scope.bind(Value.in(variable), scope.value(initial, circuit.junction()), circuit.wire());
    } else {
      scope.assign(Value.in(variable), scope.value(initial, circuit.junction()), circuit.wire());
    }
  }

  private boolean isPlain(Expr initial) {
    return initial instanceof Expr.Negation sign
        ? isPlain(sign.operand())
        : initial instanceof Expr.Literal || scope.constant(initial).isPresent();
  }

  /**
   * Names its pins. Those of a block that is measured {@code alone} are the I/O, and so are those
   * of its methods, which all run.
   */
  void expose(boolean alone) {
    Circuit circuit = scope.circuit;
    Unit unit = scope.unit;
    Variable own = scope.frame;
    if (own == null) {
      return;
    }
    for (Declaration pin : scope.project.pins(unit)) {
      Variable variable = own.member(pin.name());
      if (variable.type() instanceof DataType.Pointer pointer
          && pin.section() != Declaration.Section.OUTPUT
          && (alone || IecScope.isReference(variable) && !variable.isWritten())) {
        Variable outside = circuit.variable(variable.address(), pointer.target().get());
        circuit.pointers().point(variable, outside);
        variable = outside;
      }
      variable.named(pin.name());
      if (pin.section() != Declaration.Section.INPUT) {
        circuit.offer(variable);
      }
      if (alone) {
        variable.as(
            pin.section() == Declaration.Section.OUTPUT
                ? Variable.Role.OUTPUT
                : Variable.Role.INPUT);
      }
    }
    if (alone && IecProject.hasResult(unit) && unit.kind() != Unit.Kind.SETTER) {
      own.member(unit.name()).named(own.address()).as(Variable.Role.OUTPUT);
    }
    for (Unit each : alone ? scope.allParts() : List.<Unit>of()) {
      new IecSetup(scope.part(each)).expose(true);
      scope.part(each).run(circuit.junction());
    }
  }

  /** Has its actions and methods that nothing calls read as logic that never runs. */
  void idleParts() {
    for (Unit each : scope.allParts()) {
      if (!scope.uses(each)) {
        scope.circuit.idle(
            scope.place() + ", " + Labels.excerpt(each.name()) + " never runs",
            () -> scope.part(each).run(scope.circuit.junction()));
      }
    }
  }
}
