package org.divcase.tests;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a command's JSON into maps, lists and texts. */
final class Json {
  private Json() {}

  /** The objects in one list of what this command prints. */
  @SuppressWarnings("unchecked")
  static List<Map<String, Object>> list(String key, Object... arguments) {
    String text = Run.ok(arguments, "--format", "json").out();
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.nextToken();
      return ((Map<String, List<Map<String, Object>>>) value(parser)).get(key);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object value(JsonParser parser) throws IOException {
    if (parser.isExpectedStartObjectToken()) {
      Map<String, Object> object = new LinkedHashMap<>();
      while (parser.nextFieldName() != null) {
        String name = parser.currentName();
        parser.nextToken();
        object.put(name, value(parser));
      }
      return object;
    } else if (parser.isExpectedStartArrayToken()) {
      List<Object> list = new ArrayList<>();
      while (!parser.nextToken().isStructEnd()) {
        list.add(value(parser));
      }
      return list;
    }
    return parser.getText();
  }
}
