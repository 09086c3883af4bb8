package org.divcase.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Study;
import org.divcase.plc.LikelyOutput;
import org.divcase.plc.Measurement;
import org.divcase.plc.matrix.MatrixOptions;
import org.divcase.plc.study.LogicImport;
import org.divcase.plc.study.Measurements;
import org.divcase.plc.study.OutputSizes;
import org.divcase.ui.help.Topic;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/**
 * Measures a PLC project and shows its outputs' sizes, before it makes them a train's subsystems.
 */
@NonNullByDefault({})
public final class LogicWizard extends PreviewWizard {
  private StudyPathField file;
  private Text outputs;
  private Table likely;
  private List<LikelyOutput> listed = List.of();
  private Combo system;
  private Combo train;
  private Button shared;
  private String outputsAreFor = "";

  public LogicWizard() {
    super(
        "Import PLC Project",
        "Measure the logic behind each output, and make it a train's subsystems.",
        Topic.PLC,
        "Import PLC project",
        "&Remove typed subsystems on a first import, and accept the loss of outputs that demands need");
  }

  @Override
  protected void fillSource(Composite content) {
    file =
        new StudyPathField(
            content,
            "&Project:",
            SWT.OPEN,
            "*.xml;*.XML;*.L5X;*.l5x;*.st;*.ST;*.plcproj;*.tsproj",
            this::tryOutSoon);
    Composite fields = fields(content);
    outputs =
        field(fields, "&Outputs:", "All that have an address; or name them, like XV101, P104");
    likely = ticks(fields, 320, "Likely output", "Why");
    ((GridData) likely.getLayoutData()).exclude = true;
    likely.setVisible(false);
    likely.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            tick((TableItem) event.item);
          }
        });
    system = choice(fields, "S&ystem:");
    train = choice(fields, "&Train:");
    shared = check(content, "&Model logic in common with another train as a shared stage");
  }

  /** Chooses the project and its train, as the fields do. */
  public void use(Path project, String trainName) {
    file.set(project);
    train.setText(trainName);
    tryOut();
  }

  @Override
  protected Trial.Source source() {
    Optional<Path> project = file.path();
    String typedSystem = system.getText();
    String trainName = train.getText();
    boolean sharedStage = shared.getSelection();
    String typedOutputs = outputs.getText();
    boolean recall = !outputsAreFor.equals(trainName) && typedOutputs.isEmpty();
    return (copy, trial) -> {
      Study current = copy.study();
      String systemName = offerSystems(trial, system, typedSystem, current);
      offer(
          trial,
          train,
          current.getSystems().stream()
              .filter(each -> Labels.name(each).equals(systemName))
              .flatMap(each -> Wiring.software(each).stream()),
          trainName);
      String named =
          recall
              ? String.join(", ", LogicImport.chosenOutputs(current, systemName, trainName))
              : typedOutputs;
      trial
          .fieldUpdates()
          .add(
              () -> {
                outputsAreFor = trainName;
                if (recall) {
                  outputs.setText(named);
                }
              });
      if (project.isEmpty()) {
        trial
            .notes()
            .add(
                "Give the full path of a project in PLCopen XML, L5X or TwinCAT, or of a .st file or a folder of them.");
        return Optional.empty();
      }
      List<String> chosen = MatrixOptions.split(named);
      List<LikelyOutput> offered = Measurements.likely(project.get());
      trial.fieldUpdates().add(() -> list(offered, chosen));
      if (chosen.isEmpty() && !offered.isEmpty()) {
        trial
            .notes()
            .add("No output has an address. Tick those that protect the plant, or name others.");
        return Optional.empty();
      }
      Measurement measured = Measurements.of(project.get(), chosen);
      List<List<String>> sizes = OutputSizes.table(measured);
      trial
          .listings()
          .add(
              new Trial.Listing(
                  "Outputs (" + measured.outputs().size() + ")",
                  sizes.get(0),
                  sizes.subList(1, sizes.size())));
      if (trainName.isBlank()) {
        trial.notes().addAll(measured.warnings());
        trial
            .notes()
            .add(0, "Choose the train whose logic this is, or type the name of a new one.");
        return Optional.empty();
      }
      return Optional.of(LogicImport.of(measured, systemName, trainName, sharedStage));
    };
  }

  /** The list shows only while there is something to tick. */
  private void list(List<LikelyOutput> offered, List<String> chosen) {
    if (!offered.equals(listed)) {
      listed = offered;
      likely.removeAll();
      offered.forEach(
          each ->
              new TableItem(likely, SWT.NONE).setText(new String[] {each.name(), each.reason()}));
      Stream.of(likely.getColumns()).forEach(TableColumn::pack);
      likely.setVisible(!offered.isEmpty());
      ((GridData) likely.getLayoutData()).exclude = offered.isEmpty();
      likely.getParent().getParent().layout(true, true);
    }
    Stream.of(likely.getItems())
        .forEach(
            item -> item.setChecked(chosen.stream().anyMatch(item.getText()::equalsIgnoreCase)));
  }

  /** Names that were typed stay. */
  private void tick(TableItem item) {
    outputs.setText(
        Stream.concat(
                MatrixOptions.split(outputs.getText()).stream()
                    .filter(name -> !name.equalsIgnoreCase(item.getText())),
                Stream.of(item.getText()).filter(name -> item.getChecked()))
            .collect(Collectors.joining(", ")));
  }
}
