package org.divcase.plc.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.divcase.plc.Circuit;

/**
 * All that a project of IEC 61131-3 declares, in whatever format. Readers add to its lists.
 *
 * @param types by their names, as declarations
 * @param globals by the name of their list, which may be empty
 * @param tasks what starts each task, apart from time, by the task's name
 * @param faults syntax errors outside any unit
 */
public record Source(
    List<Unit> units,
    List<Declaration> types,
    Map<String, List<Declaration>> globals,
    Map<String, List<Expr>> tasks,
    List<Scheduled> programs,
    List<Fault> faults) {
  /** An instance of a program that runs. */
  public record Scheduled(String name, String type, String task, List<Expr.Argument> arguments) {}

  /** A syntax error, which is either in the declaration of {@code types} or may hide anything. */
  public record Fault(String file, SyntaxError error, boolean types) {}

  /** An empty project. */
  public Source() {
    this(
        new ArrayList<>(),
        new ArrayList<>(),
        new LinkedHashMap<>(),
        new HashMap<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** The global variables of the list of this name. */
  public List<Declaration> list(String name) {
    return globals.computeIfAbsent(name, key -> new ArrayList<>());
  }

  /** What starts the task of this name. */
  public List<Expr> triggers(String task) {
    return tasks.computeIfAbsent(Circuit.key(task), key -> new ArrayList<>());
  }
}
