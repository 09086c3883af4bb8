package org.divcase.evidence.document;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.divcase.analysis.ClaimInput;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Subsystem;

/** Where the inputs under a claim come from. */
final class Sources {
  private static final int MOST_NAMED = 12;
  private static final String NONE = "No source recorded";

  private Sources() {}

  /** How many lack a source, as a sentence. */
  static String tally(List<ClaimInput> inputs) {
    long lacking = inputs.stream().filter(input -> input.source().isEmpty()).count();
    return "The claim rests on "
        + Labels.count(inputs.size(), "stated input")
        + ". "
        + (lacking == 0
            ? "Each has a recorded source."
            : lacking == inputs.size()
                ? "None has a recorded source."
                : lacking
                    + (lacking == 1 ? " of them has" : " of them have")
                    + " no recorded source.");
  }

  /** Those without a source first. Elements that have one source for one input share a row. */
  static Block.Table table(ProtectionSystem system, List<ClaimInput> inputs) {
    Map<List<Object>, List<ClaimInput>> groups =
        inputs.stream()
            .sorted(Comparator.comparing(input -> input.source().isPresent()))
            .collect(
                Collectors.groupingBy(
                    input -> List.of(input.label(), input.owner().eClass(), input.source()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return new Block.Table(
        "The inputs under the claim for " + Labels.name(system) + ", and their sources",
        List.of("Input", "Of, and its value", "Count", "Source"),
        groups.values().stream().map(Sources::row).toList());
  }

  private static List<String> row(List<ClaimInput> group) {
    ClaimInput first = group.get(0);
    List<String> values =
        group.stream()
            .map(
                input ->
                    name(input.element())
                        + (input.feature().isMany()
                            ? ""
                            : ": " + Fields.format(input.owner(), input.feature())))
            .toList();
    return List.of(
        Labels.sentence(first.label()),
        String.join("; ", Labels.some(values, MOST_NAMED)),
        Integer.toString(group.size()),
        first.source().orElse(NONE));
  }

  private static String name(Element element) {
    return (element instanceof Subsystem part ? Labels.name(part.getTrain()) + "/" : "")
        + Labels.name(element);
  }
}
