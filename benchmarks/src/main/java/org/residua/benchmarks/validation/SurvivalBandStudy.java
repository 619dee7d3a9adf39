package org.residua.benchmarks.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.residua.analysis.survival.BandMethod;
import org.residua.core.Lifetimes;
import org.residua.core.Progress;
import org.residua.core.RiskTable;
import org.residua.core.survival.Limits;
import org.residua.core.survival.SurvivalBand;
import org.residua.core.survival.SurvivalCurve;

/**
 * How often each 95% band holds the whole true curve, in the setting of Kvam, Singh and Tiwari's
 * Figure 3: Weibull lifetimes of shape 2, with a residual-life sample at t0 = 0.5.
 */
final class SurvivalBandStudy implements Study {
  private static final Law LAW = Law.weibull(2);
  private static final double T0 = 0.5;
  private static final double LEVEL = 0.05;
  private static final int RESAMPLES = 199;
  private static final List<Design> DESIGNS =
      List.of(
          new Design(30, 0, 0),
          new Design(30, 0, 0.5),
          new Design(20, 20, 0.5),
          new Design(100, 0, 0.5),
          new Design(100, 100, 0),
          new Design(100, 100, 0.5),
          new Design(30, 300, 0.5),
          new Design(200, 0, 3));

  /** The sizes of the two samples, and the rate of exponential censoring in both. */
  record Design(int conventional, int residual, double censoringRate) {
    Lifetimes draw(SplittableRandom random) {
      Lifetimes.Builder sample = Lifetimes.builder();
      for (int unit = 0; unit < conventional + residual; unit++) {
        LAW.addUnit(sample, random, unit < conventional ? 0 : T0, censoringRate);
      }
      return sample.build();
    }
  }

  @Override
  public String name() {
    return "survival-bands";
  }

  @Override
  public void run(int samples, Findings findings) {
    tabulate(
        "Coverage of the 95% survival bands, up to the age warned of", true, samples, findings);
    tabulate("Coverage of the 95% survival bands, to their end", false, samples, findings);
  }

  private static void tabulate(String title, boolean trustedOnly, int samples, Findings findings) {
    findings.table(
        title,
        "Conventional",
        "Residual",
        "Censoring rate",
        "Hall-Wellner",
        "Equal precision",
        "Bootstrap");
    for (Design design : DESIGNS) {
      List<Object> row =
          new ArrayList<>(List.of(design.conventional, design.residual, design.censoringRate));
      for (BandMethod method :
          List.of(BandMethod.HALL_WELLNER, BandMethod.EQUAL_PRECISION, BandMethod.BOOTSTRAP)) {
        row.add(coverage(design, method, trustedOnly, samples));
      }
      findings.row(row.toArray());
    }
  }

  static Share coverage(Design design, BandMethod method, boolean trustedOnly, int samples) {
    return Share.of(
        design.toString(),
        samples,
        random -> {
          Lifetimes sample = design.draw(random);
          SurvivalCurve curve = SurvivalCurve.of(RiskTable.of(sample));
          SurvivalBand band =
              switch (method) {
                case HALL_WELLNER -> SurvivalBand.hallWellner(curve, LEVEL);
                case EQUAL_PRECISION -> SurvivalBand.equalPrecision(curve, LEVEL);
                default ->
                    SurvivalBand.bootstrap(
                        curve, sample, LEVEL, RESAMPLES, random.nextLong(), Progress.NONE);
              };
          return covers(
              band, curve.table(), trustedOnly ? band.lastTrustedIndex() : band.lastIndex());
        });
  }

  /** The true curve falls, so it is checked at both ends of each step of the band. */
  private static boolean covers(SurvivalBand band, RiskTable table, int last) {
    for (int index = 0; index <= last; index++) {
      double truth = LAW.survivalAt(table.time(index));
      if (excludes(band.at(index - 1), truth) || excludes(band.at(index), truth)) {
        return false;
      }
    }
    return true;
  }

  private static boolean excludes(Limits limits, double truth) {
    return truth < limits.lower() || truth > limits.upper();
  }
}
