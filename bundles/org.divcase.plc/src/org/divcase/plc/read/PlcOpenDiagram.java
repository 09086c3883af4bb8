package org.divcase.plc.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Remark;
import org.divcase.plc.Variable;

/**
 * Adds one ladder, function block or continuous function diagram to the circuit. Its wires run
 * backwards, by id.
 */
final class PlcOpenDiagram {
  private static final Pattern OPERATOR =
      Pattern.compile(
          "(?i)\\b(AND|OR|XOR|MOD)\\b|<[>=]?|>=?|\\*\\*?|[&=/]|(?<=[\\w)\\]])\\s*[-+]|\\b(?!NOT\\b)\\w+\\(");
  private static final Pattern STANDARD =
      Pattern.compile(
          "AND|OR|XOR|NOT|ADD|SUB|MUL|DIV|MOD|EXPT|MOVE|ABS|SQRT|LN|LOG|EXP|A?(SIN|COS|TAN)|SH[LR]|RO[LR]|SEL|MAX|MIN|LIMIT|MUX|G[TE]|L[TE]|EQ|NE"
              + "|LEN|LEFT|RIGHT|MID|CONCAT|INSERT|DELETE|REPLACE|FIND|TRUNC|(\\w+_)?TO_\\w+|SR|RS|[RF]_TRIG|CT(U|D|UD)(_\\w+)?|TP|TON|TOF|RTC|SEMA|(ADD|SUB)_\\w*TIME");

  private final PlcOpenInstance scope;
  private final Circuit circuit;
  private final Markup diagram;
  private final Node entry;
  private final String body;
  private final Map<String, Markup> elements = new HashMap<>();
  private final Map<String, Node> results = new HashMap<>();
  private final Map<String, Node> connectors = new HashMap<>();
  private final Map<String, Map<String, Node>> pins = new HashMap<>();
  private final Map<String, Function<String, Node>> blocks = new HashMap<>();

  PlcOpenDiagram(PlcOpenInstance scope, Markup diagram, Node start, String body) {
    this.scope = scope;
    this.diagram = diagram;
    this.body = body;
    circuit = scope.circuit;
    entry = circuit.wire(start);
  }

  void read() {
    List<Markup> all =
        diagram.children().stream()
            .filter(each -> !each.name().matches("addData|rightPowerRail"))
            .toList();
    for (Markup element : all) {
      if (elements.put(element.get("localId"), element) != null) {
        throw damaged(
            element, "two elements have the id " + Labels.excerpt(element.get("localId")));
      }
      if ("connector".equals(element.name())) {
        connectors
            .computeIfAbsent(Circuit.key(element.get("name")), key -> circuit.wire())
            .from(result(element));
      }
    }
    all.forEach(this::add);
    pins.forEach((id, used) -> used.forEach((pin, wire) -> wire.from(blocks.get(id).apply(pin))));
  }

  private void add(Markup element) {
    Node result = result(element);
    String place = place(element);
    switch (element.name()) {
      case "leftPowerRail", "label" -> result.from(entry);
      case "connector" -> inputs(element, result);
      case "continuation" ->
          result.from(
              Optional.ofNullable(connectors.get(Circuit.key(element.get("name"))))
                  .orElseThrow(
                      () ->
                          damaged(
                              element,
                              "no connector is called '"
                                  + Labels.excerpt(element.get("name"))
                                  + "'")));
      case "contact" ->
          expression(element.text("variable"), inputs(element, result).doing("contact"), place);
      case "coil" ->
          scope.write(
              element.text("variable"),
              circuit.add(Node.Kind.COIL, entry, inputs(element, result)).doing("coil"),
              place);
      case "inVariable" -> expression(element.text("expression"), result, place);
      case "outVariable", "inOutVariable" -> {
        if (element.all("connectionPointIn").stream()
            .anyMatch(point -> !point.children().isEmpty())) {
          scope.write(element.text("expression"), inputs(element, circuit.wire(entry)), place);
          source(element)
              .ifPresent(
                  from ->
                      Reference.of(element.text("expression"))
                          .ifPresent(to -> circuit.copy(scope.variable(from), scope.variable(to))));
        }
        if ("inOutVariable".equals(element.name())) {
          expression(element.text("expression"), result, place);
        }
      }
      case "block" -> blocks.put(element.get("localId"), block(element, place));
      case "jump", "return" ->
          entry.from(
              inputs(element, circuit.add(Node.Kind.GATE)),
              circuit.remark(
                  Remark.Kind.GUESS,
                  place + ": the " + element.name() + " is taken to govern the whole diagram"));
      default -> {
        if (!"vendorElement".equals(element.name())
            || !element.within("ElementType").stream()
                    .anyMatch(type -> "networktitle".equals(type.text()))
                && !element.within("connection").isEmpty()) {
          Node unread =
              circuit.unread(place + " is a " + element.name() + ", which is not read").from(entry);
          element.within("connectionPointIn").forEach(point -> point(point, element, unread));
          scope.unread(element, unread);
          result.from(unread);
        }
      }
    }
  }

  /** Gives what affects each output pin of the block. */
  private Function<String, Node> block(Markup element, String place) {
    String type = element.get("typeName");
    Optional<Markup> pou = scope.project().pou(type);
    Optional<Reference> instance = Reference.of(element.get("instanceName"));
    Node gate =
        circuit
            .add("NOT".equalsIgnoreCase(type) ? Node.Kind.WIRE : Node.Kind.GATE, entry)
            .doing(pou.isPresent() ? "call" : Circuit.key(type));
    instance.ifPresent(name -> scope.readIndex(name, gate, place));
    Function<String, Node> outputs =
        pou.isPresent() ? call(element, pou.get(), instance, gate) : pin -> gate;
    if (pou.isEmpty()) {
      Stream.of("inputVariables", "inOutVariables")
          .flatMap(list -> element.all(list, "variable").stream())
          .forEach(pin -> inputs(pin, element, gate));
      element
          .all("inOutVariables", "variable")
          .forEach(pin -> source(pin).ifPresent(name -> scope.write(name.text(), gate, place)));
      instance.ifPresent(
          name -> scope.write(name.text(), scope.read(name.text(), gate, place), place));
      if (!STANDARD.matcher(Circuit.key(type)).matches() && !scope.callAction(type, gate)) {
        foreign(element, gate);
      }
    }
    for (Markup pin :
        Stream.of("outputVariables", "inOutVariables")
            .flatMap(list -> element.all(list, "variable").stream())
            .toList()) {
      pin.all("connectionPointOut", "expression").stream()
          .filter(target -> !target.text().isEmpty())
          .forEach(
              target ->
                  scope.write(target.text(), outputs.apply(pin.get("formalParameter")), place));
    }
    return outputs;
  }

  /** A block that is neither standard nor a POU of the project: a method, or one from a library. */
  private void foreign(Markup element, Node gate) {
    String type = element.get("typeName");
    Node unread =
        circuit
            .unread(
                "the logic of block "
                    + Labels.excerpt(type)
                    + " is not in the file, or is not read")
            .from(gate);
    gate.from(unread);
    scope.runNamed(Reference.in(type + " " + element.get("instanceName")), unread);
    if (!element.within("STCode").isEmpty() || type.contains(".")) {
      scope.unread(element, unread);
    }
  }

  private Function<String, Node> call(
      Markup element, Markup pou, Optional<Reference> instance, Node gate) {
    Set<String> shared =
        pou.all("interface", "inOutVars", "variable").stream()
            .map(each -> Circuit.key(each.get("name")))
            .collect(Collectors.toSet());
    List<Markup> given =
        Stream.of("inputVariables", "inOutVariables")
            .flatMap(list -> element.all(list, "variable").stream())
            .toList();
    Map<String, Variable> bound = new HashMap<>();
    for (Markup pin : given) {
      String name = Circuit.key(pin.get("formalParameter"));
      source(pin)
          .filter(argument -> shared.contains(name))
          .ifPresent(
              argument -> {
                bound.put(name, scope.variable(argument));
                scope.readIndex(argument, gate, place(element));
                if (!argument.computed().isEmpty()) {
                  scope
                      .variable(argument)
                      .write(circuit.wire(gate, scope.variable(argument).read()));
                }
              });
    }
    PlcOpenInstance called =
        scope.call(
            pou, instance, Integer.toString(element.line()) + ":" + element.get("localId"), bound);
    called.entry().from(gate);
    for (Markup pin : given) {
      String name = pin.get("formalParameter");
      if ("EN".equalsIgnoreCase(name)) {
        inputs(pin, element, gate);
      } else if (shared.contains(Circuit.key(name))
          && !bound.containsKey(Circuit.key(name))
          && !pin.within("connection").isEmpty()) {
        circuit.mayWriteAnything(
            circuit.unread(
                place(element)
                    + ": the variable behind the in-out pin "
                    + Labels.excerpt(name)
                    + " is not followed"));
      } else if (!bound.containsKey(Circuit.key(name))) {
        called.pin(name).write(inputs(pin, element, circuit.wire(gate)));
        source(pin).ifPresent(argument -> circuit.copy(scope.variable(argument), called.pin(name)));
      }
    }
    return pin ->
        "ENO".equalsIgnoreCase(pin)
            ? circuit.wire(gate, called.find("ENO", List.of()).read())
            : circuit.wire(gate, called.pin(pin).read());
  }

  /** The variable that is wired straight to the pin or element, if one is. */
  private Optional<Reference> source(Markup target) {
    Markup current = target;
    for (int hops = 0; hops < elements.size(); hops++) {
      List<Markup> written = current.all("connectionPointIn", "expression");
      List<Markup> wires = current.all("connectionPointIn", "connection");
      Markup from = wires.size() == 1 ? elements.get(wires.get(0).get("refLocalId")) : null;
      if (from == null) {
        return written.stream().findFirst().flatMap(each -> Reference.of(each.text()));
      } else if (from.name().matches("in(Out)?Variable")) {
        return Reference.of(from.text("expression"));
      }
      String pin = wires.get(0).get("formalParameter");
      Optional<Markup> next =
          "connector".equals(from.name())
              ? Optional.of(from)
              : from.all("inOutVariables", "variable").stream()
                  .filter(each -> each.get("formalParameter").equalsIgnoreCase(pin))
                  .findFirst();
      if (next.isEmpty()) {
        break;
      }
      current = next.get();
    }
    return Optional.empty();
  }

  /** An operand may be an expression, each of whose operators is a gate. */
  private void expression(String text, Node reader, String place) {
    scope.read(text, reader, place);
    List<Reference> names = Reference.in(text);
    if (names.stream()
            .anyMatch(
                name ->
                    name.isCalledIn(text) && !STANDARD.matcher(Circuit.key(name.text())).matches())
        || text.contains("^")) {
      Node unread =
          circuit.unread(place + ": the expression '" + Labels.excerpt(text) + "' is not read");
      scope.runNamed(scope.mayUseInStructuredText(text, unread), unread);
      reader.from(unread);
    } else if (!names.isEmpty() && Reference.of(text).isEmpty()) {
      OPERATOR
          .matcher(text)
          .results()
          .forEach(operator -> reader.from(circuit.add(Node.Kind.GATE)));
    }
  }

  private Node inputs(Markup element, Node node) {
    return inputs(element, element, node);
  }

  private Node inputs(Markup pin, Markup element, Node node) {
    pin.all("connectionPointIn").forEach(point -> point(point, element, node));
    return node;
  }

  /** Several connections to one point are an OR with no element of its own. */
  private void point(Markup point, Markup element, Node node) {
    point.all("expression").forEach(text -> expression(text.text(), node, place(element)));
    for (Markup connection : point.all("connection")) {
      String id = connection.get("refLocalId");
      Markup from = elements.get(id);
      if (from == null) {
        throw damaged(
            element, "a wire comes from element " + Labels.excerpt(id) + ", which is not there");
      }
      node.from(
          "block".equals(from.name())
              ? pins.computeIfAbsent(id, key -> new HashMap<>())
                  .computeIfAbsent(pinName(from, connection), key -> circuit.wire())
              : result(from));
    }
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
    return results.computeIfAbsent(element.get("localId"), key -> circuit.wire());
  }

  private String place(Markup element) {
    return body + ", element " + Labels.excerpt(element.get("localId"));
  }

  private BadInputException damaged(Markup element, String cause) {
    return circuit.refusal(
        "line " + element.line(),
        cause + " in " + body + "; correct the diagram, and export the project again");
  }
}
