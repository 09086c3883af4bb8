package org.divcase.plc.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.plc.Circuit;
import org.divcase.plc.Node;
import org.divcase.plc.Prose;
import org.divcase.plc.Remark;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The routines of one program, or of one instance of an Add-On Instruction. Each is read once, when
 * it is first called.
 */
final class L5xRoutines {
  private final L5xController controller;
  private final Scope scope;
  private final Circuit circuit;
  private final String owner;
  private final int depth;
  private final Map<String, Markup> sources;
  private final Map<String, Routine> called = new HashMap<>();

  /** A routine that runs, with the nodes that join it to its callers. */
  static final class Routine {
    final Node entry;
    private final Circuit circuit;
    private final Map<Integer, Node> inputs = new HashMap<>();
    private final Map<Integer, Node> returns = new HashMap<>();
    private final Node arguments;
    private final Node result;
    private int callsWithParameters;

    Routine(Circuit circuit) {
      this.circuit = circuit;
      entry = circuit.wire().entry();
      arguments = circuit.wire();
      result = circuit.wire();
    }

    Node input(int position) {
      return inputs.computeIfAbsent(
          position,
          key -> {
            Node input = circuit.wire();
            arguments.from(input);
            return input;
          });
    }

    Node returned(int position) {
      return returns.computeIfAbsent(position, key -> circuit.wire(result));
    }

    /** The values of several callers meet in the routine's tags, and cannot be told apart there. */
    void passParameters(String name) {
      if (++callsWithParameters == 2) {
        entry.from(
            circuit.remark(
                Remark.Kind.GUESS,
                "routine "
                    + name
                    + " gets parameters from several rungs, so all of them count for each caller"));
      }
    }
  }

  /** {@code depth} is the number of Add-On Instructions that enclose these routines. */
  L5xRoutines(L5xController controller, Scope scope, Markup source, String owner, int depth) {
    this.controller = controller;
    this.scope = scope;
    this.owner = owner;
    this.depth = depth;
    circuit = scope.circuit;
    sources =
        L5xController.byName(
            circuit,
            Stream.of("Routine", "EncodedData")
                .flatMap(kind -> source.all("Routines", kind).stream())
                .toList());
  }

  L5xController controller() {
    return controller;
  }

  Scope scope() {
    return scope;
  }

  int depth() {
    return depth;
  }

  List<String> names() {
    return sources.values().stream().map(source -> source.get("Name")).toList();
  }

  /** Makes the routine run, with the caller governing all that it writes. */
  Routine call(String name, Node caller) {
    Routine routine =
        called.computeIfAbsent(
            Circuit.key(name),
            key -> {
              Routine fresh = new Routine(circuit);
              controller.later(
                  () -> read(sources.get(key), fresh, owner + ", routine " + Labels.excerpt(name)));
              return fresh;
            });
    routine.entry.from(caller);
    return routine;
  }

  /** Names the routines that nothing calls. */
  void remarkOnIdle() {
    List<String> idle =
        names().stream().filter(name -> !called.containsKey(Circuit.key(name))).toList();
    for (String name : idle) {
      circuit.idle(
          owner + ", routine " + Labels.excerpt(name) + " never runs",
          () -> {
            call(name, circuit.wire());
            controller.readPending();
          });
    }
    if (!idle.isEmpty()) {
      circuit.remarkOnAll(
          Remark.Kind.NOTE,
          owner
              + ": "
              + Prose.some(idle)
              + (idle.size() == 1 ? " never runs, and is" : " never run, and are")
              + " not counted");
    }
  }

  private void read(@Nullable Markup source, Routine routine, String place) {
    if (source == null
        || isProtected(source)
        || source.children().isEmpty() && "Reference".equals(source.get("Use"))) {
      Node unread =
          unread(
              routine,
              place
                  + (source != null && isProtected(source)
                      ? " is encrypted"
                      : " is not in the file"));
      circuit.mayWriteAnything(unread);
    } else if (source.get("Type").matches("RLL|")
        && source.children().stream()
            .noneMatch(child -> child.name().matches("(ST|FBD|SFC)Content"))) {
      L5xLadder ladder = new L5xLadder(this, routine);
      if (source.all("RLLContent").size() > 1
          || source.within("Rung").stream().anyMatch(rung -> !rung.get("Type").matches("N|"))) {
        routine.entry.from(
            circuit.remark(
                Remark.Kind.GUESS,
                place
                    + " has edits that are not finalised, so the old and the new rungs both count"));
      }
      source
          .within("Rung")
          .forEach(rung -> ladder.read(rung.text("Text"), place + ", rung " + rung.get("Number")));
    } else {
      boolean text = "ST".equals(source.get("Type"));
      Node unread =
          unread(
              routine,
              place + " is in " + Prose.language(source.get("Type")) + ", which is not read");
      List<Reference> used =
          text
              ? scope.mayUseInStructuredText(source.text(), unread)
              : source.children().stream()
                  .flatMap(content -> content.words("IRef").stream())
                  .flatMap(words -> scope.mayUse(words, unread).stream())
                  .toList();
      used.stream()
          .map(Reference::root)
          .filter(name -> sources.containsKey(Circuit.key(name)))
          .forEach(name -> call(name, unread));
    }
  }

  private static boolean isProtected(Markup source) {
    return "EncodedData".equals(source.name())
        || source.children().stream().anyMatch(child -> child.name().matches("Enc(oded|rypt).*"));
  }

  private Node unread(Routine routine, String why) {
    Node unread = circuit.unread(why).from(routine.entry, routine.arguments);
    routine.result.from(unread);
    return unread;
  }
}
