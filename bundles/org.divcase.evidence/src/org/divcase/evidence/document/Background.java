package org.divcase.evidence.document;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.divcase.analysis.Analyses;
import org.divcase.analysis.Outcome;
import org.divcase.model.Labels;
import org.divcase.model.Severity;
import org.divcase.model.Wiring;

/** The chapters that tell a reader how to take the figures: scope, notation, method and sources. */
final class Background {
  /** The papers that DivCase implements: how results cite each, and its reference. */
  private static final List<List<String>> PAPERS =
      List.of(
          List.of(
              "Bentley, Bishop and van der Meulen 2004",
              "J. G. W. Bentley, P. G. Bishop and M. van der Meulen. An empirical exploration of the difficulty function. SAFECOMP 2004."),
          List.of(
              "Bishop and Strigini 2014",
              "P. Bishop and L. Strigini. Estimating worst case failure dependency with partial knowledge of the difficulty function. SAFECOMP 2014."),
          List.of(
              "Clopper and Pearson 1934",
              "C. J. Clopper and E. S. Pearson. The use of confidence or fiducial limits illustrated in the case of the binomial. Biometrika 26(4), 404–413."),
          List.of(
              "Eckhardt and Lee 1985",
              "D. E. Eckhardt and L. D. Lee. A theoretical basis for the analysis of multiversion software subject to coincident errors. IEEE Transactions on Software Engineering 11(12), 1511–1517."),
          List.of(
              "Hoeffding 1963",
              "W. Hoeffding. Probability inequalities for sums of bounded random variables. Journal of the American Statistical Association 58(301), 13–30."),
          List.of(
              "IEC 61508-1",
              "Functional safety of electrical/electronic/programmable electronic safety-related systems. Part 1: General requirements."),
          List.of(
              "Knight and Leveson 1986",
              "J. C. Knight and N. G. Leveson. An experimental evaluation of the assumption of independence in multiversion programming. IEEE Transactions on Software Engineering 12(1), 96–109."),
          List.of(
              "Littlewood and Miller 1989",
              "B. Littlewood and D. R. Miller. Conceptual modeling of coincident failures in multiversion software. IEEE Transactions on Software Engineering 15(12), 1596–1614."),
          List.of(
              "Littlewood and Rushby",
              "B. Littlewood and J. Rushby. Reasoning about the reliability of diverse two-channel systems in which one channel is “possibly perfect”. IEEE Transactions on Software Engineering 38(5), 1178–1194, 2012."),
          List.of(
              "Popov and Strigini 2001",
              "P. Popov and L. Strigini. The reliability of diverse systems: a contribution using modelling of the fault creation process. DSN 2001."),
          List.of(
              "Popov, Povyakalo, Stankovic and Strigini 2014",
              "P. Popov, A. Povyakalo, V. Stankovic and L. Strigini. Software diversity as a measure for reducing development risk. EDCC 2014."));

  private static final String METHOD_SOURCE = "Bishop and Strigini 2014";

  private static final List<List<String>> SYMBOLS =
      List.of(
          List.of("Train", "One channel of the protection system, with its software."),
          List.of("MooN", "A vote that works when M of its N inputs work. 1oo2 needs one of two."),
          List.of("pfd", "The probability of failure on demand."),
          List.of(
              "pfd1, m",
              "The mean pfd of one train on its own. In a formula, m₁, m₂ and so on count the trains that are not copies, in the order of their table."),
          List.of(
              "θ",
              "The difficulty of a demand: the chance that software from the train's development process fails it."),
          List.of("p_faulty, q", "The chance that a train's software holds any fault at all."),
          List.of(
              "g",
              "The chance that the system fails a demand, given its difficulty for each train."),
          List.of("B", "The least upper bound on the mean pfd, before the allowance."),
          List.of(
              "c", "The common-cause allowance: the pfd set aside for causes outside the model."),
          List.of("Margin", "The target divided by the claim. Below 1, the target is missed."),
          List.of(
              "a, b, h",
              "h = a + Σ b·θ is a linear function of the trains' θ that is nowhere below g. It proves a bound."),
          List.of(
              "Cut set",
              "A least set of software whose failure fails the system. A set of one is a single point of failure."),
          List.of(
              "Witness",
              "A mix of demands that reaches a bound, which shows that the bound cannot be lowered on those inputs."));

  private static final List<List<String>> SYSTEM_TERMS =
      List.of(
          List.of(
              "θlo, θhi, k",
              "The least and the greatest difficulty of any demand, and their ratio θhi/θlo. For forced diversity, k is instead the ratio of two processes' p_faulty."),
          List.of(
              "P, T",
              "The chance that the system's software fails on any demand at all, and the number of demands in its mission."),
          List.of("B′", "B if the stated figures are only upper limits."));

  private static final List<List<String>> PLANT_TERMS =
      List.of(
          List.of(
              "Event",
              "An initiating event: a class of situations that calls on the protection, with its frequency. A year has 8,760 hours."),
          List.of(
              "Piece",
              "One piece of software with all the trains that run it, or one stage of hardware, or an operator."),
          List.of(
              "Ceiling, mean",
              "The greatest θ that a piece has in any situation of an event, and its mean θ over them."));

  private static final String ROUNDING =
      "Figures have up to five digits, and 2.5e-3 means 0.0025. They are rounded to the safe side: upper bounds up, margins and advantages down.";

  private Background() {}

  static void scope(Outcome outcome, Draft draft) {
    List<String> names = outcome.study().getSystems().stream().map(Labels::name).toList();
    draft.say(
        (names.isEmpty()
                ? "This report gives what the study's data say about its software and development processes."
                : "This report asks how often the software of "
                    + Labels.list(names)
                    + " could fail on demand, without assuming that diverse trains fail independently.")
            + " It is evidence for a safety case, and not a whole one. Its figures have these limits.");
    limits().forEach(draft::add);
  }

  static List<Block> limits() {
    return List.of(
        new Block.Paragraph(
            "Not the system built",
            "Each bound is on a mean over the versions that the development processes might deliver. The one system that is built may be better or worse; only the figures for the built system speak of it."),
        new Block.Paragraph(
            "Not shared causes",
            "Only the bound from pfd1 alone does without the assumption of independent development. A fault in a shared specification, or in a platform or voter that is not modelled as a train, is covered only by the common-cause allowance."),
        new Block.Paragraph(
            "Not hardware",
            "Random hardware failures, testing and repair are not modelled. A stage of hardware or an operator counts only with the figure that is stated for it."),
        new Block.Paragraph(
            "No better than the inputs",
            "A bound is the worst case over mixes of demands, not over wrong inputs. Published fault densities are indicative only, and a least difficulty θlo that is too high makes a bound too low."),
        new Block.Paragraph(
            "Not a SIL",
            "A figure that falls in the band of a safety integrity level does not meet a standard's other requirements for that level."),
        new Block.Paragraph(
            "Not a qualified tool",
            "DivCase has not been qualified under any standard. Its workbook recomputes the bounds in spreadsheet formulas, so that a checker can follow them."));
  }

  static void notation(Outcome outcome, Draft draft) {
    draft.say(
        draft.cite(symbols(outcome)), " gives the terms and symbols of this report. " + ROUNDING);
  }

  private static Block.Table symbols(Outcome outcome) {
    return new Block.Table(
        "Terms and symbols",
        List.of("Term", "Meaning"),
        Stream.of(
                SYMBOLS.stream(),
                SYSTEM_TERMS.stream().filter(term -> has(outcome, false) || !has(outcome, true)),
                PLANT_TERMS.stream().filter(term -> has(outcome, true)))
            .flatMap(terms -> terms)
            .toList());
  }

  /** Whether the study has a plant, or else a system that is none. */
  private static boolean has(Outcome outcome, boolean plant) {
    return outcome.study().getSystems().stream()
        .anyMatch(system -> Wiring.isPlant(system) == plant);
  }

  static void method(Outcome outcome, Draft draft) {
    draft.say(
        "Teams that work apart still tend to make their mistakes on the same hard demands. Diverse trains may then fail together more often than the product of their pfds suggests, so that product is shown only for comparison.");
    draft.say(
        "The method follows "
            + METHOD_SOURCE
            + ". Each demand has a difficulty θ for each train. If the trains are developed independently, they fail independently on any one demand, and the votes then give the chance g that the system fails it. The system's mean pfd is the mean of g over the plant's demands.");
    draft.say(
        "How often the hard demands occur is seldom known. So DivCase finds the worst mix of demands that agrees with what is known, such as each train's pfd1 and the range of its difficulty. That gives an upper bound. Knowing more can tighten the bound, at the price of more assumptions. Where a difficulty is not stated or measured, it is estimated from the process's fault density and the size of the logic that the demand needs.");
    if (has(outcome, false) || !has(outcome, true)) {
      draft.say(
          "B is the least of the bounds that rest on no rejected assumption. The claim adds the common-cause allowance to it, as c + (1 − c)·B. A figure that was entered to be cautious can lower B, because it narrows the worst case. The claim is therefore always shown beside a second one, which takes the stated figures only as upper limits.");
    }
    if (has(outcome, true)) {
      draft.say(
          "A plant is bounded event by event. An event requires safety functions, all of which must work, and a piece of software that serves two functions fails both together. A back-up earns credit only for the functions that it has logic for. Difficulty varies within an event, so each piece has a ceiling and a mean, and the event's bound B is the worst case that those allow. Its claim is c + (1 − c)·B, but not below any claim limit. The plant's claim is the sum of each event's claim times its frequency.");
    }
    draft.say(
        "The target is met when the claim is no higher than it and nothing is left open. It is met only provisionally while something is, such as an assumption or a doubt that is not justified for the inputs as they are now, or an allowance that is not stated. Where the inputs contradict each other, there is no claim. The claim is worked through in ",
        Chapter.RESULTS,
        ".");
  }

  static void references(Outcome outcome, Draft draft) {
    Set<String> sources = new TreeSet<>(List.of(METHOD_SOURCE));
    outcome
        .results()
        .forEach(result -> Report.given(result.annotation().getSource()).ifPresent(sources::add));
    List<List<String>> cited =
        PAPERS.stream()
            .filter(paper -> sources.stream().anyMatch(source -> source.contains(paper.get(0))))
            .toList();
    for (List<String> paper : cited) {
      draft.label(paper.get(0), paper.get(1));
      sources.removeIf(source -> source.contains(paper.get(0)));
    }
    if (!sources.isEmpty()) {
      draft.label(
          "Other methods",
          "Some figures give their source as follows: " + String.join("; ", sources) + ".");
    }
    draft.say("The sources that the study records for its inputs are in ", Chapter.INPUTS, ".");
  }

  static void record(Outcome outcome, Draft draft) {
    draft.say("The fingerprint changes with any input, name or note in the study. ");
    tool(outcome).forEach(draft::add);
    outcome.problems(Severity.WARNING).forEach(draft::problem);
  }

  /** The record and the notation, for a user's document. */
  static List<Block> about(Outcome outcome) {
    return Stream.concat(
            tool(outcome).stream(),
            Stream.of(new Block.Paragraph("Rounding", ROUNDING), symbols(outcome)))
        .toList();
  }

  private static List<Block> tool(Outcome outcome) {
    return List.of(
        new Block.Paragraph("Tool", "DivCase " + Analyses.release()),
        new Block.Paragraph(
            "Analyses",
            outcome.analyses().stream()
                .map(a -> a.name() + " (version " + a.version() + ")")
                .collect(Collectors.joining("; "))),
        new Block.Paragraph("Study fingerprint", Sections.fingerprint(outcome.study())));
  }
}
