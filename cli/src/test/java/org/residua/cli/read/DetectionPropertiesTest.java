package org.residua.cli.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.residua.analysis.message.BadInputException;

class DetectionPropertiesTest {
  private static final List<String> GROUPS =
      List.of("a", "Zürich", "x, y", "x;y", "12\" pipe", "1,5", "t", "€ 5", "p|q");

  /** A random table, saved in a random form. */
  private static final class Saved {
    private final Random random;
    private final String separator;
    private final boolean quoteAll;
    private final List<Double> times = new ArrayList<>();
    private final List<String> groups = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    Saved(Random random, boolean withDecidingRow) {
      this.random = random;
      separator = oneOf(",", ";", "\t");
      quoteAll = random.nextBoolean();
      Locale locale = oneOf(Locale.US, Locale.GERMANY, Locale.FRANCE, new Locale("de", "CH"));
      DecimalFormat format =
          new DecimalFormat(oneOf("0.###", "#,##0.###"), DecimalFormatSymbols.getInstance(locale));
      lines.addAll(oneOf(List.of(), List.of(), List.of("sep=" + separator)));
      lines.addAll(
          oneOf(List.of(), List.of("Fleet, north; 2024", ""), List.of("Fleet" + separator)));
      addLine(oneOf("t", "T", " t "), oneOf("g", "G "));
      int rows = 1 + random.nextInt(6);
      int deciding = withDecidingRow ? random.nextInt(rows) : -1;
      for (int row = 0; row < rows; row++) {
        BigDecimal time =
            BigDecimal.valueOf(random.nextInt(oneOf(900, 99_000, 9_000_000)), oneOf(0, 0, 3));
        times.add(row == deciding ? 0.25 : time.doubleValue());
        groups.add(GROUPS.get(random.nextInt(GROUPS.size())));
        addLine(format.format(times.get(row)), groups.get(row));
        lines.addAll(oneOf(List.of(), List.of(), List.of(""), List.of(separator)));
      }
    }

    Reading read(boolean unicode) {
      String end = oneOf("\n", "\r\n", "\r");
      String text = String.join(end, lines) + oneOf("", end);
      Charset charset = Charset.forName(oneOf("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
      if (unicode || !charset.newEncoder().canEncode(text)) {
        charset = UTF_8;
      }
      String mark = charset.newEncoder().canEncode('\uFEFF') ? oneOf("", "\uFEFF") : "";
      return Reading.of((mark + text).getBytes(charset), Dialect.DETECTED);
    }

    private void addLine(String time, String group) {
      lines.add(cell(time) + separator + cell(group));
    }

    private String cell(String text) {
      boolean quoted = quoteAll || text.contains(separator) || text.contains("\"");
      return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }

  @Property(tries = 250, seed = "1")
  void everyFormGivesTheSameTable(@ForAll Random random) {
    Saved saved = new Saved(random, true);

    Reading reading = saved.read(false);

    assertThat(reading.times()).as("%s", saved.lines).isEqualTo(saved.times);
    assertThat(reading.groups()).isEqualTo(saved.groups);
  }

  @Property(tries = 250, seed = "2")
  void undecidedNumbersAreRightOrQuestioned(@ForAll Random random) {
    Saved saved = new Saved(random, false);
    try {
      Reading reading = saved.read(true);
      // Between commas, 1.234 is what it says: that is the clean file.
      if (!reading.times().equals(saved.times) && !saved.separator.equals(",")) {
        assertThat(reading.warnings())
            .as("%s", saved.lines)
            .anyMatch(each -> each.contains("--decimal"));
      }
    } catch (BadInputException e) {
      assertThat(e).hasMessageContaining("--decimal");
    }
  }

  @Property(tries = 250, seed = "3")
  void anyTextIsReadOrRefusedByName(
      @ForAll
          @Chars({'1', '0', ',', ';', '.', '"', '\n', '\r', ' ', '\t', '=', 'a'})
          @StringLength(max = 30)
          String rest) {
    try {
      Reading reading = Reading.of("t,g\n" + rest);
      assertThat(reading.groups()).hasSameSizeAs(reading.times());
    } catch (BadInputException e) {
      assertThat(e.getMessage()).containsPattern("[Rr]ow \\d");
    }
  }

  /** The reference is the JDK's parser. */
  @Property(tries = 1000, seed = "4")
  void numbersAreReadToTheLastBit(@ForAll Random random) {
    String text =
        BigDecimal.valueOf(random.nextLong() >>> (1 + random.nextInt(30)), random.nextInt(20))
            .toPlainString();
    double expected = Double.parseDouble(text);

    for (DecimalMark mark : DecimalMark.values()) {
      String spelled = text.replace('.', mark.sign());
      assertThat(mark.readPlain(spelled.toCharArray(), 0, text.length())).isEqualTo(expected);
      assertThat(mark.read(spelled)).isEqualTo(expected);
    }
  }

  @Property(seed = "5")
  void guardIsUndoneAndLeavesNoFormula(
      @ForAll @Chars({'=', '+', '-', '@', '\'', '1', 'a', ' '}) @StringLength(max = 4)
          String text) {
    String guarded = FormulaGuard.add(text);

    assertThat(FormulaGuard.remove(guarded)).isEqualTo(text);
    assertThat(guarded).matches("[+-]1+| *([^=+@ -].*)?");
  }
}
