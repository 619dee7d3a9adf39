package org.residua.benchmarks.validation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.residua.core.NotEstimableException;
import org.residua.core.StandardNormal;
import org.residua.core.blend.BlendedCurve;
import org.residua.core.mrl.ConfidenceEllipse;
import org.residua.core.mrl.ExponentialFit;
import org.residua.core.mrl.MeanResidualLife;
import org.residua.core.mrl.MeanResidualLifeBand;
import org.residua.core.mrl.MeanResidualLifeBand.Sides;
import org.residua.core.mrl.PercentileResidualLife;
import org.residua.core.survival.Limits;
import org.residua.core.survival.SurvivalCurve;

/** The coverage of the 90% bands and intervals for residual life. */
final class ResidualLifeStudy implements Study {
  private static final double LEVEL = 0.1;
  private static final double Z = StandardNormal.criticalValue(LEVEL);
  private static final double TARGET = 0.87;
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** Samples are cheap here, and the target lies only 0.01 under the coverage at n = 72. */
  private static final int MORE_SAMPLES = 5;

  @Override
  public String name() {
    return "mrl";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Coverage of the 90% residual-life bands and intervals; the last column is a share of fits",
        "Setting",
        "Band",
        "Lower band",
        "Upper band",
        "Band on the blend",
        "Interval at lower quartile",
        "Ellipse at 0 and there",
        "Median residual life there",
        "Exponential law fits");
    Law exponential = Law.exponential();
    double worst = 1;
    for (int units : new int[] {30, 50, 72, 100, 200, 500}) {
      for (double censored : new double[] {0, 0.3}) {
        Observation design = Observation.of(exponential, units, censored, false);
        double band = report(design, censored > 0 ? 2 : NO_LIMIT, samples, findings);
        worst = units >= 72 ? Math.min(worst, band) : worst;
      }
    }
    double worstOther = 1;
    for (Observation design :
        List.of(
            Observation.of(exponential, 72, 0.3, false),
            Observation.of(exponential, 100, 0.3, true),
            Observation.of(Law.weibull(2), 72, 0, false),
            Observation.of(Law.weibull(2), 72, 0.3, false),
            Observation.of(Law.weibull(0.7), 72, 0, false),
            Observation.of(Law.weibull(0.7), 500, 0, false),
            Observation.of(Law.lognormal(1), 72, 0, false),
            Observation.of(Law.lognormal(1), 500, 0, false))) {
      worstOther = Math.min(worstOther, report(design, NO_LIMIT, samples, findings));
    }
    findings.atLeast("The band on exponential lifetimes from n = 72, at worst", worst, TARGET);
    findings.note("In the last eight settings, at worst: " + Findings.decimals(3, worstOther));
  }

  private static double report(Observation design, double tau, int samples, Findings findings) {
    List<Share> shares = coverage(design, tau, MORE_SAMPLES * samples);
    Shares.print(findings, design + (tau < NO_LIMIT ? ", tau = " + tau : ""), shares);
    return shares.get(0).value();
  }

  /** The shares of the table's columns. */
  static List<Share> coverage(Observation design, double tau, int samples) {
    Law law = design.law();
    TrueResidualLife life = new TrueResidualLife(law);
    double age = law.quantile(0.25);
    double median = law.quantile(1 - 0.75 / 2) - age;
    return Shares.of(
        design + " " + tau,
        samples,
        random -> {
          SurvivalCurve survival = design.curve(random);
          double end = Math.min(tau, survival.table().largestTime());
          // A complete sample claims the whole mean; a censored one, the mean up to its end.
          double limit = design.censored() == 0 ? tau : end;
          DoubleUnaryOperator truth = x -> life.at(x, limit);
          MeanResidualLife curve = MeanResidualLife.of(survival, end);
          BlendedCurve blend = BlendedCurve.of(survival, BlendedCurve.DEFAULT_WEIGHT);
          MeanResidualLife blended = MeanResidualLife.of(survival, blend::survival, end);
          MeanResidualLifeBand band = MeanResidualLifeBand.of(curve, Sides.TWO_SIDED, LEVEL);
          double[] corners = corners(band, truth);
          int index = survival.table().indexAt(age);
          Limits percentile =
              new PercentileResidualLife(survival, survival::survival)
                  .at(index, age, 0.5, Z)
                  .limits();
          return new boolean[] {
            covers(band, corners),
            covers(MeanResidualLifeBand.of(curve, Sides.LOWER, LEVEL), corners),
            covers(MeanResidualLifeBand.of(curve, Sides.UPPER, LEVEL), corners),
            covers(MeanResidualLifeBand.of(blended, Sides.TWO_SIDED, LEVEL), corners),
            Shares.holds(curve.interval(index, age, Z), truth.applyAsDouble(age)),
            ellipseCovers(curve, age, truth),
            // An upper limit beyond the data excludes nothing.
            percentile.lower() <= median && !(percentile.upper() < median),
            ExponentialFit.inside(band).isTenable()
          };
        });
  }

  /** The truth at the start of each index of the band, from −1, and at its end. */
  static double[] corners(MeanResidualLifeBand band, DoubleUnaryOperator truth) {
    return IntStream.rangeClosed(-1, band.lastIndex() + 1)
        .mapToDouble(index -> index > band.lastIndex() ? band.end() : band.curve().from(index))
        .map(truth)
        .toArray();
  }

  /** The true e(x) + x rises, so it is enough to check both ends of each line of the band. */
  static boolean covers(MeanResidualLifeBand band, double[] corners) {
    MeanResidualLife curve = band.curve();
    for (int index = -1; index <= band.lastIndex(); index++) {
      double until = Math.min(curve.until(index), band.end());
      if (!Shares.holds(band.at(index, curve.from(index)), corners[index + 1])
          || !Shares.holds(band.at(index, until), corners[index + 2])) {
        return false;
      }
    }
    return true;
  }

  private static boolean ellipseCovers(
      MeanResidualLife curve, double age, DoubleUnaryOperator truth) {
    try {
      return ConfidenceEllipse.of(curve, 0, age, LEVEL)
          .contains(truth.applyAsDouble(0), truth.applyAsDouble(age));
    } catch (NotEstimableException e) {
      return false;
    }
  }
}
