package org.divcase.analysis.experience;

import org.divcase.analysis.Verdict;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;

/** Says what each record did to its system's claim. */
public final class Effects {
  private Effects() {}

  /** One or two whole sentences. */
  public static String of(Verdict verdict, Observation record) {
    String failure = record.failures() == 1 ? "Its failure" : "Its failures";
    if (record.standing() == Observation.Standing.FIXED
        || record.standing() == Observation.Standing.NOT_SOFTWARE) {
      return record.standing().why() + "." + (record.failures() > 0 ? " It raises a doubt." : "");
    }
    String credit = record.standing().why().isEmpty() ? "" : record.standing().why() + ". ";
    if (record.hasFailed()) {
      return credit
          + failure
          + (record.failures() == 1 ? " shows" : " show")
          + record
              .software()
              .map(
                  software ->
                      " that the software of "
                          + Labels.name(software)
                          + " is faulty, so the claim no longer uses its θ or p_faulty"
                          + record
                              .event()
                              .filter(event -> event.getFrequency() != null)
                              .map(
                                  event ->
                                      " on "
                                          + Labels.name(event)
                                          + ", and they are in doubt on its other events")
                              .orElse("")
                          + ".")
              .orElse(" that the system is faulty, so there is no claim.");
    } else if (record.event().isEmpty() && Wiring.isPlant(verdict.system())) {
      return "It gives no credit, because it names no event.";
    } else if (!record.isCredited()) {
      return credit.isEmpty() ? "It has no demands yet." : credit.strip();
    }
    return verdict.credits(record.source())
        ? "The claim rests on its demands."
        : "The claim is no lower for it.";
  }
}
