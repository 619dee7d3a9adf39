package org.residua.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.analysis.message.BadInputException;

class CsvTableTest {
  private static void assertRefused(String file, String... parts) {
    assertThatThrownBy(() -> Reading.of(file.getBytes(ISO_8859_1), Dialect.DETECTED))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t|g\n1.5|a\n1200|b",
        "t, g\n1.5, \"a\" \n1.2e3, \"b\"\n",
        "t\tg\n+1.5\t \"a\"\n1 200\t=\"b\"\n\u001A",
        "\"sep=;\",,\nt;g\n1,5;a\n1\u202F200,0;b\n",
        "t,g\n\"1,5\",a\n\"1.200,0\",b\n",
        "t,g,,\n1.5,a\n1'200,b,,\n",
        "t;weight, kg;g\n1,5;2,5;a\n1200;3,5;b\n",
        "\"Pumps\" of 2024, \"all\n# note; more\n\nt,g\n1.5,a\n1200,b\n",
        "T,,\nt,g,note\n1.5,a,\"one\ntwo\"\n1200,b,12\" pipe\n",
        "t,g\n１．５,a\n１２００,b\n",
        "Year,2024\nt,g\n1.5,a\n1200,b\n"
      })
  void readsLikeTheCleanFile(String file) {
    Reading reading = Reading.of(file);

    assertThat(reading.times()).containsExactly(1.5, 1200.0);
    assertThat(reading.groups()).containsExactly("a", "b");
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void commasInASingleColumnAreDecimal() {
    assertThat(Reading.of("t\n1,5\n2,25\n").times()).containsExactly(1.5, 2.25);
  }

  @Test
  void ambiguousNumberNeedsTheOption() {
    assertRefused("t;g\n7;a\n1,234;a\n", "row 3", "1234", "1.234", "--decimal");
    assertRefused("t;g\n1.234;a\n", "row 2", "--decimal");
    assertRefused("t,g\n\"1,234\",a\n", "row 2", "--decimal");
    byte[] file = "t;g\n1,234;a\n".getBytes(UTF_8);
    assertThat(Reading.of(file, new Dialect(null, null, DecimalMark.POINT, null, null)).times())
        .containsExactly(1234.0);
    assertThat(Reading.of(file, new Dialect(null, null, DecimalMark.COMMA, null, null)).times())
        .containsExactly(1.234);
  }

  @Test
  void pointIsDecimalBetweenCommasAndDoubtedBetweenTabs() {
    assertThat(Reading.of("t,g\n1.234,a\n").warnings()).isEmpty();
    Reading tabs = Reading.of("t\tg\n1.234\ta\n");
    assertThat(tabs.times()).containsExactly(1.234);
    assertThat(tabs.warnings()).singleElement().asString().contains("--decimal");
  }

  @Test
  void lastRowOfABigFileDecidesTheFirst() {
    String start = "t;g\n" + "1,234;a\n".repeat(20_000);

    assertThat(Reading.of(start + "0,5;a\n").times().get(0)).isEqualTo(1.234);
    assertThat(Reading.of(start + "1,234,567;a\n").times().get(0)).isEqualTo(1234);
    assertThat(Reading.of(start + "0.5;a\n").warnings())
        .singleElement()
        .asString()
        .contains("read as 1234", "row 20002");
  }

  @Test
  void mixedMarksAreRefusedHoweverLate() {
    assertRefused("t;g\n1.5;a\n2,5;a\n", "row 3", "row 2 has \"1.5\"");
    assertRefused("t,g\n" + "1.234,a\n".repeat(20_000) + "\"2,5\",a\n", "row 20002", "--decimal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"01.02.2024", "12:30", "5%", "1d", "0x10", "1,23,4", "1 2", "e5", "1e"})
  void otherTextIsNoNumber(String cell) {
    assertThat(Reading.of("t;g\n" + cell + ";a\n").times().get(0)).isNaN();
  }

  @Test
  void dashAndNoneAreMissingOnlyAmongNumbers() {
    assertThat(Reading.of("t,g\n1,None\n2,-\n3,#N/A\n4, na \n").groups())
        .containsExactly("None", "-", "", "");
    Reading own =
        Reading.of(
            "t,g\n-99,NA\n".getBytes(UTF_8), new Dialect(null, null, null, null, List.of("-99")));
    assertThat(own.times().get(0)).isNaN();
    assertThat(own.groups()).containsExactly("NA");
  }

  @Test
  void raggedRowsAreRefusedWhereCellsMayHaveShifted() {
    assertRefused("t,g\n1,a\n2,5,b\n", "Row 3", "3 cells", "has 2");
    assertRefused("t,g,note\n1,a,\n2,5,b,\n", "Row 3", "4 cells");
    assertRefused("t,g\n1,a\n2", "Row 3", "1 cell");
    assertThat(Reading.of("t,g,note\n1,a\n").warnings())
        .singleElement()
        .asString()
        .contains("Row 2");
  }

  @Test
  void brokenQuotesSwallowNoRows() {
    assertRefused("t,g\n1,a\n2,\"b\n3,c\n", "Row 3", "never closed");
    assertRefused("t,g\n1, \"a\"\n2,\"b\n3,c\n", "Row 3", "quote");
    assertRefused("t,g\n1,a\n2,\"b\"c\n", "Row 3", "closing quote");
    assertRefused("\"t,g\n1,a\n", "Row 1", "never closed");
    assertThat(Reading.of("t,g,note\n1,a,\"\n2,b,\"\n").warnings())
        .singleElement()
        .asString()
        .contains("Row 2", "several lines");
  }

  @Test
  void totalsAndDataAboveTheHeaderAreNoted() {
    assertThat(Reading.of("g,t\na,1\nTotal,1\n").warnings())
        .singleElement()
        .asString()
        .contains("Row 3");
    assertThat(Reading.of("1,a\nt,g\n2,b\n").warnings())
        .singleElement()
        .asString()
        .contains("--skip 1");
    Reading confirmed =
        Reading.of("1,a\nt,g\n2,b\n".getBytes(UTF_8), new Dialect(null, null, null, 1, null));
    assertThat(confirmed.warnings()).isEmpty();
  }

  @Test
  void rowsAreNamedAsASpreadsheetAndAnEditorShowThem() {
    assertThat(Reading.of("Title\r\n\r\nt,g\r\n1,\"a\r\nb\"\r\n,\r\n2,c\r\n").rowNames())
        .containsExactly("4", "6 (line 7)");
    assertThat(Reading.of("sep=;\nt;g\n1;a\n").rowNames()).containsExactly("2 (line 3)");
  }

  @Test
  void codePageIsNoticedInTheLastRow() {
    String file = "t,g\n" + "1,a\n".repeat(20_000) + "2,Łódź\n";
    Charset polish = Charset.forName("windows-1250");

    assertThat(Reading.of(file.getBytes(polish), Dialect.DETECTED).warnings())
        .singleElement()
        .asString()
        .contains("--encoding");
    assertThat(
            Reading.of(file.getBytes(polish), new Dialect(polish, null, null, null, null)).groups())
        .endsWith("Łódź");
    assertRefused("\357\273\277t,g\n" + "1,a\n".repeat(20_000) + "2,\374\n", "Row 20002", "UTF-8");
  }

  @Test
  void negativeNumbersAreToldFromDashes() {
    assertThat(Reading.of("t,g\n-3,a\n-,a\n-0.25,a\n--,a\n").times())
        .containsExactly(-3.0, Double.NaN, -0.25, Double.NaN);
    Dialect coded = new Dialect(null, null, null, null, List.of("-99"));
    assertThat(Reading.of("t,g\n-9,a\n-99,a\n".getBytes(UTF_8), coded).times())
        .containsExactly(-9.0, Double.NaN);
  }

  @Test
  void aColumnOfNumbersOrTextIsWhatItsFirstValueIs() {
    byte[] file = "dose;drug\nnone;none\n1,5;aspirin\n".getBytes(UTF_8);
    List<String> both = List.of("dose", "drug");
    try (Source source = Source.open("-", new ByteArrayInputStream(file))) {
      CsvTable table = new CsvTable(source, Dialect.DETECTED, new Wanted(both, List.of(), both));

      table.next();
      assertThat(List.of(table.isMissing(0), table.isMissing(1))).containsExactly(true, false);
      table.next();
      assertThat(List.of(table.number(0), table.number(1))).containsExactly(1.5, Double.NaN);
    }
  }

  @Test
  void otherFilesAreNamedForWhatTheyAre() {
    assertRefused("", "no table");
    assertRefused("\n  \n", "no table");
    assertRefused("PK\3\4...", "workbook");
    assertRefused("\37\213...", "gunzip");
    assertRefused("a\0\0\0\0b", "not a text file");
    assertRefused("a,t,b;t;c\n1,2,3;4;5\n", "--separator");
  }
}
