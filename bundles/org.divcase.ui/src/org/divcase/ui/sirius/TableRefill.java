package org.divcase.ui.sirius;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.divcase.sirius.Sirius;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.ui.PlatformUI;

/**
 * A display's filter for disposals, which fills a table again once it has lost a column. On GTK the
 * cells' texts do not move up with the headings, and Sirius leaves them so: the matrix would show a
 * need under the wrong subsystem.
 */
public final class TableRefill implements Listener {
  private final Supplier<List<Viewer>> tables;

  public TableRefill(Supplier<List<Viewer>> tables) {
    this.tables = tables;
  }

  static List<Viewer> openTables() {
    return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
        .flatMap(window -> Stream.of(window.getPages()))
        .flatMap(page -> Stream.of(page.getEditorReferences()))
        .filter(editor -> editor.getId().startsWith("org.eclipse.sirius.table.ui."))
        .flatMap(editor -> Stream.ofNullable(editor.getEditor(false)))
        .flatMap(editor -> Sirius.as(Sirius.TableEditor.class, editor).stream())
        .flatMap(editor -> editor.getViewer().stream())
        .map(Viewer.class::cast)
        .toList();
  }

  @Override
  @NonNullByDefault({})
  public void handleEvent(Event disposal) {
    if (disposal.widget instanceof TreeColumn column) {
      Tree tree = column.getParent();
      disposal.display.asyncExec(() -> refill(tree));
    }
  }

  private void refill(Tree tree) {
    if (!tree.isDisposed()) {
      tables.get().stream().filter(table -> table.getControl() == tree).forEach(Viewer::refresh);
    }
  }
}
