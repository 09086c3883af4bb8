package org.divcase.plc.matrix;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;

/**
 * What the user has said of how to read a matrix.
 *
 * @param sheet its name; empty to find it
 * @param corner the cell of the first cause and the first effect, such as D5; empty to find it
 * @param effects for an effect's header or column letter, the tags of its outputs; none leaves it
 *     out
 * @param encoding of text that is not Unicode
 */
public record MatrixOptions(
    String sheet, String corner, Map<String, List<String>> effects, Optional<Charset> encoding) {
  /**
   * Reads matches such as "Close inlet=XV101,DO_7".
   *
   * @throws BadInputException on one that has no equals sign
   */
  public static Map<String, List<String>> parseEffects(List<String> matches) {
    Map<String, List<String>> effects = new LinkedHashMap<>();
    for (String match : matches) {
      int sign = match.lastIndexOf('=');
      if (sign < 1) {
        throw new BadInputException(
            "the effect " + Labels.quoted(match),
            "write it like 'Close inlet=XV101', or like 'Horn=' to leave it out");
      }
      effects.put(match.substring(0, sign).strip(), split(match.substring(sign + 1)));
    }
    return effects;
  }

  /** The names in a list that commas separate, apart from the commas within an index. */
  public static List<String> split(String list) {
    return Stream.of(list.split(",(?![\\d,\\s]*\\])"))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
