package org.divcase.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.input.ReaderInputStream;
import org.divcase.model.io.BadInputException;

/** Streams CSV or TSV as bytes, decoding only the cells that someone asks for. */
final class TextRows implements Rows {
  private static final int LONGEST_ROW = 32 << 20;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;

  /** The lowest bit of every second byte: where four cells of one digit differ. */
  private static final long DIGIT_BITS = 0x0001000100010001L;

  private final String file;
  private final InputStream in;
  private final long size;
  private final byte delimiter;
  private final CSVFormat format;
  private byte[] buffer;
  private int start;
  private int end;
  private int after;
  private int filled;
  private long consumed;
  private int number;
  private Consumer<String> firstWarning;

  TextRows(String file, InputStream in, long size, char delimiter, Consumer<String> warnings) {
    this.file = file;
    this.in = in;
    this.size = Math.max(1, size);
    this.delimiter = (byte) delimiter;
    format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    buffer = new byte[(int) Math.min(size + 16, 1 << 20)];
    firstWarning = warnings;
  }

  /** {@code first} are the file's first bytes. */
  static Rows open(Path file, byte[] first, Predicate<String> known, Consumer<String> warnings)
      throws IOException {
    Charset charset = TextEncoding.marked(first).orElse(StandardCharsets.UTF_8);
    char delimiter =
        DelimitedText.delimiter(new String(first, charset).replace("\uFEFF", ""), known);
    long size = Files.size(file);
    InputStream in =
        charset.equals(StandardCharsets.UTF_8)
            ? Files.newInputStream(file)
            : ReaderInputStream.builder()
                .setReader(Files.newBufferedReader(file, charset))
                .setCharset(StandardCharsets.UTF_8)
                .get();
    return new TextRows(file.toString(), in, size, delimiter, warnings);
  }

  @Override
  public boolean next() throws IOException {
    while (readLine()) {
      if (number == 1
          && end - start >= 3
          && buffer[start] == (byte) 0xEF
          && buffer[start + 1] == (byte) 0xBB) {
        start += 3;
      }
      for (int i = start; i < end; i++) {
        if (buffer[i] != delimiter && buffer[i] != '"' && (buffer[i] & 0xFF) > ' ') {
          return true;
        }
      }
    }
    return false;
  }

  /** Finds the end of the next row: a line break that is not within quotation marks. */
  private boolean readLine() throws IOException {
    start = after;
    int i = start;
    boolean quoted = false;
    int closedAt = -1;
    while (true) {
      i = skipPlain(i);
      if (i + 1 >= filled) {
        int moved = start;
        boolean more = refill();
        i -= moved;
        if (more) {
          continue;
        } else if (i >= filled) {
          end = i;
          after = i;
          number += end > start ? 1 : 0;
          return end > start;
        }
      }
      byte found = buffer[i];
      if (found == '"' && (quoted || i - start == closedAt || startsCell(i))) {
        quoted = !quoted;
        closedAt = i - start + 1;
      } else if ((found == '\n' || found == '\r') && !quoted) {
        end = i;
        after = found == '\r' && i + 1 < filled && buffer[i + 1] == '\n' ? i + 2 : i + 1;
        number++;
        return true;
      }
      i++;
    }
  }

  /** A quotation mark within a cell, as in 5 " pipe, quotes nothing. */
  private boolean startsCell(int at) {
    int i = at;
    while (i > start
        && buffer[i - 1] != delimiter
        && (buffer[i - 1] == ' ' || buffer[i - 1] == '\t')) {
      i--;
    }
    return i == start
        || buffer[i - 1] == delimiter
        || number == 0 && i == 3 && buffer[0] == (byte) 0xEF;
  }

  /** Passes over eight bytes at a time while none is a line break or a quotation mark. */
  private int skipPlain(int from) {
    int i = from;
    while (i + 8 < filled) {
      long word = (long) LONGS.get(buffer, i);
      long found =
          zeroBytes(word ^ ONES * '\n')
              | zeroBytes(word ^ ONES * '\r')
              | zeroBytes(word ^ ONES * '"');
      if (found != 0) {
        return i + Long.numberOfTrailingZeros(found) / 8;
      }
      i += 8;
    }
    return i;
  }

  private static long zeroBytes(long word) {
    return (word - ONES) & ~word & ONES << 7;
  }

  /** Moves the present row to the front, and reads on; false at the end of the file. */
  private boolean refill() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, filled - start);
    filled -= start;
    start = 0;
    if (filled >= LONGEST_ROW) {
      throw new BadInputException(
          file + ", row " + (number + 1),
          "it is longer than " + (LONGEST_ROW >> 20) + " MB, or a quotation mark is not closed");
    } else if (filled > buffer.length / 2) {
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
    }
    int read = in.readNBytes(buffer, filled, buffer.length - filled);
    filled += read;
    consumed += read;
    return read > 0;
  }

  @Override
  public List<String> cells() {
    return row().texts();
  }

  Sheet.Row row() {
    return row(start, end);
  }

  private Sheet.Row row(int from, int to) {
    String line = new String(buffer, from, to - from, StandardCharsets.UTF_8);
    if (line.indexOf('\uFFFD') >= 0) {
      line =
          TextEncoding.decode(
              place(), Arrays.copyOfRange(buffer, from, to), Optional.empty(), firstWarning);
      firstWarning = warning -> {};
    }
    List<String> cells =
        line.indexOf('"') < 0 ? List.of(line.split("\\" + (char) delimiter, -1)) : unquoted(line);
    return new Sheet.Row(number, cells.stream().map(Sheet.Cell::of).toList(), false);
  }

  private List<String> unquoted(String line) {
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.getRecords().stream().flatMap(CSVRecord::stream).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          place(),
          "a quoted cell is not closed properly, or the file is cut short; check the quotation marks");
    }
  }

  @Override
  public Optional<List<String>> digits(int leading, int count, long[] bits) {
    int first = end - (2 * count - 1);
    if (first <= start || buffer[first - 1] != delimiter) {
      return Optional.empty();
    }
    long expected = DIGIT_BITS * '0' | DIGIT_BITS * delimiter << 8;
    long wrong = 0;
    int whole = (count - 1) / 64;
    for (int word = 0; word < whole; word++) {
      long packed = 0;
      for (int part = 0; part < 16; part++) {
        long four = (long) LONGS.get(buffer, first + 128 * word + 8 * part) ^ expected;
        wrong |= four & ~DIGIT_BITS;
        // The product gathers the four low bits at the top.
        packed |= four * 0x1000200040008000L >>> 60 << 4 * part;
      }
      bits[word] = packed;
    }
    bits[whole] = 0;
    for (int cell = 64 * whole; cell < count; cell++) {
      int digit = buffer[first + 2 * cell] ^ '0';
      wrong |= digit & ~1 | buffer[first + 2 * cell - 1] ^ delimiter;
      bits[whole] |= (long) digit << cell;
    }
    return wrong == 0
        ? Optional.of(row(start, first - 1).texts()).filter(cells -> cells.size() == leading)
        : Optional.empty();
  }

  @Override
  public CellNumbers numbers() {
    return delimiter == ',' ? CellNumbers.DECIMAL_POINT : CellNumbers.UNKNOWN_LOCALE;
  }

  @Override
  public String place() {
    return number == 0 ? file : file + ", row " + number;
  }

  @Override
  public double done() {
    return Math.min(1, (double) consumed / size);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
