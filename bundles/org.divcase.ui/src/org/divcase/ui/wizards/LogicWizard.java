package org.divcase.ui.wizards;

import java.nio.file.Path;
import java.util.Optional;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Study;
import org.divcase.plc.Measurement;
import org.divcase.plc.matrix.MatrixOptions;
import org.divcase.plc.study.LogicImport;
import org.divcase.plc.study.Measurements;
import org.divcase.plc.study.OutputSizes;
import org.divcase.ui.help.Topic;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/**
 * Measures a PLC project and shows its outputs' sizes, before it makes them a train's subsystems.
 */
@NonNullByDefault({})
public final class LogicWizard extends PreviewWizard {
  private StudyPathField file;
  private Text outputs;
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
            content, "&Project:", SWT.OPEN, "*.xml;*.XML;*.L5X;*.l5x", this::tryOutSoon);
    outputs =
        field(content, "&Outputs:", "All that have an address; or name them, like XV101, P104");
    system = choice(content, "S&ystem:");
    train = choice(content, "&Train:");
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
            .add("Give the full path of a project that was exported as PLCopen XML or L5X.");
        return Optional.empty();
      }
      Measurement measured = Measurements.of(project.get(), MatrixOptions.split(named));
      trial
          .listings()
          .add(
              new Trial.Listing(
                  "Outputs (" + measured.outputs().size() + ")",
                  OutputSizes.columns(),
                  OutputSizes.rows(measured)));
      trial.notes().addAll(measured.warnings());
      if (trainName.isBlank()) {
        trial
            .notes()
            .add(0, "Choose the train whose logic this is, or type the name of a new one.");
        return Optional.empty();
      }
      return Optional.of(LogicImport.of(measured, systemName, trainName, sharedStage));
    };
  }
}
