package org.residua.cli.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.residua.analysis.message.BadInputException;

/**
 * How a file's bytes become text.
 *
 * @param markLength the bytes of the byte-order mark
 * @param assumed whether nothing speaks for the charset, so that the file may be in a code page
 */
record Encoding(Charset charset, int markLength, boolean assumed) {
  private static final int BYTES_INSPECTED = 4096;

  /** A byte-order mark decides, then the user, then the zero bytes that are typical of UTF-16. */
  static Encoding of(Source source, @Nullable Charset given) {
    ByteBuffer bytes = ByteBuffer.allocate(BYTES_INSPECTED);
    source.read(bytes, 0);
    String start = new String(bytes.array(), 0, bytes.position(), ISO_8859_1);
    refuseOtherFormats(start, source.name());
    if (start.startsWith("\377\376\0\0")) {
      return new Encoding(Charset.forName("UTF-32LE"), 4, false);
    } else if (start.startsWith("\0\0\376\377")) {
      return new Encoding(Charset.forName("UTF-32BE"), 4, false);
    } else if (start.startsWith("\357\273\277")) {
      return new Encoding(UTF_8, 3, false);
    } else if (start.startsWith("\377\376")) {
      return new Encoding(UTF_16LE, 2, false);
    } else if (start.startsWith("\376\377")) {
      return new Encoding(UTF_16BE, 2, false);
    }
    return given == null ? unmarked(start, source.name()) : new Encoding(given, 0, false);
  }

  private static Encoding unmarked(String start, String name) {
    int[] zeros = new int[2];
    for (int at = start.indexOf(0); at >= 0; at = start.indexOf(0, at + 1)) {
      zeros[at % 2]++;
    }
    int more = Math.max(zeros[0], zeros[1]);
    if (more == 0) {
      return new Encoding(UTF_8, 0, true);
    }
    if (more > start.length() / 16 && more > 8 * Math.min(zeros[0], zeros[1])) {
      return new Encoding(zeros[0] == more ? UTF_16BE : UTF_16LE, 0, false);
    }
    throw new BadInputException(
        "There are zero bytes in {}, so it is not a text file. Save the table as CSV, or name its"
            + " encoding (--encoding).",
        name);
  }

  private static void refuseOtherFormats(String start, String name) {
    if (start.startsWith("\320\317\21\340")) {
      throw new BadInputException(
          "The content of {} is an old .xls workbook, or one with a password. Save it as .xlsx"
              + " without a password, or the sheet as CSV.",
          name);
    }
    if (start.startsWith("\37\213")) {
      throw new BadInputException(
          "The content of {} is compressed. Pipe it in: gunzip -c FILE | residua COMMAND - ...",
          name);
    }
  }
}
