package org.divcase.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.tables.InputTable;
import org.divcase.tables.TableImport;
import org.divcase.ui.Widgets;
import org.divcase.ui.help.Topic;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * Imports tables into a new or an existing study, after showing what was read and what is wrong.
 */
@NonNullByDefault({})
public final class ImportWizard extends PreviewWizard {
  private static final int ROWS_PREVIEWED = 50;

  private final List<Path> files = new ArrayList<>();
  private Label chosen;
  private Text sheets;
  private Text columns;
  private Text encoding;

  public ImportWizard() {
    super(
        "Import Tables",
        "Make a study from CSV, TSV or XLSX, or update one by name. Notes and assumptions are kept.",
        Topic.TABLES,
        "Import tables",
        "&Remove what the tables no longer list");
  }

  @Override
  protected void fillSource(Composite content) {
    new Label(content, SWT.NONE).setText("Tables:");
    chosen = Widgets.paragraph(content, "None chosen yet");
    Widgets.button(content, "Choose…", this::choose);
    sheets = field(content, "S&heets:", "All that hold a table; or name them, like Trains; Sizes");
    columns =
        field(content, "&Columns:", "Headers under other names, like io=Signals; train=Channel");
    encoding = encodingField(content);
  }

  private void choose() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setFilterExtensions(new String[] {"*.csv;*.tsv;*.txt;*.xlsx", "*"});
    if (dialog.open() != null) {
      use(
          Stream.of(dialog.getFileNames())
              .map(name -> Path.of(dialog.getFilterPath()).resolve(name))
              .toList());
    }
  }

  /** Chooses these files, as the file dialog does. */
  public void use(List<Path> tableFiles) {
    files.clear();
    files.addAll(tableFiles);
    chosen.setText(
        Widgets.literal(
            files.stream()
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.joining(", "))));
    chosen.requestLayout();
    tryOut();
  }

  @Override
  protected Trial.Source source() {
    List<Path> paths = List.copyOf(files);
    List<String> sheetNames = parts(sheets);
    List<String> columnNames = parts(columns);
    String charset = encoding.getText();
    return (unused, trial) -> {
      List<InputTable> tables =
          InputTable.read(paths, encoding(charset), sheetNames, columnNames, trial.notes()::add);
      tables.forEach(table -> trial.listings().add(listing(table)));
      return tables.isEmpty() ? Optional.empty() : Optional.of(TableImport.of(tables));
    };
  }

  private static Trial.Listing listing(InputTable table) {
    return new Trial.Listing(
        table.kind() + " (" + table.rows().size() + ")",
        table.columns(),
        table.rows().stream()
            .limit(ROWS_PREVIEWED)
            .map(row -> table.columns().stream().map(column -> table.text(row, column)).toList())
            .toList());
  }

  private static List<String> parts(Text field) {
    return Stream.of(field.getText().split(";"))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }
}
