package org.divcase.tables;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;

/** The sheets that the user has chosen by name, over the workbooks of one reading. */
final class SheetChoice {
  private final List<String> chosen;
  private final Set<String> seen = new LinkedHashSet<>();

  /** With no names, every sheet is chosen. */
  SheetChoice(List<String> chosen) {
    this.chosen = chosen;
  }

  /** Those of a workbook's sheets that are to be read. */
  List<String> among(String file, List<String> sheets) {
    seen.addAll(sheets);
    List<String> wanted = names();
    List<String> kept =
        sheets.stream().filter(sheet -> chosen.isEmpty() || has(wanted, sheet)).toList();
    if (kept.isEmpty() && !chosen.isEmpty()) {
      throw new BadInputException(
          file,
          "it has no sheet " + quoted(wanted, " or ") + "; its sheets are " + quoted(sheets, ", "));
    }
    return kept;
  }

  /** Refuses a name that no workbook had, since the sheet that was meant would go unread. */
  void requireFound() {
    for (String name : names()) {
      if (!has(List.copyOf(seen), name)) {
        throw new BadInputException(
            "sheet " + Labels.quoted(name),
            seen.isEmpty()
                ? "only a workbook has sheets, and none was given; leave the sheet out"
                : "there is no such sheet; the sheets are " + quoted(List.copyOf(seen), ", "));
      }
    }
  }

  /** Commas part several names, unless they are in a sheet's own name. */
  private List<String> names() {
    return chosen.stream()
        .flatMap(
            entry ->
                has(List.copyOf(seen), entry) ? Stream.of(entry) : Stream.of(entry.split(",", -1)))
        .toList();
  }

  private static boolean has(List<String> names, String name) {
    return names.stream().anyMatch(each -> each.strip().equalsIgnoreCase(name.strip()));
  }

  static String quoted(List<String> names, String between) {
    return String.join(between, names.stream().limit(30).map(name -> Labels.quoted(name)).toList());
  }
}
