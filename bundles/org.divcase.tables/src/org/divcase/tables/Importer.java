package org.divcase.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.ClaimChange;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Progress;
import org.divcase.model.Labels;
import org.divcase.model.Problem;
import org.divcase.model.Severity;
import org.divcase.model.Studies;
import org.divcase.model.io.BadInputException;
import org.divcase.model.seal.Designs;

/** Tables, a PLC project or a matrix that has been read, and is ready to go into a study. */
@FunctionalInterface
public interface Importer {
  /** Tells where in the files a problem's input came from, if it did. */
  interface Places extends Function<Problem, Optional<String>> {}

  /** The study's outcome after an import, and what the import did to each claim. */
  record Done(Outcome outcome, List<ClaimChange> claims) {}

  /** Its own part of {@link #apply}. */
  Places change(Destination destination, List<String> notes);

  /**
   * Changes the study in place, and adds what the user should know to the notes.
   *
   * @throws BadInputException where it is refused; the study is then changed in part
   */
  default Places apply(Destination destination, List<String> notes) {
    Places places = change(destination, notes);
    Studies.assignIds(destination.study());
    Designs.stamp(destination.study());
    return places;
  }

  /**
   * Applies it, analyses the study, and refuses an error that has a place.
   *
   * @param elsewhere places the errors that do not come from the files
   */
  default Done run(Destination to, List<String> notes, Places elsewhere, Progress progress) {
    Analyses analyses = Analyses.installed().stored();
    Optional<Outcome> before =
        Optional.of(to.study())
            .filter(study -> !study.getSystems().isEmpty())
            .map(study -> analyses.run(Studies.copyInputs(study), to.folder(), progress));
    Places places = apply(to, notes);
    Outcome after = analyses.run(to.study(), to.folder(), progress);
    List<Problem> errors = after.problems(Severity.ERROR);
    for (Problem error : errors) {
      Optional<String> place = places.apply(error).or(() -> elsewhere.apply(error));
      if (place.isPresent()) {
        throw new BadInputException(place.get(), Labels.first(errors, first -> error.describe()));
      }
    }
    return new Done(after, before.map(old -> ClaimChange.between(old, after)).orElse(List.of()));
  }
}
