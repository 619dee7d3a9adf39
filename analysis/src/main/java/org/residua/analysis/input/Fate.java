package org.residua.analysis.input;

import java.util.Set;
import java.util.regex.Pattern;

/** What a value, or the name of a flag, says of a unit. */
enum Fate {
  FAILED,
  SURVIVING,
  UNKNOWN;

  private static final Set<String> YES =
      Set.of(
          "1",
          "-1",
          "true",
          "yes",
          "y",
          "t",
          "x",
          "ja",
          "j",
          "wahr",
          "oui",
          "vrai",
          "si",
          "sí",
          "sì",
          "sim",
          "verdadero",
          "vero",
          "waar",
          "tak",
          "да",
          "是",
          "はい");
  private static final Set<String> NO =
      Set.of(
          "0", "false", "no", "n", "none", "nein", "falsch", "non", "faux", "não", "nao", "falso",
          "nee", "onwaar", "nej", "nei", "nie", "нет", "否", "いいえ");
  private static final Pattern JOINED_NEGATION =
      Pattern.compile("(?<!\\S)(?:un|non|not)(?=cens|zens|fail|broken)|[未无無]");

  /** The fate that yes or no, in any language, stands for in a column where yes is a failure. */
  static Fate ofFlag(String code) {
    return YES.contains(code) ? FAILED : NO.contains(code) ? SURVIVING : UNKNOWN;
  }

  /** The fate that one of the usual initials stands for, as in F and S or D and A. */
  static Fate ofInitial(String code) {
    return switch (code) {
      case "f", "d", "e" -> FAILED;
      case "s", "c", "a", "r", "w" -> SURVIVING;
      default -> UNKNOWN;
    };
  }

  /** The fate that a text spells out, as "in service", "not failed" or "event-free" do. */
  static Fate ofText(String text) {
    String words = words(text);
    boolean failed = Vocabulary.FAILED.occursIn(words);
    if (failed
        == Vocabulary.any(words, Vocabulary.SURVIVING, Vocabulary.HEALTHY, Vocabulary.CENSORING)) {
      return UNKNOWN;
    }
    Fate fate = failed ? FAILED : SURVIVING;
    return isNegated(words) ? fate.opposite() : fate;
  }

  /** The {@link ColumnNames#words words} of a text, with "uncensored" as "not censored". */
  static String words(String text) {
    return JOINED_NEGATION.matcher(ColumnNames.words(text)).replaceAll("not ");
  }

  Fate opposite() {
    return this == FAILED ? SURVIVING : this == SURVIVING ? FAILED : UNKNOWN;
  }

  /** Only a negation in front counts: "dead, no relapse" is dead. */
  private static boolean isNegated(String words) {
    if (words.endsWith(" free")) {
      return true;
    }
    for (String word : words.split(" ", -1)) {
      if (Vocabulary.NEGATION.occursIn(word)) {
        return true;
      }
      if (Vocabulary.any(word, Vocabulary.FAILED, Vocabulary.SURVIVING, Vocabulary.HEALTHY)) {
        return false;
      }
    }
    return false;
  }
}
