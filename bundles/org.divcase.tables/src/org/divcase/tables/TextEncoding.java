package org.divcase.tables;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import org.divcase.model.io.BadInputException;

/** Works out how a text file is encoded. */
public final class TextEncoding {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private TextEncoding() {}

  /** The encoding that the file's first bytes show: by its mark, or UTF-16 by its zero bytes. */
  public static Optional<Charset> marked(byte[] start) {
    String hex = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
    if (hex.equals("fffe0000") || hex.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    } else if (hex.startsWith("efbbbf")) {
      return Optional.of(StandardCharsets.UTF_8);
    } else if (hex.startsWith("fffe") || hex.matches("..00..00")) {
      return Optional.of(StandardCharsets.UTF_16LE);
    } else if (hex.startsWith("feff") || hex.matches("00..00..")) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  /** The text: as marked, else as the user says, else UTF-8, else Windows-1252 with a warning. */
  public static String decode(
      String place, byte[] bytes, Optional<Charset> stated, Consumer<String> warnings) {
    Optional<Charset> certain = marked(bytes).or(() -> stated);
    Optional<String> text = strictly(bytes, certain.orElse(StandardCharsets.UTF_8));
    if (text.isEmpty() && certain.isEmpty()) {
      text = strictly(bytes, WESTERN);
      if (text.isPresent()) {
        warnings.accept(
            place
                + ": it is not UTF-8, so it was read as Windows-1252; if names look wrong, save it as UTF-8, or name its encoding"
                + Setting.ENCODING);
      }
    }
    return text.filter(read -> read.indexOf('\0') < 0)
        .map(read -> read.replaceFirst("^\uFEFF+", "").replaceFirst("\u001A$", ""))
        .orElseThrow(
            () ->
                new BadInputException(
                    place,
                    "it is cut short, or is not "
                        + certain.map(Charset::name).orElse("UTF-8")
                        + " text; save it as CSV in UTF-8 or as XLSX, or name its encoding"
                        + Setting.ENCODING));
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
