package org.divcase.analysis.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.analysis.plant.Plant;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.Element;

/** Reports the claim without each assumption that it rests on, and with each that is rejected. */
final class AssumptionWorth {
  private AssumptionWorth() {}

  private record Worth(Judgement judged, Trial otherwise) {
    /** With no claim, all that is known is that every demand may be failed. */
    double claim(Adviser out) {
      return otherwise.stands()
          ? otherwise.claim()
          : out.plant().map(Plant::demandsPerYear).orElse(1.0);
    }
  }

  static void report(Adviser out, WhatIf base) {
    List<Judgement> judged =
        Stream.concat(out.verdict().assumptions().stream(), out.verdict().rejections().stream())
            .toList();
    List<Worth> worths =
        new ArrayList<>(
            base.tryEach(
                judged,
                "Weighing the assumptions of " + out.name(),
                (each, copy) -> new Worth(each, reversed(copy, each))));
    worths.sort(Comparator.comparingDouble(worth -> -worth.claim(out)));
    for (boolean standing : List.of(true, false)) {
      List<List<String>> rows =
          worths.stream()
              .filter(worth -> worth.judged().isRejected() != standing)
              .map(worth -> report(out, worth))
              .toList();
      if (!rows.isEmpty()) {
        out.show(
            new Grid(
                new Caption(
                    "worth",
                    standing
                        ? "What each assumption is worth: the claim for "
                            + out.name()
                            + " with it rejected"
                        : "The claim for "
                            + out.name()
                            + " if a rejected assumption could be justified",
                    "The assumptions without which the target is missed need the strongest justification.",
                    Caption.Role.RANKING),
                List.of("Assumption", "Status", "Claim", "Target", "It would rest on"),
                rows));
      }
    }
  }

  private static Trial reversed(WhatIf copy, Judgement judged) {
    String key = judged.key();
    if (judged.entry().isEmpty()) {
      copy.newEntry(key);
    }
    copy.study().getAssumptions().stream()
        .filter(entry -> key.equals(entry.getKey()) || key.equals(entry.getId()))
        .forEach(
            entry ->
                entry.setStatus(
                    judged.isRejected() ? AssumptionStatus.OPEN : AssumptionStatus.REJECTED));
    return copy.analyse();
  }

  private static List<String> report(Adviser out, Worth worth) {
    Judgement judged = worth.judged();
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
        worth.otherwise().stands() ? out.shown(claim) : "no claim",
        Double.isNaN(out.now().load())
                && Double.isNaN(worth.otherwise().load())
                && out.line().isEmpty()
            ? ""
            : worth.otherwise().meets() ? "within it" : "missed",
        worth.otherwise().basis());
  }
}
