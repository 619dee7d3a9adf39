package org.residua.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.residua.core.Samples.table;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Expected values are counted by hand, or by the definition of being at risk. */
class RiskTableTest {
  private static long[] atRisk(RiskTable table) {
    return IntStream.range(0, table.size()).mapToLong(table::atRisk).toArray();
  }

  @Test
  void aUnitEnteringAtAFailureTimeIsNotAtRiskAtIt() {
    assertThat(atRisk(table("(2,5+] (0,4] (2,3] (0,2]"))).containsExactly(2, 3, 2, 1);
  }

  @Test
  void aUnitCensoredAtAFailureTimeIsAtRiskAtIt() {
    RiskTable table = table("2+ 2 3");
    assertThat(atRisk(table)).containsExactly(3, 1);
    assertThat(table.events(0)).isEqualTo(1);
    assertThat(table.censored(0)).isEqualTo(1);
  }

  @Test
  void unitsFromNewAreAtRiskAtTimeZero() {
    assertThat(atRisk(table("0 -0.0 1 (0.5,2]"))).containsExactly(3, 2, 1);
  }

  @Test
  void timesThatDifferByRoundingAreTied() {
    RiskTable table =
        RiskTable.of(
            Lifetimes.builder()
                .add(0.1 + 0.2, true)
                .add(0.3, false)
                .add(0.7 - 0.4, 1, true, 1)
                .build());
    assertThat(atRisk(table)).containsExactly(2, 1);
    assertThat(table.indexAt(0.7 - 0.4)).isZero();
  }

  @Test
  void differentWholeNumbersAreNeverTied() {
    assertThat(table("1e15 1000000000000001 1000000000000000.5 999999999999999").size())
        .isEqualTo(4);
  }

  @Test
  void countsBeyondAnIntDoNotOverflow() {
    RiskTable table = table("1x12000000000 2+x8000000000");
    assertThat(atRisk(table)).containsExactly(20_000_000_000L, 8_000_000_000L);
    assertThat(table.totalEvents()).isEqualTo(12_000_000_000L);
  }

  @Test
  void findsBreaksInObservation() {
    assertThat(table("1 2 (5,6] (5,7]").firstGap()).contains(new RiskTable.Gap(2, 5));
    assertThat(table("1 2+ (5,6]").firstGap()).contains(new RiskTable.Gap(2, 5));
    assertThat(table("1 2 (2,6]").firstGap()).contains(new RiskTable.Gap(2, 2));
    assertThat(table("1 2+ (2,6]").firstGap()).isEmpty();
    assertThat(table("1 3 (2,6]").firstGap()).isEmpty();
  }

  @Test
  void aBuiltSampleIgnoresLaterRows() {
    Lifetimes.Builder builder = Lifetimes.builder().add(1, true);
    Lifetimes first = builder.build();
    builder.add(1, 2, true, 5);
    assertThat(first.units()).isEqualTo(1);
    assertThat(first.hasDelayedEntry()).isFalse();
  }

  @Test
  void refusesImpossibleRows() {
    for (String row : new String[] {"-1", "NaN", "Infinity", "(3,2]", "(2,2]", "1x-1"}) {
      assertThatIllegalArgumentException().as(row).isThrownBy(() -> Samples.parse(row));
    }
  }

  @Property(tries = 100, seed = "1")
  void agreesWithTheDefinition(@ForAll long seed, @ForAll @IntRange(max = 300) int rows) {
    Lifetimes sample = Samples.random(seed, rows, true);
    RiskTable table = RiskTable.of(sample);
    for (int twentieths = 0; twentieths < 100; twentieths++) {
      double age = twentieths / 20.0;
      long atRisk = 0;
      long events = 0;
      for (int row = 0; row < rows; row++) {
        boolean entered = sample.entry(row) == 0 || sample.entry(row) < age;
        atRisk += entered && age <= sample.time(row) ? sample.count(row) : 0;
        events += sample.time(row) == age && sample.failed(row) ? sample.count(row) : 0;
      }
      assertThat(table.atRiskAt(age)).isEqualTo(atRisk);
      int index = table.indexAt(age);
      assertThat(index >= 0 && table.time(index) == age ? table.events(index) : 0)
          .isEqualTo(events);
    }
  }
}
