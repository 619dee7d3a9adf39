package org.residua.cli.read;

import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * One pass over a file's characters, and then a last line of {@link #END}. A parser that meets END
 * inside a cell knows that a quote was never closed.
 */
final class DecodedText extends Reader {
  /** Unicode sets this code aside for such internal use. */
  static final char END = '\uFFFF';

  private static final int BUFFER = 1 << 16;

  private final Source source;
  private final Encoding encoding;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private long position;
  private boolean lastBytes;
  private boolean ended;
  private long linesToBlank;
  private char previous;
  private String codePage = "";

  /** The first lines come out as spaces, so that they still count but cannot upset a parser. */
  DecodedText(Source source, Encoding encoding, long linesToBlank) {
    this.linesToBlank = linesToBlank;
    this.source = source;
    this.encoding = encoding;
    decoder = encoding.charset().newDecoder();
    position = encoding.markLength();
  }

  /** Throws only once all that stands before a bad byte has been read, so that its row is known. */
  @Override
  public int read(char[] into, int offset, int length) throws CharacterCodingException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      chars.clear();
      decode();
      chars.flip();
      blank();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  /** Whether some bytes so far were not UTF-8, and were taken for Windows-1252. */
  boolean usedCodePage() {
    return !codePage.isEmpty();
  }

  double fractionRead() {
    return (double) position / Math.max(1, source.size());
  }

  /** The source stays open for other passes. */
  @Override
  public void close() {}

  private void decode() throws CharacterCodingException {
    if (lastBytes && !bytes.hasRemaining()) {
      chars.put('\n').put(END);
      ended = true;
      return;
    }
    int count = source.read(bytes.compact(), position);
    bytes.flip();
    lastBytes = count < 0;
    position += Math.max(0, count);
    CoderResult result = decoder.decode(bytes, chars, lastBytes);
    while (result.isError() && encoding.assumed() && chars.hasRemaining()) {
      chars.put(fromCodePage(bytes.get() & 0xFF));
      result = decoder.decode(bytes, chars, lastBytes);
    }
    if (result.isError() && chars.position() == 0) {
      result.throwException();
    }
  }

  private void blank() {
    for (int at = 0; linesToBlank > 0 && at < chars.limit(); at++) {
      char each = chars.get(at);
      if (each == '\r' || (each == '\n' && previous != '\r')) {
        linesToBlank--;
      } else if (each != '\n') {
        chars.put(at, ' ');
      }
      previous = each;
    }
  }

  /** The bytes that Windows-1252 leaves out keep their code, so that different names stay so. */
  private char fromCodePage(int code) {
    if (codePage.isEmpty()) {
      byte[] all = new byte[256];
      for (int each = 0; each < all.length; each++) {
        all[each] = (byte) each;
      }
      codePage = new String(all, Charset.forName("windows-1252"));
    }
    return codePage.charAt(code) == '\uFFFD' ? (char) code : codePage.charAt(code);
  }
}
