package org.divcase.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.divcase.tables.Rows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Large tables are streamed by a reader of their own, which must give back what was written. */
class StreamedRowsTest extends Scratch {
  private static final List<String> CELLS =
      List.of("", "plain", "Grün θ", "a,b;c", "two\nlines", "5\" pipe", "\"", "x".repeat(300));

  private static List<List<String>> read(Path file) throws IOException {
    List<List<String>> read = new ArrayList<>();
    try (Rows rows =
        Rows.open(file, key -> key.matches("version|demand"), warning -> fail(warning))) {
      while (rows.next()) {
        read.add(rows.cells());
      }
    }
    return read;
  }

  /** The file is larger than the reader's buffer, and is quoted as RFC 4180 says. */
  @ParameterizedTest
  @CsvSource({"',',LF,UTF-8", ";,CRLF,UTF-8", "|,CR,UTF-16"})
  void quotedCellsSurviveWhereverTheyFall(String delimiter, String ending, String encoding)
      throws IOException {
    List<List<String>> written = new ArrayList<>(List.of(List.of("version", "demand")));
    for (int i = 0; i < 25_000; i++) {
      written.add(List.of("v" + i, CELLS.get(i % CELLS.size())));
    }
    String text =
        written.stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            cell ->
                                cell.matches("\\w*")
                                    ? cell
                                    : '"' + cell.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining(delimiter)))
            .collect(Collectors.joining(ending.replace("CR", "\r").replace("LF", "\n")));
    assertIterableEquals(
        written, read(Files.writeString(folder.resolve("t.csv"), text, Charset.forName(encoding))));
  }

  /** Digits are read 64 at a time, so the widths are those around that number. */
  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 128, 129})
  void eachDigitSetsItsOwnBitAndAnyOtherCharacterIsNoticed(int width) throws IOException {
    StringBuilder text = new StringBuilder("version,demand\n");
    for (int i = 0; i < width; i++) {
      for (String cell : List.of(",1", ",2", ";1")) {
        text.append("v")
            .append(",0".repeat(i))
            .append(cell)
            .append(",0".repeat(width - i - 1))
            .append('\n');
      }
    }
    try (Rows rows =
        Rows.open(
            Files.writeString(folder.resolve("t.csv"), text),
            key -> key.matches("version|demand"),
            warning -> fail(warning))) {
      assertTrue(rows.next());
      long[] bits = new long[(width + 63) / 64];
      for (int i = 0; i < width; i++) {
        assertTrue(rows.next());
        assertEquals(Optional.of(List.of("v")), rows.digits(1, width, bits));
        assertEquals("{" + i + "}", BitSet.valueOf(bits).toString());
        for (int wrong = 0; wrong < 2; wrong++) {
          assertTrue(rows.next());
          assertEquals(Optional.empty(), rows.digits(1, width, bits), rows.place());
        }
      }
    }
  }

  @Test
  void aQuotationMarkThatIsNeverClosedIsRefusedAtItsRow() throws IOException {
    Run.of("population", table("t.csv", "version,d1 / a,pass / \"b,fail / c,pass"))
        .assertRefused("row 3", "quotation mark");
  }

  private Path workbook(int tables) throws IOException {
    return workbook(
        book -> {
          sheet(book, "Notes", "Revision C");
          for (int i = 0; i < tables; i++) {
            sheet(book, "Run " + i, "Trial / version,failures,demands / a,=1+2,=10 / b,1,10");
          }
        });
  }

  @Test
  void aWorkbookIsReadIfExactlyOneSheetHoldsResults() throws IOException {
    Run.assertClose(4.0 / 20, Run.values("population", workbook(1)).get("all pfd1"));
    Run.of("population", workbook(2)).assertRefused("t.xlsx", "sheets");
    Run.of("population", workbook(0)).assertRefused("t.xlsx", "'version'");
  }
}
