package org.residua.benchmarks.validation;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.StandardNormal;
import org.residua.core.compare.RestrictedMeanDifference;
import org.residua.core.compare.Weighting;
import org.residua.core.mrl.ResidualLifeDifference;
import org.residua.core.mrl.ResidualLifeDifference.Point;
import org.residua.core.random.Draws;
import org.residua.core.survival.SurvivalCurve;

/** The level and power of the comparison tests, and the coverage of the differences' limits. */
final class ComparisonStudy implements Study {

  private static final double INTERVAL_LEVEL = 0.1;
  private static final int RESAMPLES = 199;

  /** The worst of many levels is judged, so each needs a small Monte Carlo error. */
  private static final int MORE_SAMPLES = 3;

  static final List<Weighting> WEIGHTINGS =
      List.of(
          Weighting.LOG_RANK,
          Weighting.GEHAN,
          Weighting.TARONE_WARE,
          Weighting.PETO,
          Weighting.flemingHarrington(0, 1));

  private static final String[] TEST_COLUMNS = {
    "Setting",
    "Log-rank",
    "Gehan",
    "Tarone-Ware",
    "Peto",
    "Fleming-Harrington (0, 1)",
    "Any pair after Holm",
    "Restricted means, first pair",
    "Log-rank by chi-square alone",
    "Fleming-Harrington by chi-square alone"
  };

  /** Strata, each a list of its groups. */
  record Design(String name, List<List<Observation>> strata) {
    static Design of(String name, Observation... groups) {
      return new Design(name, List.of(List.of(groups)));
    }

    /** The groups' risk tables in each stratum. */
    List<RiskTable[]> draw(SplittableRandom random) {
      return strata.stream()
          .map(
              stratum ->
                  stratum.stream()
                      .map(group -> RiskTable.of(group.draw(random)))
                      .toArray(RiskTable[]::new))
          .toList();
    }
  }

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public void run(int samples, Findings findings) {
    level(MORE_SAMPLES * samples, findings);
    power(samples, findings);
    coverage(samples, findings);
  }

  private static void level(int samples, Findings findings) {
    findings.table("True nulls rejected at 0.05", TEST_COLUMNS);
    double worst = 0;
    for (Design design :
        List.of(
            alike(2, 10, 0.3, false),
            alike(4, 20, 0.3, false),
            alike(2, 50, 0, false),
            alike(2, 100, 0.7, false),
            alike(2, 50, 0.3, true),
            alike(4, 50, 0.3, false),
            alike(4, 130, 0.3, false),
            Design.of("50 uncensored against 50 half censored", group(50, 0), group(50, 0.5)),
            Design.of("10 against 100, 30% censored", group(10, 0.3), group(100, 0.3)),
            new Design(
                "2 groups in 2 strata of unlike law, 30 and 20 units and the reverse",
                List.of(
                    List.of(group(30, 0.3), group(20, 0.3)),
                    List.of(scaled(3, 20), scaled(3, 30)))))) {
      List<Share> shares = rejections(design, samples);
      Shares.print(findings, design.name(), shares);
      worst =
          Math.max(
              worst,
              shares.stream()
                  .limit(WEIGHTINGS.size() + 2)
                  .mapToDouble(Share::value)
                  .max()
                  .orElseThrow());
    }
    findings.atMost("The comparison tests' level, at worst", worst, 0.065);
  }

  private static void power(int samples, Findings findings) {
    findings.table("Power at 0.05, against 100 exponential units, 30% censored", TEST_COLUMNS);
    Observation usual = group(100, 0.3);
    for (Observation other :
        List.of(
            scaled(1 / 1.5, 100),
            Observation.of(Law.weibull(2), 100, 0.3, false),
            Observation.of(Law.gamma(1.5), 100, 0.3, false))) {
      Design design = Design.of(other.toString(), usual, other);
      Shares.print(findings, design.name(), rejections(design, samples));
    }
  }

  private static void coverage(int samples, Findings findings) {
    findings.table(
        "Coverage of the 90% limits for differences",
        "Setting",
        "Band for mean residual life",
        "Interval at the first group's lower quartile",
        "Restricted means");
    Law wearing = Law.weibull(2);
    double worst = 1;
    for (List<Observation> pair :
        List.of(
            List.of(group(100, 0), group(100, 0)),
            List.of(group(100, 0.3), group(100, 0.3)),
            List.of(group(100, 0.3), scaled(0.5, 100)),
            List.of(group(100, 0), Observation.of(wearing, 100, 0, false)),
            List.of(group(100, 0.3), Observation.of(wearing, 100, 0.3, true)),
            List.of(group(100, 0.3), Observation.of(Law.weibull(0.7), 400, 0.3, false)),
            List.of(group(500, 0.3), Observation.of(wearing, 500, 0.3, false)))) {
      List<Share> shares = differences(pair.get(0), pair.get(1), samples);
      Shares.print(findings, pair.get(0) + " against " + pair.get(1), shares);
      worst = Math.min(worst, shares.stream().mapToDouble(Share::value).min().orElseThrow());
    }
    findings.atLeast("The differences' coverage from n = 100, at worst", worst, 0.87);
  }

  static Observation group(int units, double censored) {
    return Observation.of(Law.exponential(), units, censored, false);
  }

  static Observation scaled(double mean, int units) {
    Law law =
        new Law(
            "exponential with mean " + Findings.decimals(2, mean),
            age -> Math.exp(-age / mean),
            random -> mean * Draws.exponential(random));
    return Observation.of(law, units, 0.3, false);
  }

  static Design alike(int groups, int units, double censored, boolean delayed) {
    Observation group = Observation.of(Law.exponential(), units, censored, delayed);
    return new Design(groups + " groups, " + group, List.of(Collections.nCopies(groups, group)));
  }

  /** The shares of {@link #TEST_COLUMNS}. Restricted means are those of the first stratum. */
  static List<Share> rejections(Design design, int samples) {
    return Shares.of(
        design.name(),
        samples,
        random -> {
          List<RiskTable[]> strata = design.draw(random);
          RiskTable[] first = strata.get(0);
          boolean[] rejects = new boolean[WEIGHTINGS.size() + 4];
          for (int test = 0; test < WEIGHTINGS.size(); test++) {
            Verdicts verdicts = new Verdicts(WEIGHTINGS.get(test), strata, random.nextLong());
            rejects[test] = verdicts.overall();
            if (test == 0) {
              rejects[WEIGHTINGS.size()] = verdicts.anyPair();
            }
            if (test == 0 || test == WEIGHTINGS.size() - 1) {
              rejects[WEIGHTINGS.size() + (test == 0 ? 2 : 3)] = verdicts.byChiSquareAlone();
            }
          }
          SurvivalCurve one = SurvivalCurve.of(first[0]);
          SurvivalCurve other = SurvivalCurve.of(first[1]);
          rejects[WEIGHTINGS.size() + 1] =
              RestrictedMeanDifference.of(
                          ResidualLifeDifference.of(
                              one, other, ResidualLifeDifference.sharedLimit(one, other)))
                      .pValue()
                  <= Verdicts.LEVEL;
          return rejects;
        });
  }

  /** The coverage of the band, the pointwise interval and the restricted means' interval. */
  static List<Share> differences(Observation first, Observation second, int samples) {
    TrueResidualLife firstLife = new TrueResidualLife(first.law());
    TrueResidualLife secondLife = new TrueResidualLife(second.law());
    double age = first.law().quantile(0.25);
    double z = StandardNormal.criticalValue(INTERVAL_LEVEL);
    return Shares.of(
        first + " against " + second,
        samples,
        random -> {
          SurvivalCurve one = first.curve(random);
          SurvivalCurve other = second.curve(random);
          double tau = ResidualLifeDifference.sharedLimit(one, other);
          DoubleUnaryOperator truth = x -> firstLife.at(x, tau) - secondLife.at(x, tau);
          ResidualLifeDifference curves = ResidualLifeDifference.of(one, other, tau);
          Point point = Objects.requireNonNull(curves.pointAt(age));
          return new boolean[] {
            bandCovers(curves, truth, random.nextLong()),
            Math.abs(curves.value(point) - truth.applyAsDouble(age))
                <= z * curves.standardError(point),
            Shares.holds(
                RestrictedMeanDifference.of(curves).limits(INTERVAL_LEVEL), truth.applyAsDouble(0))
          };
        });
  }

  private static boolean bandCovers(
      ResidualLifeDifference curves, DoubleUnaryOperator truth, long seed) {
    ResidualLifeDifference.Band band = curves.band(INTERVAL_LEVEL, RESAMPLES, seed, Progress.NONE);
    ToDoubleFunction<Point> halfWidth = curves.halfWidth(band);
    for (Point point = curves.firstPoint();
        point != null && point.age() <= band.end();
        point = curves.after(point)) {
      for (double age : new double[] {point.age(), Math.min(curves.until(point), band.end())}) {
        if (Math.abs(curves.value(point) - truth.applyAsDouble(age))
            > halfWidth.applyAsDouble(point)) {
          return false;
        }
      }
    }
    return true;
  }
}
