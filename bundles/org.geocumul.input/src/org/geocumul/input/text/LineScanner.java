package org.geocumul.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.geocumul.api.InputException;
import org.jspecify.annotations.Nullable;

/** Cuts bytes into lines, at LF, CR or CRLF. ASCII lines, nearly all, cost one scan and a copy. */
final class LineScanner {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long SPACES = 0x2020202020202020L;
  private static final long HIGH_BITS = 0x8080808080808080L;
  private static final byte DOS_END_OF_FILE = 0x1a;
  private static final Charset LEGACY = Charset.forName("windows-1252");

  private final Path path;
  private final InputStream stream;
  private final Limits limits;
  private byte[] buffer = new byte[1 << 16];
  private int start;
  private int end;
  private long totalBytes;
  private int count;
  private boolean afterCarriageReturn;
  private boolean ended = true;
  private int firstLegacyLine;

  LineScanner(Path path, InputStream stream, Limits limits) {
    this.path = path;
    this.stream = stream;
    this.limits = limits;
  }

  @Nullable String next() throws IOException {
    if (afterCarriageReturn && (start < end || fill()) && buffer[start] == '\n') {
      start++;
    }
    afterCarriageReturn = false;
    boolean plain = true;
    int length = 0;
    while (true) {
      length = nextSpecial(start + length) - start;
      if (length > limits.lineBytes()) {
        throw error("The line is longer than the limit of " + limits.lineBytes() + " bytes.");
      }
      if (start + length == end) {
        if (!fill()) {
          return length == 0 ? null : take(length, plain, false);
        }
        continue;
      }
      byte special = buffer[start + length];
      if (special == '\n' || special == '\r') {
        afterCarriageReturn = special == '\r';
        return take(length, plain, true);
      }
      if (special == 0) {
        throw zeroByte();
      }
      plain &= special == '\t';
      length++;
    }
  }

  int count() {
    return count;
  }

  boolean lastWasEnded() {
    return ended;
  }

  int firstLegacyLine() {
    return firstLegacyLine;
  }

  /** The first control or non-ASCII byte from here on, looking at eight bytes at a time. */
  private int nextSpecial(int from) {
    byte[] bytes = buffer;
    int at = from;
    for (; at <= end - Long.BYTES; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at);
      long special = ((word - SPACES) | word) & HIGH_BITS;
      if (special != 0) {
        return at + Long.numberOfTrailingZeros(special) / Byte.SIZE;
      }
    }
    while (at < end && bytes[at] >= ' ') {
      at++;
    }
    return at;
  }

  private String take(int length, boolean plain, boolean hasEnd) {
    if (count == Integer.MAX_VALUE - 1) {
      throw error("The file has too many lines.");
    }
    count++;
    String line = plain ? new String(buffer, start, length, ISO_8859_1) : decode(length);
    start += hasEnd ? length + 1 : length;
    ended = hasEnd;
    return line;
  }

  private String decode(int length) {
    int kept = buffer[start + length - 1] == DOS_END_OF_FILE ? length - 1 : length;
    try {
      // Files joined with cat keep their byte-order marks, so any line may start with one.
      String line = UTF_8.newDecoder().decode(ByteBuffer.wrap(buffer, start, kept)).toString();
      return line.startsWith("\uFEFF") ? line.substring(1) : line;
    } catch (CharacterCodingException notUtf8) {
      firstLegacyLine = firstLegacyLine == 0 ? count : firstLegacyLine;
      return new String(buffer, start, kept, LEGACY);
    }
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    end -= start;
    start = 0;
    if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * end);
    }
    int read = stream.read(buffer, end, buffer.length - end);
    if (read < 0) {
      return false;
    }
    end += read;
    totalBytes += read;
    if (totalBytes > limits.totalBytes()) {
      throw error("The text is larger than the limit of " + limits.totalBytes() + " bytes.");
    }
    return true;
  }

  private InputException zeroByte() {
    // A PNG file's first zero is on its third line; later zeros are a hole in a text file.
    return count < 3
        ? new UnrecognisedException(path, "The file is binary, not text. Give the data as text.")
        : error("The line holds zero bytes: the file is binary or damaged.");
  }

  private InputException error(String cause) {
    return new InputException(path, count + 1, cause + " Check that this is the right file.");
  }
}
