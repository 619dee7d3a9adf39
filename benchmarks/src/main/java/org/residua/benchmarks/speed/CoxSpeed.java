package org.residua.benchmarks.speed;

import java.io.IOException;
import java.nio.file.Path;
import org.residua.core.Progress;
import org.residua.core.cox.CoxData;
import org.residua.core.cox.CoxFit;
import org.residua.core.cox.TieMethod;
import org.residua.core.regression.Design;

/** Cox Regression on a million rows and ten covariates. */
final class CoxSpeed implements SpeedPart {
  @Override
  public String name() {
    return "cox";
  }

  @Override
  public void run(Bench bench) throws IOException {
    Stopwatch stopwatch = bench.stopwatch();
    // The first large fits pay for the growth of the heap, which would flatter the later ones.
    fit(stopwatch, Bench.MILLION, true);
    double ours = fit(stopwatch, Bench.MILLION, false);
    Path file = CovariateFleet.csv(bench, Bench.MILLION, false);
    double theirs = stopwatch.rPrinted("regression.R", file, "coxph.fit", stopwatch.repeats())[0];
    String work = "Cox fit in memory";
    Ratios ratios = bench.ratios();
    ratios.faster(work, ours, "`coxph.fit`", theirs, 1);
    ratios.within(work, ours, "a tenth of the rows", fit(stopwatch, Bench.MILLION / 10, false), 13);
    ratios.within(work + ", delayed entry", fit(stopwatch, Bench.MILLION, true), "none", ours, 2);
    CovariateFleet.timeProcess(bench, "cox", "coxph");
  }

  /** From unsorted rows to the coefficients and their covariance. */
  private static double fit(Stopwatch stopwatch, int rows, boolean delayed) {
    CovariateFleet fleet = CovariateFleet.of(rows, delayed);
    CoxData data = new CoxData(fleet.lifetimes(), Design.of(fleet.covariates()));
    return stopwatch.inMemory(() -> CoxFit.of(data, TieMethod.EFRON, Progress.NONE));
  }
}
