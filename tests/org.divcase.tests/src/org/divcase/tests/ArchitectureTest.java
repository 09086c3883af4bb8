package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Data flows one way: each bundle uses only those that docs/architecture.md allows it. */
class ArchitectureTest {
  private static final String PREFIX = "org.divcase.";
  private static final String READERS = "model analysis tables poi ";
  private static final String WRITERS = READERS + "diagram evidence ";
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("math", ""),
          Map.entry("model", ""),
          Map.entry("poi", ""),
          Map.entry("model.edit", "model"),
          Map.entry("analysis", "model math"),
          Map.entry("editing", "analysis"),
          Map.entry("tables", "analysis poi"),
          Map.entry("analysis.bounds", "analysis math"),
          Map.entry("analysis.diversity", "analysis math"),
          Map.entry("analysis.faults", "analysis math"),
          Map.entry("analysis.advice", "analysis math"),
          Map.entry("analysis.population", "analysis math tables"),
          Map.entry("plc", "analysis tables poi"),
          Map.entry("diagram", "editing"),
          Map.entry("evidence", READERS + "diagram analysis.advice"),
          Map.entry("cli", WRITERS + "analysis.population analysis.advice plc"),
          Map.entry("ui", WRITERS + "model.edit plc sirius"),
          Map.entry("workbench", WRITERS + "ui"),
          Map.entry("sirius", "diagram model.edit"));

  static Stream<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(Scratch.ROOT.resolve("bundles"))) {
      return folders
          .map(f -> String.valueOf(f.getFileName()))
          .filter(n -> n.startsWith(PREFIX))
          .map(n -> n.substring(PREFIX.length()))
          .toList()
          .stream();
    }
  }

  /** The entries of one header of the bundle's manifest. */
  private static List<String> entries(String bundle, String header) throws IOException {
    try (InputStream in =
        Files.newInputStream(
            Scratch.ROOT.resolve("bundles/" + PREFIX + bundle + "/META-INF/MANIFEST.MF"))) {
      String value = new Manifest(in).getMainAttributes().getValue(header);
      return Pattern.compile("([^,\"]+|\"[^\"]*\")+")
          .matcher(Objects.requireNonNullElse(value, ""))
          .results()
          .map(entry -> entry.group().strip())
          .toList();
    }
  }

  /** What the manifest requires or imports, which OSGi makes the whole of what it can use. */
  private static List<String> used(String bundle) throws IOException {
    List<String> names = new ArrayList<>();
    for (String header : List.of("Require-Bundle", "Import-Package", "DynamicImport-Package")) {
      entries(bundle, header).forEach(entry -> names.add(entry.replaceFirst(";.*", "")));
    }
    return names;
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void everyRequiredBundleHasARangeOfVersions(String bundle) throws IOException {
    for (String entry : entries(bundle, "Require-Bundle")) {
      assertTrue(
          entry.matches(".*;bundle-version=\"\\[(?!0\\.0\\.0)[\\d.]+,[\\d.]+\\)\".*"),
          bundle
              + " requires "
              + entry
              + "; give it a range from the version that it is built with");
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void aBundleUsesOnlyThoseBelowIt(String bundle) throws IOException {
    assertTrue(
        MAY_USE.containsKey(bundle),
        "give " + bundle + " its place here and in docs/architecture.md");
    List<String> allowed = List.of(MAY_USE.get(bundle).split(" "));
    for (String used : used(bundle)) {
      assertTrue(
          !used.startsWith(PREFIX) || allowed.contains(used.substring(PREFIX.length())),
          bundle + " uses " + used);
      assertTrue(
          bundle.matches("ui|workbench") || !used.matches("org\\.eclipse\\.(swt|jface|ui|e4)\\b.*"),
          bundle + " needs a display for " + used);
      assertTrue(
          !"math".equals(bundle) || used.startsWith("org.apache.commons.math3"),
          "math uses " + used);
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void noBundleUsesTheNetwork(String bundle) throws IOException {
    try (Stream<Path> files = Files.walk(Scratch.ROOT.resolve("bundles/" + PREFIX + bundle))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".java")).toList()) {
        assertFalse(
            Pattern.compile("java\\.net\\.(http|\\w*Socket|\\w*Connection|Inet)")
                .matcher(Files.readString(file))
                .find(),
            file.toString());
      }
    }
  }
}
