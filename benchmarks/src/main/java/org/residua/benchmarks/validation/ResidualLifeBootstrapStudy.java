package org.residua.benchmarks.validation;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.residua.core.Progress;
import org.residua.core.mrl.MeanResidualLife;
import org.residua.core.mrl.MeanResidualLifeBand;
import org.residua.core.mrl.MeanResidualLifeBand.Sides;
import org.residua.core.survival.SurvivalCurve;

/** The coverage and width of the 90% bootstrap band for mean residual life, beside the paper's. */
final class ResidualLifeBootstrapStudy implements Study {
  private static final double LEVEL = 0.1;
  private static final int RESAMPLES = 199;
  private static final double WIDEST = 1.4;

  /**
   * The places of a sample's numbers: those of the bootstrap, then the same of the paper's band.
   */
  private static final int COVERS = 0;

  private static final int UPPER_COVERS = 1;
  private static final int LOWER_COVERS = 2;
  private static final int WIDTH = 3;
  private static final int UPPER_LIMIT = 4;
  private static final int UPPER_REACH = 5;
  private static final int PAPER = 6;

  @Override
  public String name() {
    return "mrl-bootstrap";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "The 90% bootstrap band for mean residual life; in brackets the paper's band",
        "Setting",
        "Two-sided",
        "Upper",
        "Lower",
        "Width over the paper's",
        "Upper band's height over the paper's",
        "Its reach above the estimate over the paper's");
    double worst = 1;
    double worstLognormal = 1;
    double widest = 0;
    Law lognormal = Law.lognormal(1);
    for (Law law : List.of(Law.exponential(), Law.weibull(0.7), Law.weibull(2), lognormal)) {
      for (Observation design :
          List.of(
              Observation.of(law, 30, 0, false),
              Observation.of(law, 30, 0.3, false),
              Observation.of(law, 100, 0, false),
              Observation.of(law, 100, 0.3, true))) {
        // Near the targets the Monte Carlo error must be small, and these samples are cheap.
        Simulation outcome = simulate(design, (design.units() == 30 ? 2 : 1) * samples);
        findings.row(
            design,
            coverage(outcome, COVERS),
            coverage(outcome, UPPER_COVERS),
            coverage(outcome, LOWER_COVERS),
            ratio(outcome, WIDTH),
            ratio(outcome, UPPER_LIMIT),
            ratio(outcome, UPPER_REACH));
        double least = Math.min(mean(outcome, COVERS), mean(outcome, UPPER_COVERS));
        if (law.equals(lognormal)) {
          worstLognormal = Math.min(worstLognormal, least);
        } else {
          worst = Math.min(worst, least);
        }
        widest = Math.max(widest, Math.max(ratio(outcome, WIDTH), ratio(outcome, UPPER_LIMIT)));
      }
    }
    findings.atLeast(
        "The bootstrap band on exponential and Weibull lifetimes, at worst", worst, 0.87);
    findings.atLeast("The bootstrap band on lognormal lifetimes, at worst", worstLognormal, 0.85);
    findings.atMost("The bootstrap band's width over the paper's, at most", widest, WIDEST);
  }

  /** The coverage of the upper band, the one that the paper's method misses by most. */
  static double upperCoverage(Observation design, int samples) {
    return mean(simulate(design, samples), UPPER_COVERS);
  }

  private static Simulation simulate(Observation design, int samples) {
    TrueResidualLife life = new TrueResidualLife(design.law());
    return new Simulation(
        "bootstrap " + design,
        samples,
        random -> {
          SurvivalCurve survival = design.curve(random);
          double end = survival.table().largestTime();
          // A complete sample claims the whole mean; a censored one, the mean up to its end.
          double limit = design.censored() == 0 ? Double.POSITIVE_INFINITY : end;
          MeanResidualLife curve = MeanResidualLife.of(survival, end);
          MeanResidualLifeBand paper = MeanResidualLifeBand.of(curve, Sides.TWO_SIDED, LEVEL);
          double[] truth = ResidualLifeStudy.corners(paper, age -> life.at(age, limit));
          return Stream.of(
                  MeanResidualLifeBand.bootstrap(
                      curve, Sides.TWO_SIDED, LEVEL, RESAMPLES, random.nextLong(), Progress.NONE),
                  paper)
              .flatMapToDouble(band -> measures(band, truth))
              .toArray();
        });
  }

  private static DoubleStream measures(MeanResidualLifeBand band, double[] truth) {
    MeanResidualLifeBand upper = band.with(Sides.UPPER);
    MeanResidualLife curve = band.curve();
    double width = 0;
    double height = 0;
    double reach = 0;
    for (int index = -1; index <= band.lastIndex(); index++) {
      double age = curve.from(index);
      width += band.at(index, age).upper() - band.at(index, age).lower();
      height += upper.at(index, age).upper();
      reach += upper.at(index, age).upper() - curve.value(index, age);
    }
    return DoubleStream.of(
        ResidualLifeStudy.covers(band, truth) ? 1 : 0,
        ResidualLifeStudy.covers(upper, truth) ? 1 : 0,
        ResidualLifeStudy.covers(band.with(Sides.LOWER), truth) ? 1 : 0,
        width,
        height,
        reach);
  }

  private static String coverage(Simulation outcome, int place) {
    return Findings.decimals(3, mean(outcome, place))
        + " ("
        + Findings.decimals(3, mean(outcome, PAPER + place))
        + ")";
  }

  private static double ratio(Simulation outcome, int place) {
    return mean(outcome, place) / mean(outcome, PAPER + place);
  }

  private static double mean(Simulation outcome, int place) {
    return outcome.mean(row -> row[place]).value();
  }
}
