package org.geocumul.store;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Seeded damage to run.json and the tables: only a result or an input error may come out. */
class ResultFuzzTest {
  private static final int CASES = Integer.getInteger("geocumul.fuzz", 600);
  private static final List<String> TOKENS =
      List.of(
          "",
          "null",
          "[]",
          "{}",
          "\"\"",
          "-1",
          "1e999",
          "NaN",
          "99999999999",
          "\"\\u0000\"",
          "\"",
          ",",
          "\n",
          "true",
          "\"9999-99-99\"",
          "\"A,,\"",
          "[[\"x\"]]");
  private static final Pattern VALUE = Pattern.compile("\"[^\"\n]*\"|null|[-\\d.]+");

  @TempDir Path folder;

  @Test
  @Timeout(600)
  void damagedFilesAreReadOrRefused() throws IOException {
    SampleResults.store(
        SampleResults.of(OffsetAnalysis.INSTANCE, SampleResults.everything("ONSA")), folder);
    List<String> tables = StoredResults.fileNames(folder);
    Random random = new Random(8);
    int refused = 0;
    for (int i = 0; i < CASES; i++) {
      Path file =
          folder.resolve(i % 3 > 0 ? "run.json" : tables.get(random.nextInt(tables.size())));
      String clean = Files.readString(file);
      String damaged = mutate(clean, random);
      Files.writeString(file, damaged);
      refused += assertDoesNotThrow(this::isRefused, damaged) ? 1 : 0;
      Files.writeString(file, clean);
    }
    assertTrue(refused > CASES / 4 && refused < CASES, "refused: " + refused);
  }

  private boolean isRefused() {
    try {
      // What was read must also be fit to write again.
      return StoredResults.read(folder).run().request().arguments(folder).isEmpty();
    } catch (InputException e) {
      return true;
    }
  }

  private static String mutate(String text, Random random) {
    int at = random.nextInt(text.length());
    String token = TOKENS.get(random.nextInt(TOKENS.size()));
    Matcher value = VALUE.matcher(text);
    return switch (random.nextInt(6)) {
      case 0 -> text.substring(0, at);
      case 1 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
      case 2 -> text.substring(0, at) + text.substring(random.nextInt(text.length()));
      default ->
          value.find(at)
              ? text.substring(0, value.start()) + token + text.substring(value.end())
              : text + token;
    };
  }
}
