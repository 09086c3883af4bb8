package org.divcase.ui.pages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.evidence.document.Block;
import org.divcase.evidence.document.Changes;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.io.StudyFile;
import org.divcase.model.study.Study;
import org.divcase.ui.session.Session;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;

/** The study as it is now against its saved file, its state when it was opened, or another file. */
public final class ChangesPage extends TextPage {
  private final Supplier<Path> saved;
  private final Study opened;

  /** What to compare with, in words. */
  private String older = "the saved file";

  /** Its file; empty for the study as it was opened. */
  private Optional<Supplier<Path>> file;

  ChangesPage(Composite parent, Session session, Supplier<Path> saved) {
    super(parent, session);
    this.saved = saved;
    file = Optional.of(saved);
    opened = Studies.copyInputs(session.study());
    // Saving changes neither the study nor its results.
    session.listen(
        this,
        change -> {
          if (change == Session.Change.MESSAGE && isVisible()) {
            refresh(Set.of());
          }
        });
  }

  /** Compares with this version of the study from now on. */
  public void compareWith(Path other) {
    choose(other.toString(), Optional.of(() -> other));
  }

  private void choose(String words, Optional<Supplier<Path>> source) {
    older = words;
    file = source;
    refresh(Set.of());
  }

  private void browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setText("Compare with an earlier version");
    dialog.setFilterExtensions(new String[] {"*." + Studies.FILE_EXTENSION});
    dialog.setFilterPath(session.folder().toString());
    Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::compareWith);
  }

  @Override
  protected void refresh(Set<Session.Change> changes) {
    if (session.outcome().isEmpty()) {
      showWaiting();
      return;
    }
    Outcome now = session.outcome().orElseThrow();
    Optional<Path> path = file.map(Supplier::get);
    List<Block> head =
        List.of(
            line(
                "Compare with",
                view.link("the saved file", () -> choose("the saved file", Optional.of(saved))),
                plain(", "),
                view.link(
                    "the study as it was opened",
                    () -> choose("the study was opened", Optional.empty())),
                plain(", or "),
                view.link("another file…", this::browse)),
            new Block.Heading(2, "Changes since " + older));
    showLater(
        List.of(now, older, path.map(each -> each.toFile().lastModified())),
        () -> Stream.concat(head.stream(), differences(path, now).stream()).toList());
  }

  private List<Block> differences(Optional<Path> path, Outcome now) {
    try {
      Analyses analyses = Analyses.of(now.analyses());
      Outcome before =
          path.map(StudyFile::open)
              .map(read -> analyses.run(read.study(), read.folder()))
              .orElseGet(() -> analyses.run(asOpened(), now.folder()));
      for (Outcome outcome : List.of(now, before)) {
        for (Problem error : outcome.problems(Severity.ERROR)) {
          return List.of(
              new Block.Paragraph(
                  outcome == now ? "The study has an error" : "The earlier version has an error",
                  Labels.ended(Labels.sentence(error.describe()))));
        }
      }
      return Changes.of(before, now);
    } catch (BadInputException e) {
      return List.of(
          new Block.Paragraph("It cannot be read", Labels.ended(String.valueOf(e.getMessage()))));
    }
  }

  /** Two threads must not share a copy. */
  private Study asOpened() {
    synchronized (opened) {
      return Studies.copyInputs(opened);
    }
  }
}
