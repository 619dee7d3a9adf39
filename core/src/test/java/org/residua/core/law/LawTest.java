package org.residua.core.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LawTest {
  private interface Part {
    void write(ErrorLaw law, double error, LogTerm into);
  }

  /** R: the p and d functions in logarithms, and integrate for the mean residual life. */
  @ParameterizedTest
  @CsvSource({
    "WEIBULL, 2.5, 3, 1, 0.064150029909958, 0.1603750747749, 1.79107174",
    "WEIBULL, 2.5, 3, 9, 15.58845726812, 4.3301270189222, 0.2228388259",
    "LOGNORMAL, 0.5, 3, 0.5, 0.0001695124528707, 0.0025973108679031, 2.899946246",
    "LOGNORMAL, 0.5, 3, 4, 1.2639970006503, 0.59833130139273, 1.654812203",
    "LOGNORMAL, 0.5, 3, 3000, 98.984068736939, 0.0092581024348414, 111.4357344",
    "LOGLOGISTIC, 4, 3, 2, 0.18026182383094, 0.32989690721649, 1.680776479",
    "LOGLOGISTIC, 4, 3, 30, 9.2104403669765, 0.1333200013332, 10.00057141",
    "GAMMA, 0.2, 3, 0.5, 1.3505148407848, 0.99459430205556, 1.591891453",
    "GAMMA, 0.2, 3, 3.7, 3.2962221894402, 0.48308450609334, 2.262238018",
    "GAMMA, 2, 3, 3, 0.30685281944005, 0.16666666666667, 4.5",
    "GAMMA, 2, 3, 9.1, 1.6387401693987, 0.25068870523416, 3.743801653",
    "GAMMA, 2, 3, 3000, 993.09124522068, 0.3330003330003, 3.002997003",
    "GAMMA, 900, 3, 2650, 0.34514512190299, 0.005454814937998, 93.36577876",
    "GAMMA, 900, 3, 2710, 0.79536385842427, 0.0097223157818942, 69.04242731",
    "GAMMA, 900, 3, 3000, 7.3816098587889, 0.036220596388142, 25.98536749",
    "GAMMA, 90000, 3, 270010, 0.70294660615966, 0.00089517942983764, 715.1221936",
    "NORMAL, 2, 10, 7, 0.069143455612234, 0.069394875229425, 3.277579501",
    "NORMAL, 2, 10, 25.7, 33.806318912836, 3.9867772552119, 0.2471090208",
    "EXPONENTIAL, 1, 3, 2, 0.66666666666667, 0.33333333333333, 3",
  })
  void agreesWithR(
      Family family,
      double shape,
      double scale,
      double age,
      double cumulative,
      double hazard,
      double remaining) {
    Law law = new Law(family, shape, scale);
    assertThat(law.cumulativeHazard(age)).isCloseTo(cumulative, withinPercentage(1e-9));
    assertThat(law.hazard(age)).isCloseTo(hazard, withinPercentage(1e-9));
    assertThat(law.meanResidualLife(age)).isCloseTo(remaining, withinPercentage(1e-6));
    assertThat(law.ageAt(cumulative)).isCloseTo(age, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void derivativesAgreeWithDifferences(Family family) {
    double step = 1e-5;
    for (Part part :
        List.<Part>of(ErrorLaw::logDensity, ErrorLaw::logSurvival, ErrorLaw::logFailed)) {
      for (double tau : new double[] {-7, -3, -Math.log(2) / 2, 0, 1}) {
        for (double z : new double[] {-9, -2, -0.1, 0.4, 1.5}) {
          double spread = Math.exp(tau);
          double error = z * spread;
          LogTerm at = term(part, family, error, tau);
          LogTerm byMu = new LogTerm();
          byMu.add(0.5 / step, term(part, family, error - step * spread, tau));
          byMu.add(-0.5 / step, term(part, family, error + step * spread, tau));
          LogTerm byTau = new LogTerm();
          byTau.add(0.5 / step, term(part, family, error, tau + step));
          byTau.add(-0.5 / step, term(part, family, error, tau - step));
          close(at.mu * spread, byMu.value);
          close(at.tau, byTau.value);
          close(at.muMu * spread * spread, byMu.mu * spread);
          close(at.muTau * spread, byMu.tau);
          close(at.tauTau, byTau.tau);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void quantilesInvertTheCurveInBothTails(Family family) {
    for (double tau : family.hasShape() ? new double[] {-7, -1, 1} : new double[] {0}) {
      Law law = Law.located(family, 2, tau);
      assertThat(law.location()).isCloseTo(2, within(1e-12));
      for (double hazard : new double[] {1e-20, 1e-3, 0.69, 0.7, 5, 200}) {
        assertThat(law.cumulativeHazard(law.ageAt(hazard)))
            .isCloseTo(hazard, withinPercentage(1e-7));
      }
      assertThat(law.survival(Double.POSITIVE_INFINITY)).isZero();
    }
  }

  @Test
  void aMovedLawHasTheCovarianceOfTheFit() {
    for (Family family : List.of(Family.WEIBULL, Family.GAMMA, Family.NORMAL)) {
      FittedLaw fitted = new FittedLaw(Law.located(family, 2, -1), 0.04, 0.03, 0.09, 9, 99, 0, 5);
      double step = 1e-5;
      double byLevel = (fitted.moved(step, 0).location() - 2) / step;
      double bySpread = (fitted.moved(0, step).location() - 2) / step;
      assertThat(byLevel).isPositive();
      assertThat(byLevel * byLevel + bySpread * bySpread).isCloseTo(0.04, within(1e-5));
      assertThat(bySpread * (fitted.moved(0, 1).logSpread() + 1)).isCloseTo(0.03, within(1e-5));
    }
  }

  private static LogTerm term(Part part, Family family, double error, double tau) {
    LogTerm term = new LogTerm();
    part.write(family.errors(tau), error, term);
    return term;
  }

  private static void close(double analytic, double numeric) {
    assertThat(analytic).isCloseTo(numeric, within(1e-7 * (1 + Math.abs(numeric))));
  }
}
