package org.divcase.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every command runs from the archive, and every command that the manual shows does as shown. */
@Timeout(300)
class CommandsTest extends Installation {
  private static final Pattern CONSOLE = Pattern.compile("(?s)```console\n(.*?)```");

  @Test
  void theManualShowsEveryCommand() throws IOException, InterruptedException {
    String manual = Files.readString(ROOT.resolve("docs/command-line.md"));
    List<String> commands =
        ok("./divcase --help")
            .replaceFirst("(?s).*Commands:(.*)Exit status.*", "$1")
            .lines()
            .filter(line -> line.matches("  \\w.*"))
            .map(line -> line.strip().split(" ")[0])
            .toList();
    assertTrue(commands.contains("analyze"), commands.toString());
    commands.stream()
        .filter(name -> !"open".equals(name))
        .forEach(name -> assertHolds(manual, "$ ./divcase " + name + " "));
  }

  static List<String> pagesWithCommands() throws IOException {
    List<String> pages = new ArrayList<>(List.of("README.md"));
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page : docs.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        if (CONSOLE.matcher(Files.readString(page)).find()) {
          pages.add(ROOT.relativize(page).toString());
        }
      }
    }
    assertTrue(pages.contains("docs/command-line.md"), pages.toString());
    return pages;
  }

  /** In a console block, a line after "$ " is run, and each other line but "…" must be printed. */
  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void whatAPageShowsIsWhatHappens(String page) throws IOException, InterruptedException {
    int count = 0;
    for (MatchResult block :
        CONSOLE.matcher(Files.readString(ROOT.resolve(page))).results().toList()) {
      for (String step : block.group(1).substring(2).split("(?m)^\\$ ")) {
        String command = step.lines().findFirst().orElseThrow();
        Ended ended = run(command);
        assertEquals(
            command.matches(".*# exits \\d")
                ? Character.digit(command.charAt(command.length() - 1), 10)
                : 0,
            ended.status(),
            command + "\n" + ended.output());
        step.lines()
            .skip(1)
            .forEach(
                line ->
                    assertHolds(
                        ended.output().replaceAll("\\s+", " "),
                        line.replace("…", "").strip().replaceAll("\\s+", " ")));
        count++;
      }
    }
    assertTrue(count > 0);
  }

  @Test
  void severalRunAtOnceOnTheirFirstStart() throws IOException, InterruptedException {
    List<Process> all = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      all.add(start("XDG_CACHE_HOME=\"$PWD/cache\" ./divcase bound --pfd1 0.01 --theta-hi 0.0378"));
    }
    for (Process process : all) {
      assertHolds(end(process).output(), "3.78e-4");
    }
  }

  @Test
  void aDamagedWorkbookGetsOneLineAndNoLibrarysStackTrace()
      throws IOException, InterruptedException {
    ok("./divcase export examples/shutdown-system/shutdown.divcase -o book.xlsx");
    try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(work.resolve("book.xlsx"))) {
      Files.writeString(zip.getPath("_rels/.rels"), "<cut");
    }
    Ended ended = run("./divcase import book.xlsx -o plant.divcase");
    assertEquals(
        List.of(2, 1L), List.of(ended.status(), ended.output().lines().count()), ended.output());
    assertHolds(ended.output(), "damaged");
  }

  @Test
  void theLocaleChangesNothing() throws IOException, InterruptedException {
    String analyse = " ./divcase analyze examples/reactor-trip/reactor-trip.divcase --details";
    assertEquals(
        ok(analyse), ok("DIVCASE_JAVA_OPTS='-Duser.language=ar -Duser.country=EG'" + analyse));
  }
}
