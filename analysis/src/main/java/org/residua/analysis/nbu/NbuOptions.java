package org.residua.analysis.nbu;

import org.residua.analysis.Analysis;
import org.residua.analysis.GroupedAnalysis;
import org.residua.analysis.calibration.CalibrationOptions;
import org.residua.analysis.input.InputRules;
import org.residua.core.nbu.Alternative;
import org.residua.core.nbu.LargestTime;

/** The New Better Than Used Test's settings, all with defaults. */
public final class NbuOptions {
  private Alternative alternative = Alternative.NBU;
  private LargestTime largestTime = LargestTime.FAILURE;
  private CalibrationOptions calibration = new CalibrationOptions();

  /** What the test looks for. */
  public NbuOptions alternative(Alternative value) {
    alternative = value;
    return this;
  }

  /** How a censored largest time counts. */
  public NbuOptions largestTime(LargestTime value) {
    largestTime = value;
    return this;
  }

  /** The significance level, and how the null is simulated. */
  public NbuOptions calibration(CalibrationOptions value) {
    calibration = value;
    return this;
  }

  /**
   * The analysis with the settings as they are now: table test.
   *
   * @throws org.residua.analysis.message.BadInputException if the resamples are too few
   */
  public Analysis analysis(InputRules input) {
    int sides = alternative == Alternative.TWO_SIDED ? 2 : 1;
    return new GroupedAnalysis(
        input, new NbuMethod(input, alternative, largestTime, calibration.calibrator(sides)));
  }
}
