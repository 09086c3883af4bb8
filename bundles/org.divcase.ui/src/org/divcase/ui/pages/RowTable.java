package org.divcase.ui.pages;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.divcase.diagram.picture.Fonts;
import org.divcase.ui.Widgets;
import org.divcase.ui.commands.CommandSet;
import org.divcase.ui.commands.KeyContext;
import org.divcase.ui.commands.PageCommand;
import org.divcase.ui.commands.Typing;
import org.divcase.ui.editor.Page;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/**
 * A titled table whose cells are edited in place, with buttons, and a line that explains a column.
 */
@NonNullByDefault({})
final class RowTable<T> extends Composite {
  private static final int LEAST_COLUMN = 56;
  private static final int ROWS_MEASURED = 60;

  private final Map<Column<T>, Integer> needs = new HashMap<>();
  private final Session session;
  private final Class<T> type;
  private final List<Column<T>> columns;
  private final Composite header;
  private final Label title;
  private final TableViewer viewer;
  private final Label help;
  private final CommandSet commands;
  private List<T> rows = List.of();
  private Set<Column<T>> hidden = Set.of();
  private boolean refreshing;

  RowTable(Page parent, Session session, Class<T> type, List<Column<T>> columns, String about) {
    super(parent, SWT.NONE);
    this.session = session;
    this.type = type;
    this.columns = columns;
    GridLayoutFactory.fillDefaults().spacing(4, 2).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(this);
    header = Widgets.grid(this, 1);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
    title = Widgets.paragraph(header, "");
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    viewer = new TableViewer(this, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    Table table = viewer.getTable();
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(table);
    help = Widgets.paragraph(this, about);
    Widgets.show(help, !about.isEmpty());
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    table.addListener(SWT.MouseMove, event -> tip(viewer.getCell(new Point(event.x, event.y))));
    columns.forEach(this::addColumn);
    table.addListener(SWT.MouseDown, event -> tip(null));
    table.addListener(SWT.Resize, event -> fitColumns());
    commands = parent.commands().in(this, table, KeyContext.TABLE);
    enableEditing();
    addCommands();
    viewer.addSelectionChangedListener(
        event -> {
          if (!refreshing
              && event.getStructuredSelection().getFirstElement() instanceof EObject object) {
            session.select(object);
          }
        });
  }

  /** Says what the command does in this table, and gives it a button. */
  void addButton(String text, PageCommand command, Runnable action) {
    ((GridLayout) header.getLayout()).numColumns++;
    commands.on(
        command,
        () -> {
          commit();
          action.run();
        });
    commands.button(header, text, command);
  }

  private void addCommands() {
    BooleanSupplier any = () -> viewer.getTable().getSelectionCount() > 0;
    commands.on(
        PageCommand.RENAME, any, () -> selection().stream().findFirst().ifPresent(this::edit));
    commands.on(PageCommand.COPY, () -> Pasting.copy(this));
    commands.on(PageCommand.SELECT_ALL, viewer.getTable()::selectAll);
    commands.menu(
        menu -> {
          commands.addTo(menu, PageCommand.ADD_ROW, PageCommand.RENAME, PageCommand.DELETE);
          menu.add(new Separator());
          commands.addTo(menu, PageCommand.COPY, PageCommand.PASTE, PageCommand.SELECT_ALL);
          menu.add(new Separator());
          commands.addTo(menu, PageCommand.PUBLISHED_DENSITY, PageCommand.FILL_DOWN);
        });
  }

  void onSelection(Consumer<T> listener) {
    viewer
        .getTable()
        .addListener(SWT.Selection, event -> selection().stream().findFirst().ifPresent(listener));
  }

  /** Those that are shown. */
  List<Column<T>> columns() {
    return columns.stream().filter(column -> !hidden.contains(column)).toList();
  }

  /** Shows all columns but these. */
  void hide(Set<Column<T>> unwanted) {
    if (!unwanted.equals(hidden)) {
      hidden = unwanted;
      fitColumns();
    }
  }

  List<T> rows() {
    return rows;
  }

  void select(T row) {
    viewer.getTable().setSelection(rows.indexOf(row));
  }

  /** Opens the row's cell in the column of this title. */
  void edit(Object row, String column) {
    viewer.editElement(row, columns.stream().map(Column::title).toList().indexOf(column));
  }

  List<T> selection() {
    return IntStream.of(viewer.getTable().getSelectionIndices())
        .filter(i -> i < rows.size())
        .mapToObj(rows::get)
        .toList();
  }

  /** Shows these rows. An open cell editor stays open unless its row has gone. */
  void show(String heading, List<T> newRows) {
    refreshing = true;
    title.setText(Widgets.literal(heading));
    if (!newRows.equals(rows) || viewer.getInput() == null) {
      viewer.cancelEditing();
      rows = List.copyOf(newRows);
      viewer.setInput(rows);
      fitColumns();
    } else {
      // Virtual rows that are not in view are filled when they are next shown.
      viewer.getTable().clearAll();
    }
    int index = rows.indexOf(session.selected());
    if (index >= 0 && !viewer.getTable().isSelected(index)) {
      viewer.getTable().setSelection(index);
    }
    refreshing = false;
  }

  void edit(Object row) {
    IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).write().isPresent())
        .findFirst()
        .ifPresent(column -> viewer.editElement(row, column));
  }

  void commit() {
    viewer.applyEditorValue();
  }

  private void addColumn(Column<T> column) {
    TableViewerColumn made = new TableViewerColumn(viewer, SWT.NONE);
    made.getColumn().setText(column.title());
    made.getColumn().setToolTipText(column.help());
    made.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object row) {
            return shortened(whole(column, row), made.getColumn().getWidth() - 12);
          }
        });
    made.getColumn().addListener(SWT.Resize, event -> viewer.getTable().clearAll());
    column.write().ifPresent(write -> made.setEditingSupport(new CellEditing(column, write)));
  }

  private String whole(Column<T> column, Object row) {
    boolean gone =
        row == null
            || row instanceof EObject object && !EcoreUtil.isAncestor(session.study(), object);
    return gone ? "" : column.read().apply(type.cast(row));
  }

  /** Only a cell that is cut short has a tooltip. It is the desktop's own, which goes by itself. */
  private void tip(ViewerCell cell) {
    String whole = cell == null ? "" : whole(columns.get(cell.getColumnIndex()), cell.getElement());
    Widgets.tip(viewer.getTable(), cell == null || whole.equals(cell.getText()) ? "" : whole);
  }

  /** GTK cuts a long cell off in mid-letter, so the ellipsis is ours to add. */
  private String shortened(String text, int room) {
    GC gc = new GC(viewer.getTable());
    try {
      return Fonts.fit(text, room, line -> gc.stringExtent(line).x);
    } finally {
      gc.dispose();
    }
  }

  /**
   * Each column gets what its header and its first cells need, as far as there is room, and the
   * rest is shared by weight. What a column needs never falls, so that the columns stay still.
   */
  private void fitColumns() {
    Table table = viewer.getTable();
    GC gc = new GC(table);
    int[] least = new int[columns.size()];
    int[] more = new int[columns.size()];
    for (int i = 0; i < least.length; i++) {
      Column<T> column = columns.get(i);
      if (!hidden.contains(column)) {
        gc.setFont(title.getFont());
        least[i] = Math.max(LEAST_COLUMN, gc.textExtent(column.title()).x + 16);
        gc.setFont(table.getFont());
        String longest =
            rows.stream()
                .limit(ROWS_MEASURED)
                .map(row -> whole(column, row))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        int needed =
            needs.merge(
                column, Math.max(column.weight() * 4, gc.stringExtent(longest).x + 20), Math::max);
        more[i] = Math.max(0, needed - least[i]);
      }
    }
    gc.dispose();
    int room = Math.max(0, table.getClientArea().width - IntStream.of(least).sum() - 4);
    int[] given = Widgets.share(more, room, 0);
    int spare = room - IntStream.of(given).sum();
    int weights = columns().stream().mapToInt(Column::weight).sum();
    for (int i = 0; i < least.length; i++) {
      table
          .getColumn(i)
          .setWidth(
              least[i] == 0 ? 0 : least[i] + given[i] + spare * columns.get(i).weight() / weights);
    }
  }

  /** A click edits a cell, and Tab goes on to the next. */
  private void enableEditing() {
    TableViewerEditor.create(
        viewer,
        new ColumnViewerEditorActivationStrategy(viewer),
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
  }

  private final class CellEditing extends EditingSupport {
    private final Column<T> column;
    private final BiConsumer<T, String> write;
    private final TextCellEditor text = new TextCellEditor(viewer.getTable());
    private final ComboBoxCellEditor list =
        new ComboBoxCellEditor(viewer.getTable(), new String[0], SWT.READ_ONLY);
    private List<String> choices = List.of();

    CellEditing(Column<T> column, BiConsumer<T, String> write) {
      super(viewer);
      this.column = column;
      this.write = write;
      text.getControl().addListener(SWT.FocusIn, event -> Typing.start((Text) event.widget));
      list.setActivationStyle(ComboBoxCellEditor.DROP_DOWN_ON_MOUSE_ACTIVATION);
      list.getControl()
          .addListener(
              SWT.Selection,
              event -> {
                if (!((CCombo) list.getControl()).getListVisible()) {
                  commit();
                }
              });
    }

    @Override
    protected boolean canEdit(Object row) {
      return !hidden.contains(column);
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
      help.setText(Widgets.literal(column.title() + ": " + column.help()));
      help.requestLayout();
      choices = column.choices().apply(type.cast(row));
      list.setItems(choices.toArray(String[]::new));
      return choices.isEmpty() ? text : list;
    }

    @Override
    protected Object getValue(Object row) {
      String value = column.read().apply(type.cast(row));
      return choices.isEmpty() ? value : choices.indexOf(value);
    }

    @Override
    protected void setValue(Object row, Object value) {
      String before = column.read().apply(type.cast(row));
      String typed =
          value instanceof Integer index
              ? (index < 0 ? before : choices.get(index))
              : String.valueOf(value);
      if (!typed.equals(before)) {
        session.edit("Set " + column.title(), () -> write.accept(type.cast(row), typed));
      }
    }
  }
}
