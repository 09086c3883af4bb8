package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.divcase.tables.OfficeZip;
import org.junit.jupiter.api.Test;

/** Seeded damage to each kind of file that we read gives a result or a clear refusal. */
@Slow
class MutationTest extends Scratch {
  private static final int SCALE = Integer.getInteger("divcase.mutations", 1);
  private static final List<String> ODD =
      List.of(
          "",
          " ",
          "0",
          "1",
          "-1",
          "1e308",
          "1e-300",
          "NaN",
          "99999999999999999999",
          "0,5",
          "\"",
          ";",
          ",",
          "\n",
          "\u0000",
          "<",
          "&",
          "/",
          "Total",
          "A",
          "true",
          "\u00ff\u00fe",
          "x".repeat(300));
  private static final Pattern TOKEN = Pattern.compile("[\\w.+-]+");

  private final Random random = new Random(20_140_101);

  /** One or two changes: to a word or number, a byte, or a line. */
  private byte[] mutate(byte[] whole) {
    String text = new String(whole, StandardCharsets.ISO_8859_1);
    for (int changes = 1 + random.nextInt(2); changes > 0 && !text.isEmpty(); changes--) {
      int at = random.nextInt(text.length());
      int quote = text.indexOf("=\"", at);
      Matcher token = TOKEN.matcher(text);
      int lineStart = text.lastIndexOf('\n', at) + 1;
      int lineEnd = Math.max(lineStart, Math.min(text.length(), text.indexOf('\n', lineStart) + 1));
      int kind = random.nextInt(10);
      if (kind < 6 && token.find(quote < 0 || kind == 0 ? at : quote)) {
        Matcher other = TOKEN.matcher(text);
        String word =
            kind == 1 && other.find(random.nextInt(text.length()))
                ? other.group()
                : ODD.get(random.nextInt(ODD.size()));
        text = text.substring(0, token.start()) + word + text.substring(token.end());
      } else if (kind == 6) {
        text = text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
      } else if (kind == 7) {
        text = text.substring(0, lineEnd) + text.substring(lineStart);
      } else {
        text =
            text.substring(0, lineStart)
                + (kind == 8
                    ? text.substring(lineEnd)
                    : text.substring(lineStart, Math.max(at, lineStart)));
      }
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private byte[] mutateZip(Map<String, byte[]> whole) {
    Map<String, byte[]> parts = new LinkedHashMap<>(whole);
    List<String> names =
        parts.keySet().stream().filter(name -> name.matches(".*\\.(xml|rels)")).toList();
    List<String> main =
        names.stream()
            .filter(name -> name.matches(".*/(document|sheet\\d|sharedStrings)\\.xml"))
            .toList();
    List<String> chosen = random.nextBoolean() ? main : names;
    parts.compute(
        chosen.get(random.nextInt(chosen.size())),
        (name, part) -> random.nextInt(20) == 0 ? null : mutate(part));
    return OfficeZip.pack(parts, 1);
  }

  private void assertSurvives(int times, Path file, Supplier<byte[]> damaged, Object... command)
      throws IOException {
    Set<Boolean> refused = new HashSet<>();
    for (int i = 0; i < times * SCALE; i++) {
      Files.write(file, damaged.get());
      Files.deleteIfExists(folder.resolve("out.divcase"));
      Run run = Run.of(command);
      assertTrue(run.status() <= 2, i + ": " + run);
      assertFalse(
          (run.out() + run.err()).matches("(?s).*(Exception|java\\.|report this).*"),
          i + ": " + run);
      if (run.status() == 2) {
        run.assertRefused("divcase: ");
        assertFalse(Files.exists(folder.resolve("out.divcase")));
      }
      refused.add(run.status() == 2);
    }
    assertEquals(
        Set.of(true, false), refused, "the damage should be sometimes harmless and sometimes not");
  }

  private void assertSurvives(int times, Path file, Object... command) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    assertSurvives(times, file, () -> mutate(whole), command);
    Files.write(file, whole);
  }

  private Path copy(String example) throws IOException {
    Path original = ROOT.resolve("examples").resolve(example);
    return Files.copy(original, folder.resolve(String.valueOf(original.getFileName())));
  }

  @Test
  void studies() throws IOException {
    Path file = copy("reactor-trip/reactor-trip.divcase");
    assertSurvives(100, file, "check", file);
    Files.writeString(
        file,
        Files.readString(file)
            .replaceAll("(?s) *<annotations.*?(</annotations>\n|fingerprint=\"\\w+\"/>\n)", ""));
    assertSurvives(300, file, "analyze", file, "--details");
  }

  @Test
  void tables() throws IOException {
    List<Path> tables = new ArrayList<>();
    for (String name :
        List.of("systems", "trains", "subsystems", "demands", "processes", "assumptions")) {
      tables.add(copy("reactor-trip/" + name + ".csv"));
    }
    for (Path table : tables) {
      assertSurvives(60, table, "import", "-o", folder.resolve("out.divcase"), tables);
    }
    Path faults = copy("fault-table/faults.csv");
    assertSurvives(100, faults, "faults", faults);
  }

  @Test
  void populations() throws IOException {
    Path matrix = table("matrix.csv", "version,group,d1,d2,d3 / a,x,0,1,0 / b,x,1,1,0 / c,y,0,0,0");
    assertSurvives(150, matrix, "population", matrix, "--one-means", "fail", "--mission", 10);
    Path failures = table("failures.csv", "version,demand / a,d1 / a,d2 / b,d2");
    Path roster = table("roster.csv", "version,site / a,x / b,y / c,y");
    for (Path file : List.of(failures, roster)) {
      assertSurvives(
          100,
          file,
          "population",
          failures,
          "--demands",
          9,
          "--versions",
          roster,
          "--group-by",
          "site");
    }
    Path counts =
        table("counts.csv", "version,group,failures,demands / a,x,5,100 / b,y,7,100 / c,y,0,100");
    Path pairs = table("pairs.csv", "version_a,version_b,common_failures / a,b,2 / a,c,0");
    for (Path file : List.of(counts, pairs)) {
      assertSurvives(100, file, "population", counts, "--pairs", pairs, "--confidence", 0.9);
    }
    Path report = Files.createDirectories(folder.resolve("junit/a")).resolve("TEST-a.xml");
    Files.writeString(
        report,
        "<testsuite>\n<testcase name=\"t1\"/>\n<testcase name=\"t2\">\n<failure/>\n</testcase>\n</testsuite>\n");
    assertSurvives(100, report, "population", folder.resolve("junit"));
  }

  @Test
  void workbooks() throws IOException {
    Path file =
        workbook(
            book ->
                sheet(book, "Sizes", "train,subsystem,io / A,A1,=2*5 / ,A2,=C2+1")
                    .addMergedRegion(new CellRangeAddress(1, 2, 0, 0)));
    Map<String, byte[]> parts = OfficeZip.unpack(file, 1);
    Object[] command = {"import", file, "-o", folder.resolve("out.divcase")};
    assertSurvives(60, file, command);
    assertSurvives(250, file, () -> mutateZip(parts), command);
  }

  @Test
  void documents() throws IOException {
    analysed("system / Plant");
    Path file = folder.resolve("own.docx");
    try (XWPFDocument document = new XWPFDocument();
        OutputStream out = Files.newOutputStream(file)) {
      document.createParagraph().createRun().setText("It is {{divcase:Plant/status}}.");
      document.createParagraph().createRun().setText("{{divcase:Plant/table.bounds}}");
      document.createTable().getRow(0).getCell(0).setText("{{divcase:version}}");
      document.write(out);
    }
    Map<String, byte[]> blank = OfficeZip.unpack(file, 1);
    Run.ok("export", study(), "--into", file);
    Map<String, byte[]> filled = OfficeZip.unpack(file, 1);
    assertSurvives(100, file, () -> mutateZip(blank), "export", study(), "--into", file);
    assertSurvives(100, file, () -> mutateZip(filled), "export", study(), "--into", file);
    assertSurvives(100, file, () -> mutateZip(filled), "check", study(), file);
  }
}
