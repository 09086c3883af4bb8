package org.divcase.evidence.faulttree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.divcase.evidence.faulttree.TreeFile.Tag;
import org.divcase.model.Labels;

/** Which gates of a fault tree use which events and gates, by the format's rules of scope. */
final class Gates {
  private static final int MOST_LISTED = 30;
  private static final int MOST_INPUTS = 4;
  private static final Set<String> REFERENCES = Set.of("gate", "basic-event", "event");
  private static final Set<String> CONTAINERS = Set.of("define-fault-tree", "define-component");
  private static final Set<String> PRODUCTS = Set.of("and", "atleast");

  private final Map<String, Tag> definitions = new HashMap<>();
  private final Map<Tag, List<Tag>> uses = new HashMap<>();

  Gates(TreeFile file) {
    for (Tag each : file.all()) {
      if ("define-gate".equals(each.kind) || "define-basic-event".equals(each.kind)) {
        definitions.put(path(each), each);
        if (!isPrivate(each)) {
          definitions.putIfAbsent(each.name, each);
        }
      }
    }
    for (Tag each : file.all()) {
      if (REFERENCES.contains(each.kind)) {
        resolve(each)
            .ifPresent(found -> uses.computeIfAbsent(found, key -> new ArrayList<>()).add(each));
      }
    }
  }

  /** Its name after those of its containers, such as "FT62.TOP". */
  static String path(Tag tag) {
    String path = tag.name;
    for (Tag above : tag.ancestors()) {
      path = CONTAINERS.contains(above.kind) ? above.name + "." + path : path;
    }
    return path;
  }

  /** Says so if a substitution names the event or a gate above it, and so may undo its figure. */
  Optional<String> substituted(Tag event) {
    Set<String> names = new LinkedHashSet<>();
    Set<Tag> seen = new HashSet<>(List.of(event));
    for (Deque<Tag> next = new ArrayDeque<>(seen); !next.isEmpty(); ) {
      for (Tag use : uses.getOrDefault(next.remove(), List.of())) {
        for (Tag around : use.ancestors()) {
          if ("define-substitution".equals(around.kind)) {
            names.add(around.name);
          } else if ("define-gate".equals(around.kind) && seen.add(around)) {
            next.add(around);
          }
        }
      }
    }
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (names.size() == 1 ? "the substitution " : "the substitutions ")
                + Labels.list(List.copyOf(names))
                + " can change the cut sets that hold "
                + event.name
                + ", so the claim might not count; give the claim an event that no substitution names");
  }

  /** A line for each gate that the event sits under, the nearest first. */
  List<String> above(Tag event, Consumer<String> warnings) {
    List<String> lines = new ArrayList<>();
    Set<String> multiplying = new LinkedHashSet<>();
    Set<String> negating = new LinkedHashSet<>();
    Set<Tag> seen = new HashSet<>(List.of(event));
    for (Deque<Tag> next = new ArrayDeque<>(seen); !next.isEmpty(); ) {
      for (Tag use : uses.getOrDefault(next.remove(), List.of())) {
        List<Tag> around = use.ancestors();
        Optional<Tag> gate = around.stream().filter(t -> "define-gate".equals(t.kind)).findFirst();
        if (gate.isEmpty()) {
          continue;
        }
        List<Tag> formulas = around.subList(0, around.indexOf(gate.get()));
        for (Tag formula : formulas) {
          if (!"or".equals(formula.kind)) {
            (PRODUCTS.contains(formula.kind) ? multiplying : negating).add(gate.get().name);
          }
        }
        if (seen.add(gate.get())) {
          next.add(gate.get());
          lines.add(
              path(gate.get())
                  + " = "
                  + words(
                      formulas.isEmpty() ? use : formulas.get(formulas.size() - 1), use, false));
        }
      }
    }
    warn(event, multiplying, negating, warnings);
    return Labels.some(lines, MOST_LISTED);
  }

  private void warn(
      Tag event, Set<String> multiplying, Set<String> negating, Consumer<String> warnings) {
    if (!uses.containsKey(event)) {
      warnings.accept(
          "nothing in this file uses " + event.name + ", so the claim may have no effect");
    }
    if (!multiplying.isEmpty()) {
      warnings.accept(
          event.name
              + " counts only together with other events, at "
              + some(multiplying)
              + "; the tree multiplies the claim by their probabilities, so make sure that they are independent of the software");
    }
    if (!negating.isEmpty()) {
      warnings.accept(
          event.name
              + " is negated at "
              + some(negating)
              + "; there, an upper bound on it can make the result too low");
    }
  }

  private static String some(Set<String> gates) {
    return Labels.list(Labels.some(gates, MOST_INPUTS));
  }

  /** A long formula keeps its first inputs, and the one that leads to the event. */
  private String words(Tag formula, Tag use, boolean nested) {
    if (formula.children.isEmpty()) {
      return (formula.name.isEmpty() ? formula.value : formula.name)
          + resolve(formula)
              .flatMap(found -> found.child("label"))
              .map(label -> " [" + Labels.excerpt(label.text.strip()) + "]")
              .orElse("");
    }
    List<String> inputs = new ArrayList<>();
    for (Tag input : formula.children) {
      if (inputs.size() < MOST_INPUTS || input == use || use.ancestors().contains(input)) {
        inputs.add(words(input, use, true));
      }
    }
    if (inputs.size() < formula.children.size()) {
      inputs.add((formula.children.size() - inputs.size()) + " more");
    }
    String operator = formula.kind.toUpperCase(Locale.ROOT);
    if ("not".equals(formula.kind)) {
      return "NOT " + inputs.get(0);
    }
    String text =
        "atleast".equals(formula.kind)
            ? "at least " + formula.value + " of " + String.join(", ", inputs)
            : String.join(" " + operator + " ", inputs);
    return nested ? "(" + text + ")" : text;
  }

  private Optional<Tag> resolve(Tag reference) {
    return Optional.ofNullable(definitions.get(path(reference)))
        .or(() -> Optional.ofNullable(definitions.get(reference.name)));
  }

  private static boolean isPrivate(Tag definition) {
    return Stream.concat(Stream.of(definition), definition.ancestors().stream())
        .map(tag -> tag.role)
        .filter(role -> !role.isEmpty())
        .findFirst()
        .filter("private"::equals)
        .isPresent();
  }
}
