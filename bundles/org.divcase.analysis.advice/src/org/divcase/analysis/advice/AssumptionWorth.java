package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.Review;
import org.divcase.analysis.Verdict;
import org.divcase.model.study.Element;

/** Reports the claim without each assumption that it rests on, and with each that is rejected. */
final class AssumptionWorth {
  private AssumptionWorth() {}

  private record Worth(Judgement judged, Verdict otherwise) {
    /**
     * With no claim, all that is known is that every demand may be failed. A plant's is per year.
     */
    double claim(Adviser out) {
      return out.scaled(
          otherwise.status().hasClaim() ? otherwise.claim().orElseThrow().value() : 1);
    }
  }

  static void report(Adviser out) {
    List<Judgement> judged =
        Stream.concat(out.verdict().assumptions().stream(), out.verdict().rejections().stream())
            .toList();
    List<Worth> worths = new ArrayList<>();
    for (Judgement each : judged) {
      out.run()
          .progress()
          .report(
              "Weighing the assumptions of " + out.name(), worths.size() / (double) judged.size());
      worths.add(new Worth(each, Review.otherwise(out.verdict(), each, out.run().progress())));
    }
    worths.sort(Comparator.comparingDouble(worth -> -worth.claim(out)));
    for (boolean standing : List.of(true, false)) {
      List<List<String>> rows =
          worths.stream()
              .filter(worth -> worth.judged().isRejected() != standing)
              .map(worth -> report(out, worth))
              .toList();
      out.rank(
          "worth",
          standing
              ? "What each assumption is worth: the claim for " + out.name() + " with it rejected"
              : "The claim for " + out.name() + " if a rejected assumption could be justified",
          "The assumptions without which the target is missed need the strongest justification.",
          List.of("Assumption", "Status", "Claim", "Target", "It would rest on"),
          rows);
    }
  }

  private static List<String> report(Adviser out, Worth worth) {
    Judgement judged = worth.judged();
    Verdict other = worth.otherwise();
    double claim = worth.claim(out);
    String quantity = judged.isRejected() ? "if_justified" : "if_rejected";
    Optional<Element> own = out.run().earlier().element(judged.key());
    out.result(
            own.orElse(out.system()),
            own.isPresent() ? quantity : quantity + "." + judged.key(),
            claim)
        .title("Claim with the assumption " + (judged.isRejected() ? "justified" : "rejected"))
        .method("the claim analysed again with this assumption alone judged otherwise", "")
        .add();
    return List.of(
        judged.title(),
        judged.status().getLiteral(),
        other.status().hasClaim() ? out.shown(claim) : "no claim",
        switch (other.status()) {
          case MET, PROVISIONAL -> "within it";
          case MISSED -> "missed";
          default -> Double.isNaN(out.now().load()) && out.line().isEmpty() ? "" : "missed";
        },
        Trial.basis(other));
  }
}
