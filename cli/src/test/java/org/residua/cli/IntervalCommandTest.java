package org.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IntervalCommandTest {
  private static final String INSPECTIONS = "good,bad,count\n,1,20\n1,2,30\n2,3,20\n3,,30\n";

  private static Run run(String options) {
    return Run.withInput(INSPECTIONS, ("interval - --count count " + options).split(" ", -1));
  }

  /** R: the binomial likelihood ratio of 50 among 100 gives the lower limit 0.402935. */
  @Test
  void givesTheCurveAtChosenAges() {
    Run run = run("--lower good --upper bad --at 2 --table curve");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .startsWith("From,To,Probability,Survival,Lower,Upper")
        .contains(",0.40293");
  }

  @Test
  void givesChosenQuantiles() {
    assertThat(run("--lower good --upper bad --p 0.35 --table quantiles").out().lines())
        .containsExactly("Probability,Quantile,Lower,Upper,Earliest", "0.35,2,1,2,1");
  }

  @Test
  void saysWhichColumnsItNeeds() {
    run("--lower good").assertRefused("--lower and --upper");
    run("--lower bad --upper good").assertRefused("lies before the lower end");
  }
}
