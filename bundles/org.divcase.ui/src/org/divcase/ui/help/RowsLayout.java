package org.divcase.ui.help;

import java.util.stream.IntStream;
import org.divcase.ui.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * A table of wrapping texts. Narrow columns get all that they need, and the others share the rest;
 * a GridLayout would share it evenly.
 */
@NonNullByDefault({})
final class RowsLayout extends Layout {
  private static final int RULE = 1;

  private final int columns;
  private int[] wanted = {};

  RowsLayout(int columns) {
    this.columns = columns;
  }

  @Override
  protected Point computeSize(Composite table, int width, int height, boolean flush) {
    int room = Math.max(width, 100 * columns);
    return new Point(
        width == SWT.DEFAULT ? room : width,
        arrange(table, width == SWT.DEFAULT ? room : width, false));
  }

  @Override
  protected void layout(Composite table, boolean flush) {
    arrange(table, table.getClientArea().width, true);
  }

  private int arrange(Composite table, int width, boolean move) {
    Control[] cells = table.getChildren();
    int[] widths = widths(cells, width - RULE * (columns + 1));
    int y = RULE;
    for (int first = 0; first < cells.length; first += columns) {
      int height = 0;
      for (int i = 0; i < columns; i++) {
        Control cell = cells[first + i];
        height = Math.max(height, cell.computeSize(widths[i], SWT.DEFAULT).y);
      }
      for (int i = 0, x = RULE; move && i < columns; x += widths[i++] + RULE) {
        cells[first + i].setBounds(x, y, widths[i], height);
      }
      y += height + RULE;
    }
    return y;
  }

  private int[] widths(Control[] cells, int room) {
    if (wanted.length == 0) {
      wanted = new int[columns];
      for (int i = 0; i < cells.length; i++) {
        wanted[i % columns] =
            Math.max(wanted[i % columns], cells[i].computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 4);
      }
    }
    int[] widths = Widgets.share(wanted, room, 3 * PageView.PAD);
    widths[columns - 1] += Math.max(0, room - IntStream.of(widths).sum());
    return widths;
  }
}
