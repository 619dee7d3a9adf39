package org.residua.cli.read;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of a file's form. Null leaves it to be detected.
 *
 * @param skip the number of lines above the header
 * @param missing the texts, besides the empty one, that mean a missing value
 * @param sheet the name or number of a workbook's sheet
 */
public record Dialect(
    @Nullable Charset encoding,
    @Nullable Character separator,
    @Nullable DecimalMark decimal,
    @Nullable Integer skip,
    @Nullable List<String> missing,
    @Nullable String sheet) {
  /** Everything is detected. */
  public static final Dialect DETECTED = new Dialect(null, null, null, null, null);

  /** A form in which no sheet is named. */
  public Dialect(
      @Nullable Charset encoding,
      @Nullable Character separator,
      @Nullable DecimalMark decimal,
      @Nullable Integer skip,
      @Nullable List<String> missing) {
    this(encoding, separator, decimal, skip, missing, null);
  }
}
