package org.divcase.analysis.bounds;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.divcase.analysis.Progress;
import org.divcase.math.DemandClass;
import org.divcase.math.Limits;
import org.divcase.math.ProfileBounds;
import org.divcase.math.ProfileOutcome;
import org.divcase.math.Structure;

/**
 * Finds the worst profiles over a system's demands, with its pfd1 and without.
 *
 * <p>It remembers its last answer, because judging an assumption or renaming an element asks the
 * same question again. The question is every number that the search is given, compared whole. After
 * another edit, the search starts from the last one's basis.
 */
final class WorstProfiles {
  /** With fewer demands, a second thread costs more than it saves. */
  private static final int WORTH_A_THREAD = 500;

  private final ProfileBounds.Series withMeans = new ProfileBounds.Series();
  private volatile Optional<Answer> last = Optional.empty();

  record Question(List<Structure.Gate> gates, List<Limits> means, List<DemandClass> demands) {}

  record Answer(Question question, ProfileOutcome withMeans, ProfileOutcome withoutMeans) {}

  Answer find(
      Structure structure, List<DemandClass> demands, List<Limits> means, Progress progress) {
    Question question = new Question(structure.gates(), List.copyOf(means), List.copyOf(demands));
    Optional<Answer> known = last.filter(answer -> answer.question().equals(question));
    if (known.isPresent()) {
      return known.get();
    }
    List<Limits> unknown = Collections.nCopies(means.size(), Limits.UNKNOWN);
    List<List<Limits>> cases = means.equals(unknown) ? List.of(means) : List.of(means, unknown);
    List<ProfileOutcome> outcomes =
        (demands.size() < WORTH_A_THREAD ? cases.stream() : cases.parallelStream())
            .map(
                each ->
                    (each.equals(unknown) ? new ProfileBounds.Series() : withMeans)
                        .worst(structure, demands, each, progress::checkCancelled))
            .toList();
    Answer answer = new Answer(question, outcomes.get(0), outcomes.get(outcomes.size() - 1));
    last = Optional.of(answer);
    return answer;
  }
}
