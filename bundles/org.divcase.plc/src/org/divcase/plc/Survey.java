package org.divcase.plc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.divcase.model.Labels;

/** The cones of a project's outputs. It holds all the logic, so keep only its measurement. */
public final class Survey {
  private final Circuit circuit;
  private final Map<String, Variable> outputs;
  private final List<Node> roots;
  private final Cones cones;
  private final Measurement measurement;

  Survey(Path project, List<Path> files, String digest, Circuit circuit, List<String> named) {
    this.circuit = circuit;
    List<String> chosen = Outputs.chosen(circuit, named);
    outputs = Outputs.of(circuit, chosen);
    roots = outputs.values().stream().map(this::root).toList();
    circuit.finishCones();
    cones = new Cones(circuit.nodes().size(), roots, true);
    List<Measurement.Part> parts = cones.parts();
    List<Measurement.Output> sized = sums(parts);
    List<Measurement.Input> inputs = inputs();
    measurement =
        new Measurement(
            project,
            files,
            digest,
            chosen,
            sized,
            parts,
            inputs,
            new Structure(circuit.nodes(), cones),
            remarks(sized, inputs));
  }

  public Measurement measurement() {
    return measurement;
  }

  /**
   * Why the input of this name or address is in each output's cone, or that it is not.
   *
   * @throws BadInputException where the logic reads no such input
   */
  public List<Trace> why(String name) {
    List<String> known = measurement.inputs().stream().map(Measurement.Input::name).toList();
    Variable input =
        circuit.inputs().keySet().stream()
            .filter(each -> each.names().stream().anyMatch(name::equalsIgnoreCase))
            .max(Comparator.comparing(each -> cones.holds(circuit.input(each))))
            .orElseThrow(
                () ->
                    circuit.refusal(
                        "",
                        "it has no input " + Labels.quoted(name) + Labels.suggestion(name, known)));
    Trace.Finder finder = new Trace.Finder(circuit);
    BitSet fed = cones.fedBy(circuit.input(input));
    List<Trace> traces = new ArrayList<>();
    for (String output : outputs.keySet()) {
      traces.add(
          fed.get(traces.size())
              ? finder.find(input, output, roots.get(traces.size()))
              : new Trace(input.names().get(0), output, List.of(), false));
    }
    return traces;
  }

  private Node root(Variable output) {
    Node root = circuit.add(Node.Kind.IO, output.read(), circuit.everywhere());
    if (output.role() == Variable.Role.OUTPUT
        && output.isWrittenItself()
        && !output.members().isEmpty()) {
      root.from(
          circuit.remark(
              Remark.Kind.GUESS,
              output.address() + " is written whole, so that logic counts for each of its parts"));
    }
    return root;
  }

  private List<Measurement.Output> sums(List<Measurement.Part> parts) {
    List<Optional<Size>> sums =
        new ArrayList<>(Collections.nCopies(outputs.size(), Optional.of(Size.NONE)));
    for (Measurement.Part part : parts) {
      part.outputs().stream()
          .forEach(i -> sums.set(i, sums.get(i).flatMap(sum -> part.size().map(sum::plus))));
    }
    List<Measurement.Output> sized = new ArrayList<>();
    outputs.forEach(
        (name, variable) ->
            sized.add(
                new Measurement.Output(
                    name,
                    variable.names().stream()
                        .filter(other -> !other.equalsIgnoreCase(name))
                        .toList(),
                    sums.get(sized.size()))));
    return sized;
  }

  private List<Measurement.Input> inputs() {
    Cones live =
        circuit.nodes().stream().anyMatch(Node::isFixed)
            ? new Cones(circuit.nodes().size(), roots, false)
            : cones;
    List<Measurement.Input> inputs = new ArrayList<>();
    circuit
        .inputs()
        .forEach(
            (variable, node) -> {
              if (live.holds(node)
                  || variable.role() == Variable.Role.INPUT && variable.isNamed()) {
                List<String> names = variable.names();
                inputs.add(
                    new Measurement.Input(
                        names.get(0), names.subList(1, names.size()), live.fedBy(node)));
              }
            });
    inputs.sort(Comparator.comparing(Measurement.Input::name, String.CASE_INSENSITIVE_ORDER));
    return inputs;
  }

  private List<Remark> remarks(List<Measurement.Output> sized, List<Measurement.Input> inputs) {
    List<Remark> remarks = new ArrayList<>();
    circuit
        .remarks()
        .forEach(
            (remark, node) -> {
              if (cones.holds(node)) {
                remarks.add(remark);
              } else if (remark.kind() == Remark.Kind.UNREAD) {
                remarks.add(
                    new Remark(
                        Remark.Kind.NOTE, remark.text() + ", but it feeds none of these outputs"));
              }
            });
    BitSet fed = new BitSet();
    inputs.forEach(input -> fed.or(input.outputs()));
    List<String> unfed =
        IntStream.range(0, sized.size())
            .filter(i -> !fed.get(i) && sized.get(i).size().isPresent())
            .mapToObj(i -> sized.get(i).name())
            .toList();
    if (!unfed.isEmpty()) {
      remarks.add(
          new Remark(
              Remark.Kind.NOTE,
              "no physical input feeds "
                  + Prose.some(unfed)
                  + "; values from a network or a display are not counted as I/O"));
    }
    remarks.sort(Comparator.comparing(Remark::kind));
    return remarks;
  }
}
