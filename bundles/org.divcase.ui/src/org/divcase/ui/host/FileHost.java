package org.divcase.ui.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.editing.Overlay;
import org.divcase.editing.Rebasing;
import org.divcase.editing.RecordedEdit;
import org.divcase.editing.StudyValidator;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.divcase.model.study.provider.StudyItemProviderAdapterFactory;
import org.divcase.ui.Widgets;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;

/** A study in a domain of its own, with its file. */
public final class FileHost implements Host {
  private final BasicCommandStack stack = new BasicCommandStack();
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(new StudyItemProviderAdapterFactory(), stack);
  private final Resource resource = new ResourceImpl();
  private final Study study;
  private Path path;
  private Optional<StudyFile> file;
  private List<Long> seen;
  private Optional<String> warning = Optional.empty();

  /** The study as its file holds it. */
  private Study saved;

  /** The outcome that its annotations were last compared with. */
  private Optional<Outcome> compared = Optional.empty();

  private boolean storedAreStale;

  private FileHost(Path path, List<Long> seen, Optional<StudyFile> file, Study content) {
    this.path = path;
    this.seen = seen;
    this.file = file;
    saved = content;
    study = withoutOwnResults(content);
    resource.setURI(URI.createFileURI(path.toString()));
    resource.getContents().add(study);
    domain.getResourceSet().getResources().add(resource);
  }

  public static FileHost open(Path path) {
    List<Long> seen = stamp(path);
    StudyFile file = StudyFile.open(path);
    return new FileHost(path, seen, Optional.of(file), file.study());
  }

  /** Takes a study over from another host, with its unsaved edits, even if its file has gone. */
  public static FileHost takeOver(Path path, Host other) {
    Study theirs = Studies.create("");
    Overlay.apply(other.study(), theirs);
    try {
      FileHost host = open(path);
      if (other.hasEdits()) {
        host.become(theirs, "Unsaved edits");
      }
      return host;
    } catch (BadInputException e) {
      return new FileHost(path, List.of(), Optional.empty(), theirs);
    }
  }

  @Override
  public EditingDomain domain() {
    return domain;
  }

  @Override
  public Study study() {
    return study;
  }

  @Override
  public boolean hasEdits() {
    return stack.isSaveNeeded() || file.isEmpty();
  }

  @Override
  public boolean storedAreStale(Optional<Outcome> results) {
    if (results.isPresent() && !results.equals(compared) && !hasEdits()) {
      storedAreStale =
          file.filter(read -> read.study() == saved && read.hadConflictingAnnotations()).isPresent()
              || StudyValidator.storedAreStale(results.get(), saved);
      compared = results;
    }
    return storedAreStale;
  }

  @Override
  public Optional<String> checkFile() {
    List<Long> now = stamp(path);
    if (now.equals(seen)) {
      return warning;
    }
    seen = now;
    if (!Files.exists(path)) {
      warning = Optional.of("The file has been deleted. Save As keeps this study.");
    } else if (!wouldOverwrite()) {
      warning = Optional.empty();
    } else if (hasEdits()) {
      warning = Optional.of(CONFLICT);
    } else {
      revert();
    }
    return warning;
  }

  @Override
  public boolean wouldOverwrite() {
    try {
      return Files.exists(path) && file.map(StudyFile::changedOnDisk).orElse(true);
    } catch (BadInputException e) {
      return true;
    }
  }

  /**
   * Dropping edits can be undone. Reading another program's changes cannot: Undo would show, and
   * Save would write, a study from before them.
   */
  @Override
  public void revert() {
    try {
      boolean reload = wouldOverwrite();
      StudyFile read = StudyFile.open(path);
      file = Optional.of(read);
      saved = read.study();
      compared = Optional.empty();
      storedAreStale = false;
      warning = Optional.empty();
      become(saved, "Revert");
      if (reload) {
        stack.flush();
      }
      stack.saveIsDone();
    } catch (BadInputException e) {
      warning =
          Optional.of(
              "The file cannot be read, so this is its earlier content. "
                  + Widgets.literal(e.getMessage()).replace('<', '‹'));
    }
  }

  @Override
  public void save(Optional<Outcome> results) {
    saveAs(path, results);
  }

  /** Saves to this path, which becomes the study's file. The undo history stays. */
  public void saveAs(Path target, Optional<Outcome> results) {
    SavedVersion version = SavedVersion.of(study, StudyFile.folderOf(target), results);
    if (target.equals(path) && file.isPresent()) {
      file.orElseThrow().overwrite(version.study());
    } else {
      StudyFile.write(version.study(), target);
      Rebasing.apply(study, StudyFile.folderOf(path), StudyFile.folderOf(target));
      follow(target);
    }
    saved = version.study();
    stack.saveIsDone();
    warning = Optional.empty();
    compared = version.results();
    storedAreStale = version.results().isEmpty();
  }

  /** Follows a file that has been renamed or moved. */
  public void follow(Path moved) {
    file = Optional.of(StudyFile.open(moved));
    path = moved;
    warning = Optional.empty();
    resource.setURI(URI.createFileURI(moved.toString()));
  }

  private void become(Study version, String label) {
    Study wanted = withoutOwnResults(version);
    new RecordedEdit(study, label, () -> Overlay.apply(wanted, study)).runIn(domain);
  }

  /** Pages show only fresh results, and saving stores those, so the stored ones are just weight. */
  private static Study withoutOwnResults(Study version) {
    Set<String> installed =
        Analyses.installed().contributions().stream()
            .map(Contribution::id)
            .collect(Collectors.toSet());
    Study copy = EcoreUtil.copy(version);
    Studies.elements(copy)
        .forEach(
            element -> element.getAnnotations().removeIf(a -> installed.contains(a.getAnalysis())));
    return copy;
  }

  private static List<Long> stamp(Path path) {
    return List.of(path.toFile().lastModified(), path.toFile().length());
  }
}
