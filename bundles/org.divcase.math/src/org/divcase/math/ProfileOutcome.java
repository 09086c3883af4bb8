package org.divcase.math;

import java.util.List;

/** The bound over listed demands, or the reason why no profile fits the inputs. */
public sealed interface ProfileOutcome
    permits Bound, ProfileOutcome.TotalClash, ProfileOutcome.MeanClash, ProfileOutcome.JointClash {

  /**
   * The demands' probabilities cannot sum to 1.
   *
   * @param least the sum of their lower limits
   * @param greatest the sum of their upper limits
   */
  record TotalClash(double least, double greatest) implements ProfileOutcome {}

  /**
   * No profile gives one train its pfd1.
   *
   * @param train the train's index
   * @param reachable the pfd1 that profiles can give it
   */
  record MeanClash(int train, Limits reachable) implements ProfileOutcome {}

  /**
   * Each train's pfd1 can be reached, but not by one profile.
   *
   * @param trains the indexes of the trains that clash
   */
  record JointClash(List<Integer> trains) implements ProfileOutcome {
    public JointClash(List<Integer> trains) {
      this.trains = List.copyOf(trains);
    }
  }
}
