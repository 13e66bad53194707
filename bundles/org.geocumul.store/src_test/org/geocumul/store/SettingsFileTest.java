package org.geocumul.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.geocumul.analysis.Request;
import org.geocumul.api.InputException;
import org.geocumul.api.Settings;
import org.geocumul.options.CommonOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SettingsFileTest {
  private static final String SAMPLE =
      """
      {
        "format_version": 1,
        "command": "cumulate",
        "settings": {
          "inputs": ["séries"],
          "only": ["A", "B"],
          "from": "2010-03-04",
          "min-years": 2.5,
          "exclude": ["A,2011-01-01,2011-02-01"],
          "sampling": "weekly",
          "threads": 2,
          "epoch": null
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void pathsStartFromTheFilesFolder() throws IOException {
    Request request = read(SAMPLE.getBytes(UTF_8));

    assertEquals(List.of(folder.resolve("séries")), request.get(CommonOptions.INPUTS));
    assertEquals(LocalDate.of(2010, 3, 4), request.get(CommonOptions.FROM).orElseThrow());
    assertEquals(2.5, request.get(CommonOptions.MIN_YEARS));
    assertEquals(Settings.Sampling.WEEKLY, request.get(CommonOptions.SAMPLING));
  }

  static Stream<byte[]> variants() {
    return Stream.of(
        ("\uFEFF" + SAMPLE).getBytes(UTF_8),
        SAMPLE.getBytes(StandardCharsets.UTF_16),
        SAMPLE
            .replace("cumulate", " Cumulate ")
            .replace(": 1,", ": 1.0,")
            .replace(": 2,", ": 2.0,")
            .getBytes(UTF_8),
        ("\uFEFF" + SAMPLE).getBytes(StandardCharsets.UTF_16LE),
        SAMPLE.getBytes(StandardCharsets.ISO_8859_1),
        SAMPLE.replace("\n", "\r\n\r\n").getBytes(UTF_8),
        SAMPLE
            .replace("min-years", "Min_Years")
            .replace("weekly", "WEEKLY")
            .replace("2.5", "\"2.5\"")
            .getBytes(UTF_8),
        SAMPLE
            .replace("[\"séries\"]", "\"séries\"")
            .replace("2010-03-04", "20100304")
            .getBytes(UTF_8));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void aFileAsPeopleSaveItGivesTheCleanRequest(byte[] variant) throws IOException {
    assertEquals(read(SAMPLE.getBytes(UTF_8)), read(variant));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "2.5 | 2,5 | line 8: This is not valid JSON",
        "\"threads\": 2 | \"from\": \"2012-01-01\" | line 11: \"from\" is given twice",
        "\"threads\" | \"treads\" | \"settings.treads\" is no setting",
        "\"threads\" | \"models\" | \"settings.models\" is no setting of cumulate",
        "\"command\" | \"model\" | \"model\" is unknown",
        "\"weekly\" | [\"weekly\", \"native\"] | \"settings.sampling\" is given twice",
        "2010-03-04 | 03/04/2010 | --from: '03/04/2010' is not a date",
      })
  void aMistakeIsRefusedByName(String from, String to, String expected) {
    String message =
        assertThrows(InputException.class, () -> read(SAMPLE.replace(from, to).getBytes(UTF_8)))
            .getMessage();

    assertTrue(message.contains("settings.json") && message.contains(expected), message);
  }

  @Test
  void deepNestingIsRefused() {
    assertThrows(InputException.class, () -> read("[".repeat(100_000).getBytes(UTF_8)));
  }

  private Request read(byte[] content) throws IOException {
    return StoredResults.readSettings(Files.write(folder.resolve("settings.json"), content))
        .request();
  }
}
