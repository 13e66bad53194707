package org.geocumul.input.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.geocumul.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "Station Zürich\n\n\tsecond €\nlast";
  private static final List<String> LINES = List.of(TEXT.split("\n"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void everyEncodingAndLineEndGivesTheSameLines(String name) throws IOException {
    for (String mark : name.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = (mark + TEXT.replace("\n", end)).getBytes(Charset.forName(name));
        assertEquals(LINES, read(bytes, Limits.DEFAULT));
        assertEquals(LINES, read(gzip(bytes), Limits.DEFAULT));
      }
    }
  }

  @Test
  void linesAreCutAsTheJdkCutsThemAcrossBuffers() throws IOException {
    Random random = new Random(1);
    String[] pieces = {"\r", "\n", "\r\n", "a", "é", "\t", "eight by", "x".repeat(700)};
    for (int round = 0; round < 20; round++) {
      String text =
          "a"
              + random
                  .ints(5000, 0, pieces.length)
                  .mapToObj(at -> pieces[at])
                  .collect(Collectors.joining());
      assertEquals(text.lines().toList(), read(utf8(text), Limits.DEFAULT));
    }
    String split = "x".repeat((1 << 16) - 1) + "\r\nb";
    assertEquals(split.lines().toList(), read(utf8(split), Limits.DEFAULT));
  }

  @Test
  void compressIsUnpacked() throws IOException {
    // The 9-bit codes of a, b, "ab" (257) and a line feed, lowest bit first.
    long codes = 'a' | 'b' << 9 | 257L << 18 | 10L << 27;
    byte[] bytes = {0x1f, (byte) 0x9d, (byte) 0x90, 0, 0, 0, 0, 0};
    for (int at = 0; at < 5; at++) {
      bytes[3 + at] = (byte) (codes >> 8 * at);
    }
    assertEquals(List.of("abab"), read(bytes, Limits.DEFAULT));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 200, 300})
  void onlyTheLastLineCanLackItsEnd(int count) throws IOException {
    try (TextFile file =
        TextFile.open(Files.writeString(folder.resolve("a"), "a\n".repeat(count - 1) + "b"))) {
      for (int line = 1; line <= count; line++) {
        assertEquals(line < count ? "a" : "b", file.nextLine());
        assertEquals(line, file.lineNumber());
        assertEquals(line < count, file.lineWasEnded());
      }
      assertNull(file.nextLine());
    }
  }

  @Test
  void theLimitsAreExact() throws IOException {
    int most = Limits.DEFAULT.lineBytes();
    assertEquals(2, read(utf8("a\n" + "x".repeat(most)), Limits.DEFAULT).size());
    assertRefused(
        "line 2: The line is longer than the limit",
        utf8("a\n" + "x".repeat(most + 1)),
        Limits.DEFAULT);
    byte[] bomb = gzip(utf8("0123456\n".repeat(50_000)));
    assertEquals(50_000, read(bomb, new Limits(80, 400_000)).size());
    assertRefused("larger than the limit of 399999 bytes", bomb, new Limits(80, 399_999));
  }

  @Test
  void whatIsNoTextIsRefusedWithItsCause() throws IOException {
    byte[] archive = gzip(utf8(TEXT));
    assertRefused("cut short", Arrays.copyOf(archive, archive.length - 3), Limits.DEFAULT);
    archive[archive.length - 6] ^= 1;
    assertRefused("damaged", archive, Limits.DEFAULT);
    assertRefused(
        "UTF-16", Arrays.copyOf(TEXT.getBytes(StandardCharsets.UTF_16), 21), Limits.DEFAULT);
    Map.of(
            "", "empty",
            " \n\n", "empty",
            "\n<!DOCTYPE HTML>\n<h1>404</h1>", "web page",
            "PK\3\4", "workbook",
            "\177ELF\2\1\1\0\0", "binary",
            "a\nb\nc\nd\0\0\0", "line 4")
        .forEach((text, cause) -> assertRefused(cause, utf8(text), Limits.DEFAULT));
  }

  private void assertRefused(String cause, byte[] bytes, Limits limits) {
    String message = assertThrows(InputException.class, () -> read(bytes, limits)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private List<String> read(byte[] bytes, Limits limits) throws IOException {
    try (TextFile file =
        TextFile.open(
            Files.write(folder.resolve("a"), bytes), ReadingContext.alone(List.of()), limits)) {
      return Stream.generate(file::nextLine).takeWhile(Objects::nonNull).toList();
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(archive)) {
      gzip.write(bytes);
    }
    return archive.toByteArray();
  }
}
