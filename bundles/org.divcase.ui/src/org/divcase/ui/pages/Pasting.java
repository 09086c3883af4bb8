package org.divcase.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.divcase.model.Labels;
import org.divcase.tables.DelimitedText;
import org.divcase.tables.InputTable;
import org.divcase.tables.TableImport;
import org.divcase.ui.session.Session;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Moves rows between a table and a spreadsheet, through the clipboard. */
public final class Pasting {
  private Pasting() {}

  static String clipboard(Display display) {
    Clipboard clipboard = new Clipboard(display);
    try {
      return clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "";
    } finally {
      clipboard.dispose();
    }
  }

  static <T> void copy(RowTable<T> table) {
    String text =
        table.selection().stream()
            .map(
                row ->
                    table.columns().stream()
                        .map(column -> DelimitedText.quoted(column.read().apply(row)))
                        .collect(Collectors.joining("\t", "", "\n")))
            .collect(Collectors.joining());
    if (!text.isEmpty()) {
      Clipboard clipboard = new Clipboard(table.getDisplay());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  /**
   * Imports the rows as one edit, updating by name. Rows with no header are read in the order of
   * {@code columns}, and belong to the system that is shown.
   */
  public static void paste(Session session, String text, List<String> columns) {
    List<String> warnings = new ArrayList<>();
    boolean done =
        session.edit(
            "Paste rows",
            () -> {
              Optional<String> system = session.system().map(Labels::name);
              TableImport.apply(
                      List.of(InputTable.pasted(text, columns, warnings::add)),
                      session.study(),
                      system)
                  .seal(session.folder())
                  .forEach(warnings::add);
            });
    if (done && !warnings.isEmpty()) {
      session.say(warnings.stream().map(Labels::ended).collect(Collectors.joining(" ")));
    }
  }
}
