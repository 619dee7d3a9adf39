package org.residua.benchmarks.validation;

import static org.residua.benchmarks.validation.ComparisonStudy.group;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.residua.benchmarks.validation.ComparisonStudy.Design;
import org.residua.core.RiskTable;

/**
 * The comparison's level where a small group meets large data. The first group is the small one.
 */
final class SmallGroupStudy implements Study {
  private static final int WEIGHTINGS = ComparisonStudy.WEIGHTINGS.size();

  @Override
  public String name() {
    return "compare-small";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "A small group in large data: true nulls rejected at 0.05 by the conclusion / by its pair",
        "Setting",
        "Log-rank",
        "Gehan",
        "Tarone-Ware",
        "Peto",
        "Fleming-Harrington (0, 1)",
        "Trend",
        "Log-rank by chi-square alone");
    double worst = 0;
    for (Design design : designs()) {
      List<Share> shares = rejections(design, samples);
      print(design, shares, findings);
      worst =
          Math.max(
              worst,
              shares.stream()
                  .limit(2L * WEIGHTINGS + 1)
                  .mapToDouble(Share::value)
                  .max()
                  .orElseThrow());
    }
    for (Design design :
        List.of(
            Design.of(
                "Power: 5 units that fail 4 times as fast as 1,200",
                ComparisonStudy.scaled(0.25, 5),
                group(1200, 0.3)),
            Design.of(
                "Power: 1, 400 and 400 that fail 1.4 times as fast",
                group(1, 0.3),
                group(400, 0.3),
                ComparisonStudy.scaled(1 / 1.4, 400)))) {
      print(design, rejections(design, Math.max(1, samples / 10)), findings);
    }
    findings.note(
        "A share of 0.05 reads "
            + new Share(0.05, samples)
            + ". Power has a tenth of the samples.");
    findings.atMost(
        "A small group in large data, most true nulls rejected", worst, NbuStudy.MOST_REJECTED);
  }

  /**
   * For each weighting the conclusion and the first pair; then the trend, and the plain log-rank
   * test.
   */
  static List<Share> rejections(Design design, int samples) {
    return Shares.of(
        design.name(),
        samples,
        random -> {
          List<RiskTable[]> strata = design.draw(random);
          boolean[] rejects = new boolean[2 * WEIGHTINGS + 2];
          for (int test = 0; test < WEIGHTINGS; test++) {
            Verdicts verdicts =
                new Verdicts(ComparisonStudy.WEIGHTINGS.get(test), strata, random.nextLong());
            rejects[2 * test] = verdicts.overall();
            rejects[2 * test + 1] = verdicts.firstPair();
            if (test == 0) {
              rejects[2 * WEIGHTINGS] = verdicts.trend();
              rejects[2 * WEIGHTINGS + 1] = verdicts.byChiSquareAlone();
            }
          }
          return rejects;
        });
  }

  private static List<Design> designs() {
    Law law = Law.exponential();
    List<List<Observation>> strata =
        new ArrayList<>(List.of(List.of(group(2, 0.3), group(100, 0.3), group(100, 0.3))));
    strata.addAll(
        Collections.nCopies(
            5, List.of(group(0, 0), ComparisonStudy.scaled(3, 50), ComparisonStudy.scaled(3, 50))));
    return List.of(
        Design.of("1 and 1,200", group(1, 0), group(1200, 0)),
        Design.of("1 and 1,200, 30% censored", group(1, 0.3), group(1200, 0.3)),
        Design.of(
            "3 and 1,200, 30% censored, delayed entry",
            Observation.of(law, 3, 0.3, true), Observation.of(law, 1200, 0.3, true)),
        Design.of("10 half censored and 1,200 uncensored", group(10, 0.5), group(1200, 0)),
        Design.of("40 and 1,200, 30% censored", group(40, 0.3), group(1200, 0.3)),
        Design.of("100 and 5,000, 98% censored", group(100, 0.98), group(5000, 0.98)),
        Design.of("2 and 10,000, 30% censored", group(2, 0.3), group(10_000, 0.3)),
        Design.of(
            "1, 5, 400 and 400, 30% censored",
            group(1, 0.3), group(5, 0.3), group(400, 0.3), group(400, 0.3)),
        Design.of("2, 2 and 20", group(2, 0), group(2, 0), group(20, 0)),
        ComparisonStudy.alike(12, 30, 0.3, false),
        new Design("2, 350 and 350 in 6 strata of unlike law", strata));
  }

  private static void print(Design design, List<Share> shares, Findings findings) {
    List<Object> row = new ArrayList<>(List.of(design.name()));
    for (int test = 0; test < WEIGHTINGS; test++) {
      row.add(
          Findings.decimals(3, shares.get(2 * test).value())
              + " / "
              + Findings.decimals(3, shares.get(2 * test + 1).value()));
    }
    shares.stream().skip(2L * WEIGHTINGS).forEach(share -> row.add(share.value()));
    findings.row(row.toArray());
  }
}
