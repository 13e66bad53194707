package org.geocumul.tests.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.geocumul.analysis.Findings;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated NGL series, whose files are named for one frame or another. */
class PlateFixedTest {
  private static final String RUN = "cumulate ~/in --model white --periods none --out ~/out";
  private static final double[][] PLACES = {
    {0, 0}, {90, 1e6}, {-120, 5e6}, {40, -4e6}, {170, -2e6}
  };

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''    | none | S000 is fixed to plate EU (EU-plate-fixed); S001, S002, S003, S004 are not",
        "''    | TRS  | --helmert cannot mend this",
        ".IGS14 | TRS | S000 is fixed to plate EU",
        ".NA12 | none | S004 are fixed to plate NA (NA12); S000 is fixed to plate EU"
      })
  void mixedPlatesAreSuspect(String others, String helmert, String expected) throws IOException {
    writeNetwork(".EU", others);
    Product.succeed(folder, RUN + " --helmert " + helmert);

    assertWarned(Warning.Level.SUSPECT, expected);
    assertTrue(findings().frame().contains(", "), findings().frame());
  }

  @Test
  void seriesBesideSolutionsAreNotSentToHelmert() throws IOException {
    writeNetwork(".EU", ".EU");
    Files.writeString(
        folder.resolve("in/day.snx"),
        """
        %=SNX 2.02 TST 17:020:00000 TST 17:010:00000 17:010:86370 P 00003 2 S
        +SOLUTION/ESTIMATE
             1 STAX   GLOB  A    1 17:010:43200 m    2  4.33129700000000E+06 1.00000E-03
             2 STAY   GLOB  A    1 17:010:43200 m    2  5.67555900000000E+05 1.00000E-03
             3 STAZ   GLOB  A    1 17:010:43200 m    2  4.63313400000000E+06 1.00000E-03
        -SOLUTION/ESTIMATE
        %ENDSNX
        """);
    Product.succeed(folder, RUN);

    assertWarned(Warning.Level.SUSPECT, "--helmert cannot mend this");
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "TRS"})
  void aResultOnOnePlateSaysSo(String helmert) throws IOException {
    writeNetwork(".EU", ".EU");
    String terminal = Product.succeed(folder, RUN + " --helmert " + helmert).err();

    assertTrue(terminal.contains("velocities are plate-fixed"), terminal);
    assertFalse(terminal.contains("different frames"), terminal);
    assertTrue(
        Files.readString(folder.resolve("out/solution.snx"))
            .contains("REFERENCE FRAME    EU-plate-fixed"));
  }

  @Test
  void aGlobalDatumTakesARotation() throws IOException {
    writeNetwork(".IGS20", ".IGS20");
    assertFalse(
        Product.succeed(folder, RUN.replace("~/out", "~/global")).err().contains("plate-fixed"));
    try (Stream<Path> files = Files.list(folder.resolve("in"))) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    writeNetwork(".EU", ".EU");
    String run = RUN + " --datum ~/global/solution.snx --helmert ";

    assertFalse(Product.succeed(folder, run + "TRS").err().contains("plate"));
    assertEquals("IGS20", findings().frame());
    Product.succeed(folder, run + "T");
    assertWarned(Warning.Level.SUSPECT, "translations cannot take out");
  }

  private void assertWarned(Warning.Level level, String part) {
    List<Notice> warnings = findings().warnings();
    assertTrue(
        warnings.stream().anyMatch(one -> one.level() == level && one.message().contains(part)),
        warnings::toString);
  }

  private Findings findings() {
    return Product.OPERATIONS.open(folder.resolve("out")).findings();
  }

  private void writeNetwork(String first, String others) throws IOException {
    Random random = new Random(1);
    Files.createDirectories(folder.resolve("in"));
    for (int station = 0; station < PLACES.length; station++) {
      StringBuilder text = new StringBuilder();
      for (int week = 1900; week < 2060; week += 4) {
        int mjd = 44_244 + 7 * week;
        text.append(
            String.format(
                Locale.ROOT,
                "S%03d %s %.4f %d %d 0 %.1f %.4f %.4f %.4f 0 0.001 0.001 0.001 0 0 0%n",
                station,
                Mjd.toDate(mjd),
                Mjd.toDecimalYear(mjd),
                mjd,
                week,
                PLACES[station][0],
                1e-3 * random.nextGaussian(),
                PLACES[station][1] + 1e-3 * random.nextGaussian(),
                1e-3 * random.nextGaussian()));
      }
      String name = "in/S00" + station + (station == 0 ? first : others) + ".tenv";
      Files.writeString(folder.resolve(name), text);
    }
  }
}
