package org.divcase.analysis.population.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.parsers.SAXParser;
import org.divcase.analysis.Progress;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.xml.XmlParsers;

/**
 * Reads a folder that has a folder of JUnit XML reports for each version.
 *
 * <p>A demand is named by its class and test. Where any version has that name in several suites,
 * the suite is part of it. A first pass finds those names.
 */
final class JUnitReports {
  private final Path folder;
  private final Tally tally;
  private final Progress progress;
  private final SAXParser parser = XmlParsers.sax();
  private final Set<String> inSeveralSuites = new HashSet<>();
  private final Map<String, String> firstSuites = new HashMap<>();
  private final Repeats moved = new Repeats();
  private final Repeats repeated = new Repeats();

  /** By demand, the number of versions that have it more than once. */
  private final Map<String, Integer> repeatedIn = new HashMap<>();

  /** By demand, a version that failed it more than once. */
  private final Map<String, String> failedTwice = new LinkedHashMap<>();

  private JUnitReports(Path folder, Tally tally, Progress progress) {
    this.folder = folder;
    this.tally = tally;
    this.progress = progress;
  }

  static void read(Path folder, Tally tally, Progress progress, Consumer<String> warnings)
      throws IOException {
    new JUnitReports(folder, tally, progress).read(warnings);
  }

  private void read(Consumer<String> warnings) throws IOException {
    List<Path> versions;
    try (Stream<Path> all = Files.list(folder)) {
      versions =
          all.filter(Files::isDirectory)
              .filter(each -> !String.valueOf(each.getFileName()).startsWith("."))
              .sorted()
              .toList();
    }
    for (int i = 0; i < versions.size(); i++) {
      Map<String, String> suites = new HashMap<>();
      for (JUnitReport.Case each : cases(versions.get(i), 0.5 * i / versions.size())) {
        if (!suites.computeIfAbsent(each.test(), test -> each.suite()).equals(each.suite())) {
          inSeveralSuites.add(each.test());
        }
      }
    }
    for (int i = 0; i < versions.size(); i++) {
      String name = String.valueOf(versions.get(i).getFileName()).replaceAll("\\p{Cc}", " ");
      if (tally.knows(name)) {
        throw new BadInputException(
            folder.toString(),
            "two folders both name version " + Labels.quoted(name) + "; rename one");
      }
      note(name, cases(versions.get(i), 0.5 + 0.5 * i / versions.size()));
    }
    tally.requireComplete();
    requireReruns(versions.size());
    repeated.warn(
        warnings,
        folder + ": there is more than one result for",
        "these are taken as reruns, so a test counts as failed if any attempt failed or if one run of its suite repeated it. If they are different tests, give each its own name");
    moved.warn(
        warnings,
        folder + ": the suite or source file is not the same in every version for",
        "tests of one name are taken as one demand, so rename them if they are different tests");
  }

  private List<JUnitReport.Case> cases(Path version, double done) throws IOException {
    progress.checkCancelled();
    progress.report("Reading reports", done);
    List<JUnitReport.Case> cases = new ArrayList<>();
    for (Path report : reports(version)) {
      JUnitReport.read(parser, report, cases::add);
    }
    return cases;
  }

  private void note(String version, List<JUnitReport.Case> cases) {
    tally.version(version);
    Map<String, List<JUnitReport.Case>> byDemand = new LinkedHashMap<>();
    for (JUnitReport.Case each : cases) {
      String demand =
          inSeveralSuites.contains(each.test())
              ? JUnitReport.join(" / ", each.suite(), each.test())
              : each.test();
      byDemand.computeIfAbsent(demand, key -> new ArrayList<>()).add(each);
      if (!firstSuites.computeIfAbsent(demand, key -> each.suite()).equals(each.suite())) {
        moved.add(version, demand);
      }
    }
    byDemand.forEach(
        (demand, attempts) -> {
          long failures = attempts.stream().filter(JUnitReport.Case::failed).count();
          // pytest writes an attempt that failed as one more testcase, with no sign of the failure.
          boolean unmarked =
              attempts.size() > 1
                  && attempts.stream().map(JUnitReport.Case::run).distinct().count()
                      < attempts.size();
          tally.result(version, demand, failures > 0 || unmarked);
          if (attempts.size() > 1) {
            repeated.add(version, demand);
            repeatedIn.merge(demand, 1, Integer::sum);
          }
          if (failures > 1) {
            failedTwice.putIfAbsent(demand, version);
          }
        });
  }

  /** What every version repeats may be several tests, whose failures must not be counted as one. */
  private void requireReruns(int versions) {
    failedTwice.forEach(
        (demand, version) -> {
          if (repeatedIn.get(demand) == versions) {
            throw new BadInputException(
                folder.toString(),
                "every version has more than one test "
                    + Labels.quoted(demand)
                    + ", and version "
                    + Labels.quoted(version)
                    + " failed several of them, so they may be different demands; give each test its own name, or keep only one result of it");
          }
        });
  }

  /** The XML files below the folder, in order. */
  static List<Path> reports(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(
              file ->
                  Files.isRegularFile(file)
                      && file.toString().toLowerCase(Locale.ROOT).endsWith(".xml"))
          .sorted()
          .toList();
    }
  }
}
