package org.residua.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.analysis.message.BadInputException;

class AlignedRowsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "     t  g\n   1.5  a\n  1200  b\n",
        "t g\n1.5 a\n1200 b",
        "t      g\r\n1,5    a\r\n1200   b\r\n",
        "t g\n 1.5   a  \n\n1200 \t b\n",
        "\"t\" \"g\"\n1.5 \"a\"\n1200 \"b\"\n",
        "Test of pumps\n\n   t  g\n----  -\n 1.5  a\n1200  b\n",
        "Unit name     t  g\nPump 1      1.5  a\nPump 2     1200  b\n",
        "note     t  g\n       1.5  a\nworn  1200  b\n",
        "n t g\n\"very old\" 1.5 a\nnew 1200 b\n"
      })
  void readsColumnsAlignedWithSpaces(String file) {
    Reading reading = Reading.of(file);

    assertThat(reading.times()).containsExactly(1.5, 1200.0);
    assertThat(reading.groups()).containsExactly("a", "b");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void anEmptyCellIsFoundByTheOthersPlaces() {
    Reading reading = Reading.of("  t  g\n     make A\n  5\n 12  make B\n");

    assertThat(reading.times()).containsExactly(Double.NaN, 5.0, 12.0);
    assertThat(reading.groups()).containsExactly("make A", "", "make B");
    assertThat(reading.rowNames()).containsExactly("2", "3", "4");
  }

  @Test
  void aCellUnderNoNameIsRefused() {
    assertThatThrownBy(
            () -> Reading.of("t      g    x\n1      a    1\n2      b    1\n   3        1\n"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Row 4", "2 cells", "under its column's name");
  }

  @Test
  void aSpaceAsTheSeparatorPartsEmptyCellsButTakesAlignedColumnsToo() {
    Dialect spaces = new Dialect(null, ' ', null, null, null);

    assertThat(Reading.of("t g x\n1  7\n2 b 8\n".getBytes(UTF_8), spaces).groups())
        .containsExactly("", "b");
    assertThat(Reading.of(" t  g\n 1  a\n12  b\n".getBytes(UTF_8), spaces).groups())
        .containsExactly("a", "b");
  }
}
