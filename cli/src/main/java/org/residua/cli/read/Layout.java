package org.residua.cli.read;

import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;
import org.residua.cli.read.RowReader.Syntax;

/**
 * Finds a file's separator and header. Each separator is tried on the first rows, and the one wins
 * that best shows the wanted columns. If none shows them all, they may be aligned with spaces.
 */
final class Layout {
  /** In the order of preference for a file of one column, whose commas are decimal commas. */
  private static final String SEPARATORS = ";\t|,";

  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=(\\\\t|[^\"\r\n])\"?[,;\t ]*[\r\n]");
  private static final int CHARACTERS_INSPECTED = 1 << 14;

  private Layout() {}

  static Header find(Source source, Dialect dialect, Wanted wanted) {
    Encoding encoding = Encoding.of(source, dialect.encoding());
    if (source.isSheet()) {
      return new FirstRows(source, new Syntax(encoding, ',', 0, false, 0), dialect.skip())
          .header(wanted);
    }
    String start = start(source, encoding);
    Matcher declaration = DECLARATION.matcher(start);
    int hiddenLines = declaration.lookingAt() ? 1 : 0;
    String separators = SEPARATORS;
    if (dialect.separator() != null) {
      separators = dialect.separator().toString();
    } else if (hiddenLines == 1) {
      separators = declaration.group(1).length() > 1 ? "\t" : declaration.group(1);
    }
    List<Header> candidates = new ArrayList<>();
    boolean triedAbsent = false;
    for (int index = 0; index < separators.length(); index++) {
      char separator = separators.charAt(index);
      // All separators that do not occur give the same one column.
      boolean absent = start.indexOf(separator) < 0;
      if (!(absent && triedAbsent)) {
        Syntax syntax =
            new Syntax(encoding, separator, hiddenLines, hasSpacedQuotes(start, separator), 0);
        candidates.add(new FirstRows(source, syntax, dialect.skip()).header(wanted));
      }
      triedAbsent |= absent;
    }
    Header best = best(candidates, source);
    boolean mayBeAligned =
        separators.equals(" ")
            || (separators.equals(SEPARATORS) && best.matches() < wanted.columns().size());
    return mayBeAligned ? alignedIfBetter(best, source, dialect, wanted) : best;
  }

  private static Header alignedIfBetter(
      Header parted, Source source, Dialect dialect, Wanted wanted) {
    Syntax usual = parted.syntax();
    Header best = parted;
    for (int gap = 2; gap >= 1; gap--) {
      Syntax syntax = new Syntax(usual.encoding(), ' ', usual.hiddenLines(), false, gap);
      Header aligned = new FirstRows(source, syntax, dialect.skip()).header(wanted);
      // Any text has single spaces between its words, so there the rows must bear it out.
      boolean plausible =
          aligned.names().size() > 1
              && (aligned.fit() > 0.5 || (gap == 2 && aligned.matches() > 0));
      boolean bestIsPoor =
          best.names().size() <= 1
              || (best.syntax().separator() == ' '
                  && (best.names().contains("") || best.fit() < aligned.fit()));
      if (plausible
          && (aligned.matches() > best.matches()
              || (aligned.matches() == best.matches() && bestIsPoor))) {
        best = aligned;
      }
    }
    return best;
  }

  private static Header best(List<Header> candidates, Source source) {
    Comparator<Header> merit =
        Comparator.comparingInt(Header::matches)
            .thenComparing(header -> header.names().size() > 1 && header.fit() > 0.5)
            .thenComparingDouble(Header::fit)
            .thenComparingInt(header -> header.names().size());
    List<Header> ranked = candidates.stream().sorted(merit.reversed()).toList();
    Header best = ranked.get(0);
    if (ranked.size() > 1
        && best.matches() > 0
        && best.names().size() > 1
        && merit.compare(best, ranked.get(1)) == 0) {
      throw new BadInputException(
          "The cells of {} could be separated by {} or by {}. Name the separator (--separator).",
          source.name(),
          name(best.syntax().separator()),
          name(ranked.get(1).syntax().separator()));
    }
    return best;
  }

  /** What to call a separator in a message. */
  static String name(char separator) {
    return separator == '\t' ? "a tab" : Wording.quoted(String.valueOf(separator));
  }

  private static boolean hasSpacedQuotes(String start, char separator) {
    return separator > ' '
        && (start.contains(separator + " \"")
            || start.contains("\" " + separator)
            || start.contains("\" \n")
            || start.contains("\" \r"));
  }

  private static String start(Source source, Encoding encoding) {
    char[] chars = new char[CHARACTERS_INSPECTED];
    try (DecodedText text = new DecodedText(source, encoding, 0)) {
      return new String(chars, 0, text.read(chars, 0, chars.length));
    } catch (CharacterCodingException reportedWithItsRowLater) {
      return "";
    }
  }
}
