package org.divcase.plc.study;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divcase.model.study.LogicOutput;
import org.divcase.model.study.Subsystem;
import org.divcase.model.study.Train;

/** Finds the outputs of measured trains by their tags, however a document spells them. */
public final class Tags {
  private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\d)[^\\p{L}\\p{N}]+(?=\\d)");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}\\x00]");

  private static final Pattern LIKE_A_TAG = Pattern.compile("(?=.*\\p{L})(?=.*\\d).{3,}");

  private final Map<String, Set<LogicOutput>> outputs = new HashMap<>();
  private final Set<String> names = new LinkedHashSet<>();

  /** The outputs of these trains. */
  public Tags(List<Train> trains) {
    for (Train train : trains) {
      for (LogicOutput output : outputs(train)) {
        names.add(tag(output));
        Stream.concat(Stream.of(tag(output)), output.getAliases().stream())
            .forEach(
                name ->
                    outputs.computeIfAbsent(key(name), key -> new LinkedHashSet<>()).add(output));
      }
    }
  }

  /** "XV-101" and "xv_101" have one key, but "Q1.10" and "Q11.0" have two. */
  public static String key(String tag) {
    String plain = Normalizer.normalize(tag, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
    return PUNCTUATION.matcher(BETWEEN_DIGITS.matcher(plain).replaceAll("\0")).replaceAll("");
  }

  public static boolean isLikeATag(String text) {
    return LIKE_A_TAG.matcher(text).matches() || text.contains("_");
  }

  /** The words of the text that look like tags. */
  public static List<String> words(String text) {
    return Stream.of(text.split("[\\s,;/()&+]+")).filter(Tags::isLikeATag).toList();
  }

  public static List<LogicOutput> outputs(Train train) {
    return train.getLogicFiles().stream().flatMap(file -> file.getOutputs().stream()).toList();
  }

  public static String tag(LogicOutput output) {
    return Objects.requireNonNullElse(output.getTag(), "");
  }

  /** The outputs that have this tag, alias or address. */
  public Set<LogicOutput> find(String tag) {
    return outputs.getOrDefault(key(tag), Set.of());
  }

  /** The outputs that have any of these tags. */
  public Set<LogicOutput> findAll(Collection<String> tags) {
    Set<LogicOutput> found = new LinkedHashSet<>();
    tags.forEach(tag -> found.addAll(find(tag)));
    return found;
  }

  /** Every subsystem that feeds one of these outputs. */
  public static Set<Subsystem> feeding(Collection<LogicOutput> outputs) {
    Set<Subsystem> subsystems = new LinkedHashSet<>();
    outputs.forEach(output -> subsystems.addAll(output.getSubsystems()));
    return subsystems;
  }

  public Set<String> names() {
    return names;
  }
}
