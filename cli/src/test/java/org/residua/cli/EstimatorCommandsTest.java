package org.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Each option of blend, quantile and plan reaches its analysis. */
class EstimatorCommandsTest {
  private static Run run(String input, String command) {
    return Run.withInput(input, command.split(" ", -1));
  }

  /** A cell of the first row of the printed table. */
  private static double cell(Run run, String column) {
    List<List<String>> lines = run.out().lines().map(line -> List.of(line.split(",", -1))).toList();
    assertThat(run.exit()).as(run.err()).isZero();
    return Double.parseDouble(lines.get(1).get(lines.get(0).indexOf(column)));
  }

  @Test
  void blend() {
    // By hand: Nelson is exp(−1/4 − 1/3) and Greenwood's sum 1/4; z is 1.644854 at 0.1.
    Run run =
        run(
            "t\n1\n1\n2\n3\n",
            "blend - --time t --weight 0 --at 1.5 --interval plain --alpha 0.1 --table curve");
    assertThat(cell(run, "Time")).isEqualTo(1.5);
    assertThat(cell(run, "Survival")).isCloseTo(0.5580351, within(5e-8));
    assertThat(cell(run, "Lower")).isCloseTo(0.5580351 * (1 - 1.644854 / 2), within(5e-7));
    run("t\n1\n", "blend - --time t --weight 40").assertRefused("--weight", "40");
  }

  @Test
  void quantile() {
    // By hand: the uniform window runs from −0.1 to 0.3, so three quarters of it lie inside.
    String command =
        "quantile - --time t --p 0.1 --bandwidth 0.4 --kernel uniform --table quantiles";
    assertThat(cell(run("t\n5\n5\n", command), "Kernel")).isEqualTo(5);
    assertThat(cell(run("t\n5\n5\n", command + " --boundary none"), "Kernel"))
        .isCloseTo(3.75, within(1e-12));
    run("t\n5\n", "quantile - --time t --kernel gaussian").assertRefused("biweight");
  }

  @Test
  void plan() {
    // R's integrate(), with dgamma.
    Run run =
        run(
            "",
            "plan --distribution gamma --shape 3.5 --scale 0.25 --t0 0.5 --conventional 30"
                + " --residual 50 --conventional-censoring 0.3 --residual-censoring 2 --at 1.2"
                + " --figure relative-risk --table efficiency");
    assertThat(cell(run, "Asymptotic variance")).isCloseTo(0.00372046825287, within(1e-12));
    run("", "plan --t0 5000").assertRefused("--t0", "--scale");
  }
}
