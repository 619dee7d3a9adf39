package org.residua.knimetest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.residua.knimetest.TableSourceFactory.columns;
import static org.residua.knimetest.TableSourceFactory.row;

import java.time.Duration;
import java.time.Period;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.period.PeriodCellFactory;

/** The table adapter, on the column types that KNIME's nodes give. */
class ColumnTypesTest extends NodeTestBase {
  /** By hand, for 1, 2+, 3, 4+: 3/4, then 3/4 * 1/2. */
  private static final List<Double> SURVIVAL_BY_HAND = List.of(0.75, 0.75, 0.375, 0.375);

  @Test
  void readsLongTimesAndBooleanEvents() throws Exception {
    WorkflowNode node =
        survivalOf(
            columns("time", LongCell.TYPE, "failed", BooleanCell.TYPE),
            row(3L, true),
            row(1L, true),
            row(4L, false),
            row(2L, false));

    assertThat(node.execute().table("Curve").numbers("Survival")).isEqualTo(SURVIVAL_BY_HAND);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, <none>",
    "1.0, 0.0, <none>",
    "Yes, no, <none>",
    "2.0, 1.0, 2",
    "Broken, ok, broken"
  })
  void readsEventsAsTheCsvReaderGivesThem(String failed, String censored, String failureValue)
      throws Exception {
    WorkflowNode node =
        survivalOf("time,event\n1.5,%1$s\n2,%2$s\n3,%1$s\n4,%2$s\n".formatted(failed, censored))
            .set("failureValue", failureValue);

    assertThat(node.execute().table("Curve").numbers("Survival")).isEqualTo(SURVIVAL_BY_HAND);
  }

  @Test
  void readsDurationsInTheChosenUnit() throws Exception {
    WorkflowNode node =
        survivalOf(
            columns("time", DurationCellFactory.TYPE),
            row(Duration.ofMinutes(90)),
            row(Duration.ofDays(2)));

    assertThat(node.execute().table("Curve").numbers("Time")).containsExactly(0.0625, 2.0);
    assertThat(node.set("durationUnit", "HOURS").execute().table("Curve").numbers("Time"))
        .containsExactly(1.5, 48.0);
    assertThat(node.view().contains("time (hours)")).isTrue();
  }

  @Test
  void readsDateBasedDurations() throws Exception {
    WorkflowNode node =
        survivalOf(
            columns("time", PeriodCellFactory.TYPE),
            row(Period.ofDays(10)),
            row(Period.of(1, 6, 1)));

    // 1.5 * 365.25 + 1
    assertThat(node.execute().table("Curve").numbers("Time")).containsExactly(10.0, 548.875);
  }

  @Test
  void keepsTheGroupColumnsTypeAndGivesItADomain() throws Exception {
    DataTableSpec spec =
        columns(
            "time",
            DoubleCell.TYPE,
            "int",
            IntCell.TYPE,
            "long",
            LongCell.TYPE,
            "double",
            DoubleCell.TYPE,
            "flag",
            BooleanCell.TYPE,
            "text",
            StringCell.TYPE);
    WorkflowNode source =
        workflow.table(spec, row(1.0, 9, 9L, 0.5, false, "9"), row(2.0, 10, 10L, 4.3, true, "10"));
    WorkflowNode node = workflow.add(SURVIVAL, source);

    for (String column : List.of("int", "long", "double", "flag", "text")) {
      ResultTable summary = node.set("groupColumn", column).execute().table("Summary");
      assertThat(summary.spec("Group").getType()).isEqualTo(spec.getColumnSpec(column).getType());
      assertThat(summary.cells("Group")).isEqualTo(source.table("Table").cells(column));
      assertThat(summary.spec("Group").getDomain())
          .isEqualTo(source.table("Table").spec(column).getDomain());
    }
  }

  @Test
  void takesMissingCellsBlankTextAndNanAsMissing() throws Exception {
    WorkflowNode node =
        survivalOf(
            columns("time", DoubleCell.TYPE, "event", StringCell.TYPE),
            row(1.0, "yes"),
            row(null, "yes"),
            row(Double.NaN, "no"),
            row(2.0, " "));

    assertThat(node.execute().table("Summary").numbers("Units")).containsExactly(1.0);
    assertThat(node.message()).contains("3 rows with a missing value");
  }

  @Test
  void addsCountsBeyondTheRangeOfInt() throws Exception {
    WorkflowNode node = survivalOf("time,count\n1,15000000000\n2,5000000000\n").execute();

    assertThat(node.table("Summary").cells("Units")).containsExactly(new LongCell(20_000_000_000L));
    assertThat(node.table("Curve").numbers("Survival")).containsExactly(0.25, 0.0);
  }
}
