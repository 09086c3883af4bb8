package org.divcase.tables;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.SafeFiles;

/** Opens a file of tables, whatever its name says. */
public final class TableFiles {
  private static final int MAX_MEGABYTES = 32;

  private TableFiles() {}

  /**
   * The sheets of a workbook, or the one of a text file; their own warnings are left to the caller.
   */
  public static List<Sheet> read(
      Path file,
      Optional<Charset> encoding,
      Predicate<String> knownHeader,
      Consumer<String> warnings) {
    return read(file, encoding, new SheetChoice(List.of()), knownHeader, warnings);
  }

  /** Only the chosen sheets. */
  static List<Sheet> read(
      Path file,
      Optional<Charset> encoding,
      SheetChoice choice,
      Predicate<String> knownHeader,
      Consumer<String> warnings) {
    byte[] bytes = SafeFiles.read(file, MAX_MEGABYTES);
    if (OfficeZip.isZip(bytes)) {
      return Workbooks.read(file, choice, warnings);
    } else if (bytes.length > 1
        && bytes[0] == (byte) 0xD0
        && bytes[1] == (byte) 0xCF
        && bytes.length % 512 == 0) {
      throw new BadInputException(
          file.toString(), "it is an XLS file or has a password; save it as XLSX without one");
    }
    String text = TextEncoding.decode(file.toString(), bytes, encoding, warnings);
    return List.of(DelimitedText.read(file.toString(), text, knownHeader));
  }
}
