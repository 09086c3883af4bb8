package org.divcase.tables;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;

/**
 * The headers that stand for our columns under other names, each given like {@code result=passed}.
 * It serves one reading, and remembers which of them were found.
 */
public final class ColumnNames {
  private final Map<String, Entry> byHeader = new LinkedHashMap<>();
  private final Set<String> found = new HashSet<>();

  private record Entry(String column, String header) {
    BadInputException refusal(String cause) {
      return new BadInputException(
          "the column name " + Labels.quoted(column + "=" + header), cause);
    }
  }

  /**
   * Reads the entries.
   *
   * @param known whether a column of this key can be read
   * @param choices the columns that can, in words
   */
  public ColumnNames(List<String> entries, Predicate<String> known, String choices) {
    for (String text : entries) {
      String[] parts = text.split("=", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw new BadInputException(
            "the column name " + Labels.quoted(text),
            "write the column, an equals sign and the file's header, like description=Remarks or result=passed");
      }
      Entry entry = new Entry(parts[0].strip(), parts[1].strip());
      if (!known.test(Sheet.headerKey(entry.column()))) {
        throw entry.refusal(
            Labels.quoted(entry.column())
                + " is not a known column; before the equals sign, write "
                + choices);
      } else if (byHeader.put(key(entry.header()), entry) != null) {
        throw entry.refusal("this header is named twice; keep one of the two");
      }
    }
  }

  /** A header of signs alone, such as "#", is matched as it is written. */
  private static String key(String header) {
    String key = Sheet.headerKey(header);
    return key.isEmpty() ? header : key;
  }

  public boolean isEmpty() {
    return byHeader.isEmpty();
  }

  /** The column that the header was said to stand for. */
  public Optional<String> column(String header) {
    return isEmpty()
        ? Optional.empty()
        : Optional.ofNullable(byHeader.get(key(header))).map(Entry::column);
  }

  /** Notes the headers of a table that is read. */
  public void noteRead(Collection<String> headers) {
    if (!isEmpty()) {
      headers.stream().map(ColumnNames::key).filter(byHeader::containsKey).forEach(found::add);
    }
  }

  /** Refuses a header that no table had, since its column would otherwise go unread. */
  public void requireFound() {
    byHeader.forEach(
        (key, entry) -> {
          if (!found.contains(key)) {
            throw entry.refusal(
                "no table that was read has the header "
                    + Labels.quoted(entry.header())
                    + "; correct it");
          }
        });
  }
}
