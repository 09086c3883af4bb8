package org.divcase.evidence.document;

import java.util.List;
import org.divcase.analysis.Contribution;
import org.divcase.analysis.Outcome;
import org.divcase.analysis.Verdict;
import org.divcase.analysis.exhibit.Caption;
import org.divcase.analysis.exhibit.Exhibit;
import org.divcase.model.Labels;
import org.divcase.model.Wiring;
import org.divcase.model.study.Element;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.Train;

/** The chapters on what the study states: its systems, its assumptions and its inputs. */
final class SystemChapters {

  private final Outcome outcome;
  private final Sections sections;

  SystemChapters(Outcome outcome) {
    this.outcome = outcome;
    sections = new Sections(outcome, element -> true);
  }

  void describe(Draft draft) {
    List<Verdict> verdicts = Verdict.all(outcome);
    if (verdicts.isEmpty()) {
      draft.say(
          "The study describes no protection system. Its processes and data are in ",
          Chapter.INPUTS,
          ".");
    }
    for (Verdict verdict : verdicts) {
      ProtectionSystem system = verdict.system();
      if (verdicts.size() > 1) {
        draft.section(Labels.name(system));
      }
      Report.given(system.getDescription()).ifPresent(text -> draft.label("Description", text));
      draft.say(structure(system) + fewest(verdict));
      for (Contribution analysis : outcome.analyses()) {
        for (Exhibit exhibit : outcome.exhibits(analysis, system)) {
          if (exhibit.caption().role() == Caption.Role.STRUCTURE) {
            draft.show(exhibit);
          }
        }
      }
      draft.say(
          draft.cite(sections.architecture(system)),
          " shows how the parts are connected. The inputs behind it are in ",
          Chapter.INPUTS,
          ".");
    }
  }

  private static String structure(ProtectionSystem system) {
    List<Train> trains = system.getTrains();
    if (trains.isEmpty()) {
      return Labels.name(system) + " has no trains yet.";
    }
    StringBuilder text =
        new StringBuilder(
            Labels.name(system)
                + " has "
                + Summary.count(trains.size(), "train")
                + ": "
                + names(trains)
                + ".");
    if (system.getVoters().size() > 1) {
      text.append(" They act through ")
          .append(system.getVoters().size())
          .append(" votes, of which the last is ")
          .append(Wiring.topVote(system))
          .append('.');
    } else if (trains.size() > 1) {
      text.append(
              system.getVoters().isEmpty() && system.getVote() == null
                  ? " No vote is stated, so it is taken as "
                  : " Their vote is ")
          .append(Wiring.topVote(system))
          .append('.');
    }
    for (Train original : Wiring.software(system)) {
      List<Train> alike =
          trains.stream().filter(train -> Wiring.original(train) == original).toList();
      if (alike.size() > 1) {
        text.append(' ')
            .append(names(alike))
            .append(" run the same software, so they are taken to fail together.");
      }
    }
    if (!system.getDemands().isEmpty()) {
      text.append(" The study lists ")
          .append(Summary.count(system.getDemands().size(), "demand"))
          .append(" on it.");
    }
    return text.toString();
  }

  private static String fewest(Verdict verdict) {
    List<Element> single = verdict.singlePoints();
    int fewest = verdict.cutSets().stream().mapToInt(List::size).min().orElse(0);
    if (!single.isEmpty()) {
      return " The software of "
          + names(single)
          + (single.size() == 1 ? " is" : " is in each case")
          + " a single point of failure.";
    }
    return fewest < 2
        ? ""
        : " Common causes apart, at least "
            + fewest
            + " different pieces of software must fail together to fail it.";
  }

  private static String names(List<? extends Element> elements) {
    return Labels.list(elements.stream().map(Labels::name).toList());
  }

  void assumptions(Draft draft) {
    draft.section("Assumptions");
    List<Block> tables = sections.assumptions();
    if (tables.isEmpty()) {
      draft.say("No figure in this report rests on a recorded assumption.");
    } else {
      draft.say(
          "An assumption is justified when the study gives a reason for it, which DivCase records but cannot judge. An open one has not been shown to be true, and every figure that uses it is conditional on it. A rejected one takes away the figures that rest on it. Rejected and open assumptions come first.");
      tables.forEach(draft::place);
    }
    for (Verdict verdict : Verdict.all(outcome)) {
      draft.section("The argument for " + Labels.name(verdict.system()));
      draft.say(
          draft.cite(Sections.gsn(verdict)),
          " links the target to the bounds and the assumptions. " + Sections.GSN_KEY);
    }
  }

  void inputs(Draft draft) {
    for (Block block : sections.inputs()) {
      if (block instanceof Block.Table table) {
        ResultChapters.list(
            draft,
            table,
            "The study holds them all, and the workbook lists each system's subsystems and demands.");
      } else {
        draft.add(block);
      }
    }
  }
}
