package org.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompareAndResidualLifeOptionsTest {
  private static final String ROWS =
      """
      t,e,g,s,late
      1,1,a,1,n 2,1,a,2,n 2,0,a,1,y 4,1,a,2,y 5,1,a,1,n 7,0,a,2,y 9,1,a,1,y
      2,1,b,1,n 3,0,b,2,y 5,1,b,1,y 5,1,b,2,n 8,0,b,1,y 10,1,b,2,y 12,0,b,2,n
      1,1,c,1,n 1,1,c,2,n 3,1,c,1,y 4,0,c,2,n 6,1,c,1,y 6,1,c,2,y
      """
          .replace(' ', '\n');

  private static Run run(String arguments) {
    return Run.withInput(ROWS, (arguments + " - --time t --event e --resamples 99").split(" ", -1));
  }

  /** R survival 3.5-3: survdiff with strata(s, late), and the trend from its O, E and V. */
  @Test
  void severalStrataAndATrend() {
    assertThat(run("compare --group g --strata s --strata late --table test").out())
        .contains("\n3.1472379");
    assertThat(run("compare --group g --order b,a,c --trend --table test").out())
        .contains("Conclusion,Trend chi-square,Trend p-value", ",3.0964506");
    run("compare --order b,a,c --group g").assertRefused("Add --trend");
  }

  @Test
  void theBootstrapBandFollowsItsSeed() {
    String band = "mrl --table curve --band-method bootstrap";
    assertThat(run(band).out())
        .startsWith("Time,")
        .isEqualTo(run(band + " --seed 1").out())
        .isNotEqualTo(run(band + " --seed 2").out())
        .isNotEqualTo(run("mrl --table curve").out());
  }
}
