package org.geocumul.sinex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.geocumul.api.DataSpan;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Technique;
import org.geocumul.api.run.NetworkLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SINEX files whose data coincide, and files whose data only seem to. */
class RivalSolutionsTest {
  private static final String DAY = "20:010:00000 20:010:86370 20:010:43200";

  @TempDir Path folder;

  /**
   * {@code epochs} are the start, the end and the mean; a station's place follows from its code.
   */
  private static String solution(String agency, String epochs, double shiftMetres, String codes) {
    StringBuilder spans = new StringBuilder();
    StringBuilder estimates = new StringBuilder();
    int index = 0;
    for (char letter : codes.toCharArray()) {
      String code = String.valueOf(letter).repeat(4);
      spans.append(" " + code + "  A    1 P " + epochs + "\n");
      double[] position = {6_378_137 + shiftMetres, 100.0 * letter, 0};
      for (int axis = 0; axis < 3; axis++) {
        estimates.append(
            String.format(
                Locale.ROOT,
                " %5d STA%c   %s  A    1 %s m    2 %21.14E 1.00000E-03\n",
                ++index,
                "XYZ".charAt(axis),
                code,
                epochs.substring(26),
                position[axis]));
      }
    }
    return String.format(
            Locale.ROOT,
            "%%=SNX 2.02 %s 20:100:00000 %1$s %s P %05d 2 S\n",
            agency,
            epochs.substring(0, 25),
            index)
        + ("+SOLUTION/EPOCHS\n" + spans + "-SOLUTION/EPOCHS\n")
        + ("+SOLUTION/ESTIMATE\n" + estimates + "-SOLUTION/ESTIMATE\n%ENDSNX\n");
  }

  private NetworkLoader.Loaded load(String first, String second) {
    return SinexLoading.load(
        SinexLoading.write(folder, "first.snx", first),
        SinexLoading.write(folder, "second.snx", second));
  }

  @ParameterizedTest
  @CsvSource({
    "ESA, " + DAY + ", 0.002",
    "ESA, " + DAY + ", 0",
    "COD, " + DAY + ", 0.002",
    "ESA, 20:009:86382 20:010:86382 20:010:43182, 0.002",
    "COD, 20:010:00000 20:010:86370 20:010:30000, 0.002",
    "ESA, 20:010:43200 20:011:43200 20:011:00000, 0.002",
    "ESA, 20:009:00000 20:011:86370 20:010:43100, 0.002",
    "COD, 20:005:00000 20:011:86370 20:008:43200, 0.002",
    "COD, 20:010:36000 20:010:43200 20:010:39600, 0.002"
  })
  void twoSolutionsOfTheSameDataAreRefusedByName(String agency, String epochs, double shift) {
    String first = solution("COD", DAY, 0, "ABC");
    for (String codes : List.of("ABC", agency.equals("COD") ? "BCD" : "CDE")) {
      String second = solution(agency, epochs, shift, codes);
      for (String text :
          List.of(second, second.replaceAll("(?s)\\+SOLUTION/EPOCHS.*EPOCHS\n", ""))) {
        String message =
            SinexLoading.assertRefused("two solutions of the same data", () -> load(first, text))
                .getMessage();
        assertTrue(message.contains("first.snx (agency COD,"), message);
        assertTrue(message.contains("second.snx (agency " + agency + ","), message);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    DAY + ", ESA, 20:011:00000 20:011:86370 20:011:43200",
    "20:009:75600 20:011:43200 20:010:43200, ESA, 20:011:00000 20:011:86370 20:011:43200",
    "20:009:00000 20:011:86370 20:010:43200, COD, 20:010:00000 20:012:86370 20:011:43200",
    "20:009:00000 20:011:86370 20:010:43200, COD, 20:011:00000 20:011:86370 20:011:43200",
    "20:005:00000 20:011:86370 20:008:43200, COD, 20:006:00000 20:012:86370 20:009:43200",
    "20:010:00000 20:010:43200 20:010:21600, ESA, 20:010:43200 20:011:00000 20:010:64800"
  })
  void successiveArcsMayOverlap(String firstEpochs, String agency, String secondEpochs) {
    Network network =
        load(solution("COD", firstEpochs, 0, "AB"), solution(agency, secondEpochs, 0.002, "AB"))
            .network();
    assertEquals(List.of(2, 2), network.series().stream().map(StationSeries::size).toList());
  }

  /** Days 12 to 15, each with this span; # stands for its own day. */
  private Path[] sequence(String agency, String span) {
    return IntStream.rangeClosed(12, 15)
        .mapToObj(
            day ->
                SinexLoading.write(
                    folder,
                    agency + day + ".snx",
                    solution(
                        agency, (span + " 20:#:43200").replace("#", "0" + day), day * 1e-4, "AB")))
        .toArray(Path[]::new);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "20:012:00000 20:018:86370",
        "95:001:00000 23:001:00000",
        "20:001:00000 20:001:86370",
        "20:012:00000 20:#:86370",
        "20:#:00000 49:365:86399"
      })
  void spansThatAreNotASolutionsOwnMakeNoRivals(String span) {
    Path[] days = sequence("COD", span);
    NetworkLoader.Loaded loaded = SinexLoading.load(days);
    assertEquals(4, loaded.network().solutions().size());
    SinexLoading.assertWarned(loaded, "state spans of data that overlap");
    for (List<DataSpan> spans : loaded.network().dataSpans().values()) {
      assertTrue(spans.stream().allMatch(one -> one.endMjd() - one.startMjd() < 3), span);
    }

    Path rival =
        SinexLoading.write(
            folder,
            "rival.snx",
            solution("ESA", "20:013:00000 20:013:86370 20:013:40000", 0, "AB"));
    SinexLoading.assertRefused(
        "COD13.snx", () -> SinexLoading.load(days[0], days[1], days[2], days[3], rival));
  }

  @Test
  void slidingArcsMayDifferInLengthAndKeepTheirSpans() {
    NetworkLoader.Loaded loaded =
        load(
            solution("ILR", "20:005:70000 20:011:20000 20:008:43200", 0, "AB"),
            solution("ILR", "20:006:01000 20:012:80000 20:009:43200", 0.002, "AB"));
    assertEquals(2, loaded.network().dataSpans().getOrDefault("AAAA", List.of()).size());
    SinexLoading.assertWarned(loaded, "the formal errors are too small");
  }

  @Test
  void otherDataThatWereCarriedToTheSameEpochAreNotCalledTheSame() {
    String carried = solution("COD", "20:020:00000 20:020:86370 20:010:43200", 0.002, "AB");
    SinexLoading.assertRefused(
        "though their data differ", () -> load(solution("COD", DAY, 0, "AB"), carried));
  }

  @Test
  void partsOfANetworkStayApart() {
    Network network = load(solution("COD", DAY, 0, "AB"), solution("ESA", DAY, 0, "CD")).network();
    assertEquals(
        "[[AAAA, BBBB], [CCCC, DDDD]]",
        network.solutions().stream().map(InputSolution::stations).toList().toString());
  }

  @Test
  void oneAgencysSubNetworksMayShareTieStations() {
    NetworkLoader.Loaded loaded =
        load(solution("COD", DAY, 0, "ABC"), solution("COD", DAY, 0.002, "CDE"));

    assertEquals(
        List.of(1, 1, 1, 1, 1),
        loaded.network().series().stream().map(StationSeries::size).toList());
    SinexLoading.assertWarned(loaded, "CCCC: Of the duplicate rows");
  }

  @Test
  void aCopyUnderAnotherNameIsReadOnce() {
    String text = solution("COD", DAY, 0, "AB");
    NetworkLoader.Loaded loaded = load(text, text.replace("\n", "\r\n"));
    assertEquals(1, loaded.network().solutions().size());
    SinexLoading.assertWarned(loaded, "second.snx repeats the solution of");
    assertFalse(loaded.warnings().toString().contains("duplicate"));
  }

  @Test
  void eachStationKeepsItsTechnique() {
    String next = solution("ESA", "20:011:00000 20:011:86370 20:011:43200", 0, "BCD");
    Network network =
        load(
                solution("COD", DAY, 0, "AB").replace(" P ", " L "),
                next.replace(" P 0", " C 0").replace("CCCC  A    1 P", "CCCC  A    1 R"))
            .network();
    assertEquals(
        Map.of(
            "AAAA",
            Technique.SLR,
            "BBBB",
            Technique.COMBINED,
            "CCCC",
            Technique.VLBI,
            "DDDD",
            Technique.GNSS),
        network.techniques());
  }
}
