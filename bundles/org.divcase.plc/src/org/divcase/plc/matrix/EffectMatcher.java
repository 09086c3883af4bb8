package org.divcase.plc.matrix;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Train;
import org.divcase.plc.study.Tags;
import org.divcase.tables.Sheet;

/** Matches the headers of effects to outputs, by their tags or as the user says. */
final class EffectMatcher {
  private final Path file;
  private final Tags all;
  private final Map<Train, Tags> trains = new LinkedHashMap<>();
  private final Map<String, List<String>> given;
  private final Map<String, String> givenByKey = new HashMap<>();
  private final Set<String> unused;

  EffectMatcher(Path file, ProtectionSystem system, Map<String, List<String>> given) {
    this.file = file;
    this.given = given;
    system.getTrains().stream()
        .filter(train -> !train.getLogicFiles().isEmpty())
        .forEach(train -> trains.put(train, new Tags(List.of(train))));
    if (trains.isEmpty()) {
      throw new BadInputException(
          file.toString(),
          "no train of "
              + Labels.describe(system)
              + " has outputs to match its effects to; import each train's PLC project first");
    }
    all = new Tags(List.copyOf(trains.keySet()));
    unused = new LinkedHashSet<>(given.keySet());
    given.forEach(
        (effect, tags) -> {
          givenByKey.put(Tags.key(effect), effect);
          tags.stream()
              .filter(tag -> all.find(tag).isEmpty())
              .findFirst()
              .ifPresent(
                  tag -> {
                    throw new BadInputException(
                        "the effect " + Labels.quoted(effect),
                        "no train has an output "
                            + Labels.quoted(tag)
                            + Labels.suggestion(tag, all.names()));
                  });
        });
  }

  /** Whether a cell names an output, or an effect that the user has matched to one. */
  boolean names(String text) {
    return !tagsIn(text).isEmpty()
        || !given.getOrDefault(givenByKey.get(Tags.key(text)), List.of()).isEmpty();
  }

  /** The keys of the names that a header may hold, as {@link Sheet#headerKey} gives them. */
  List<String> headerKeys() {
    return Stream.concat(
            given.keySet().stream(),
            trains.keySet().stream()
                .flatMap(train -> Tags.outputs(train).stream())
                .flatMap(
                    output ->
                        Stream.concat(Stream.of(Tags.tag(output)), output.getAliases().stream())))
        .map(Sheet::headerKey)
        .filter(key -> !key.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * The effect under these headers, that of the row of tags first; empty where the user leaves it
   * out.
   */
  Optional<Matrix.Effect> match(String letter, List<String> headers) {
    String name = headers.isEmpty() ? "column " + letter : headers.get(0);
    List<String> said =
        Stream.concat(Stream.of("column " + letter), headers.stream())
            .map(Tags::key)
            .filter(givenByKey::containsKey)
            .map(givenByKey::get)
            .toList();
    said.forEach(unused::remove);
    List<String> tags =
        said.isEmpty()
            ? headers.stream()
                .map(this::tagsIn)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of())
            : given.get(said.get(0));
    String quoted = Labels.quoted(name) + " (column " + letter + ")";
    if (tags.isEmpty() && !said.isEmpty()) {

      return Optional.empty();
    }
    List<String> lacking =
        trains.keySet().stream()
            .filter(train -> trains.get(train).findAll(tags).isEmpty())
            .map(Labels::describe)
            .toList();
    Optional<String> unknown = tags.stream().filter(tag -> all.find(tag).isEmpty()).findFirst();
    String obstacle = "";
    if (tags.isEmpty() || unknown.isPresent()) {
      obstacle =
          quoted
              + " matches no output"
              + Labels.nearest(unknown.orElse(name), all.names())
                  .map(near -> " (the nearest is " + Labels.excerpt(near) + ")")
                  .orElse("");
    } else if (!lacking.isEmpty() && said.isEmpty()) {
      obstacle = quoted + " matches no output of " + Labels.list(lacking);
    }
    return Optional.of(
        new Matrix.Effect(
            letter,
            name,
            all.findAll(tags).stream().map(Tags::tag).distinct().toList(),
            obstacle,
            lacking));
  }

  /** A match that the user gave for no column is a slip. */
  void requireAllUsed() {
    if (!unused.isEmpty()) {
      throw new BadInputException(
          file.toString(),
          "it has no effect "
              + Labels.quoted(unused.iterator().next())
              + "; name an effect by the whole text of a header, or like 'column F'");
    }
  }

  /** The whole text, or else the tags among its words, with any others that look like tags. */
  private List<String> tagsIn(String text) {
    if (!all.find(text).isEmpty()) {
      return List.of(text);
    }
    List<String> words = Tags.words(text);
    return all.findAll(words).isEmpty() ? List.of() : words;
  }
}
