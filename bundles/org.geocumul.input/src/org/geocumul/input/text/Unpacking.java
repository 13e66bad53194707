package org.geocumul.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** Turns a file's bytes into those of its text, in UTF-8 or a legacy code page. */
final class Unpacking {
  private static final int MAX_LAYERS = 3;
  private static final int HEAD_BYTES = 8;
  private static final int Z_TABLE_LIMIT_KIB = 1024;
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");

  /** The first match wins. Without a byte-order mark, the zeros beside ASCII letters tell. */
  private static final List<Map.Entry<String, Charset>> WIDE_ENCODINGS =
      List.of(
          Map.entry("\\xff\\xfe\\x00\\x00.*|([\\t-~]\\x00{3}){2}", UTF_32LE),
          Map.entry("\\x00\\x00\\xfe\\xff.*|(\\x00{3}[\\t-~]){2}", UTF_32BE),
          Map.entry("\\xff\\xfe.*|([\\t-~]\\x00){4}", UTF_16LE),
          Map.entry("\\xfe\\xff.*|(\\x00[\\t-~]){4}", UTF_16BE));

  private static final Map<String, String> OTHER_CONTENT =
      Map.of(
          "PK\3\4", "a zip archive or a workbook. Unpack it, or save the sheet as CSV",
          "\320\317\21\340", "an Office document. Save the sheet as CSV",
          "BZh9", "compressed with bzip2. Unpack it: only gzip and .Z are read",
          "\3757zXZ", "compressed with xz. Unpack it: only gzip and .Z are read",
          "%PDF-", "a PDF document. Give the data as text");

  private Unpacking() {}

  static InputStream text(Path path, InputStream raw) throws IOException {
    InputStream stream = new BufferedInputStream(raw);
    String head = head(stream);
    for (int layer = 0; layer < MAX_LAYERS && head.startsWith("\37"); layer++) {
      stream = new BufferedInputStream(decompressed(stream, head));
      head = head(stream);
    }
    for (Map.Entry<String, String> other : OTHER_CONTENT.entrySet()) {
      if (head.startsWith(other.getKey())) {
        throw new UnrecognisedException(path, "The file is " + other.getValue() + ".");
      }
    }
    return head.chars().allMatch(c -> c > 0 && c < 0xfe) ? stream : narrowed(stream, head);
  }

  private static InputStream decompressed(InputStream stream, String head) throws IOException {
    if (head.startsWith("\37\213")) {
      return new GZIPInputStream(stream, 1 << 16);
    }
    return head.startsWith("\37\235") ? lempelZivWelch(stream) : stream;
  }

  private static InputStream lempelZivWelch(InputStream stream) throws IOException {
    try {
      return new ZCompressorInputStream(stream, Z_TABLE_LIMIT_KIB);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException("invalid .Z header", e);
    }
  }

  private static InputStream narrowed(InputStream stream, String head) throws IOException {
    for (Map.Entry<String, Charset> encoding : WIDE_ENCODINGS) {
      if (head.matches("(?s)" + encoding.getKey())) {
        return ReaderInputStream.builder()
            .setReader(new InputStreamReader(stream, encoding.getValue().newDecoder()))
            .setCharset(UTF_8)
            .get();
      }
    }
    return stream;
  }

  private static String head(InputStream stream) throws IOException {
    stream.mark(HEAD_BYTES);
    byte[] head = stream.readNBytes(HEAD_BYTES);
    stream.reset();
    return new String(head, ISO_8859_1);
  }
}
