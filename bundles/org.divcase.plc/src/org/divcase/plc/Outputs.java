package org.divcase.plc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.divcase.model.Labels;
import org.divcase.tables.Setting;

/** Decides which variables of a circuit are measured as outputs. */
final class Outputs {
  private static final int MAX_OUTPUTS = 10_000;

  private Outputs() {}

  /**
   * Those that the user named, or else all that have an output's address and are written. By the
   * name to show.
   */
  static Map<String, Variable> of(Circuit circuit, List<String> chosen) {
    List<Variable> found = chosen.isEmpty() ? located(circuit) : named(circuit, chosen);
    if (found.isEmpty()) {
      throw circuit.refusal("", noOutputs(circuit));
    } else if (found.size() > MAX_OUTPUTS) {
      throw circuit.refusal(
          "",
          "it has more than "
              + MAX_OUTPUTS
              + " outputs; name those that protect the plant"
              + Setting.OUTPUTS.like("A,B"));
    }
    Map<String, Long> uses =
        found.stream()
            .collect(
                Collectors.groupingBy(
                    each -> Circuit.key(each.names().get(0)), Collectors.counting()));
    Map<String, Variable> outputs = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Variable output : found) {
      String name =
          output.names().stream()
              .filter(own -> chosen.stream().anyMatch(own::equalsIgnoreCase))
              .findFirst()
              .orElseGet(
                  () ->
                      uses.get(Circuit.key(output.names().get(0))) > 1
                          ? output.address()
                          : output.names().get(0));
      if (outputs.put(name, output) != null) {
        throw circuit.refusal(
            "", "two outputs are both called " + Labels.quoted(name) + "; rename one");
      }
    }
    return outputs;
  }

  /** The names that the user gave, with the likely outputs in place of the word for them. */
  static List<String> chosen(Circuit circuit, List<String> given) {
    List<String> names = given.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
    return names.equals(List.of(PlcProjects.LIKELY))
            && !index(circuit).containsKey(Circuit.key(PlcProjects.LIKELY))
        ? likely(circuit).stream().map(LikelyOutput::name).toList()
        : names;
  }

  private static String noOutputs(Circuit circuit) {
    List<String> likely = likely(circuit).stream().map(LikelyOutput::name).toList();
    return circuit.remarks().keySet().stream()
            .filter(remark -> remark.kind() == Remark.Kind.UNREAD && likely.isEmpty())
            .findFirst()
            .map(remark -> remark.text() + ", and ")
            .orElse("")
        + "no logic that runs writes an output with an address; name the outputs"
        + Setting.OUTPUTS.like("A,B")
        + (likely.isEmpty()
            ? ""
            : ". Likely ones are "
                + Prose.some(likely)
                + "; 'divcase measure --likely' lists them, and the one name '"
                + PlcProjects.LIKELY
                + "' takes them all");
  }

  /**
   * Those that are declared as outputs, and those that no logic reads; or else all that are
   * written.
   */
  static List<LikelyOutput> likely(Circuit circuit) {
    List<Variable> written =
        circuit.variables().stream()
            .filter(
                each -> each.isNamed() && each.isWritten() && each.role() != Variable.Role.INPUT)
            .toList();
    Map<Variable, String> reasons = new LinkedHashMap<>();
    written.stream()
        .filter(circuit.offered()::contains)
        .forEach(each -> reasons.put(each, "declared as an output"));
    written.stream()
        .filter(each -> each.isWrittenItself() && !each.isWanted() && !each.isPartRead())
        .forEach(each -> reasons.putIfAbsent(each, "written, but never read"));
    if (reasons.isEmpty()) {
      written.stream()
          .filter(Variable::isWrittenItself)
          .forEach(each -> reasons.put(each, "written"));
    }
    Map<String, Set<Variable>> index = index(circuit);
    List<LikelyOutput> likely = new ArrayList<>();
    reasons.forEach(
        (variable, reason) ->
            variable.names().stream()
                .filter(
                    name ->
                        written(circuit, index.getOrDefault(Circuit.key(name), Set.of())).size()
                            == 1)
                .findFirst()
                .ifPresent(name -> likely.add(new LikelyOutput(name, reason))));
    return likely;
  }

  private static List<Variable> written(Circuit circuit, Set<Variable> all) {
    return all.stream().filter(each -> each.isWritten() || circuit.isAnythingWritten()).toList();
  }

  static List<Variable> located(Circuit circuit) {
    return circuit.variables().stream()
        .filter(each -> circuit.isInOut(each) ? each.isWritten() : isLocated(circuit, each))
        .toList();
  }

  private static boolean isLocated(Circuit circuit, Variable output) {
    return output.role() == Variable.Role.OUTPUT
        && (output.isWrittenItself()
            || output.isNamed()
                && output.members().stream().allMatch(Variable::isBlurred)
                && (output.isWritten() || circuit.isAnythingWritten()));
  }

  private static Map<String, Set<Variable>> index(Circuit circuit) {
    Map<String, Set<Variable>> index = new HashMap<>();
    for (Variable variable : circuit.variables()) {
      variable
          .names()
          .forEach(
              name ->
                  index
                      .computeIfAbsent(Circuit.key(name), key -> new LinkedHashSet<>())
                      .add(variable));
    }
    return index;
  }

  private static List<Variable> named(Circuit circuit, List<String> chosen) {
    Map<String, Set<Variable>> index = index(circuit);
    Set<Variable> found = new LinkedHashSet<>();
    for (String name : chosen) {
      Set<Variable> all = index.getOrDefault(Circuit.key(name), Set.of());
      List<Variable> written = written(circuit, all);
      String quoted = Labels.quoted(name);
      if (all.isEmpty()) {
        List<String> known =
            circuit.variables().stream()
                .filter(each -> each.isNamed() && each.isWritten())
                .map(each -> each.names().get(0))
                .toList();
        throw circuit.refusal(
            "",
            "no logic that runs uses a variable "
                + quoted
                + (known.isEmpty() ? "; check the name" : Labels.suggestion(name, known)));
      } else if (written.isEmpty()) {
        throw circuit.refusal("", "no logic that runs writes " + quoted + "; name an output");
      } else if (written.size() > 1) {
        throw circuit.refusal(
            "",
            "several variables are called "
                + quoted
                + "; name one in full, such as "
                + written.get(0).address()
                + " or "
                + written.get(1).address());
      }
      found.add(written.get(0));
    }
    return List.copyOf(found);
  }
}
