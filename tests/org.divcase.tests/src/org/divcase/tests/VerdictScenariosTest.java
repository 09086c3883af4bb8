package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.divcase.analysis.Verdict;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays the scenarios of {@code tests/cases/verdicts}: ordinary work that must not end in a false
 * green.
 */
class VerdictScenariosTest extends Reviewed {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  private boolean refused;

  static List<String> scenarios() throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve("tests/cases/verdicts"))) {
      return files.map(file -> String.valueOf(file.getFileName())).sorted().toList();
    }
  }

  @Override
  Path study() {
    return folder.resolve("s.divcase");
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void theScenarioHolds(String name) throws IOException {
    for (String line : Files.readAllLines(ROOT.resolve("tests/cases/verdicts/" + name))) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> words =
            WORD.matcher(line)
                .results()
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .toList();
        play(words.get(0), words.subList(1, words.size()));
      }
    }
  }

  private void play(String step, List<String> with) throws IOException {
    switch (step) {
      case "table" -> table(with.get(0), with.get(1).replace('|', '\n'));
      case "example" -> {
        try (Stream<Path> files = Files.list(ROOT.resolve("examples/" + with.get(0)))) {
          for (Path file : files.toList()) {
            Files.copy(file, folder.resolve(String.valueOf(file.getFileName())));
          }
        }
      }
      case "replace" -> {
        String text = Files.readString(folder.resolve(with.get(0)));
        Run.assertHolds(text, with.get(1));
        Files.writeString(folder.resolve(with.get(0)), text.replace(with.get(1), with.get(2)));
      }
      case "load", "load-or-refuse" -> importAll(with, !"load".equals(step));
      case "separator" -> {
        for (String files :
            List.of(
                "systems.csv processes.csv trains.csv",
                "train-a.L5X --train A",
                "train-b.xml --train B",
                "matrix.csv --marks C,O,S " + String.join(" ", with),
                "demands.csv")) {
          importAll(List.of(files.split(" ")), false);
        }
      }
      case "justify" -> {
        if (Files.exists(study())) {
          justifyEveryKey();
        }
      }
      case "settle" -> settleByCommand();
      case "green" -> assertTrue(isGreen(), () -> Run.of("judge", study()).toString());
      case "not-green" -> assertFalse(isGreen());
      case "at-least" ->
          assertAtLeast(Double.parseDouble(with.get(0)), with.subList(1, with.size()));
      default -> throw new IllegalArgumentException("there is no step " + step);
    }
  }

  private void importAll(List<String> words, boolean mayRefuse) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of("import", "-o", study()));
    for (String word : words) {
      try (Stream<Path> files = Files.list(folder)) {
        List<Path> found =
            files
                .filter(
                    file ->
                        word.startsWith("*")
                            ? file.toString().endsWith(word.substring(1))
                            : file.endsWith(word))
                .sorted()
                .toList();
        arguments.addAll(found.isEmpty() ? List.of(word) : found);
      }
    }
    Run run = Run.of(arguments.toArray());
    refused = run.status() == 2;
    assertTrue(run.status() == 0 || refused && mayRefuse, run.toString());
  }

  private void settleByCommand() {
    for (int round = 0; round < 3 && !open().isEmpty(); round++) {
      for (Map<String, Object> point : Json.list("open", "judge", study())) {
        Run.ok(
            "judge",
            study(),
            "--system",
            point.get("system"),
            "--justify",
            point.get("id"),
            "--reason",
            "Reviewed again");
      }
    }
  }

  private void assertAtLeast(double least, List<String> systems) {
    for (Verdict verdict : refused ? List.<Verdict>of() : Verdict.all(outcome())) {
      if (verdict.status().hasClaim()
          && (systems.isEmpty() || systems.contains(verdict.system().getName()))) {
        assertTrue(verdict.claim().orElseThrow().value() >= least * (1 - 1e-4), verdict.headline());
      }
    }
  }
}
