package org.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command predict on a stored model. */
class PredictCommandTest {
  private static Run predict(Path folder, String units) throws IOException {
    Run model =
        Run.withInput(
            "t,load\n1,2.5\n2,1\n3,2\n4,0.5\n5,1.5\n",
            "cox - --time t --covariates load --table model".split(" ", -1));
    Path file = Files.writeString(folder.resolve("units.csv"), units);
    return Run.withInput(
        model.out(), "predict", "-", file.toString(), "--age=age", "--horizon=2", "--table=total");
  }

  @Test
  void covariatesAreReadLikeOtherNumbers(@TempDir Path folder) throws IOException {
    Run plain = predict(folder, "age,load\n0,1.5\n0,\n");
    Run german = predict(folder, "age;load\n0;1,5\n0;.\n");
    assertThat(plain.exit()).isZero();
    assertThat(german.out()).isEqualTo(plain.out());
    assertThat(german.err()).contains("missing covariate");
  }
}
