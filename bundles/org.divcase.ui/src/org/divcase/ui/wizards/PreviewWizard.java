package org.divcase.ui.wizards;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Progress;
import org.divcase.model.Labels;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.divcase.tables.Destination;
import org.divcase.tables.Importer;
import org.divcase.tables.Setting;
import org.divcase.ui.Widgets;
import org.divcase.ui.Workspace;
import org.divcase.ui.help.Topic;
import org.divcase.ui.session.OpenStudy;
import org.divcase.ui.session.Session;
import org.divcase.ui.sirius.Diagrams;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IImportWizard;

/**
 * Imports into a new or an existing study, after trying it on a copy and showing what was read and
 * what is wrong. Each change of a field starts a new {@link Trial} and cancels the last.
 */
@NonNullByDefault({})
abstract class PreviewWizard extends OnePageWizard implements IImportWizard {
  private static final int TYPING_PAUSE_MILLIS = 400;
  private static final int ROWS_MEASURED = 50;
  private static final int MOST_NOTES = 500;

  private final String change;
  private final String pruneLabel;
  private final Runnable afterTyping = this::tryOut;
  private final ISchedulingRule oneAtATime = new OneAtATime();
  private StudyPathField target;
  private Button prune;
  private CTabFolder preview;
  private Text problems;
  private Label task;
  private Composite working;
  private Optional<Job> running = Optional.empty();
  private Optional<Importer> ready = Optional.empty();
  private volatile boolean updatingFields;

  /** Keeps typing from having a large file read many times at once. */
  private static final class OneAtATime implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
      return rule == this;
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
      return rule == this;
    }
  }

  /** {@code change} names the import in the Undo menu. */
  PreviewWizard(String title, String description, Topic help, String change, String pruneLabel) {
    super(title, description, help);
    this.change = change;
    this.pruneLabel = pruneLabel;
    setNeedsProgressMonitor(true);
  }

  /** Adds the fields that say what is imported. */
  protected abstract void fillSource(Composite content);

  /** Takes down what the fields say now, for reading on another thread. */
  protected abstract Trial.Source source();

  @Override
  protected final void fill(Composite content) {
    fillSource(content);
    target = new StudyPathField(content, "&Study:", SWT.SAVE, "*.divcase", this::tryOutSoon);
    prune = check(content, pruneLabel);
    preview = new CTabFolder(content, SWT.BORDER);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(640, 150).applyTo(preview);
    Composite report = new Composite(content, SWT.NONE);
    report.setLayout(new StackLayout());
    GridDataFactory.fillDefaults().span(3, 1).hint(640, 84).applyTo(report);
    problems = new Text(report, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    working = Widgets.grid(report, 1);
    task = new Label(working, SWT.NONE);
    Stream.of(task, new ProgressBar(working, SWT.INDETERMINATE))
        .forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
    content.addListener(SWT.Dispose, event -> abandon());
    target.set(activeStudy().map(OpenStudy::path).orElse(StudyPathField.suggestion("Imported")));
    tryOut();
  }

  protected final Button check(Composite content, String label) {
    Button button = new Button(content, SWT.CHECK);
    button.setText(label);
    GridDataFactory.swtDefaults().span(3, 1).applyTo(button);
    button.addListener(SWT.Selection, event -> tryOut());
    return button;
  }

  /** Adds a group for fields, which is returned, with room at its right for {@link #ticks}. */
  protected static Composite fields(Composite content) {
    Composite halves = new Composite(content, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(halves);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(640, SWT.DEFAULT)
        .applyTo(halves);
    Composite fields = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(fields);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
    return fields;
  }

  /** A list of things to tick, beside these fields. */
  protected static Table ticks(Composite fields, int width, String... titles) {
    Table table = new Table(fields.getParent(), SWT.BORDER | SWT.CHECK);
    table.setHeaderVisible(true);
    Stream.of(titles).forEach(title -> new TableColumn(table, SWT.NONE).setText(title));
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    GridDataFactory.fillDefaults().hint(width, 60).applyTo(table);
    return table;
  }

  /** A labelled field, whose hint shows while it is empty. */
  protected final Text field(Composite content, String label, String hint) {
    new Label(content, SWT.NONE).setText(label);
    Text text = new Text(content, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(text);
    text.addListener(SWT.Modify, event -> tryOutSoon());
    return text;
  }

  /** A labelled list of names, in which another may be typed. */
  protected final Combo choice(Composite content, String label) {
    new Label(content, SWT.NONE).setText(label);
    Combo combo = new Combo(content, SWT.DROP_DOWN);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(combo);
    combo.addListener(SWT.Modify, event -> tryOutSoon());
    return combo;
  }

  /** A field for the encoding of a text file. */
  protected final Text encodingField(Composite content) {
    return field(content, "E&ncoding:", "Found from the file; or like windows-1250");
  }

  /** The encoding of this name; empty for none. */
  protected static Optional<Charset> encoding(String name) {
    try {
      return Optional.of(name.strip()).filter(text -> !text.isEmpty()).map(Charset::forName);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "Encoding", Labels.quoted(name) + " is not known; give one such as windows-1250");
    }
  }

  /** Has these elements' names listed, and the choice shown. */
  protected static void offer(
      Trial trial, Combo combo, Stream<? extends Element> elements, String chosen) {
    String[] names = elements.map(Labels::name).distinct().toArray(String[]::new);
    trial
        .fieldUpdates()
        .add(
            () -> {
              if (!Arrays.equals(names, combo.getItems())) {
                combo.setItems(names);
              }
              if (!chosen.equals(combo.getText())) {
                combo.setText(chosen);
              }
            });
  }

  /**
   * Has the study's systems listed. Gives the name that was typed, or else that of the only one.
   */
  protected static String offerSystems(Trial trial, Combo combo, String typed, Study study) {
    boolean only = typed.isEmpty() && study.getSystems().size() == 1;
    String chosen = only ? Labels.name(study.getSystems().get(0)) : typed;
    offer(trial, combo, study.getSystems().stream(), chosen);
    return chosen.strip();
  }

  /**
   * Waits for a pause in the typing. Nothing can be finished meanwhile, as it has not been shown.
   */
  protected final void tryOutSoon() {
    if (!updatingFields) {
      abandon();
      page.setPageComplete(false);
      Display.getCurrent().timerExec(TYPING_PAUSE_MILLIS, afterTyping);
    }
  }

  /** A reader cannot be stopped half-way, but nobody waits for it and its result is dropped. */
  private void abandon() {
    Display.getCurrent().timerExec(-1, afterTyping);
    running.ifPresent(Job::cancel);
    running = Optional.empty();
    ready = Optional.empty();
  }

  /** Starts to import into a copy of the study, and shows what came of it when that is done. */
  protected final void tryOut() {
    if (task == null || task.isDisposed()) {
      return;
    }
    abandon();
    if (target.study().isEmpty()) {
      show(new Trial());
      block("Give the full path of a .divcase file.");
      return;
    }
    Path path = target.study().orElseThrow();
    Trial.Source source = source();
    Optional<Study> edited = edited(path);
    boolean remove = prune.getSelection();
    Display display = Display.getCurrent();
    Job job =
        new Job("Previewing an import") {
          @Override
          protected IStatus run(IProgressMonitor monitor) {
            Consumer<Runnable> ifWanted =
                work ->
                    Widgets.later(
                        display, () -> running.filter(this::equals).ifPresent(same -> work.run()));
            Trial trial = new Trial();
            trial.run(source, path, edited, remove, progress(monitor, ifWanted));
            ifWanted.accept(() -> show(trial));
            return Status.OK_STATUS;
          }
        };
    job.setSystem(true);
    job.setRule(oneAtATime);
    running = Optional.of(job);
    block("");
    page.setPageComplete(false);
    task.setText("Reading…");
    report(working);
    job.schedule();
  }

  private Progress progress(IProgressMonitor monitor, Consumer<Runnable> ifWanted) {
    AtomicReference<String> said = new AtomicReference<>("");
    return new Progress() {
      @Override
      public void report(@NonNull String doing, double done) {
        String text = doing + (done > 0 ? ": " + Math.round(100 * done) + "%" : "…");
        if (!text.equals(said.getAndSet(text))) {
          ifWanted.accept(() -> task.setText(Widgets.literal(text)));
        }
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }
    };
  }

  /** A copy of the study as its editor has it, where it is open. */
  private static Optional<Study> edited(Path path) {
    return OpenStudy.find(path).map(open -> EcoreUtil.copy(open.session().study()));
  }

  /** The progress stands in place of the notes, which are outdated meanwhile. */
  private static void report(Control shown) {
    ((StackLayout) shown.getParent().getLayout()).topControl = shown;
    shown.getParent().layout();
  }

  private void show(Trial trial) {
    running = Optional.empty();
    ready = trial.importer();
    report(problems);
    updatingFields = true;
    trial.fieldUpdates().forEach(Runnable::run);
    updatingFields = false;
    List<String> notes = trial.notes().stream().distinct().toList();
    problems.setText(
        notes.isEmpty() && ready.isPresent()
            ? "No problems."
            : Labels.some(notes, MOST_NOTES).stream()
                .map(note -> "• " + Setting.asFields(note))
                .collect(Collectors.joining("\n")));
    show(trial.listings());
    block(trial.isRefused() ? "This cannot be imported yet; the cause is below." : "");
    page.setPageComplete(ready.isPresent());
  }

  private void show(List<Trial.Listing> listings) {
    int selected = preview.getSelectionIndex();
    for (CTabItem tab : preview.getItems()) {
      tab.getControl().dispose();
      tab.dispose();
    }
    for (Trial.Listing listing : listings) {
      CTabItem tab = new CTabItem(preview, SWT.NONE);
      tab.setText(listing.title());
      tab.setControl(table(listing));
    }
    preview.setSelection(selected < listings.size() ? Math.max(0, selected) : 0);
  }

  private Table table(Trial.Listing listing) {
    Table table = new Table(preview, SWT.VIRTUAL);
    table.setHeaderVisible(true);
    GC gc = new GC(table);
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    for (String title : listing.columns()) {
      int index = table.getColumnCount();
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(title);
      column.setWidth(
          Stream.concat(
                  Stream.of(title),
                  listing.rows().stream().limit(ROWS_MEASURED).map(row -> row.get(index)))
              .mapToInt(text -> gc.textExtent(text).x + 16)
              .max()
              .orElseThrow());
    }
    gc.dispose();
    table.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item)
                .setText(listing.rows().get(event.index).toArray(String[]::new)));
    table.setItemCount(listing.rows().size());
    return table;
  }

  /** An existing study is changed in its editor, where the import can be undone. */
  @Override
  protected final void finish() throws CoreException, IOException {
    Path path = target.study().orElseThrow();
    Importer importer = ready.orElseThrow();
    boolean remove = prune.getSelection();
    Consumer<Study> work =
        study ->
            importer.apply(
                new Destination(study, StudyFile.folderOf(path), remove), new ArrayList<>());
    boolean fresh = !Files.exists(path);
    if (fresh) {
      inBackground(
          "Making the study",
          progress -> {
            Study study = Trial.stored(path);
            work.accept(study);
            StudyPathField.create(study, path, progress);
          });
    }
    boolean inFront = activeStudy().isPresent() && activeStudy().equals(OpenStudy.find(path));
    if (!inFront) {
      Workspace.open(workbenchPage(), path);
    }
    Optional<Session> session = OpenStudy.find(path).map(OpenStudy::session);
    if (!fresh && session.isPresent()) {
      Session open = session.get();
      if (!open.edit(change, () -> work.accept(open.study()))) {
        throw new BadInputException(path.toString(), open.message());
      }
    }
    if (!inFront) {
      Diagrams.openIfAtHand(path);
    }
  }
}
