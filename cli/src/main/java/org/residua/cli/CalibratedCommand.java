package org.residua.cli;

import org.jspecify.annotations.Nullable;
import org.residua.analysis.calibration.CalibrationOptions;
import org.residua.core.calibration.Rounding;
import picocli.CommandLine.Option;

/** A test whose p-value is simulated, with the options of the simulation. */
abstract class CalibratedCommand extends LifetimeCommand {
  @Option(
      names = "--rounding",
      paramLabel = "WAY",
      description =
          "How the times were rounded: nearest (default), up (the first period counts as 1) or down"
              + " (completed periods).")
  private @Nullable Rounding rounding;

  @Option(
      names = "--resolution",
      paramLabel = "X",
      description = "The step to which they were rounded; 0 for exact times (default: detected).")
  private @Nullable Double resolution;

  @Option(
      names = "--resamples",
      paramLabel = "N",
      description = "The samples simulated without ageing (default: ${DEFAULT-VALUE}).")
  private int resamples = CalibrationOptions.DEFAULT_RESAMPLES;

  final CalibrationOptions calibration() {
    CalibrationOptions options =
        new CalibrationOptions()
            .significanceLevel(alpha())
            .seed(seed())
            .resamples(resamples)
            .resolution(resolution);
    return rounding == null ? options : options.rounding(rounding);
  }
}
