package org.divcase.plc.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Site;
import org.divcase.plc.text.Expr;
import org.divcase.plc.text.Mention;
import org.divcase.plc.text.Unit;

/**
 * Adds one ladder, function block, continuous function or sequential function chart to the circuit.
 * Its wires run backwards, by id.
 */
final class PlcOpenDiagram {
  private final IecScope scope;
  private final Circuit circuit;
  private final Markup diagram;
  private final Node entry;
  private final String body;
  private final Chart chart;
  private final IecSteps steps;
  private final Map<String, Markup> elements = new LinkedHashMap<>();
  private final Map<String, Markup> connectors = new HashMap<>();
  private final Map<Markup, Node> results = new HashMap<>();
  private final Map<Markup, Map<String, Node>> pins = new HashMap<>();
  private final Map<Markup, List<Expr.Argument>> targets = new HashMap<>();
  private final Deque<Markup> wanted = new ArrayDeque<>();

  PlcOpenDiagram(IecScope scope, Markup diagram, Node start, String body) {
    this.scope = scope;
    this.diagram = diagram;
    this.body = body;
    circuit = scope.circuit;
    entry = circuit.junction().from(start);
    chart = new Chart(circuit);
    steps = new IecSteps(scope);
  }

  void read() {
    for (Markup element : diagram.children()) {
      if (Words.isAny(element.name(), "addData", "rightPowerRail")) {
        continue;
      } else if (elements.put(element.get("localId"), element) != null) {
        throw damaged(
            element, "two elements have the id " + Labels.excerpt(element.get("localId")));
      } else if ("connector".equals(element.name())) {
        Markup other = connectors.putIfAbsent(Circuit.key(element.get("name")), element);
        if (other != null && !element.get("name").isEmpty()) {
          result(other).from(result(element));
        }
      }
    }
    Map<Markup, List<Expr.Argument>> blocks = new LinkedHashMap<>();
    for (Markup element : elements.values()) {
      circuit.at(site(element));
      if ("block".equals(element.name())) {
        blocks.put(element, arguments(element));
      } else {
        add(element);
      }
    }
    // A variable that is only passed to blocks is not read here, since they may need only a part.
    while (!wanted.isEmpty()) {
      Markup element = wanted.remove();
      circuit.at(site(element));
      scope.read(scope.operand(element.text("expression")), result(element), entry);
    }
    blocks.forEach(this::block);
  }

  private void add(Markup element) {
    String id = element.get("localId");
    switch (element.name()) {
      case "leftPowerRail", "label" -> result(element).from(entry);
      case "connector" -> inputs(element, element, result(element));
      case "continuation" -> result(element).from(result(connector(element)));
      case "contact" -> contact(element);
      case "coil" ->
          scope.write(
              scope.target(scope.operand(element.text("variable")), entry),
              circuit
                  .add(Node.Kind.COIL, entry, inputs(element, element, result(element)))
                  .doing(coil(element)));
      case "inVariable" -> {
        if (element.text("expression").contains("(") && !results.containsKey(element)) {
          result(element);
        }
      }
      case "outVariable", "inOutVariable" -> variable(element);
      case "jump", "return" ->
          entry.from(
              inputs(element, element, circuit.add(Node.Kind.GATE).doing(element.name())),
              circuit.guess("the " + element.name() + " is taken to govern the whole diagram"));
      case "step" -> step(element);
      case "transition" -> transition(element);
      case "actionBlock" -> element.all("action").forEach(action -> action(element, action));
      case "selectionDivergence",
          "selectionConvergence",
          "simultaneousDivergence",
          "simultaneousConvergence" -> {
        chart.junction(id);
        follow(element);
      }
      case "jumpStep" -> {
        chart.junction(id);
        follow(element);
        chart.link(id, named(element).get("localId"));
      }
      default -> {
        if (!"vendorElement".equals(element.name())
            || element.within("ElementType").stream()
                    .noneMatch(type -> "networktitle".equals(type.text()))
                && !element.within("connection").isEmpty()) {
          unread(element);
        }
      }
    }
  }

  private void contact(Markup element) {
    Expr tested = scope.operand(element.text("variable"));
    boolean negated = element.is("negated");
    Node contact = inputs(element, element, result(element)).doing(negated ? "XIO" : "XIC");
    scope.read(tested, scope.isAlways(negated, tested) ? contact.fixed() : contact, entry);
  }

  private static String coil(Markup element) {
    return switch (element.get("storage")) {
      case "set" -> "OTL";
      case "reset" -> "OTU";
      default -> "OTE";
    };
  }

  private void unread(Markup element) {
    Node unread =
        circuit
            .unread(circuit.site() + " is a " + element.name() + ", which is not read")
            .from(entry);
    element.within("connectionPointIn").forEach(point -> point(point, element, unread));
    scope.mayUse(Mention.anyIn(String.join(" ", element.words("")), false), unread);
    result(element).from(chart.step(element.get("localId"), unread));
    if ("macroStep".equals(element.name())) {
      follow(element);
    }
  }

  /** What a block's pin is wired straight to, the block writes itself. */
  private void variable(Markup element) {
    Expr target = scope.operand(element.text("expression"));
    List<Markup> wires = element.all("connectionPointIn", "connection");
    if (wires.size() == 1 && "block".equals(from(wires.get(0), element).name())) {
      Markup block = from(wires.get(0), element);
      targets
          .computeIfAbsent(block, key -> new ArrayList<>())
          .add(new Expr.Argument(pinName(block, wires.get(0)), true, target));
    } else if (isWired(element)) {
      scope.assign(
          scope.target(target, entry),
          scope.value(given(element, element), entry),
          circuit.wire(entry));
    }
  }

  private static boolean isWired(Markup pin) {
    return pin.all("connectionPointIn").stream().anyMatch(point -> !point.children().isEmpty());
  }

  private List<Expr.Argument> arguments(Markup block) {
    List<Expr.Argument> arguments = new ArrayList<>();
    for (String list : List.of("inputVariables", "inOutVariables")) {
      for (Markup pin : block.all(list, "variable")) {
        Expr value = isWired(pin) ? given(pin, block) : Expr.NOTHING;
        arguments.add(new Expr.Argument(pin.get("formalParameter"), false, value));
        if (list.startsWith("inOut")
            && value instanceof Expr.Access
            && scope.project.unit(block.get("typeName")).isEmpty()) {
          arguments.add(new Expr.Argument(pin.get("formalParameter"), true, value));
        }
      }
    }
    for (String list : List.of("outputVariables", "inOutVariables")) {
      for (Markup pin : block.all(list, "variable")) {
        for (Markup target : pin.all("connectionPointOut", "expression")) {
          arguments.add(
              new Expr.Argument(pin.get("formalParameter"), true, scope.operand(target.text())));
        }
      }
    }
    return arguments;
  }

  private void block(Markup element, List<Expr.Argument> arguments) {
    circuit.at(site(element));
    arguments.addAll(targets.getOrDefault(element, List.of()));
    pins.getOrDefault(element, Map.of())
        .forEach((pin, wire) -> arguments.add(new Expr.Argument(pin, true, new Expr.Wired(wire))));
    String type = element.get("typeName");
    String instance = element.get("instanceName");
    Expr callee = instance.isEmpty() ? new Expr.Access(type) : scope.operand(instance);
    if (instance.isEmpty()
        && type.contains(".")
        && scope.operand(type) instanceof Expr.Access path) {
      callee = path;
    }
    List<Markup> code = element.within("STCode");
    if (!code.isEmpty()) {
      Call call = scope.call(new Expr.Arguments(arguments, type), entry, type);
      call.outputs().forEach(output -> scope.write(output.value(), call.gate()));
      Statements.add(
          scope, new Unit.Text(code.get(0).text(), 1), circuit.site().toString(), call.gate());
    } else if (callee instanceof Expr.Access name) {
      scope.value(name.then(new Expr.Arguments(arguments, type)), entry);
    } else {
      IecLibrary.call(
          scope,
          type,
          Optional.empty(),
          scope.call(new Expr.Arguments(arguments, type), entry, type));
    }
  }

  /** What comes in at the pin or element: a variable or constant if one is wired straight to it. */
  private Expr given(Markup pin, Markup element) {
    Markup current = pin;
    for (int hops = 0; hops <= elements.size(); hops++) {
      List<Markup> wires = current.all("connectionPointIn", "connection");
      List<Markup> written = current.all("connectionPointIn", "expression");
      if (wires.size() + written.size() != 1) {
        break;
      }
      Markup from = wires.isEmpty() ? written.get(0) : from(wires.get(0), element);
      if (wires.isEmpty() || Words.isAny(from.name(), "inVariable", "inOutVariable")) {
        String text = wires.isEmpty() ? from.text() : from.text("expression");
        Expr plain = scope.operand(text);
        if ((plain instanceof Expr.Access || plain instanceof Expr.Literal)
            && !text.matches("(?is)(?!(ADR|REF)\\s*\\().*\\(.*")) {
          return plain;
        }
        break;
      }
      String name = wires.get(0).get("formalParameter");
      Optional<Markup> next =
          switch (from.name()) {
            case "connector" -> Optional.of(from);
            case "continuation" -> Optional.of(connector(from));
            default ->
                from.all("inOutVariables", "variable").stream()
                    .filter(each -> each.get("formalParameter").equalsIgnoreCase(name))
                    .findFirst();
          };
      if (next.isEmpty()) {
        break;
      }
      current = next.get();
    }
    return new Expr.Wired(inputs(pin, element, circuit.junction()));
  }

  private Markup connector(Markup continuation) {
    return Optional.ofNullable(connectors.get(Circuit.key(continuation.get("name"))))
        .orElseThrow(
            () ->
                damaged(
                    continuation,
                    "no connector is called " + Labels.quoted(continuation.get("name"))));
  }

  private void step(Markup element) {
    Node coil = chart.step(element.get("localId"), steps.step(element.get("name"), entry));
    follow(element);
    // CODESYS names the actions of a step among its attributes.
    element.all("addData").stream()
        .flatMap(data -> data.words("").stream())
        .filter(steps::hasAction)
        .forEach(action -> steps.act(new Expr.Access(action), coil));
  }

  private Markup named(Markup jump) {
    return elements.values().stream()
        .filter(
            each ->
                "step".equals(each.name())
                    && each.get("name").equalsIgnoreCase(jump.get("targetName")))
        .findFirst()
        .orElseThrow(
            () -> damaged(jump, "no step is called " + Labels.quoted(jump.get("targetName"))));
  }

  private void follow(Markup element) {
    for (Markup wire : element.all("connectionPointIn", "connection")) {
      chart.link(from(wire, element).get("localId"), element.get("localId"));
    }
  }

  private void transition(Markup element) {
    Node gate = chart.transition(element.get("localId"), entry);
    follow(element);
    for (Markup condition : element.all("condition")) {
      inputs(condition, element, gate);
      point(condition, element, gate);
      condition
          .all("reference")
          .forEach(name -> scope.read(scope.operand(name.get("name")), gate, gate));
      for (Markup inline : condition.all("inline")) {
        gate.from(
            steps.inline(
                inline.get("name"), PlcOpenSource.bodies(inline), true, site(element), gate));
      }
    }
  }

  private void action(Markup block, Markup action) {
    circuit.at(site(block));
    Node active = inputs(block, block, circuit.wire(entry));
    block
        .all("connectionPointIn", "connection")
        .forEach(wire -> active.from(chart.active(wire.get("refLocalId"))));
    scope.read(scope.operand(action.get("duration")), active, entry);
    action.all("reference").forEach(name -> steps.act(scope.operand(name.get("name")), active));
    action
        .all("inline")
        .forEach(
            inline -> steps.inline("", PlcOpenSource.bodies(inline), false, site(block), active));
  }

  private Node inputs(Markup pin, Markup element, Node node) {
    pin.all("connectionPointIn").forEach(point -> point(point, element, node));
    return node;
  }

  /** Several connections to one point are an OR with no element of its own. */
  private void point(Markup point, Markup element, Node node) {
    point.all("expression").forEach(text -> scope.read(scope.operand(text.text()), node, entry));
    for (Markup connection : point.all("connection")) {
      Markup from = from(connection, element);
      node.from(
          "block".equals(from.name())
              ? pins.computeIfAbsent(from, key -> new LinkedHashMap<>())
                  .computeIfAbsent(pinName(from, connection), key -> circuit.junction())
              : result(from));
    }
  }

  private Markup from(Markup connection, Markup element) {
    Markup from = elements.get(connection.get("refLocalId"));
    if (from == null) {
      throw damaged(
          element,
          "a wire comes from element "
              + Labels.excerpt(connection.get("refLocalId"))
              + ", which is not there");
    }
    return from;
  }

  /** A wire that names no pin comes from the first output other than ENO. */
  private static String pinName(Markup block, Markup connection) {
    String named = connection.get("formalParameter");
    return !named.isEmpty()
        ? named
        : block.all("outputVariables", "variable").stream()
            .map(pin -> pin.get("formalParameter"))
            .filter(pin -> !"ENO".equalsIgnoreCase(pin))
            .findFirst()
            .orElse("ENO");
  }

  /** What the element passes on. For a coil that is what it gets, without the coil itself. */
  private Node result(Markup element) {
    return results.computeIfAbsent(
        element,
        key -> {
          if (Words.isAny(element.name(), "inVariable", "inOutVariable")) {
            wanted.add(element);
          }
          return "contact".equals(element.name())
              ? circuit.wireAt(site(element))
              : circuit.junction();
        });
  }

  private Site site(Markup element) {
    return new Site(body + ", element " + Labels.excerpt(element.get("localId")));
  }

  private BadInputException damaged(Markup element, String cause) {
    return circuit.refusal(
        "line " + element.line(),
        cause + " in " + body + "; correct the diagram, and export the project again");
  }
}
