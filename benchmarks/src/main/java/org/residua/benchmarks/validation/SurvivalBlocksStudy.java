package org.residua.benchmarks.validation;

import java.util.List;
import org.residua.analysis.survival.BandMethod;

/** The 95% bootstrap survival band in samples large enough to be resampled in blocks. */
final class SurvivalBlocksStudy implements Study {
  @Override
  public String name() {
    return "survival-blocks";
  }

  @Override
  public void run(int samples, Findings findings) {
    findings.table(
        "Coverage of the 95% bootstrap band in large samples, up to the age warned of",
        "Conventional", "Residual", "Censoring rate", "Bootstrap");
    double worst = 1;
    for (SurvivalBandStudy.Design design :
        List.of(
            new SurvivalBandStudy.Design(1000, 20_000, 0.5),
            new SurvivalBandStudy.Design(21_000, 0, 3))) {
      Share share = SurvivalBandStudy.coverage(design, BandMethod.BOOTSTRAP, true, samples);
      findings.row(design.conventional(), design.residual(), design.censoringRate(), share);
      worst = Math.min(worst, share.value());
    }
    findings.atLeast("The bootstrap band in blocks, at worst", worst, 0.93);
  }
}
