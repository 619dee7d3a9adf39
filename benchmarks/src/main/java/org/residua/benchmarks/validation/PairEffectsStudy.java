package org.residua.benchmarks.validation;

import static org.residua.benchmarks.validation.ComparisonStudy.group;
import static org.residua.benchmarks.validation.ComparisonStudy.scaled;

import java.util.List;
import java.util.function.DoublePredicate;
import org.residua.core.compare.PairHazardRatio;
import org.residua.core.compare.Stratum;
import org.residua.core.compare.SurvivalDifference;
import org.residua.core.mrl.ResidualLifeDifference;
import org.residua.core.survival.SurvivalCurve;

/** The coverage of a pair's 90% limits for the hazard ratio and for the difference in survival. */
final class PairEffectsStudy implements Study {
  private static final double LEVEL = 0.1;

  @Override
  public String name() {
    return "compare-effects";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Coverage of a pair's 90% limits",
        "Setting",
        "Hazard ratio",
        "Survival difference at age 0.05",
        "At age 0.5",
        "At the default tau");
    double worst = 1;
    for (List<Observation> pair :
        List.of(
            List.of(group(15, 0.3), group(15, 0.3)),
            List.of(scaled(0.5, 30), group(30, 0.3)),
            List.of(scaled(2, 10), group(300, 0.3)),
            List.of(scaled(3, 100), group(100, 0.8)),
            List.of(group(100, 0.8), group(100, 0.8)),
            List.of(scaled(0.5, 200), Observation.of(Law.exponential(), 200, 0.3, true)))) {
      List<Share> shares = coverage(pair.get(0), pair.get(1), samples);
      Shares.print(findings, pair.get(0) + " against " + pair.get(1), shares);
      worst = Math.min(worst, shares.stream().mapToDouble(Share::value).min().orElseThrow());
    }
    findings.atLeast("A pair's limits, at worst", worst, 0.87);
  }

  /** Both laws are exponential. */
  private static List<Share> coverage(Observation first, Observation second, int samples) {
    double ratio = Math.log(first.law().survivalAt(1)) / Math.log(second.law().survivalAt(1));
    return Shares.of(
        "effects of " + first + " against " + second,
        samples,
        random -> {
          SurvivalCurve one = first.curve(random);
          SurvivalCurve other = second.curve(random);
          double last = ResidualLifeDifference.sharedLimit(one, other);
          DoublePredicate coversAt =
              age ->
                  Shares.holds(
                      SurvivalDifference.of(one, other, 0, age, LEVEL).limits(),
                      first.law().survivalAt(age) - second.law().survivalAt(age));
          List<Stratum> strata = List.of(Stratum.of(one.table(), other.table()));
          return new boolean[] {
            Shares.holds(PairHazardRatio.of(strata, 0, 1, LEVEL).limits(), ratio),
            coversAt.test(Math.min(0.05, last)),
            coversAt.test(Math.min(0.5, last)),
            coversAt.test(last)
          };
        });
  }
}
