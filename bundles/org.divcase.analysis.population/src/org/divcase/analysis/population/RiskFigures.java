package org.divcase.analysis.population;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.divcase.analysis.Quantities;
import org.divcase.analysis.ResultBuilder;
import org.divcase.analysis.population.data.Versions;
import org.divcase.math.Confidence;
import org.divcase.math.ForcedDiversity;
import org.divcase.math.PfdDistribution;
import org.divcase.math.Vote;
import org.divcase.model.Votes;
import org.divcase.model.study.Population;
import org.divcase.model.study.ProtectionSystem;
import org.divcase.model.study.ResultKind;

/** Reports development risk, and forced against unforced diversity (Popov et al. 2014). */
final class RiskFigures {
  private final GroupedVersions versions;
  private final Population population;
  private final double required;
  private final Map<Double, Double> bounds = new ConcurrentHashMap<>();

  RiskFigures(GroupedVersions versions, Population population) {
    this.versions = versions;
    this.population = population;
    required = Objects.requireNonNullElse(population.getRequiredPfd(), 0.0);
  }

  /** As observed, or with each pfd at its confidence bound where the user asks for that. */
  PfdDistribution judged(PfdDistribution observed) {
    Double confidence = population.getConfidence();
    long demands = versions.data().demands();
    return confidence == null
        ? observed
        : observed.map(
            pfd ->
                bounds.computeIfAbsent(
                    pfd,
                    key -> Confidence.upperBound(Math.round(pfd * demands), demands, confidence)));
  }

  /** For pairs from groups a and b, which may be the same. */
  void report(Reporter out, int a, int b) {
    if (a != b) {
      forced(out, a, b);
    }
    if (!versions.has(Versions.Detail.COUNTS)) {
      return;
    }
    PfdDistribution single = judged(a == b ? versions.single(a) : versions.single(a, b));
    PfdDistribution worst = worstPair(a, b);
    Optional<PfdDistribution> pair = pair(a, b);
    String missing = "Chance of missing the required pfd";
    if (a == b) {
      start(
              out,
              "p_missing",
              missing,
              single.chanceAbove(required),
              "the share of versions above the required pfd",
              "section II")
          .add();
      Optional.ofNullable(population.getConfidence())
          .ifPresent(
              c ->
                  start(
                          out,
                          "pfd1.confidence",
                          "Mean of the versions' confidence bounds",
                          single.mean(),
                          "one-sided Clopper-Pearson bounds",
                          "section II")
                      .add());
    }
    pair.ifPresent(
        p ->
            start(
                    out,
                    "p_missing.pair",
                    missing + ", pair",
                    p.chanceAbove(required),
                    "the share of pairs above the required pfd",
                    "section II")
                .add());
    start(
            out,
            "p_missing.pair.worst",
            missing + ", worst pair",
            worst.chanceAbove(required),
            "both versions miss it",
            "eq. 3")
        .kind(ResultKind.UPPER_BOUND)
        .add();
    Double mission = population.getMissionDemands();
    if (mission != null) {
      reportMission(out, a == b, single, pair, worst, mission);
    }
  }

  private void reportMission(
      Reporter out,
      boolean oneGroup,
      PfdDistribution single,
      Optional<PfdDistribution> pair,
      PfdDistribution worst,
      double mission) {
    String method = "1 − Σ w·(1 − q)^T";
    PfdDistribution own = oneGroup ? single : pair.orElse(worst);
    if (oneGroup || pair.isPresent()) {
      start(
              out,
              "risk",
              oneGroup ? "Risk of a failure in the mission" : "Risk for a pair from these groups",
              own.risk(mission),
              method,
              "eq. 2")
          .input("T", population, mission)
          .add();
      start(
              out,
              "risk.pessimistic",
              "Risk from the mean alone",
              own.pessimisticRisk(mission),
              "1 − (1 − mean)^T",
              "section II")
          .kind(ResultKind.UPPER_BOUND)
          .add();
    }
    start(
            out,
            "risk.pair.worst",
            "Risk for the worst pair",
            worst.risk(mission),
            method,
            "eq. 2 and 3")
        .kind(ResultKind.UPPER_BOUND)
        .add();
    pair.ifPresent(
        p -> {
          start(out, "risk.pair", "Risk for a pair", p.risk(mission), method, "eq. 2").add();
          start(
                  out,
                  "risk_reduction",
                  "Risk reduction",
                  reduction(single, p, mission),
                  "single over pair",
                  "section II")
              .higherIsBetter()
              .add();
        });
  }

  PfdDistribution worstPair(int a, int b) {
    return judged(versions.single(a)).worstPairWith(judged(versions.single(b)));
  }

  Optional<PfdDistribution> pair(int a, int b) {
    return versions.hasPairs() ? Optional.of(judged(versions.pair(a, b))) : Optional.empty();
  }

  /** 1 where there is no risk to reduce. */
  static double reduction(PfdDistribution single, PfdDistribution pair, double demands) {
    return single.risk(demands) == 0 ? 1 : single.risk(demands) / pair.risk(demands);
  }

  /** Free developers choose each group's process as often as its share of all versions. */
  ForcedDiversity diversity(int a, int b, double requiredPfd) {
    return new ForcedDiversity(
        judged(versions.single(a)).chanceAbove(requiredPfd),
        judged(versions.single(b)).chanceAbove(requiredPfd),
        judged(versions.single(FailureClass.ALL)).chanceAbove(requiredPfd));
  }

  private void forced(Reporter out, int a, int b) {
    ForcedDiversity figures = diversity(a, b, required);
    start(
            out,
            "forced.q_forced",
            "Chance of a faulty pair, forced",
            figures.forced(),
            "one version from each group, both over the required pfd",
            "eq. 5")
        .kind(ResultKind.UPPER_BOUND)
        .add();
    start(
            out,
            "forced.q_unforced",
            "Chance of a faulty pair, unforced",
            figures.unforced(),
            "any two versions, both over the required pfd",
            "eq. 6")
        .kind(ResultKind.UPPER_BOUND)
        .add();
    start(
            out,
            Quantities.ADVANTAGE,
            "Advantage of forcing diversity",
            figures.advantage(),
            "unforced over forced",
            "eq. 5 and 6")
        .higherIsBetter()
        .add();
    double all = versions.size(FailureClass.ALL);
    double faulty = Math.rint(figures.qFree() * all);
    double counted = faulty == 0 ? 1 : faulty * (faulty + 1) / (all * (all + 1)) / figures.forced();
    start(
            out,
            "forced.advantage.counted",
            "Advantage, counting unordered pairs",
            counted,
            "unordered pairs with repeats, as the paper's table counts them",
            "Table II")
        .higherIsBetter()
        .add();
    if (versions.groups().size() == 2) {
      start(
              out,
              "forced.break_even_share",
              "Break-even share of the first group",
              figures.breakEvenShare(),
              "the share at which forcing gains nothing",
              "eq. 8")
          .add();
    }
  }

  /** What each version needs for 90% at system level, for the usual votes and the study's own. */
  static void needed(Reporter out) {
    Stream.concat(
            Stream.of("1oo2", "1oo3", "2oo3"),
            out.run().study().getSystems().stream()
                .map(ProtectionSystem::getVote)
                .filter(
                    vote ->
                        vote != null
                            && Votes.isValid(vote)
                            && Votes.inputs(vote) <= Vote.MAX_TRAINS))
        .distinct()
        .forEach(
            vote ->
                out.start(
                        "version.needed." + vote,
                        "Chance each version needs, " + vote,
                        Confidence.neededPerVersion(Vote.parse(vote), 0.9),
                        "of being good enough, for the system to be so with 90%",
                        Reporter.POPOV + "section II.D")
                    .kind(ResultKind.EXACT)
                    .add());
  }

  private ResultBuilder start(
      Reporter out, String quantity, String title, double value, String method, String where) {
    ResultBuilder result = out.start(quantity, title, value, method, Reporter.POPOV + where);
    Optional.ofNullable(population.getConfidence())
        .ifPresent(c -> result.input("confidence", population, c));
    return result;
  }
}
