package org.residua.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.residua.analysis.TextTable;
import org.residua.analysis.message.Warnings;
import org.residua.core.Progress;

class LifetimeRowsTest {
  private static InputRules.Builder interval() {
    return InputRules.interval("l", "u");
  }

  @Test
  void readsEveryKindOfInterval() {
    Reading reading = Reading.of(interval(), "l,u / 2,5 / ,3 / 0,3 / 4, / 4,Inf / 6,6 / ,");
    assertThat(reading.rows()).isEqualTo("(2,5] (0,3] (0,3] 4+ 4+ 6");
    assertThat(reading.warnings()).startsWith("Skipped 1 row").hasLineCount(1);
    assertThatThrownBy(() -> Reading.of(interval(), "l,u / 5,2"))
        .hasMessageStartingWith("Column \"u\", row 1: the upper end 2 lies before");
    assertThatThrownBy(interval().event("e")::build).hasMessageContaining("either");
  }

  @Test
  void anIntervalStartsNoEarlierThanItsEntry() {
    assertThat(Reading.of(interval().entry("in"), "l,u,in / ,5,2 / 2,5,2 / 3,,2").rows())
        .isEqualTo("2:(2,5] 2:(2,5] 2:3+");
    InputRules.Builder residual = interval().sample("s").residualValue("r").t0(10.0);
    assertThat(Reading.of(residual.countedFromT0(true), "l,u,s / ,5,r / 1,,r / 1,2,c").rows())
        .isEqualTo("10:(10,15] 10:11+ (1,2]");
    assertThatThrownBy(() -> Reading.of(interval().entry("in"), "l,u,in / 1,5,2"))
        .hasMessageContaining("the entry 2 lies after");
  }

  @Test
  void theEndCensorsAllThatOutliveIt() {
    Reading reading =
        Reading.of(InputRules.time("t").entry("in").end(5.0), "t,in / 4,0 / 5,0 / 6,1 / 9,5");
    assertThat(reading.rows()).isEqualTo("4 5 1:5+");
    assertThat(reading.warnings()).isEmpty();
    assertThat(reading.notes()).contains("Censored 1 row", "Left out 1 row");
    assertThatThrownBy(InputRules.time("t").start(5).end(5.0)::build)
        .hasMessageContaining("must lie after the start");
  }

  @Test
  void startAndEndMustNotSplitAnInterval() {
    String table = "l,u / 0,2 / 2,4 / 4,6 / 6,";
    assertThat(Reading.of(interval().start(2).end(4.0), table).rows())
        .isEqualTo("2:(2,4] 2:4+ 2:4+");
    assertThatThrownBy(() -> Reading.of(interval().start(3), table)).hasMessageContaining("row 2");
    assertThatThrownBy(() -> Reading.of(interval().end(5.0), table)).hasMessageContaining("row 3");
  }

  @Test
  void eachCombinationOfSeveralColumnsIsAStratum() {
    Reading reading =
        Reading.of(
            InputRules.time("t").strata(List.of("a", "b")),
            "t,a,b / 1,x,10 / 2,y,9 / 3,x,9 / 4,x,10");
    assertThat(reading.samples())
        .extracting(each -> each.stratum().label() + ": " + each.observations().size())
        .containsExactly("x, 9: 1", "x, 10: 2", "y, 9: 1");
  }

  @Test
  void manyCombinationsKeepTheirNumbers() {
    Combinations combinations = new Combinations(2);
    for (int row = 0; row < 3000; row++) {
      int wanted = row % 1000;
      assertThat(combinations.indexOf(new int[] {wanted % 40, wanted / 40})).isEqualTo(wanted);
    }
  }

  @Test
  void manyGroupsKeepTheirRows() {
    String rows =
        IntStream.range(0, 4000)
            .mapToObj(i -> " / " + i + "," + i % 2000)
            .collect(Collectors.joining());
    List<ObservedSample> samples =
        Reading.of(InputRules.time("t").group("g"), "t,g" + rows).samples();
    assertThat(samples).hasSize(2000);
    for (int group = 0; group < samples.size(); group++) {
      assertThat(samples.get(group).observations().lower(1)).isEqualTo(2000 + group);
    }
  }

  @Test
  void furtherColumnsFollowTheRuleForMissingValues() {
    Warnings warnings = new Warnings();
    TextTable table =
        TextTable.of(
            "t,mode,id,cost", "1,Seal,a,5", "2,running,a,", "3,seal,,7", "4,seal,b,", "5,SEAL,b,9");
    LifetimeRows rows =
        InputRules.time("t")
            .event("mode")
            .causes(true)
            .build()
            .rows(table, warnings, Progress.NONE);
    InputColumn id = rows.require("id", "ID column (--id)");
    InputColumn cost = rows.requireOfFailures("cost", "cost column (--cost)");
    List<String> read = new ArrayList<>();
    while (rows.next()) {
      read.add(id.text() + (rows.failed() ? " " + rows.cause().label() + " " + cost.text() : ""));
    }
    assertThat(read).containsExactly("a Seal 5", "a", "b Seal 9");
    assertThat(warnings.messages()).singleElement().asString().startsWith("Skipped 2 rows");
  }
}
