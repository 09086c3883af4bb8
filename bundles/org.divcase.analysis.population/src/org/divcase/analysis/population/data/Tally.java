package org.divcase.analysis.population.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;

/** Collects versions and demands as a file names them, within the limits of memory. */
final class Tally {
  /** The square of this fits a long, so pairs can be compared in integers. */
  static final long MOST_DEMANDS = 3_000_000_000L;

  static final int MOST_NAMED_DEMANDS = 2_000_000;

  private static final int MOST_VERSIONS = 50_000;

  private final String place;
  private final Consumer<BitSet> rows;
  private final Map<String, Integer> demands = new LinkedHashMap<>();
  private final Map<String, Entry> versions = new LinkedHashMap<>();

  /** For each class, its number of versions in each group. */
  private final Map<String, Map<String, Long>> classes = new HashMap<>();

  private long inClasses;

  /** What was known of a version and a demand before a result for them. */
  enum Earlier {
    NONE,
    SAME,
    OPPOSITE
  }

  /** What has been read of one version or class. */
  static final class Entry {
    private final BitSet run = new BitSet(0);
    private BitSet failed = new BitSet(0);
    private OptionalLong failures = OptionalLong.empty();
    private String group = "";
  }

  Tally(String place, Consumer<BitSet> rows) {
    this.rows = rows;
    this.place = place;
  }

  /** The demand's index, which is new if the name is. */
  int demand(String name) {
    Integer known = demands.putIfAbsent(name, demands.size());
    if (known == null && demands.size() % 4096 == 0) {
      checkRoom();
    }
    return known == null ? demands.size() - 1 : known;
  }

  boolean knows(String version) {
    return versions.containsKey(version);
  }

  Entry version(String name) {
    if (!knows(name)) {
      versions.put(name, new Entry());
      checkRoom();
    }
    return versions.get(name);
  }

  private void checkRoom() {
    if (Math.max(versions.size(), inClasses) > MOST_VERSIONS
        || demands.size() > MOST_NAMED_DEMANDS) {
      throw new BadInputException(
          place,
          "the results have more than "
              + MOST_VERSIONS
              + " versions or "
              + MOST_NAMED_DEMANDS
              + " named demands; split them into smaller populations");
    } else if (versions.size() * (demands.size() / 8.0) > 0.3 * Runtime.getRuntime().maxMemory()) {
      throw new BadInputException(
          place,
          "the results need more memory than Java was given; set DIVCASE_JAVA_OPTS=-Xmx4g or more");
    }
  }

  /**
   * Notes that the name is that of a class with so many versions in a group; false where it has
   * some.
   */
  boolean members(String name, String group, long count) {
    inClasses += count;
    checkRoom();
    return classes.computeIfAbsent(name, key -> new LinkedHashMap<>()).put(group, count) == null;
  }

  boolean hasClasses() {
    return !classes.isEmpty();
  }

  /** Notes one result. A pass never undoes a failure. */
  Earlier result(String version, String demand, boolean failed) {
    Entry entry = version(version);
    int index = demand(demand);
    Earlier earlier =
        !entry.run.get(index)
            ? Earlier.NONE
            : entry.failed.get(index) == failed ? Earlier.SAME : Earlier.OPPOSITE;
    entry.run.set(index);
    if (failed) {
      entry.failed.set(index);
    }
    return earlier;
  }

  /** Notes all of a version's results; false where an earlier row gave others. */
  boolean row(String version, BitSet failed) {
    if (knows(version)) {
      return version(version).failed.equals(failed);
    }
    version(version).failed = failed;
    rows.accept(failed);
    return true;
  }

  /** Notes a version's number of failures; false where an earlier row gave another. */
  boolean count(String version, long failures) {
    boolean agrees = version(version).failures.orElse(failures) == failures;
    version(version).failures = OptionalLong.of(failures);
    return agrees;
  }

  /** Notes a version's group; false where it already has another. */
  boolean group(String version, String group) {
    Entry entry = version(version);
    boolean agrees = entry.group.isEmpty() || entry.group.equals(group);
    entry.group = group;
    return agrees;
  }

  /** Refuses unless every version has a result for every demand. */
  void requireComplete() {
    versions.forEach(
        (name, entry) -> {
          int missing = entry.run.nextClearBit(0);
          if (missing < demands.size()) {
            throw new BadInputException(
                place,
                "version "
                    + Labels.quoted(name)
                    + " has no result for demand "
                    + Labels.quoted(demandNames().get(missing))
                    + ", and a missing result cannot be counted as a pass; run the demand, or leave it out for all versions");
          }
        });
  }

  Set<String> versionNames() {
    return Collections.unmodifiableSet(versions.keySet());
  }

  List<String> demandNames() {
    return List.copyOf(demands.keySet());
  }

  /** A class gives as many versions as it has, of which the first bears its name. */
  List<Versions.Version> versions() {
    List<Versions.Version> all = new ArrayList<>();
    versions.forEach(
        (name, entry) -> {
          long failures = entry.failures.orElseGet(entry.failed::cardinality);
          int before = all.size();
          classes
              .getOrDefault(name, Map.of(entry.group, 1L))
              .forEach(
                  (group, count) -> {
                    for (long i = 0; i < count; i++) {
                      String own =
                          all.size() == before ? name : name + " #" + (all.size() - before + 1);
                      all.add(new Versions.Version(own, group, failures, entry.failed, name));
                    }
                  });
        });
    return all;
  }
}
