package org.divcase.evidence.document;

import java.util.List;
import org.divcase.analysis.ClaimInput;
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
                + Labels.count(trains.size(), "train")
                + ": "
                + Labels.names(trains)
                + ".");
    if (Wiring.isPlant(system)) {
      text.append(" They protect against ")
          .append(Labels.count(system.getDemands().size(), "initiating event"))
          .append(
              system.getFunctions().isEmpty()
                  ? ""
                  : ", through " + Labels.count(system.getFunctions().size(), "safety function"))
          .append('.');
    } else if (system.getVoters().size() > 1) {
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
            .append(Labels.names(alike))
            .append(" run the same software, so they are taken to fail together.");
      }
    }
    if (!system.getDemands().isEmpty() && !Wiring.isPlant(system)) {
      text.append(" The study lists ")
          .append(Labels.count(system.getDemands().size(), "demand"))
          .append(" on it.");
    }
    return text.toString();
  }

  private static String fewest(Verdict verdict) {
    List<Element> single = verdict.singlePoints();
    int fewest = verdict.cutSets().stream().mapToInt(List::size).min().orElse(0);
    if (!single.isEmpty()) {
      return " The software of "
          + Labels.names(single)
          + (single.size() == 1 ? " is" : " is in each case")
          + " a single point of failure"
          + (Wiring.isPlant(verdict.system()) ? " for some event." : ".");
    }
    return fewest < 2
        ? ""
        : " Common causes apart, at least "
            + fewest
            + " different pieces of software must fail together to fail it.";
  }

  void assumptions(Draft draft) {
    draft.section("Assumptions and doubts");
    List<Block> tables = sections.assumptions();
    if (tables.isEmpty()) {
      draft.say("No figure in this report rests on a recorded assumption.");
    } else {
      draft.say(
          "A doubt is a particular reason to think that a claim is too low. An assumption or doubt is justified when someone has given a reason for it, which DivCase records but cannot judge. If the inputs that the reason spoke of change, the point is reopened, and the reason no longer counts. A rejection takes away the figures that rest on it. What is open comes first, and within that what matters most.");
      tables.forEach(draft::place);
    }
    for (Verdict verdict : Verdict.all(outcome)) {
      draft.section("The argument for " + Labels.name(verdict.system()));
      List<Block> figures = sections.gsn(verdict);
      draft.say(
          draft.cite(figures.get(0)),
          " links the target to the bounds and the assumptions. " + Sections.GSN_KEY);
      figures.stream().skip(1).forEach(draft::place);
    }
  }

  void inputs(Draft draft) {
    for (ProtectionSystem system : outcome.study().getSystems()) {
      List<ClaimInput> inputs = ClaimInput.of(outcome, system);
      draft.section("Sources for " + Labels.name(system));
      draft.say(Sources.tally(inputs) + " Those that lack one come first.");
      ResultChapters.list(draft, Sources.table(system, inputs), "The study holds them all.");
    }
    draft.section("All inputs");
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
