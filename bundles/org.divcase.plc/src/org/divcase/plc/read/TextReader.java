package org.divcase.plc.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.plc.Circuit;
import org.divcase.plc.LogicReader;
import org.divcase.plc.text.Source;
import org.divcase.plc.text.StructuredText;
import org.divcase.plc.text.Unit;

/** Reads a file of structured text, or all such files in a folder and those below it. */
public final class TextReader implements LogicReader {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_ENTRIES = 50_000;
  private static final String SUFFIXES = "st|iecst";

  @Override
  public boolean recognises(Path project, String start) {
    return Files.isDirectory(project)
        ? !within(project, SUFFIXES).isEmpty()
        : has(project, SUFFIXES);
  }

  @Override
  public List<Path> files(Path project) {
    return Files.isDirectory(project) ? within(project, SUFFIXES) : List.of(project);
  }

  @Override
  public void read(Path project, Circuit circuit) {
    Source source = new Source();
    for (Path file : files(project)) {
      String own = String.valueOf(file.getFileName());
      int known = source.units().size();
      String name =
          file.equals(project) ? own : project.relativize(file).toString().replace('\\', '/');
      StructuredText.declare(text(file), name, 1, own.replaceFirst("\\..*", ""), false, source);
      adopt(source.units().subList(known, source.units().size()), circuit);
    }
    IecProject logic = new IecProject(circuit, source, IecMemory.Addressing.UNKNOWN);
    logic.run(() -> {});
    logic.remarkOnUndeclared();
  }

  /** A method that follows the end of a unit belongs to that unit, as CODESYS writes it. */
  private static void adopt(List<Unit> units, Circuit circuit) {
    for (int i = 0; i < units.size(); i++) {
      Unit part = units.get(i);
      if (part.kind().isPart() && i == 0) {
        throw circuit.refusal(
            part.file(),
            Labels.excerpt(part.name()) + " belongs to no block; put it in the file of its block");
      } else if (part.kind().isPart()) {
        units.get(i - 1).parts().add(units.remove(i--));
      }
    }
  }

  /** Whether the file's name ends with one of these suffixes, which bars part. */
  static boolean has(Path file, String suffixes) {
    return String.valueOf(file.getFileName()).matches("(?is).+\\.(" + suffixes + ")");
  }

  /** The files with these suffixes in the folder, apart from those in hidden folders. */
  static List<Path> within(Path folder, String suffixes) {
    try (Stream<Path> all =
        Files.walk(folder, MAX_DEPTH, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
      List<Path> entries = all.limit(MAX_ENTRIES + 1L).toList();
      if (entries.size() > MAX_ENTRIES) {
        throw new BadInputException(
            folder.toString(),
            "it holds more than " + MAX_ENTRIES + " files; name the project's own folder");
      }
      return entries.stream()
          .filter(file -> has(file, suffixes) && !Files.isDirectory(file))
          .filter(file -> !folder.relativize(file).toString().matches("(?s)(.*[/\\\\])?\\..*"))
          .sorted(Comparator.comparing(file -> file.toString().replace('\\', '/')))
          .toList();
    } catch (IOException e) {
      throw BadInputException.of(folder, "read", e);
    } catch (UncheckedIOException e) {
      throw BadInputException.of(folder, "read", e.getCause());
    }
  }

  /** Text is in UTF-16 if it starts with that mark, and else in UTF-8 or Latin-1. */
  private static String text(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      String text;
      try {
        boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
        text =
            (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes))
                .toString();
      } catch (CharacterCodingException e) {
        text = new String(bytes, StandardCharsets.ISO_8859_1);
      }
      return text.replace("\r\n", "\n").replace('\r', '\n');
    } catch (IOException e) {
      throw BadInputException.of(file, "read", e);
    }
  }
}
