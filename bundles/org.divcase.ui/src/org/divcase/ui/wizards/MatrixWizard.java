package org.divcase.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.plc.matrix.Matrix;
import org.divcase.plc.matrix.MatrixImport;
import org.divcase.plc.matrix.MatrixOptions;
import org.divcase.ui.help.Topic;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/**
 * Shows the marks, effects and causes of a cause-and-effect matrix, and makes demands of it once
 * the user has confirmed the marks.
 */
@NonNullByDefault({})
public final class MatrixWizard extends PreviewWizard {
  private StudyPathField file;
  private Combo system;
  private Text sheet;
  private Text corner;
  private Text effects;
  private Text encoding;
  private Table marks;
  private Button confirmed;
  private Map<String, Integer> listed = Map.of();

  public MatrixWizard() {
    super(
        "Import Cause-and-Effect Matrix",
        "Make each cause a demand that needs the outputs marked in its row.",
        Topic.MATRIX,
        "Import matrix",
        "&Remove causes that the matrix no longer lists");
  }

  @Override
  protected void fillSource(Composite content) {
    file =
        new StudyPathField(
            content, "&Matrix:", SWT.OPEN, "*.xlsx;*.csv;*.tsv;*.txt", this::tryOutSoon);
    Composite fields = fields(content);
    system = choice(fields, "S&ystem:");
    sheet = field(fields, "S&heet:", "The one that names outputs");
    corner = field(fields, "First mar&k:", "Found from the tags; or a cell, like D5");
    effects = field(fields, "&Effects:", "Matched by tag; or like Inlet=XV101; Horn=");
    encoding = encodingField(fields);
    marks = ticks(fields, 220, "Mark", "Cells");
    marks.addListener(SWT.Selection, event -> tryOut());
    confirmed =
        check(content, "I have &ticked every mark that means that the cause needs the effect");
  }

  /** Chooses the matrix, as its field does. */
  public void use(Path path) {
    file.set(path);
    tryOut();
  }

  @Override
  protected Trial.Source source() {
    Optional<Path> chosen = file.path();
    String typedSystem = system.getText();
    String sheetName = sheet.getText().strip();
    String cell = corner.getText().strip();
    String charset = encoding.getText();
    List<String> matches =
        Stream.of(effects.getText().split(";")).filter(match -> !match.isBlank()).toList();
    Map<String, Boolean> ticked = meanings();
    boolean wasConfirmed = confirmed.getSelection();
    return (copy, trial) -> {
      String systemName = offerSystems(trial, system, typedSystem, copy.study());
      if (chosen.isEmpty()) {
        trial
            .notes()
            .add(
                "Give the full path of a matrix whose causes are rows, and whose effects are columns.");
        return Optional.empty();
      }
      Path path = chosen.get();
      Matrix matrix =
          Matrix.read(
              path,
              copy.findSystem(systemName, path),
              new MatrixOptions(
                  sheetName, cell, MatrixOptions.parseEffects(matches), encoding(charset)));
      Map<String, Integer> found = matrix.marks();
      trial.fieldUpdates().add(() -> listMarks(found));
      Map<String, Boolean> meanings =
          found.keySet().stream()
              .collect(Collectors.toMap(mark -> mark, mark -> ticked.getOrDefault(mark, false)));
      trial.listings().addAll(listings(matrix, meanings));
      if (!wasConfirmed || !ticked.keySet().containsAll(found.keySet())) {
        trial
            .notes()
            .add(
                "Tick the marks that mean that the cause needs the effect, and confirm that you have. A letter such as N may be an action in the legend, and not \"no\".");
        trial.notes().addAll(matrix.notes());
        return Optional.empty();
      }
      return Optional.of(MatrixImport.of(matrix, meanings, systemName));
    };
  }

  private static List<Trial.Listing> listings(Matrix matrix, Map<String, Boolean> meanings) {
    return List.of(
        new Trial.Listing(
            "Causes (" + matrix.causes().size() + ")",
            MatrixImport.columns(matrix),
            MatrixImport.rows(matrix, meanings)),
        new Trial.Listing(
            "Effects (" + matrix.effects().size() + ")",
            List.of("Column", "Effect", "Outputs", "Problem"),
            matrix.effects().stream()
                .map(
                    each ->
                        List.of(
                            each.letter(),
                            each.name(),
                            String.join(", ", each.tags()),
                            each.obstacle()))
                .toList()));
  }

  /** Other marks than those that were confirmed need confirming again. */
  private void listMarks(Map<String, Integer> found) {
    if (found.equals(listed)) {
      return;
    }
    Map<String, Boolean> before = meanings();
    marks.removeAll();
    found.forEach(
        (mark, count) -> {
          TableItem item = new TableItem(marks, SWT.NONE);
          item.setText(new String[] {mark, count.toString()});
          item.setData(mark);
          item.setChecked(before.getOrDefault(mark, false));
        });
    Stream.of(marks.getColumns()).forEach(TableColumn::pack);
    confirmed.setSelection(confirmed.getSelection() && before.keySet().containsAll(found.keySet()));
    listed = found;
  }

  private Map<String, Boolean> meanings() {
    return Stream.of(marks.getItems())
        .collect(Collectors.toMap(item -> (String) item.getData(), TableItem::getChecked));
  }
}
