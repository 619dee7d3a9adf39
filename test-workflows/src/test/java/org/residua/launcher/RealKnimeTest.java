package org.residua.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class RealKnimeTest {
  @Test
  void nodeTestsAndWorkflowsPassOnRealKnime() throws Exception {
    boolean hasKnime = !System.getProperty("knime.home", "").isEmpty();
    String leftOut =
        "LEFT OUT for want of KNIME: the node tests, the test workflows and the check of knime-api."
            + " No node has run. Add -Dknime.home=DIR or -Dknime.p2=URL.";
    if (!hasKnime) {
      System.out.println(leftOut);
    }
    assumeTrue(hasKnime, leftOut);

    assertThat(KnimeLauncher.run(List.of("RunTests")))
        .as("the tests inside KNIME, printed above")
        .isTrue();
  }
}
