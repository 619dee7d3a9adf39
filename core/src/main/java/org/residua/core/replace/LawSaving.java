package org.residua.core.replace;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.residua.core.StandardNormal;
import org.residua.core.fit.LawFit;
import org.residua.core.fit.LimitMethod;
import org.residua.core.fit.Target;
import org.residua.core.law.FittedLaw;
import org.residua.core.survival.Limits;

/**
 * A lower limit for the saving that replacing at a given age really brings.
 *
 * <p>The age was chosen to suit the fitted scale, so any error of the scale lowers the saving, and
 * the delta method would see none. So the limit is a quantile of the saving over the fit's
 * uncertainty. That is a standard normal pair, stretched to meet the shape's corrected limits.
 * Along each ray from its centre, it lies beyond the distance r with probability exp(−r²/2).
 */
final class LawSaving {
  private static final int RAYS = 24;
  private static final int STOPS = 8;

  /** A limit that far below 0 says only that replacing may cost much more. */
  private static final double WORST = -100;

  private LawSaving() {}

  /** The limit, which is too high with half the significance level; NaN if the data set none. */
  static double lower(LawFit fit, Costs costs, double age, double significanceLevel) {
    double z = StandardNormal.criticalValue(significanceLevel);
    FittedLaw fitted = fit.fitted();
    Limits spread = fit.fit().limits(Target.LOG_SPREAD, LimitMethod.CORRECTED, significanceLevel);
    double error = Math.sqrt(fitted.spreadVariance());
    double shift = ((spread.lower() + spread.upper()) / 2 - fit.law().logSpread()) / error;
    double stretch = (spread.upper() - spread.lower()) / (2 * z * error);
    if (!Double.isFinite(shift + stretch)) {
      return Double.NaN;
    }
    double stride = 2 * Math.max(1.5, z) / STOPS;
    double[][] savings = new double[RAYS][STOPS + 1];
    for (int ray = 0; ray < RAYS; ray++) {
      double angle = 2 * Math.PI * ray / RAYS;
      for (int stop = 0; stop <= STOPS; stop++) {
        double level = stop * stride * Math.cos(angle);
        double shape = shift + stretch * stop * stride * Math.sin(angle);
        double saving = new LawCosts(fitted.moved(level, shape), costs).saving(age);
        savings[ray][stop] = saving > WORST ? saving : WORST;
      }
    }
    double limit = quantile(savings, stride, significanceLevel / 2);
    return limit > WORST / 2 ? limit : Double.NaN;
  }

  private static double quantile(double[][] savings, double stride, double probability) {
    return new BisectionSolver(1e-9)
        .solve(
            100,
            limit ->
                Arrays.stream(savings).mapToDouble(ray -> below(ray, stride, limit)).sum() / RAYS
                    - probability,
            WORST,
            2);
  }

  /** The probability beyond the point at which a ray first falls below the limit. */
  private static double below(double[] ray, double stride, double limit) {
    for (int stop = 0; stop <= STOPS; stop++) {
      if (ray[stop] < limit) {
        double distance =
            stop == 0 ? 0 : stride * (stop - (limit - ray[stop]) / (ray[stop - 1] - ray[stop]));
        return Math.exp(-distance * distance / 2);
      }
    }
    return 0;
  }
}
