package org.divcase.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.divcase.tables.InputTable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Option;

/** The options that say how files of tables are read. */
@NonNullByDefault({})
final class ReadingOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of text that is not Unicode, such as windows-1251.")
  Charset encoding;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Read only this sheet of a workbook. May be repeated.")
  List<String> sheets = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADER",
      description =
          "Read a header as one of the columns below, like io=Signals, or not at all, like ignore=Notes. May be repeated.")
  List<String> columns = new ArrayList<>();

  List<InputTable> read(List<Path> files, Consumer<String> warnings) {
    return InputTable.read(files, Optional.ofNullable(encoding), sheets, columns, warnings);
  }
}
