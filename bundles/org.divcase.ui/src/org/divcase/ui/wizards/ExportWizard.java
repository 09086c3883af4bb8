package org.divcase.ui.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.evidence.Format;
import org.divcase.evidence.UserDocuments;
import org.divcase.evidence.document.Evidence;
import org.divcase.evidence.faulttree.UserTrees;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.Wiring;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.DataFiles;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.divcase.tables.Setting;
import org.divcase.ui.Widgets;
import org.divcase.ui.help.Topic;
import org.divcase.ui.session.OpenStudy;
import org.divcase.ui.session.Session;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * Exports the study in front, with its unsaved edits, in any format or into the user's document.
 */
@NonNullByDefault({})
public final class ExportWizard extends OnePageWizard implements IExportWizard {
  private org.eclipse.swt.widgets.List formats;
  private StudyPathField file;
  private Text event;
  private Combo system;
  private StudyPathField template;
  private StudyPathField since;
  private Combo demand;

  private final int first;

  public ExportWizard() {
    this(0);
  }

  /** Starts at this one of the {@link #choices}. */
  public ExportWizard(int first) {
    super(
        "Export Evidence",
        "Write the current results of the open study for a safety case.",
        Topic.EVIDENCE);
    this.first = first;
    setNeedsProgressMonitor(true);
  }

  /** What can be written. */
  public static List<String> choices() {
    return Stream.concat(
            Stream.of(Format.values()).map(Format::description),
            Stream.of(
                "Fill or refresh the placeholders in my own Word document",
                "Write the claim into a basic event of my own Open-PSA fault tree"))
        .toList();
  }

  @Override
  protected void fill(Composite content) {
    formats = new org.eclipse.swt.widgets.List(content, SWT.BORDER | SWT.SINGLE);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(formats);
    choices().forEach(formats::add);
    formats.select(first);
    file = new StudyPathField(content, "Fi&le:", SWT.SAVE, "*", this::validate);
    template =
        new StudyPathField(
            content, "Word &template (optional):", SWT.OPEN, "*.docx;*.dotx", this::validate);
    since =
        new StudyPathField(
            content, "&Changes since (optional):", SWT.OPEN, "*.divcase", this::validate);
    new Label(content, SWT.NONE).setText("Basic &event:");
    event = new Text(content, SWT.BORDER);
    new Label(content, SWT.NONE);
    new Label(content, SWT.NONE).setText("&System:");
    system = new Combo(content, SWT.READ_ONLY);
    activeStudy()
        .ifPresent(
            open ->
                open.session().study().getSystems().forEach(each -> system.add(Labels.name(each))));
    system.select(
        activeStudy()
            .map(OpenStudy::session)
            .flatMap(open -> open.system().map(open.study().getSystems()::indexOf))
            .orElse(0));
    new Label(content, SWT.NONE);
    new Label(content, SWT.NONE).setText("&Initiating event:");
    demand = new Combo(content, SWT.READ_ONLY);
    listEvents();
    system.addListener(
        SWT.Selection,
        chosen -> {
          listEvents();
          validate();
        });
    Stream.of(event, system, demand).forEach(GridDataFactory.fillDefaults()::applyTo);
    event.addListener(SWT.Modify, typed -> validate());
    formats.addListener(SWT.Selection, chosen -> suggest());
    suggest();
    validate();
  }

  /** Those of the system that is chosen, if it is a plant. */
  private void listEvents() {
    demand.setItems("The one with the greatest claim");
    activeStudy().stream()
        .flatMap(
            open ->
                open.session().study().getSystems().stream()
                    .skip(Math.max(0, system.getSelectionIndex()))
                    .limit(1))
        .filter(Wiring::isPlant)
        .flatMap(plant -> plant.getDemands().stream())
        .forEach(each -> demand.add(Labels.name(each)));
    demand.select(0);
  }

  private boolean isReport() {
    return format().filter(Format::isReport).isPresent();
  }

  /** The earlier version, whose path may start from the study's folder. */
  private Optional<Path> older() {
    return activeStudy()
        .flatMap(open -> since.pathFrom(open.session().folder()))
        .filter(path -> isReport());
  }

  /** Empty for the user's own document. */
  private Optional<Format> format() {
    return Stream.of(Format.values()).skip(Math.max(0, formats.getSelectionIndex())).findFirst();
  }

  private boolean intoTree() {
    return formats.getSelectionIndex() == formats.getItemCount() - 1;
  }

  private boolean takesTemplate() {
    return format().equals(Optional.of(Format.DOCX));
  }

  /** The template, whose path may start from the study's folder. */
  private Optional<Path> house() {
    return activeStudy()
        .flatMap(open -> template.pathFrom(open.session().folder()))
        .filter(path -> takesTemplate());
  }

  private void suggest() {
    activeStudy()
        .map(OpenStudy::path)
        .ifPresent(
            study ->
                file.set(
                    study.resolveSibling(
                        format()
                            .map(
                                f ->
                                    Studies.nameOf(study)
                                        + (f == Format.GSN ? "-gsn." : ".")
                                        + f.extension())
                            .orElse(intoTree() ? "fault-tree.xml" : "safety-case.docx"))));
  }

  private void validate() {
    boolean exists = file.path().filter(Files::exists).isPresent();
    event.setEnabled(intoTree());
    system.setEnabled(intoTree());
    template.setEnabled(takesTemplate());
    since.setEnabled(isReport());
    demand.setEnabled(intoTree() && demand.getItemCount() > 1);
    if (activeStudy().isEmpty()) {
      block("Open a study first.");
    } else if (file.path().isEmpty() || file.study().isPresent()) {
      block("Give the full path of the file to write.");
    } else if (takesTemplate()
        && !template.isBlank()
        && house().filter(Files::isRegularFile).isEmpty()) {
      block(
          house()
              .map(path -> "There is no Word template " + path + ".")
              .orElse("The Word template is not the path of a file."));
    } else if (isReport() && !since.isBlank() && older().filter(Files::isRegularFile).isEmpty()) {
      block(
          older()
              .map(path -> "There is no study " + path + ".")
              .orElse("The earlier version is not the path of a file."));
    } else if (intoTree()) {
      block(
          !exists
              ? "Choose your fault tree."
              : event.getText().isBlank() ? "Name the basic event that takes the claim." : "");
    } else {
      block(
          format().isEmpty() && !exists
              ? "Choose your document, with placeholders such as {{divcase:section.summary}}."
              : "");
    }
    List<String> notes = new ArrayList<>();
    if (exists && format().isPresent()) {
      notes.add("That file exists, and will be replaced.");
    }
    if (activeStudy().filter(open -> open.isShared() && open.hasEdits()).isPresent()) {
      notes.add("A Sirius diagram is drawn as it was arranged when it was last saved.");
    }
    page.setMessage(notes.isEmpty() ? null : String.join(" ", notes), IMessageProvider.WARNING);
  }

  @Override
  protected void finish() throws IOException {
    Session session = activeStudy().orElseThrow().session();
    Study study = EcoreUtil.copy(session.study());
    // Its file's name tells which of Sirius's diagrams are its own.
    new ResourceImpl(session.study().eResource().getURI()).getContents().add(study);
    Optional<Format> format = format();
    Analyses analyses =
        format.map(Format::isReport).orElse(!intoTree())
            ? session.analyses()
            : session.analyses().stored();
    Path folder = session.folder();
    Path target = file.path().orElseThrow();
    Optional<UserTrees.Target> tree =
        Optional.of(
                new UserTrees.Target(
                    target,
                    event.getText().strip(),
                    system.getText(),
                    demand.getSelectionIndex() > 0 ? demand.getText() : ""))
            .filter(wanted -> intoTree());
    Optional<Path> house = house();
    Optional<Path> older = older();
    List<String> warnings = new ArrayList<>();
    List<String> details = new ArrayList<>(format.flatMap(Format::advice).stream().toList());
    inBackground(
        "Exporting",
        progress -> {
          Evidence now = new Evidence(sound("The study", analyses.run(study, folder, progress)));
          DataFiles.requireNotRead(target, older.stream().toList());
          Evidence evidence =
              older
                  .map(StudyFile::open)
                  .map(
                      read ->
                          now.since(
                              sound(
                                  read.path().toString(),
                                  analyses.stored().run(read.study(), read.folder(), progress))))
                  .orElse(now);
          progress.checkCancelled();
          if (tree.isPresent()) {
            details.addAll(UserTrees.fill(evidence, tree.get(), target, warnings::add));
            return;
          }
          format.ifPresentOrElse(
              f ->
                  house.ifPresentOrElse(
                      path -> UserDocuments.report(evidence, path, target, warnings::add),
                      () -> f.export(evidence, target, warnings::add)),
              () -> UserDocuments.fill(evidence, target, target, warnings::add));
        });

    Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .map(IWorkbenchPage::getActiveEditor)
        .map(editor -> editor.getEditorSite().getActionBars().getStatusLineManager())
        .ifPresent(line -> line.setMessage(Widgets.literal("Wrote " + target + ".")));
    if (!warnings.isEmpty() || !details.isEmpty()) {
      String text =
          warnings.stream()
              .map(Setting::asFields)
              .map(Labels::sentence)
              .collect(Collectors.joining("\n\n", String.join("\n", details) + "\n\n", ""));
      MessageDialog.open(
          warnings.isEmpty() ? MessageDialog.INFORMATION : MessageDialog.WARNING,
          getShell(),
          warnings.isEmpty() ? "Exported" : "Exported, with warnings",
          Widgets.literal(text.strip()),
          SWT.NONE);
    }
  }

  private static Outcome sound(String study, Outcome outcome) {
    for (Problem error : outcome.problems(Severity.ERROR)) {
      throw new BadInputException(study + " has errors", error.describe());
    }
    return outcome;
  }
}
