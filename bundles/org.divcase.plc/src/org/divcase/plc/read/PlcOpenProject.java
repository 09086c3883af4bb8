package org.divcase.plc.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.Prose;
import org.divcase.plc.Remark;
import org.divcase.plc.Variable;

/**
 * A PLCopen project: its global variables, its program organisation units (POUs), and which of them
 * run.
 */
final class PlcOpenProject {
  private final Circuit circuit;
  private final Markup root;
  private final Map<String, List<Markup>> pous = new LinkedHashMap<>();
  private final Map<String, PlcOpenInstance.Declaration> globals = new LinkedHashMap<>();
  private final Set<String> globalLists = new HashSet<>();
  private final Map<List<Object>, PlcOpenInstance> instances = new HashMap<>();
  private final Set<Markup> running = new HashSet<>();
  private final Deque<Runnable> pending = new ArrayDeque<>();

  PlcOpenProject(Circuit circuit, Markup root) {
    this.circuit = circuit;
    this.root = root;
    root.within("pou")
        .forEach(
            pou ->
                pous.computeIfAbsent(Circuit.key(pou.get("name")), key -> new ArrayList<>())
                    .add(pou));
    for (Markup list : root.within("globalVars")) {
      globalLists.add(Circuit.key(list.get("name")));
      PlcOpenInstance.Declaration.in(list)
          .forEach(each -> globals.merge(Circuit.key(each.name()), each, this::either));
    }
  }

  private PlcOpenInstance.Declaration either(
      PlcOpenInstance.Declaration one, PlcOpenInstance.Declaration other) {
    if (!one.address().equalsIgnoreCase(other.address())) {
      throw circuit.refusal(
          "",
          "the global variable '"
              + Labels.excerpt(one.name())
              + "' is declared with two addresses; export one application, or rename one");
    }
    circuit.remarkOnAll(
        Remark.Kind.GUESS, "the global variables called " + one.name() + " are taken as one");
    return one;
  }

  void run() {
    globals.values().stream()
        .filter(each -> !each.address().isEmpty())
        .forEach(each -> global(each.name(), List.of()).named(each.name()));
    List<Markup> scheduled = root.within("pouInstance");
    if (root.within("resource").stream()
            .filter(each -> !each.within("pouInstance").isEmpty())
            .count()
        > 1) {
      circuit.remarkOnAll(Remark.Kind.GUESS, "its resources are taken as one controller");
    }
    for (Markup instance : scheduled) {
      String type =
          instance.get("typeName").isEmpty() ? instance.get("name") : instance.get("typeName");
      Optional<Markup> pou = pou(type);
      if (pou.isPresent()) {
        instance(pou.get(), circuit.global(instance.get("name")), Map.of(), 0);
      } else if (type.startsWith("VisuElems.")) {
        circuit.remarkOnAll(
            Remark.Kind.NOTE, type + " draws the operator's display, and is not counted");
      } else {
        circuit.mayWriteAnything(
            circuit.unread(
                "program " + Labels.excerpt(type) + " is scheduled, but is not in the file"));
      }
    }
    if (scheduled.isEmpty()) {
      List<Markup> programs =
          pous.keySet().stream()
              .flatMap(name -> pou(name).stream())
              .filter(PlcOpenProject::isProgram)
              .toList();
      programs.forEach(pou -> instance(pou, circuit.global(pou.get("name")), Map.of(), 0));
      if (programs.size() > 1) {
        circuit.remarkOnAll(
            Remark.Kind.GUESS, "it lists no tasks, so every program is taken to run");
      }
    }
    while (!pending.isEmpty()) {
      pending.remove().run();
    }
    List<String> idle =
        pous.values().stream()
            .map(all -> all.get(0))
            .filter(pou -> !running.contains(pou))
            .map(pou -> pou.get("name"))
            .toList();
    for (String name : idle) {
      pou(name)
          .filter(PlcOpenProject::isProgram)
          .ifPresent(
              pou ->
                  circuit.idle(
                      "program " + Labels.excerpt(name) + " never runs",
                      () -> {
                        instance(pou, circuit.global(name), Map.of(), 0);
                        while (!pending.isEmpty()) {
                          pending.remove().run();
                        }
                      }));
    }
    if (!idle.isEmpty()) {
      circuit.remarkOnAll(
          Remark.Kind.NOTE,
          Prose.some(idle)
              + (idle.size() == 1 ? " never runs, and is" : " never run, and are")
              + " not counted");
    }
  }

  static boolean isProgram(Markup pou) {
    return "program".equals(pou.get("pouType"));
  }

  Optional<Markup> pou(String name) {
    List<Markup> found = pous.getOrDefault(Circuit.key(name), List.of());
    if (found.size() > 1
        && found.stream().map(pou -> pou.words("ObjectId")).distinct().count() > 1) {
      throw circuit.refusal(
          "line " + found.get(1).line(),
          "'" + Labels.excerpt(name) + "' is defined twice; export one application");
    }
    return found.stream().findFirst();
  }

  /** The instance whose variables are the members of {@code state}. Its body is read once. */
  PlcOpenInstance instance(Markup pou, Variable state, Map<String, Variable> bound, int depth) {
    return instances.computeIfAbsent(
        List.of(pou, state, bound),
        key -> {
          PlcOpenInstance instance = new PlcOpenInstance(circuit, this, pou, state, bound, depth);
          running.add(pou);
          pending.add(instance::readBodies);
          return instance;
        });
  }

  Optional<PlcOpenInstance.Declaration> declaration(String name) {
    return Optional.ofNullable(globals.get(Circuit.key(name)));
  }

  /**
   * A name that no POU declares: a global variable, perhaps after the name of its list, an address,
   * or a program.
   */
  Variable global(String name, List<String> steps) {
    Optional<PlcOpenInstance.Declaration> declared = declaration(name);
    if (declared.isEmpty() && !steps.isEmpty() && globalLists.contains(Circuit.key(name))) {
      return global(steps.get(0), steps.subList(1, steps.size()));
    }
    return declared
        .orElse(new PlcOpenInstance.Declaration(name, name.startsWith("%") ? name : "", "", false))
        .variable(circuit, circuit::global)
        .member(steps);
  }
}
