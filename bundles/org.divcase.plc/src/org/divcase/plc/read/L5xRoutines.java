package org.divcase.plc.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Prose;
import org.divcase.plc.Remark;
import org.divcase.plc.Site;
import org.divcase.plc.Variable;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The routines of one program, or of one instance of an Add-On Instruction. Each is read once, when
 * it is first called.
 */
final class L5xRoutines {
  final L5xController controller;
  final L5xTags.Table tags;

  /** The number of Add-On Instructions that enclose these routines. */
  final int depth;

  private final Circuit circuit;
  private final Markup source;
  private final @Nullable Variable instance;
  private final String owner;
  private final Map<String, Markup> sources;
  private final Map<String, L5xRoutine> routines = new HashMap<>();
  private final Set<String> called = new HashSet<>();

  /** {@code instance} is null for a program. */
  L5xRoutines(
      L5xController controller,
      Markup source,
      L5xTags.Table tags,
      @Nullable Variable instance,
      int depth) {
    this.controller = controller;
    this.source = source;
    this.tags = tags;
    this.instance = instance;
    this.depth = depth;
    circuit = controller.circuit();
    owner =
        (instance == null ? "program " : "Add-On Instruction ")
            + Labels.excerpt(source.get("Name"));
    sources =
        L5xTags.byName(
            circuit,
            Stream.of("Routine", "EncodedData")
                .flatMap(kind -> source.all("Routines", kind).stream())
                .toList());
  }

  Optional<Variable> instance() {
    return Optional.ofNullable(instance);
  }

  /** The name of the program; empty in an Add-On Instruction. */
  Optional<String> program() {
    return instance == null ? Optional.of(source.get("Name")) : Optional.empty();
  }

  List<String> names() {
    return sources.values().stream().map(each -> each.get("Name")).toList();
  }

  boolean has(String name) {
    return sources.containsKey(Circuit.key(name));
  }

  /** The routine of this name, whether or not it runs. */
  L5xRoutine routine(String name) {
    return routines.computeIfAbsent(Circuit.key(name), key -> new L5xRoutine(this));
  }

  /** Makes the routine run, with the caller governing all that it writes. */
  L5xRoutine call(String name, Node caller) {
    L5xRoutine routine = routine(name);
    if (called.add(Circuit.key(name))) {
      circuit.later(() -> read(sources.get(Circuit.key(name)), routine, place(name)));
    }
    routine.entry.from(caller);
    return routine;
  }

  private String place(String routine) {
    return owner + ", routine " + Labels.excerpt(routine);
  }

  /** Names the routines that nothing calls. */
  void remarkOnIdle() {
    List<String> idle =
        names().stream().filter(name -> !called.contains(Circuit.key(name))).toList();
    idle.forEach(
        name -> circuit.idle(place(name) + " never runs", () -> call(name, circuit.junction())));
    if (!idle.isEmpty()) {
      circuit.remarkOnAll(Remark.Kind.NOTE, owner + ": " + Prose.neverRun(idle));
    }
  }

  private void read(@Nullable Markup body, L5xRoutine routine, String place) {
    circuit.at(new Site(place));
    if (body == null || body.children().isEmpty() && "Reference".equals(body.get("Use"))) {
      routine.unread(circuit.opaque(place + " is not in the file"));
      return;
    } else if ("EncodedData".equals(body.name())
        || body.children().stream().anyMatch(child -> child.name().matches("Enc(oded|rypt).*"))) {
      routine.unread(circuit.opaque(place + " is encrypted"));
      return;
    }
    List<Markup> contents =
        body.children().stream().filter(each -> !"CustomProperties".equals(each.name())).toList();
    if (contents.size() > 1
        || body.within("Rung").stream().anyMatch(rung -> !rung.get("Type").matches("N|"))) {
      routine.entry.from(
          circuit.remark(
              Remark.Kind.GUESS,
              place
                  + " has edits that are not finalised, so the old and the new logic both count"));
    }
    if (contents.isEmpty() && !body.get("Type").matches("RLL|ST|FBD|SFC|Typeless|")) {
      routine.unread(
          circuit.opaque(
              place + " is in " + Prose.language(body.get("Type")) + ", which is not read"));
    }
    for (Markup content : contents) {
      switch (content.name()) {
        case "RLLContent" -> {
          L5xLadder ladder = new L5xLadder(routine);
          content
              .within("Rung")
              .forEach(
                  rung -> ladder.read(rung.text("Text"), place + ", rung " + rung.get("Number")));
        }
        case "STContent" -> routine.text(content, place, routine.entry);
        case "FBDContent" -> new L5xSheets(routine, place).read(content);
        case "SFCContent" -> new L5xChart(routine, place).read(content);
        default ->
            routine.unread(
                circuit.opaque(place + " holds " + content.name() + ", which is not read"));
      }
    }
  }
}
