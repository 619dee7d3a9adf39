package org.residua.analysis.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The one rule for when two names of columns are the same. */
public final class ColumnNames {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern WORD_BREAK =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\d]+");

  private ColumnNames() {}

  /** The name without regard to case, outer spaces or the way its accents are encoded. */
  public static String fold(String name) {
    return Codes.fold(Normalizer.normalize(name, Normalizer.Form.NFC));
  }

  /** Whether the name is one of the others, once all are {@link #fold folded}. */
  public static boolean isAmong(String name, Collection<String> others) {
    return others.stream().map(ColumnNames::fold).anyMatch(fold(name)::equals);
  }

  /** The places of those names in a header that are {@link #isAmong among} the wanted ones. */
  public static int[] places(List<String> header, Collection<String> wanted) {
    List<String> folded = wanted.stream().map(ColumnNames::fold).toList();
    return IntStream.range(0, header.size())
        .filter(index -> folded.contains(fold(header.get(index))))
        .toArray();
  }

  /**
   * The words of a name, for guessing what it means: in lower case, without accents, and with
   * single spaces between them. Both "timeToEvent" and "TIME_TO_EVENT" are "time to event".
   */
  public static String words(String name) {
    return WORD_BREAK
        .matcher(withoutAccents(name))
        .replaceAll(" ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }

  static String withoutAccents(String text) {
    return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
  }
}
