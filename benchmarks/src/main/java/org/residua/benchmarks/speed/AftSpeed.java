package org.residua.benchmarks.speed;

import java.io.IOException;

/** Accelerated Life Regression on a million rows and ten covariates. */
final class AftSpeed implements SpeedPart {
  @Override
  public String name() {
    return "aft";
  }

  @Override
  public void run(Bench bench) throws IOException {
    CovariateFleet.timeProcess(bench, "aft", "survreg");
  }
}
