package org.divcase.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.divcase.model.Fields;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyPackage;
import org.divcase.sirius.Sirius;
import org.divcase.sirius.Slot;
import org.divcase.ui.Workspace;
import org.divcase.ui.editor.StudyEditor;
import org.divcase.ui.session.OpenStudy;
import org.divcase.ui.session.Session;
import org.divcase.ui.sirius.Diagrams;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Random edits, undos, saves, outside changes and closings, with random answers to every question.
 * Each edit gives the system a target of its own, which tells what the study and its file hold.
 * Where Sirius is installed it is the second host, and otherwise {@link ModelSirius} is.
 */
class RandomEditingTest extends QuietLog {
  private static final int STEPS = Integer.getInteger("divcase.steps", 40);
  private static final List<String> ENDINGS = List.of("Overwrite", "Cancel", "closed");
  private static final double CLAIM = 1.272e-4;

  private final Random random = new Random(Long.getLong("divcase.seed", 27));
  private final Listener answering = this::answer;
  private final List<String> story = new ArrayList<>();
  private final List<String> answers = new ArrayList<>();
  private final Deque<Double> undos = new ArrayDeque<>();
  private final Deque<Double> redos = new ArrayDeque<>();
  private Path file;
  private boolean diagram;
  private int targets;

  /**
   * What the study must hold, what its file must hold, and what the file held when last read or
   * saved.
   */
  private double edited = 2e-4;

  private double onDisk = edited;
  private double known = edited;

  @AfterEach
  void closeEditors() {
    Display.getCurrent().removeFilter(SWT.Show, answering);
    User.page().closeAllEditors(false);
  }

  @Test
  void inOurOwnEditor() throws Exception {
    play(false);
  }

  @Test
  void inSirius() throws Exception {
    play(true);
  }

  private void play(boolean inSirius) throws Exception {
    User.page().closeAllEditors(false);
    IFile study = Workspace.project("random-" + inSirius).getFile("study.divcase");
    file = Workspace.path(study);
    Files.copy(User.ROOT.resolve("examples/shutdown-system/shutdown.divcase"), file);
    diagram = inSirius && Sirius.isInstalled();
    Display.getCurrent().addFilter(SWT.Show, answering);
    openEditors();
    try (ModelSirius model = inSirius && !diagram ? new ModelSirius(study) : null) {
      User.until("the host", () -> open().isShared() == inSirius);
      // It goes on until a conflict has ended in each way.
      for (int step = 0; step < STEPS || !story.containsAll(ENDINGS); step++) {
        assertTrue(step < 5 * STEPS, story::toString);
        answers.clear();
        // Saving matters most, and is rarest, while the study and its file are in conflict.
        switch (known != onDisk && random.nextBoolean() ? 7 : random.nextInt(12)) {
          case 0, 1, 2, 3 -> edit();
          case 4, 5 -> step(true, undos, redos);
          case 6 -> step(false, redos, undos);
          case 7 -> save();
          case 8, 9 -> changeOutside();
          case 10 -> reload();
          default -> close();
        }
        check();
      }
    }
  }

  private OpenStudy open() {
    return OpenStudy.find(file).orElseThrow();
  }

  private static double target(Study study) {
    return study.getSystems().get(0).getTarget();
  }

  private double shown() {
    return target(open().session().study());
  }

  private double newTarget(String step) {
    double target = Double.parseDouble((100 + ++targets) + (random.nextBoolean() ? "e-5" : "e-7"));
    story.add(step + " " + target);
    return target;
  }

  private void openEditors() throws CoreException, IOException {
    IEditorPart own = Workspace.open(User.page(), file);
    if (diagram) {
      Diagrams.openIfAtHand(file);
      if (random.nextBoolean()) {
        story.add("diagram alone");
        User.page().closeEditor(own, false);
      }
    }
  }

  private void edit() {
    undos.push(edited);
    redos.clear();
    edited = newTarget("edit");
    Session session = open().session();
    assertTrue(
        session.set(
            session.study().getSystems().get(0),
            StudyPackage.Literals.PROTECTION_SYSTEM__TARGET,
            String.valueOf(edited)));
  }

  /** A step that only stored results leaves the target as it is. */
  private void step(boolean undo, Deque<Double> from, Deque<Double> to) {
    story.add(undo ? "undo" : "redo");
    Session session = open().session();
    while (shown() == edited && session.next(undo).isPresent()) {
      session.step(undo);
    }
    if (shown() != edited) {
      assertFalse(from.isEmpty(), story::toString);
      to.push(edited);
      edited = from.pop();
    } else if (undo) {
      assertEquals(List.of(), List.copyOf(from), story::toString);
    }
  }

  private void save() {
    boolean dirty = open().hasEdits();
    NullProgressMonitor monitor = new NullProgressMonitor();
    if (open().isShared() && random.nextBoolean()) {
      story.add("save in Sirius");
      Sirius.api().sessions().getSessions().stream()
          .filter(
              each -> each.getSemanticResources().contains(open().session().study().eResource()))
          .forEach(each -> each.save(monitor));
    } else {
      story.add("save");
      User.page().getActiveEditor().doSave(monitor);
    }
    // The workbench exits after a save unless it is told so.
    assertEquals(answers.contains("Cancel"), monitor.isCanceled(), story::toString);
    if (answers.contains("Overwrite") || dirty && !monitor.isCanceled()) {
      saved();
    }
  }

  private void saved() {
    assertTrue(known == onDisk || answers.contains("Overwrite"), story::toString);
    onDisk = edited;
    known = edited;
  }

  private void changeOutside() throws CoreException {
    // Sirius asks only about the first change.
    boolean asks = open().isShared() && known == onDisk;
    StudyFile outside = StudyFile.open(file);
    onDisk = newTarget("outside");
    outside.study().getSystems().get(0).setTarget(onDisk);
    outside.save();
    open().file().refreshLocal(IResource.DEPTH_ZERO, null);
    User.pause(100);
    User.until(
        "the change to be noticed",
        () ->
            shown() == onDisk
                || open().warning().isPresent() && (!asks || answers.contains("Keep My Edits")));
    if (shown() == onDisk) {
      assertTrue(edited == known || answers.contains("Reload"), story::toString);
      reloaded();
    }
  }

  private void reload() {
    if (known != onDisk) {
      story.add("reload");
      open().revert();
      if (!answers.contains("Cancel")) {
        reloaded();
      }
    }
  }

  private void reloaded() {
    edited = onDisk;
    known = onDisk;
    undos.clear();
    redos.clear();
  }

  private void close() throws CoreException, IOException {
    story.add("close");
    boolean dirty = open().hasEdits();
    User.page().closeAllEditors(true);
    if (answers.contains("Cancel")) {
      assertNotNull(User.page().getActiveEditor(), story::toString);
      return;
    } else if (answers.contains("Save") || answers.contains("Yes")) {
      saved();
    } else {
      assertTrue(!dirty || !answers.isEmpty(), story::toString);
    }
    story.add("closed");
    User.pause(100);
    openEditors();
    open().session().domain().getCommandStack().flush();
    reloaded();
  }

  private void check() {
    try {
      User.until(
          "the study's verdict", () -> shown() == edited && verdicts().allMatch(this::isOfStudy));
    } catch (AssertionError e) {
      throw new AssertionError("It shows " + shown() + " for " + edited + " after " + story, e);
    }
    assertEquals(onDisk, target(StudyFile.open(file).study()), story::toString);
    assertTrue(edited == known || User.page().getActiveEditor().isDirty(), story::toString);
  }

  /** Our editor's banner, and all the labels of Sirius's diagram. */
  private Stream<String> verdicts() {
    return Stream.of(User.page().getEditorReferences())
        .map(reference -> reference.getEditor(true))
        .map(
            editor -> editor instanceof StudyEditor own ? own.banner().headline() : labels(editor));
  }

  private static String labels(IEditorPart editor) {
    StringBuilder all = new StringBuilder();
    Sirius.as(Sirius.DialectEditor.class, editor)
        .flatMap(Sirius.DialectEditor::getRepresentation)
        .orElseThrow()
        .eAllContents()
        .forEachRemaining(part -> Slot.NAME.get(part).ifPresent(all::append));
    return all.toString();
  }

  private boolean isOfStudy(String verdict) {
    return verdict.contains(Fields.format(edited))
        && verdict.contains(edited < CLAIM ? "arget missed" : "arget met");
  }

  /** Presses any button of a dialog that has just opened. */
  private void answer(Event shown) {
    if (shown.widget instanceof Shell dialog
        && (dialog.getStyle() & SWT.APPLICATION_MODAL) != 0
        && !dialog.getText().contains("Progress")) {
      List<Button> buttons =
          User.all(dialog, Button.class).stream()
              .filter(each -> (each.getStyle() & SWT.PUSH) != 0 && !each.getText().endsWith(" All"))
              .toList();
      Button chosen = buttons.get(random.nextInt(buttons.size()));
      String label = chosen.getText().replace("&", "").replace(" Selected", "");
      answers.add(label);
      story.add(label);
      shown.display.asyncExec(() -> chosen.notifyListeners(SWT.Selection, new Event()));
    }
  }
}
