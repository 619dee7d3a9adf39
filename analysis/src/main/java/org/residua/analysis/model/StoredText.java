package org.residua.analysis.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Optional;

/**
 * A text as a model table holds it: in brackets, and percent-encoded. So no CSV reader trims it,
 * takes it for a number or a missing value, or needs to know the file's encoding.
 */
final class StoredText {
  private StoredText() {}

  static String of(String text) {
    return "[" + URLEncoder.encode(text, UTF_8).replace('+', ' ') + "]";
  }

  /** The text behind a cell; empty if {@link #of} gives no such cell. */
  static Optional<String> read(String cell) {
    if (cell.length() < 2) {
      return Optional.empty();
    }
    try {
      return Optional.of(URLDecoder.decode(cell.substring(1, cell.length() - 1), UTF_8))
          .filter(text -> of(text).equals(cell));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
