package org.residua.analysis.lifetimes;

import static java.time.temporal.ChronoUnit.DAYS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.residua.analysis.lifetimes.Built.lives;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.residua.analysis.Outcome;
import org.residua.analysis.message.BadInputException;

/** Dates are written by java.time, and the ages expected are its differences in days. */
class DateDetectionTest {
  private static final LocalDate AS_OF = LocalDate.of(2023, 12, 31);
  private static final String HEADER = "INSTALLED|FAILED";
  private static final int TABLES = 60;

  private static LocalDate anyDay(Random random) {
    return AS_OF.minusDays(random.nextInt(25_000));
  }

  private static String[] register(List<LocalDate> installed, DateTimeFormatter format) {
    return Stream.concat(
            Stream.of(HEADER),
            installed.stream().map(day -> day.atStartOfDay().format(format) + "|"))
        .toArray(String[]::new);
  }

  private static double[] ages(List<LocalDate> installed) {
    return installed.stream().mapToDouble(day -> (double) DAYS.between(day, AS_OF)).toArray();
  }

  private static Built built() {
    return Built.asOf(AS_OF.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yyyy-MM-dd|en", "yyyy/M/d|en", "yyyy.MM.dd|en", "yyyyMMdd|en",
            "yyyy-MM-dd HH:mm:ss.SSS|en",
        "d MMM yyyy|en", "dd-MMM-yy|en", "MMMM d, yyyy|en", "EEEE, d MMMM yyyy|en",
            "ddMMMyyyy:HH:mm:ss|en",
        "d. MMMM yyyy|de", "dd. MMM yyyy|de", "d MMM yyyy|fr", "d 'de' MMMM 'de' yyyy|es",
            "d MMM yyyy|it",
        "d MMM yyyy|nl", "yyyy\u5e74M\u6708d\u65e5|ja"
      })
  void aSpellingThatShowsItsOrderIsAlwaysRead(String pattern, String language) {
    Random random = new Random(pattern.hashCode());
    List<LocalDate> days = Stream.generate(() -> anyDay(random)).limit(200).toList();
    Outcome outcome =
        built()
            .run(
                register(
                    days, DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language))));

    assertThat(outcome.numbers("lifetimes", "Time")).containsExactly(ages(days));
    assertThat(outcome.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dd/MM/yyyy",
        "M/d/yyyy",
        "d.M.yyyy",
        "MM-dd-yyyy",
        "ddMMyyyy",
        "M/d/yyyy h:mm a",
        "dd.MM.yy"
      })
  void oneRowAnywhereDecidesAndWithoutItTheSettingMust(String pattern) {
    Random random = new Random(pattern.hashCode());
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    for (int table = 0; table < TABLES; table++) {
      List<LocalDate> days =
          new ArrayList<>(
              Stream.generate(() -> anyDay(random).withDayOfMonth(1 + random.nextInt(12)))
                  .filter(day -> day.getDayOfMonth() != day.getMonthValue())
                  .limit(1L + random.nextInt(8))
                  .toList());
      built().assertRefuses(List.of(register(days, format)), "--date-format", "dmy or mdy");
      Built told = built().format(pattern.startsWith("d") ? "dmy" : "mdy");
      assertThat(told.run(register(days, format)).numbers("lifetimes", "Time"))
          .containsExactly(ages(days));

      days.add(anyDay(random).withDayOfMonth(13 + random.nextInt(16)));
      Collections.shuffle(days, random);
      assertThat(built().run(register(days, format)).numbers("lifetimes", "Time"))
          .containsExactly(ages(days));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"dd/MM/yy", "M/d/yy", "yy-MM-dd", "yy/M/d", "d-M-yy"})
  void withShortYearsTheResultIsRightOrRefused(String pattern) {
    Random random = new Random(pattern.hashCode());
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    for (int table = 0; table < TABLES; table++) {
      List<LocalDate> days =
          Stream.generate(() -> anyDay(random)).limit(1L + random.nextInt(4)).toList();
      String[] lines = register(days, format);
      assertThat(built().format(pattern).run(lines).numbers("lifetimes", "Time"))
          .containsExactly(ages(days));
      try {
        assertThat(built().run(lines).numbers("lifetimes", "Time")).containsExactly(ages(days));
      } catch (BadInputException refusal) {
        assertThat(refusal).hasMessageContaining("--date-format");
      }
    }
  }

  @Test
  void rowsThatContradictEachOtherAreBothNamed() {
    List<String> lines = List.of(HEADER, "25/12/2023|", "01/02/2023|", "12/26/2023|");

    built().assertRefuses(lines, "\"12/26/2023\" in row 3", "\"25/12/2023\" in row 1");
    assertThat(
            built()
                .format("dmy")
                .rejecting()
                .run(lines.toArray(String[]::new))
                .column("rejected", "Row"))
        .containsExactly("3");
  }

  @Test
  void aColumnThatCannotTellFollowsTheOthersButOneThatCanDoesNot() {
    Outcome follows = built().run(HEADER, "25/01/2023|01/02/2023");
    assertThat(lives(follows)).isEqualTo("7");
    assertThat(follows.notes()).contains("\"FAILED\"", "dmy");

    assertThat(lives(built().run(HEADER, "25/01/2023|01/27/2023"))).isEqualTo("2");
    assertThat(lives(built().run(HEADER, "01/01/2023|02/02/2023"))).isEqualTo("32");
  }

  @Test
  void warnsOfAColumnThatASpreadsheetHasHalfConverted() {
    assertThat(built().run(HEADER, "25/01/2023|", "2023-05-02|").warnings()).contains("swapped");
    assertThat(built().run(HEADER, "25/01/2023|", "2023-05-22|").warnings()).isEmpty();
  }

  @Test
  void dayNumbersAndPartialDatesAreReadOnlyWhenAsked() {
    built().assertRefuses(List.of(HEADER, "44256|44576"), "day number", "excel");
    assertThat(lives(built().format("excel").run(HEADER, "44256|44576.5", "44287.0|")))
        .isEqualTo("320.5 1004+");
    built().format("excel").assertRefuses(List.of(HEADER, "44256|1"), "--event");

    built().assertRefuses(List.of(HEADER, "2019|2023"), "names no day", "yyyy");
    assertThat(lives(built().format("yyyy").unit(AgeUnit.YEARS).run(HEADER, "2019|2023")))
        .isEqualTo("4");
    assertThat(lives(built().format("MM/YYYY").run(HEADER, "02/2023|3/2023"))).isEqualTo("28");
  }

  @Test
  void aPatternIsTakenAsItIsMeant() {
    assertThat(lives(built().format("dd/mm/yyyy").run(HEADER, "1/2/2023|03/02/2023")))
        .isEqualTo("2");
    assertThat(
            lives(
                built()
                    .format("DD.MM.YYYY hh:mm")
                    .run(HEADER, "01.02.2023 06:00|01.02.2023 18:00")))
        .isEqualTo("0.5");
    built().format("dym").assertRefuses(List.of(HEADER), "--date-format", "none of dmy");
    built()
        .format("dd/MM/yyyy")
        .assertRefuses(List.of(HEADER, "02/25/2023|"), "row 1", "dd/MM/yyyy");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-02-29",
        "2021-03-01 25:00",
        "<2021-03-01",
        "2021-03-01?",
        "ca. 1 May 2021",
        "1/2/3",
        "?"
      })
  void whatIsNoDateIsNeverReadAsOneOrAsEmpty(String text) {
    built().assertRefuses(List.of(HEADER, "2020-01-01|" + text), "row 1", "no date");
  }
}
