package org.divcase.plc.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Prose;
import org.divcase.plc.Variable;

/** One running instance of a program, function block or function, with its own variables. */
final class PlcOpenInstance extends Scope {
  private static final int MAX_NESTING = 32;

  private final PlcOpenProject project;
  private final Markup pou;
  private final Variable state;
  private final Map<String, Variable> bound;
  private final int depth;
  private final Node entry;
  private final Map<String, Declaration> declared = new LinkedHashMap<>();
  private final Map<Markup, Node> actions = new HashMap<>();

  /**
   * A declared variable.
   *
   * @param address such as %IX0.1; empty where it has none
   * @param type the name of its type or of its elements' type, where that is not elementary
   */
  record Declaration(String name, String address, String type, boolean constant) {
    static List<Declaration> in(Markup list) {
      return list.all("variable").stream()
          .map(
              each ->
                  new Declaration(
                      each.get("name"),
                      each.get("address"),
                      each.within("derived").stream()
                          .map(type -> type.get("name"))
                          .findFirst()
                          .orElse(""),
                      list.is("constant")))
          .toList();
    }

    /**
     * Variables at one address are one. The function gives a variable that has no whole address.
     */
    Variable variable(Circuit circuit, Function<String, Variable> byName) {
      String place = Circuit.key(address).replaceFirst("^(%[IQM])(?=\\d)", "$1X");
      Variable variable =
          place.isEmpty() || place.endsWith("*") ? byName.apply(name) : circuit.global(place);
      if (place.startsWith("%I")) {
        return variable.as(Variable.Role.INPUT);
      } else if (place.startsWith("%Q")) {
        return variable.as(Variable.Role.OUTPUT);
      }
      return constant ? variable.as(Variable.Role.CONSTANT) : variable;
    }
  }

  PlcOpenInstance(
      Circuit circuit,
      PlcOpenProject project,
      Markup pou,
      Variable state,
      Map<String, Variable> bound,
      int depth) {
    super(circuit);
    this.project = project;
    this.pou = pou;
    this.state = state;
    this.bound = bound;
    this.depth = depth;
    entry = circuit.wire().entry();
    if (depth > MAX_NESTING) {
      throw circuit.refusal(
          place(), "it calls itself, or is nested more than " + MAX_NESTING + " deep; correct it");
    }
    declared.put(Circuit.key(pou.get("name")), new Declaration(pou.get("name"), "", "", false));
    if (PlcOpenProject.isProgram(pou)) {
      declared.clear();
    }
    pou.all("interface").stream()
        .flatMap(each -> each.children().stream())
        .filter(list -> !list.name().matches("(external|global)Vars"))
        .flatMap(list -> Declaration.in(list).stream())
        .forEach(each -> declared.put(Circuit.key(each.name()), each));
    declared.values().stream()
        .filter(each -> !each.address().isEmpty())
        .forEach(each -> each.variable(circuit, state::member).named(each.name()));
  }

  @Override
  Variable find(String root, List<String> steps) {
    String key = Circuit.key(root);
    if (bound.containsKey(key)) {
      return bound.get(key).member(steps);
    }
    return declared.containsKey(key)
        ? declared.get(key).variable(circuit, state::member).member(steps)
        : project.global(root, steps);
  }

  @Override
  boolean isProgram() {
    return PlcOpenProject.isProgram(pou);
  }

  /** What governs all that it writes. */
  Node entry() {
    return entry;
  }

  String place() {
    return (isProgram() ? "program " : "block ") + Labels.excerpt(pou.get("name"));
  }

  PlcOpenProject project() {
    return project;
  }

  /**
   * The variable of a pin. One that is not declared is a function's result, or else stands for any.
   */
  Variable pin(String name) {
    if (declared.containsKey(Circuit.key(name))) {
      return find(name, List.of());
    }
    return "function".equals(pou.get("pouType")) ? state.member(pou.get("name")) : state;
  }

  /** Whether the name is that of a variable here. */
  boolean knows(String name) {
    return declaration(name).isPresent();
  }

  /**
   * The instance that a call from here runs. Each call of a function has its own, told apart by
   * {@code call}.
   */
  PlcOpenInstance call(
      Markup type, Optional<Reference> instance, String call, Map<String, Variable> arguments) {
    if (PlcOpenProject.isProgram(type)) {
      return project.instance(type, circuit.global(type.get("name")), arguments, 0);
    }
    return project.instance(
        type,
        instance
            .map(this::variable)
            .orElseGet(() -> circuit.global("#" + state.address() + "#" + call)),
        arguments,
        depth + 1);
  }

  /** Runs the action of this name under the caller, if there is one. */
  boolean callAction(String name, Node caller) {
    Optional<Markup> action =
        pou.all("actions", "action").stream()
            .filter(each -> each.get("name").equalsIgnoreCase(name))
            .findFirst();
    action.ifPresent(each -> run(each, caller));
    return action.isPresent();
  }

  void readBodies() {
    if (pou.all("body").isEmpty()) {
      circuit.mayWriteAnything(circuit.unread(place() + " has no body in the file"));
    }
    if (pou.within("Inheritance").stream().anyMatch(each -> !each.all("Extends").isEmpty())) {
      circuit.mayWriteAnything(
          circuit.unread(place() + " extends another block, which is not followed"));
    }
    pou.all("body").forEach(body -> read(body, entry, place()));
  }

  private void run(Markup part, Node caller) {
    boolean fresh = !actions.containsKey(part);
    Node start = actions.computeIfAbsent(part, key -> circuit.wire()).from(caller);
    if (fresh) {
      part.within("body")
          .forEach(body -> read(body, start, place() + ", " + Labels.excerpt(part.get("name"))));
    }
  }

  private void read(Markup body, Node start, String place) {
    List<Markup> charts = body.all("addData", "data", "CFC");
    charts.forEach(chart -> new PlcOpenDiagram(this, chart, start, place).read());
    List<Markup> languages =
        body.children().stream()
            .filter(
                each ->
                    !"addData".equals(each.name())
                        && !(each.name().matches("ST|IL") && each.text().isEmpty()))
            .toList();
    if (languages.isEmpty() && charts.isEmpty() && !body.all("addData", "data").isEmpty()) {
      circuit.mayWriteAnything(
          circuit.unread(place + " is in a language of its maker's own, which is not read"));
    }
    for (Markup language : languages) {
      if (language.name().matches("LD|FBD")) {
        new PlcOpenDiagram(this, language, start, place).read();
      } else {
        unread(
            language,
            circuit
                .unread(place + " is in " + Prose.language(language.name()) + ", which is not read")
                .from(start));
      }
    }
  }

  /**
   * Lets logic that is not read use the variables that it names, and run the blocks that it names.
   */
  void unread(Markup logic, Node unread) {
    List<Reference> names =
        "ST".equals(logic.name())
            ? mayUseInStructuredText(logic.text(), unread)
            : logic.words("").stream().flatMap(words -> mayUse(words, unread).stream()).toList();
    runNamed(names, unread);
  }

  /**
   * Runs the blocks, actions and methods that these names may call, under logic that is not read.
   */
  void runNamed(List<Reference> names, Node unread) {
    Set<String> seen = new HashSet<>();
    for (Reference name : names) {
      if (!seen.add(Circuit.key(name.text()))) {
        continue;
      }
      runPart(name.root(), unread);
      List<String> path = Stream.concat(Stream.of(name.root()), name.steps().stream()).toList();
      int at = !knows(name.root()) && path.size() > 1 && knows(path.get(1)) ? 1 : 0;
      Optional<Declaration> variable = declaration(path.get(at));
      project
          .pou(variable.map(Declaration::type).orElse(name.root()))
          .filter(type -> type != pou)
          .ifPresent(
              type -> {
                PlcOpenInstance called =
                    call(
                        type,
                        variable.flatMap(
                            each -> Reference.of(String.join(".", path.subList(0, at + 1)))),
                        name.root(),
                        Map.of());
                called.entry.from(unread);
                name.steps().forEach(step -> called.runPart(step, unread));
              });
      if ("THIS".equals(Circuit.key(name.root()))) {
        circuit.mayWriteAnything(unread);
      }
    }
  }

  private void runPart(String name, Node caller) {
    Stream.of(
            pou.all("actions", "action"),
            pou.all("transitions", "transition"),
            pou.all("addData", "data", "Method"),
            pou.all("addData", "data", "Property"))
        .flatMap(List::stream)
        .filter(part -> part.get("name").equalsIgnoreCase(name))
        .forEach(part -> run(part, caller));
  }

  private Optional<Declaration> declaration(String name) {
    return Optional.ofNullable(declared.get(Circuit.key(name))).or(() -> project.declaration(name));
  }
}
