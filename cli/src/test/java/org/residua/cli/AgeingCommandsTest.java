package org.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AgeingCommandsTest {
  private static final String TIMES = "t,e\n1,1\n7,1\n8,1\n9,0\n";

  private static Run run(String arguments) {
    return Run.withInput(TIMES, (arguments + " - --time t --event e").split(" ", -1));
  }

  /** By hand: J is 5/64, and 11/64 if the last unit outlives the other 6 sums too. */
  @Test
  void nbuTakesItsOptions() {
    assertThat(run("nbu --table test").out())
        .startsWith("Statistic,Variance,Z,Normal p-value,P-value,Conclusion")
        .contains("\n0.078125,", "No evidence of wear-out");
    assertThat(
            run("nbu --table test --alternative two-sided --largest-time censored --rounding up"
                    + " --resolution 0.5 --resamples 99")
                .out())
        .contains("\n0.171875,", "or early failures", ",0.5,", "99 samples", "rounded up");
  }

  @Test
  void ageingHasBothTables() {
    assertThat(run("ageing --table tests").out())
        .startsWith("Test,Statistic,P-value,Conclusion")
        .hasLineCount(7);
    assertThat(run("ageing --table ttt").out()).startsWith("Time,Share failed,Scaled total time");
  }

  @Test
  void badOptionsAreRefused() {
    run("nbu --rounding sideways").assertRefused("nearest, up, down");
    run("ageing --alpha 0.0001").assertRefused("--resamples", "9999");
  }
}
