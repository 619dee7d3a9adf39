package org.residua.analysis.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.residua.analysis.Outcome;
import org.residua.analysis.Report;
import org.residua.analysis.TextTable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.table.Column;
import org.residua.analysis.table.Group;
import org.residua.analysis.table.OutputTable;
import org.residua.core.Progress;
import org.residua.core.law.Family;
import org.residua.core.law.FittedLaw;

class ModelTableTest {
  private static final List<String> TEXTS =
      List.of("", " a, \"b\" ", "NA", "=1+1", "007", "größe\n%20", "undefined");
  private static final double[] NUMBERS = {
    Math.PI, -1e-300, 0, Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY
  };
  private static final Model MODEL =
      new Model(
          "test",
          true,
          ModelValues.builder().texts("levels 1", TEXTS).numbers("beta", NUMBERS).build(),
          List.of(
              new Model.Part(new Group("01", 1), ModelValues.builder().numbers("x", 2.5).build()),
              new Model.Part(new Group("b", "b"), ModelValues.NONE)));

  @Test
  void everyValueComesBackExactly() {
    Model model = read(lines());
    assertThat(model.kind()).isEqualTo("test");
    assertThat(model.shared().texts("levels 1")).isEqualTo(TEXTS);
    assertThat(model.shared().numbers("beta")).isEqualTo(NUMBERS);
    assertThat(model.parts()).map(part -> part.group().label()).containsExactly("01", "b");
    assertThat(model.parts().get(0).values().number("x")).isEqualTo(2.5);
    assertThat(model.parts().get(1).values().has("x")).isFalse();
  }

  @Test
  void aGroupColumnThatWasReadAsNumbersKeepsItsLabels() {
    assertThat(read(replaced("01,", "1,")).parts().get(0).group().label()).isEqualTo("01");
  }

  @Test
  void everyCutRepeatOrSwapOfARowIsRefused() {
    for (int row = 1; row < lines().size(); row++) {
      List<String> without = lines();
      without.remove(row);
      refused(without, "model table");
      refused(lines().subList(0, row), "model table");
      List<String> twice = lines();
      twice.add(row, twice.get(row));
      refused(twice, "model table");
      List<String> swapped = lines();
      Collections.swap(swapped, row, row == 1 ? 2 : row - 1);
      refused(swapped, "model table");
    }
  }

  @Test
  void editsAreRefused() {
    refused(replaced("3.141592653589793", "3.14159265358979"), "checksum");
    refused(replaced("[007]", "[7]"), "checksum");
    refused(replaced("01,", "b,"), "Column \"Group\"");
    refused(replaced("Group,", "Other,"), "lost its column");
    refused(replaced("Format,1.0", "Format,2"), "Update Residua");
  }

  /** The file's checksum is from Python's zlib. It stands for users' stored models: never edit. */
  @Test
  void aStoredModelOfFormatOneStillOpens() throws IOException {
    try (InputStream file = ModelTableTest.class.getResourceAsStream("format-1.csv")) {
      Model model = read(new String(file.readAllBytes(), UTF_8).lines().toList());
      assertThat(model.kind()).isEqualTo(LawModel.KIND);
      FittedLaw fitted = LawModel.law(model.parts().get(0).values()).orElseThrow();
      assertThat(fitted.law().family()).isEqualTo(Family.WEIBULL);
      assertThat(fitted.law().shape()).isEqualTo(2.5);
      assertThat(fitted.law().scale()).isEqualTo(1200);
      assertThat(fitted).isEqualTo(new FittedLaw(fitted.law(), 0.04, 0.01, 0.03, 17, 40, 5, 900));
      assertThat(LawModel.fitPValue(model.parts().get(0).values())).isEqualTo(0.25);
      assertThat(LawModel.law(model.parts().get(1).values())).isEmpty();
    }
  }

  private static void refused(List<String> lines, String words) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(words);
  }

  private static Model read(List<String> lines) {
    return ModelTable.read(TextTable.of(lines.toArray(String[]::new)), Progress.NONE);
  }

  private static List<String> replaced(String old, String text) {
    return lines().stream().map(line -> line.replace(old, text)).toList();
  }

  private static List<String> lines() {
    OutputTable table = ModelTable.write(MODEL);
    Report report = new Report(List.of(table), List.of(), () -> null);
    List<String> lines = new ArrayList<>();
    lines.add(table.spec().columns().stream().map(Column::name).collect(Collectors.joining(",")));
    for (List<Object> row : new Outcome(report).rows("model")) {
      lines.add(
          row.stream().map(cell -> Objects.toString(cell, "")).collect(Collectors.joining(",")));
    }
    return lines;
  }
}
