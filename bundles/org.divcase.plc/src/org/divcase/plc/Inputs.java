package org.divcase.plc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.divcase.model.Labels;

/** Decides which physical inputs a variable stands for when logic reads it. */
final class Inputs {
  private static final int MAX_ELEMENTS = 4096;

  /** Past so many in all, a structure or array of inputs counts as one, with a remark. */
  private static final int MAX_PARTS = 50_000;

  private final Circuit circuit;
  private final Map<Variable, List<Variable>> underneath = new HashMap<>();
  private final Set<Variable> counted = new HashSet<>();

  private int listed;

  private Inputs(Circuit circuit) {
    this.circuit = circuit;
  }

  /** Adds the inputs to a circuit whose logic and outputs have all been read. */
  static void count(Circuit circuit) {
    Inputs inputs = new Inputs(circuit);
    circuit
        .overlaps()
        .each(
            (one, other, smaller, sure) -> {
              // A measured value is not also a row of switches, unless the maker is known to say
              // so.
              if (smaller
                  && (sure || circuit.mayHoldSeveralInputs(one))
                  && (other.isNamed() || other.isRead())) {
                inputs.underneath.computeIfAbsent(one, key -> new ArrayList<>()).add(other);
              }
            });
    int before;
    do {
      before = inputs.counted.size();
      for (int i = 0; i < circuit.variables().size(); i++) {
        inputs.count(circuit.variables().get(i));
      }
      circuit.settle();
    } while (inputs.counted.size() > before);
    if (inputs.counted.isEmpty()) {
      inputs.guess();
    }
    circuit.variables().stream()
        .filter(
            each ->
                each.role() == Variable.Role.INPUT
                    && each.isNamed()
                    && !each.isRead()
                    && !each.isPartRead())
        .forEach(circuit::input);
  }

  private void count(Variable input) {
    if (input.role() != Variable.Role.INPUT || input.isBlurred()) {
      return;
    }
    Optional<Variable> holder =
        input.whole().filter(whole -> whole.role() != Variable.Role.INPUT && whole.isWanted());
    if (!input.isRead() && holder.isEmpty() || !counted.add(input)) {
      return;
    }
    Node value = input.read();
    holder.ifPresent(whole -> whole.feed(value));
    List<Variable> declared = declaredParts(input);
    listed += declared.size();
    List<Variable> parts = new ArrayList<>(declared);
    if (declared.isEmpty()) {
      knownParts(input, parts);
      parts.addAll(underneath.getOrDefault(input, List.of()));
      value.from(circuit.input(input));
      String name = Labels.excerpt(input.names().get(0));
      if (!parts.isEmpty()
          && !(input.type() instanceof DataType.Struct || input.type() instanceof DataType.Array)) {
        value.from(
            circuit.remark(
                Remark.Kind.GUESS,
                name + " is read whole, so it and each of its known points count as inputs"));
      } else if (circuit.mayHoldSeveralInputs(input)) {
        value.from(
            circuit.remark(
                Remark.Kind.GAP,
                name + " is read whole and may hold several inputs, but counts as one"));
      }
    }
    parts.forEach(part -> value.from(part.read()));
  }

  private List<Variable> declaredParts(Variable input) {
    if (listed > MAX_PARTS) {
      return List.of();
    } else if (input.type() instanceof DataType.Struct struct && !struct.isOpen()) {
      return struct.fields().stream().map(field -> input.member(field.name())).toList();
    } else if (input.type() instanceof DataType.Array array && array.count() <= MAX_ELEMENTS) {
      return LongStream.range(0, array.count()).mapToObj(i -> input.member(array.step(i))).toList();
    }
    return List.of();
  }

  private static void knownParts(Variable whole, List<Variable> found) {
    for (Variable part : whole.members()) {
      if (part.isRead() || part.isNamed() && part.members().isEmpty()) {
        found.add(part);
      } else {
        knownParts(part, found);
      }
    }
  }

  private void guess() {
    Node guess =
        circuit.remark(
            Remark.Kind.GUESS,
            "no input has an address, so each variable that is read but never written counts as an input");
    circuit.variables().stream()
        .filter(
            v -> v.role() == Variable.Role.INTERNAL && v.isNamed() && v.isRead() && !v.isWritten())
        .forEach(v -> v.read().from(circuit.input(v), guess));
  }
}
