package org.divcase.analysis.advice;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.divcase.analysis.Judgement;
import org.divcase.analysis.Judgements;
import org.divcase.analysis.exhibit.Grid;
import org.divcase.model.Numbers;
import org.divcase.model.Studies;
import org.divcase.model.study.Assumption;
import org.divcase.model.study.AssumptionStatus;
import org.divcase.model.study.Element;
import org.divcase.model.study.Study;
import org.divcase.model.study.StudyFactory;

/** Reports the claim without each assumption that it rests on, and with each that is rejected. */
final class AssumptionWorth {
  private AssumptionWorth() {}

  private record Worth(Judgement judged, Trial otherwise) {}

  static void report(Adviser out, WhatIf base) {
    Judgements judgements = out.run().judgements();
    Stream<Judgement> rejected =
        out.verdict().bounds().stream()
            .flatMap(bound -> bound.annotation().getAssumptions().stream())
            .distinct()
            .map(key -> judgements.of(out.system(), key))
            .filter(Judgement::isRejected);
    List<Worth> worths =
        Stream.concat(out.verdict().assumptions().stream(), rejected)
            .map(judged -> new Worth(judged, reversed(base.copy(), judged)))
            .sorted(Comparator.comparingDouble(worth -> -worth.otherwise().claim()))
            .toList();
    for (boolean standing : List.of(true, false)) {
      List<List<String>> rows =
          worths.stream()
              .filter(worth -> worth.judged().isRejected() != standing)
              .map(worth -> report(out, worth))
              .toList();
      if (!rows.isEmpty()) {
        out.show(
            new Grid(
                standing
                    ? "The worth of each assumption: the claim for "
                        + out.name()
                        + " with it rejected"
                    : "The claim for "
                        + out.name()
                        + " if a rejected assumption could be justified",
                List.of("Assumption", "Status", "Claim", "Target", "It would rest on"),
                rows));
      }
    }
  }

  private static Trial reversed(WhatIf copy, Judgement judged) {
    Assumption entry =
        judged
            .entry()
            .map(copy::twin)
            .map(Assumption.class::cast)
            .orElseGet(() -> newEntry(copy.study(), judged));
    entry.setStatus(judged.isRejected() ? AssumptionStatus.OPEN : AssumptionStatus.REJECTED);
    return copy.analyse();
  }

  private static Assumption newEntry(Study study, Judgement judged) {
    Assumption entry = StudyFactory.eINSTANCE.createAssumption();
    entry.setName(Studies.randomId());
    entry.setKey(judged.premise().key());
    study.getAssumptions().add(entry);
    return entry;
  }

  private static List<String> report(Adviser out, Worth worth) {
    Judgement judged = worth.judged();
    double claim = worth.otherwise().claim();
    String quantity = judged.isRejected() ? "if_justified" : "if_rejected";
    Optional<Element> own = out.run().earlier().element(judged.premise().key());
    out.result(
            own.orElse(out.system()),
            own.isPresent() ? quantity : quantity + "." + judged.premise().key(),
            claim)
        .title("Claim with the assumption " + (judged.isRejected() ? "justified" : "rejected"))
        .method("the claim analysed again with this assumption alone judged otherwise", "")
        .add();
    return List.of(
        judged.premise().title(),
        judged.status().getLiteral(),
        Numbers.up(claim),
        out.against(claim),
        worth.otherwise().basis());
  }
}
