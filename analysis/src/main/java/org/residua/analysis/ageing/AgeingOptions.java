package org.residua.analysis.ageing;

import org.residua.analysis.Analysis;
import org.residua.analysis.GroupedAnalysis;
import org.residua.analysis.calibration.CalibrationOptions;
import org.residua.analysis.input.InputRules;

/** The Ageing Tests' settings, all with defaults. */
public final class AgeingOptions {
  private CalibrationOptions calibration = new CalibrationOptions();

  /** The significance level, and how the null is simulated. */
  public AgeingOptions calibration(CalibrationOptions value) {
    calibration = value;
    return this;
  }

  /**
   * The analysis with the settings as they are now: tables tests and ttt.
   *
   * @throws org.residua.analysis.message.BadInputException if the resamples are too few
   */
  public Analysis analysis(InputRules input) {
    return new GroupedAnalysis(input, new AgeingMethod(input, calibration.calibrator(1)));
  }
}
