package org.geocumul.tests.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every command writes the same bytes whatever the locale, time zone, threads and file order. */
class InvarianceTest {
  private static final String CATALOGUES =
      " --stations ~/stations.csv --discontinuities ~/discontinuities.csv --periods annual --quiet";

  /**
   * Turkish folds I oddly and has a decimal comma; the extensions ask for other digits and years.
   */
  private static final Locale ODD = Locale.forLanguageTag("tr-TR-u-nu-arab-ca-buddhist");

  @TempDir static Path folder;

  @BeforeAll
  static void simulate() {
    Product.succeed(
        folder, "simulate --out ~/ --count 4 --years 6 --seed 5 --unlisted-offsets 0.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cumulate | --model flicker-vario",
        "cumulate | --model acs-vario --neighbourhood 3",
        "crossvalidate | --models scs,acs-vario --keep-noise",
        "shortseries | --models scs,common-mode --keep-noise",
        "predict | --model acs-vario",
        "noise | --model flicker --rank",
        "variogram | --model scs --resamples 40",
        "spectrum | --model scs",
        "offsets | --model acs-vario",
      })
  void aCommandGivesTheSameTables(String command, String options) throws IOException {
    String rest = " " + options + CATALOGUES;
    String reversed = " ~/series/S003.csv ~/series/S002.csv ~/series/S001.csv ~/series/S000.csv";

    Product.succeed(folder, command + " ~/series --threads 1 --out ~/plain" + rest);
    elsewhere(command + reversed + " --threads 3 --out ~/odd" + rest);

    assertSameFiles(folder.resolve("plain"), folder.resolve("odd"), ".csv", ".svg");
  }

  @Test
  void simulatingAndStackingSinexGiveTheSameFiles() throws IOException {
    String simulate = "simulate --count 8 --years 1 --format sinex --out ";
    String stack = " --helmert TRS --model white --periods none --quiet --out ";

    Product.succeed(folder, simulate + "~/sinex-plain");
    elsewhere(simulate + "~/sinex-odd");
    Product.succeed(folder, "cumulate ~/sinex-plain/series --threads 1" + stack + "~/stack-plain");
    elsewhere("cumulate ~/sinex-odd/series --threads 3" + stack + "~/stack-odd");

    assertSameFiles(folder.resolve("sinex-plain"), folder.resolve("sinex-odd"), "");
    assertSameFiles(folder.resolve("stack-plain"), folder.resolve("stack-odd"), ".csv");
    assertEquals(afterHeader("stack-plain/solution.snx"), afterHeader("stack-odd/solution.snx"));
  }

  /** The first line has the time of writing. */
  private static List<String> afterHeader(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream().skip(1).toList();
  }

  private static void assertSameFiles(Path first, Path second, String... suffixes)
      throws IOException {
    Map<String, String> expected = Product.files(first, suffixes);
    Map<String, String> actual = Product.files(second, suffixes);
    assertTrue(expected.size() > 1);
    assertEquals(expected.keySet(), actual.keySet());
    expected.forEach((name, text) -> assertTrue(text.equals(actual.get(name)), name + " differs"));
  }

  private static void elsewhere(String line) {
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    Locale.setDefault(ODD);
    TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
    try {
      Product.succeed(folder, line);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }
}
