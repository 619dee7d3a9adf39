package org.residua.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.BadInputException;
import org.residua.analysis.message.Wording;
import org.residua.cli.read.DecimalMark;
import org.residua.cli.read.Dialect;
import picocli.CommandLine.Option;

/** The options that settle a file's form where it cannot be detected. */
final class FileOptions {
  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = 70,
      description = "The input's decimal mark: point or comma (default: detected).")
  private @Nullable DecimalMark decimal;

  @Option(
      names = "--separator",
      paramLabel = "SEP",
      order = 71,
      description = "comma, semicolon, tab, space or any one character (default: detected).")
  private @Nullable String separator;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 72,
      description = "Such as utf-8, windows-1250 or shift_jis (default: detected).")
  private @Nullable String encoding;

  @Option(
      names = "--skip",
      paramLabel = "N",
      order = 73,
      description = "The number of lines above the header (default: detected).")
  private @Nullable Integer skip;

  @Option(
      names = "--missing",
      paramLabel = "V",
      split = ",",
      order = 74,
      description = "The values that mean missing, besides empty (default: NA and its like).")
  private @Nullable List<String> missing;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 75,
      description = "A workbook's sheet, by name or number (default: the one with the columns).")
  private @Nullable String sheet;

  Dialect dialect() {
    if (skip != null && skip < 0) {
      throw new BadInputException("The lines to skip (--skip) must be 0 or more, not {}.", skip);
    }
    return new Dialect(
        encoding == null ? null : charset(encoding),
        separator == null ? null : character(separator),
        decimal,
        skip,
        missing,
        sheet);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "The encoding (--encoding) {} is unknown. Use a name such as utf-8 or windows-1250.",
          Wording.quoted(name));
    }
  }

  private static char character(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (name.length() != 1 || "\"\r\n".contains(name)) {
          throw new BadInputException(
              "The separator (--separator) {} is none of comma, semicolon, tab, space and a single"
                  + " character other than a quote.",
              Wording.quoted(name));
        }
        yield name.charAt(0);
      }
    };
  }
}
