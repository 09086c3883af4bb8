package org.divcase.model.seal;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.divcase.model.io.DataFiles;

/**
 * One input's value, as a seal keeps it. That an object exists is a fact of the list that holds it.
 *
 * @param subject an element's id, or for a part without one a path from its owner's id
 * @param feature its name, after that of its class
 * @param value elements are given by id
 * @param name what an element was called, in case it is deleted; it is no part of any digest
 */
record Fact(String subject, String feature, String value, String name) {
  /** The subject of a fact that stands for many. */
  static final String ALL = "*";

  /** What starts a value that is only a digest. */
  static final String DIGEST = "#";

  private static final int BYTES_KEPT = 10;

  static Fact parse(String line) {
    String[] parts = line.split(" ", 3);
    String[] rest = parts.length < 3 ? new String[] {""} : parts[2].split(" ", 2);
    String feature = parts.length < 2 ? "" : parts[1];
    return isExistence(feature) && rest.length == 2
        ? new Fact(parts[0], feature, rest[0], rest[1])
        : new Fact(parts[0], feature, String.join(" ", rest), "");
  }

  /** The same for the same facts in any order. */
  static String digest(String key, List<Fact> facts) {
    return digest(
        Stream.concat(
            Stream.of(key), facts.stream().map(fact -> fact.place() + " " + fact.value).sorted()));
  }

  static String digest(Stream<String> texts) {
    MessageDigest digest = DataFiles.sha256();
    texts.forEachOrdered(text -> digest.update((text + "\0").getBytes(StandardCharsets.UTF_8)));
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
  }

  boolean isExistence() {
    return isExistence(feature) && !ALL.equals(subject);
  }

  private static boolean isExistence(String feature) {
    return Topic.feature(feature).filter(Facts::listsParts).isPresent();
  }

  /** What it is a fact of. */
  String place() {
    return subject + " " + feature;
  }

  String line() {
    return place() + " " + value + (name.isEmpty() ? "" : " " + name);
  }
}
