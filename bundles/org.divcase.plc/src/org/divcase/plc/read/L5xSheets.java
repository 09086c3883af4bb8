package org.divcase.plc.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Site;
import org.divcase.plc.text.Expr;

/**
 * Adds one Logix function block diagram to the circuit. Its pins are members of the blocks' tags.
 */
final class L5xSheets {
  private final L5xRoutine routine;
  private final Circuit circuit;
  private final String place;
  private final Map<String, Node> connectors = new HashMap<>();
  private final Map<String, Markup> elements = new HashMap<>();
  private final Map<Markup, Node> gates = new HashMap<>();
  private final Node entry;
  private String sheet = "";

  L5xSheets(L5xRoutine routine, String place) {
    this.routine = routine;
    this.place = place;
    circuit = routine.circuit;
    entry = routine.entry;
  }

  void read(Markup content) {
    for (Markup page : content.all("Sheet")) {
      sheet = place + ", sheet " + Labels.excerpt(page.get("Number"));
      elements.clear();
      Map<Boolean, List<Markup>> wires =
          page.children().stream()
              .collect(Collectors.partitioningBy(each -> each.name().endsWith("Wire")));
      for (Markup element : wires.getOrDefault(false, List.of())) {
        if (elements.put(element.get("ID"), element) != null) {
          throw damaged("two elements have the id " + Labels.excerpt(element.get("ID")));
        }
        at(element);
        add(element);
      }
      wires.getOrDefault(true, List.of()).forEach(this::wire);
    }
  }

  private void at(Markup element) {
    circuit.at(new Site(sheet + ", element " + Labels.excerpt(element.get("ID"))));
  }

  private Expr operand(Markup element) {
    return routine.operand(element.get("Operand"));
  }

  private void add(Markup element) {
    switch (element.name()) {
      case "IRef", "ORef", "ICon", "OCon" -> {}
      case "Block", "Function" ->
          block(element, Circuit.key(element.get("Type")).replaceFirst("__F$", ""));
      case "AddOnInstruction" -> addOn(element);
      case "JSR" -> {
        L5xRoutine called = routine.routines.call(element.get("Routine"), gate(element, "JSR"));
        if (!(element.get("In") + element.get("Ret")).isEmpty()) {
          called.passParameters(element.get("Routine"));
        }
      }
      case "SBR", "RET" -> gate(element, element.name());
      default ->
          circuit.mayWriteAnything(
              unread(element, circuit.site() + " is a " + element.name() + ", which is not read"));
    }
  }

  private Node gate(Markup element, String type) {
    Node gate =
        circuit.add(type.matches("B?NOT") ? Node.Kind.WIRE : Node.Kind.GATE, entry).doing(type);
    gates.put(element, gate);
    return gate;
  }

  private void block(Markup element, String type) {
    if (L5xInstruction.of(type).isEmpty()) {
      unread(element, "the block " + Labels.excerpt(type) + " is not defined in the file");
      return;
    }
    Node gate = gate(element, type);
    routine.setsFlags(gate, false);
    Stream.concat(Stream.of(element), element.children().stream())
        .map(each -> routine.target(operand(each), entry))
        .forEach(state -> routine.write(state, state.into(gate)));
  }

  private Node unread(Markup element, String why) {
    Node unread = circuit.unread(why).from(entry);
    gates.put(element, unread);
    routine.mayUse(routine.value(operand(element), entry), true, unread);
    for (Markup child : element.children()) {
      routine.mayUse(
          routine.value(routine.operand(child.get("Argument") + child.get("Operand")), entry),
          true,
          unread);
    }
    return unread;
  }

  private void addOn(Markup element) {
    String name = element.get("Name");
    Optional<Markup> found = routine.routines.controller.definition(name);
    if (found.isEmpty() || L5xAddOn.isHidden(found.get())) {
      unread(
          element,
          found
              .map(L5xAddOn::hidden)
              .orElse("the instruction " + Labels.excerpt(name) + " is not defined in the file"));
      return;
    }
    List<Markup> shared = new ArrayList<>();
    List<Expr> operands = new ArrayList<>(List.of(operand(element)));
    for (Markup parameter : found.get().all("Parameters", "Parameter")) {
      for (Markup given : element.all("InOutParameter")) {
        if (given.get("Name").equalsIgnoreCase(parameter.get("Name"))) {
          shared.add(parameter);
          operands.add(routine.operand(given.get("Argument")));
        }
      }
    }
    Node gate = circuit.add(Node.Kind.GATE, entry).doing("call");
    new L5xAddOn(routine, found.get()).run(operands, shared, entry, gate, false);
    routine.read(pin(element, "EnableIn"), gate, entry);
  }

  private Expr pin(Markup block, String name) {
    return operand(block) instanceof Expr.Access tag
        ? tag.then(new Expr.Member(name))
        : operand(block);
  }

  private Markup element(String id) {
    return Optional.ofNullable(elements.get(id))
        .orElseThrow(
            () -> damaged("a wire joins element " + Labels.excerpt(id) + ", which is not there"));
  }

  private void wire(Markup wire) {
    Markup from = element(wire.get("FromID"));
    Markup to = element(wire.get("ToID"));
    at(to);
    Value source = source(from, wire.get("FromParam"));
    String pin = wire.get("ToParam");
    Node gate = gates.get(to);
    Expr target =
        switch (to.name()) {
          case "ORef" -> operand(to);
          case "OCon", "ICon" -> new Expr.Wired(connector(to));
          case "JSR" ->
              new Expr.Wired(
                  routine.routines.routine(to.get("Routine")).input(position(to, "In", pin)));
          case "RET" ->
              new Expr.Wired(
                  routine.returned(position(to, "Ret", pin)).from(gates.getOrDefault(to, entry)));
          default -> gate != null ? new Expr.Wired(gate) : pin(to, pin);
        };
    routine.assign(routine.target(target, entry), source, circuit.wire(entry));
  }

  private Value source(Markup from, String pin) {
    Node gate = gates.get(from);
    return switch (from.name()) {
      case "IRef", "ORef" -> routine.value(operand(from), entry);
      case "ICon", "OCon" -> Value.of(connector(from));
      case "JSR" ->
          Value.of(
              circuit.wire(
                  gates.getOrDefault(from, entry),
                  routine
                      .routines
                      .routine(from.get("Routine"))
                      .returned(position(from, "Ret", pin))));
      case "SBR" ->
          Value.of(
              circuit.wire(
                  gates.getOrDefault(from, entry), routine.input(position(from, "In", pin))));
      default -> gate != null ? Value.of(gate) : routine.value(pin(from, pin), entry);
    };
  }

  private int position(Markup element, String list, String pin) {
    int position = List.of(element.get(list).split("[\\s,]+")).indexOf(pin);
    if (position < 0) {
      throw damaged("the " + element.name() + " has no parameter " + Labels.quoted(pin));
    }
    return position;
  }

  private Node connector(Markup element) {
    return connectors.computeIfAbsent(Circuit.key(element.get("Name")), key -> circuit.junction());
  }

  private BadInputException damaged(String cause) {
    return circuit.refusal(sheet, cause + "; verify the routine, and export it again");
  }
}
