package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Field data that the repository may not hold, from raw rows to a forecast. */
class TransformersTest extends NodeTestBase {
  @Test
  void expectedFailuresInFiveYears() throws Exception {
    String folder = System.getProperty("residua.data");
    assumeTrue(!folder.isEmpty(), "Needs transformers.csv in the folder -Dresidua.data");
    WorkflowNode reader = workflow.csv(Path.of(folder, "transformers.csv"));
    // The node finds the time, event and entry columns by itself.
    WorkflowNode curve = workflow.add(SURVIVAL, reader);
    String working =
        Files.readAllLines(Path.of(folder, "transformers.csv")).stream()
            .filter(line -> !line.split(",")[2].equals("1"))
            .collect(Collectors.joining("\n"));
    WorkflowNode predictor =
        workflow
            .add(
                "org.residua.knime.predict.SurvivalPredictorNodeFactory",
                curve,
                workflow.csv("working.csv", working))
            .set("horizon", 5.0);

    // R survival 3.5-3: the sum of 1 - S(time + 5) / S(time) on survfit(Surv(entry, time, event) ~
    // 1).
    ResultTable total = predictor.execute().table("Total");
    assertThat(total.numbers("Expected failures").get(0)).isCloseTo(22.040032319, within(1e-8));
    assertThat(total.numbers("Units without prediction")).containsExactly(2.0);
  }
}
