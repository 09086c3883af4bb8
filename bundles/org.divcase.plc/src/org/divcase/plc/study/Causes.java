package org.divcase.plc.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.study.Demand;
import org.divcase.plc.Measurement;

/** Finds the inputs of one project that stand for a matrix's causes. */
final class Causes {
  private static final int MOST_PARTS = 12;
  private static final Pattern PART = Pattern.compile("\\p{L}+|\\d+");

  /** An instrument's tag, whose first letter is what it measures and whose number is its loop's. */
  private static final Pattern LOOP = Pattern.compile("(\\d*[A-Z])[A-Z]{0,4}(\\d{2,})[A-Z]?");

  /**
   * The outputs that inputs can change, by the key of each tag in their names and by their loops.
   */
  private final Map<String, BitSet> byTag = new HashMap<>();

  private final Map<String, BitSet> byLoop = new HashMap<>();

  /** PSHH-101 is found in PSHH101_A and in DI.PSHH_101, but not in PSHH1012. */
  Causes(Measurement measured) {
    for (Measurement.Input input : measured.inputs()) {
      for (String name :
          Stream.concat(Stream.of(input.name()), input.aliases().stream()).toList()) {
        add(byTag, Tags.key(name), input);
        List<String> parts =
            PART.matcher(name.toUpperCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .limit(MOST_PARTS)
                .toList();
        for (int from = 0; from < parts.size(); from++) {
          for (int to = from + 2; to <= parts.size(); to++) {
            String tag = Tags.key(String.join("_", parts.subList(from, to)));
            add(byTag, tag, input);
            if (!name.contains(":") && !name.startsWith("%")) {
              loop(tag).ifPresent(loop -> add(byLoop, loop, input));
            }
          }
        }
      }
    }
  }

  private static void add(Map<String, BitSet> index, String key, Measurement.Input input) {
    index.computeIfAbsent(key, absent -> new BitSet()).or(input.outputs());
  }

  private static Optional<String> loop(String key) {
    Matcher tag = LOOP.matcher(key);
    return tag.matches() ? Optional.of(tag.group(1) + tag.group(2)) : Optional.empty();
  }

  /** Its cells in the matrix. An earlier release kept only its name. */
  private static List<String> cells(Demand demand) {
    return demand.getCause().isEmpty() ? List.of(Labels.name(demand)) : demand.getCause();
  }

  /** The words of its cause that look like tags. */
  static List<String> tags(Demand demand) {
    return cells(demand).stream().flatMap(cell -> Tags.words(cell).stream()).toList();
  }

  /**
   * For each input that the cause names, the outputs that it can change. Where it names none, the
   * transmitter of its loop stands for it: PT101 for PSHH-101.
   */
  List<BitSet> reach(Demand demand) {
    List<BitSet> found = new ArrayList<>();
    Stream.concat(cells(demand).stream(), tags(demand).stream())
        .map(Tags::key)
        .filter(byTag::containsKey)
        .forEach(key -> found.add(byTag.get(key)));
    if (found.isEmpty()) {
      tags(demand).stream()
          .findFirst()
          .map(Tags::key)
          .flatMap(Causes::loop)
          .map(byLoop::get)
          .ifPresent(found::add);
    }
    return found;
  }

  /** Whether an input has the cause's own tag. */
  boolean names(Demand demand) {
    return tags(demand).stream().map(Tags::key).anyMatch(byTag::containsKey);
  }
}
