package org.divcase.ui.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.divcase.analysis.ClaimChange;
import org.divcase.analysis.Progress;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.divcase.tables.Destination;
import org.divcase.tables.Importer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * One import tried on a copy of a study, off the UI thread, and what came of it. It touches neither
 * a widget nor an editor's model.
 */
final class Trial {
  private final List<Listing> listings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Runnable> fieldUpdates = new ArrayList<>();
  private Optional<Importer> importer = Optional.empty();
  private boolean refused;

  /** One tab of the preview. */
  record Listing(String title, List<String> columns, List<List<String>> rows) {}

  /** Reads what the fields named when it was made. */
  @FunctionalInterface
  interface Source {
    /** Empty where the user has yet to give something. The study is its own to change. */
    Optional<Importer> read(Destination copy, Trial trial);
  }

  /** The study in this file, or a new one. */
  static Study stored(Path path) {
    return Files.exists(path) ? StudyFile.open(path).study() : Studies.create(Studies.nameOf(path));
  }

  /** {@code edited} is a copy of the study as its editor has it, where it is open. */
  void run(Source source, Path path, Optional<Study> edited, boolean remove, Progress progress) {
    try {
      progress.report("Reading", 0);
      Study copy = edited.orElseGet(() -> stored(path));
      Optional<Importer> read =
          source.read(
              new Destination(EcoreUtil.copy(copy), StudyFile.folderOf(path), remove), this);
      progress.checkCancelled();
      read.ifPresent(
          found ->
              attempt(found, new Destination(copy, StudyFile.folderOf(path), remove), progress));
      importer = read;
    } catch (BadInputException e) {
      refuse(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      refuse("There is too little memory to read it. Start with DIVCASE_JAVA_OPTS=-Xmx4g or more");
    } catch (RuntimeException | Error e) {
      // A third party's reader may throw anything, and the wizard must not wait for ever.
      if (!progress.isCancelled()) {
        Platform.getLog(Trial.class).error("An import failed.", e);
      }
      refuse("The import failed (" + e + "). The platform's log has the details");
    }
  }

  /** A study that is being edited may have errors of its own. */
  private void attempt(Importer read, Destination copy, Progress progress) {
    Importer.Done done = read.run(copy, notes, problem -> Optional.empty(), progress);
    notes.addAll(0, done.claims().stream().map(ClaimChange::sentence).toList());
    done.outcome().problems().stream()
        .filter(problem -> problem.severity() != Severity.INFO)
        .forEach(problem -> notes.add(problem.describe()));
  }

  private void refuse(String cause) {
    notes.add(0, cause);
    refused = true;
  }

  List<Listing> listings() {
    return listings;
  }

  List<String> notes() {
    return notes;
  }

  /** What the UI thread is to do to the wizard's fields, if this trial is still wanted. */
  List<Runnable> fieldUpdates() {
    return fieldUpdates;
  }

  /** Empty unless the import can be finished. */
  Optional<Importer> importer() {
    return importer;
  }

  boolean isRefused() {
    return refused;
  }
}
