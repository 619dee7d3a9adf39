package org.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FitCommandTest {
  /** R: the Weibull likelihood written out, and its profile. */
  @Test
  void theOptionsReachTheFit() {
    Run run =
        Run.of(
            "fit",
            Run.example("switches.csv"),
            "--time",
            "time",
            "--event",
            "failed",
            "--limits",
            "likelihood-ratio",
            "--p",
            "0.1",
            "--table",
            "quantiles");
    assertThat(run.out()).containsPattern("0\\.1,1\\.77770\\d*,1\\.43399\\d*,2\\.07080\\d*,false");
  }

  /** By hand: √(10 · 1000² / −log 0.05). */
  @Test
  void intervalsAndAKnownShape() {
    String options = "fit - --lower seen --upper found --count n --shape 2";
    String units = "seen,found,n\n1000,,10\n";
    assertThat(Run.withInput(units, (options + " --table parameters").split(" ", -1)).out())
        .contains("Scale,,,1827.04");
    Run.withInput(units, (options + " --distribution best").split(" ", -1))
        .assertRefused("--shape", "--distribution");
  }
}
