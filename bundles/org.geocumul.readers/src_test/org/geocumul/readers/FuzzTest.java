package org.geocumul.readers;

import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Event;
import org.geocumul.api.InputException;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Progress;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded mutations of the samples. {@code -Dgeocumul.fuzz=N} sets the cases for each. */
class FuzzTest {
  private static final int CASES = Integer.getInteger("geocumul.fuzz", 100);
  private static final String[] TOKENS = {
    "",
    " ",
    "\n",
    "\r",
    "\t",
    ",",
    ";",
    "\"",
    "#",
    "*",
    "+",
    "-",
    ".",
    "0",
    "-1",
    "1e308",
    "-1e308",
    "1e-320",
    "NaN",
    "inf",
    "2147483647",
    "99999999",
    "1,234",
    "03/04/2010",
    "2020-02-30",
    "\0",
    "\u00e9",
    "\u0663",
    "%s",
    "date",
    "up_mm",
    "x_m",
    "6378137",
    "2199-12-31T24:59",
    "90",
    "T"
  };
  private static final Pattern WORD = Pattern.compile("[^\\s,;]+");

  @TempDir Path folder;

  static Stream<String> names() {
    return Stream.of(
            FormatSamples.SERIES.keySet(), FormatSamples.CATALOGUES.keySet(), Set.of("test_2.mom"))
        .flatMap(Set::stream);
  }

  @ParameterizedTest
  @MethodSource("names")
  void onlyAValidNetworkOrAnInputErrorComesOut(String name) throws IOException {
    String clean =
        FormatSamples.SERIES.getOrDefault(
            name,
            FormatSamples.CATALOGUES.getOrDefault(
                name, "# sampling period 1\n# offset 58850\n58849 0.5\n58850 3\n"));
    Path series = write(folder, "clean/test.csv", FormatSamples.SERIES.get("test.csv"));
    int refused = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(31L * name.hashCode() + 1_000_003L * seed);
      String text = clean;
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        text = mutated(text, random);
      }
      Path file = write(folder, name, packed(text, random));
      try {
        Loading.LOADER.inspect(Sources.of(List.of(file)), Progress.NONE);
        assertValid(Loading.load(FormatSamples.sources(name, series, file), Selection.ALL));
      } catch (InputException expected) {
        refused++;
      } catch (RuntimeException | AssertionError fault) {
        throw new AssertionError("Seed " + seed + ":\n" + text, fault);
      }
    }
    assertTrue(refused > 0 && refused < CASES, "refused " + refused);
  }

  private static void assertValid(NetworkLoader.Loaded loaded) {
    assertFalse(loaded.warnings().toString().contains("passed over"), loaded.warnings()::toString);
    for (Event event : loaded.network().events()) {
      boolean isExclusion = event.kind() == Event.Kind.EXCLUSION;
      assertTrue(isExclusion ? event.mjd() < event.endMjd() : Double.isFinite(event.mjd()));
      assertTrue(event.isUsed() && !(event.tau().days() <= 0 || event.tau().days() > 1e6));
    }
    for (Earthquake one : loaded.network().earthquakes()) {
      assertTrue(Double.isFinite(one.mjd() + one.longitudeDeg()) && !one.id().isEmpty());
      assertTrue(Math.abs(one.latitudeDeg()) <= 90 && Math.abs(one.magnitude()) <= 10);
    }
    for (PostSeismicTerm term : loaded.network().postSeismic()) {
      assertTrue(term.tauYears() > 0 && Double.isFinite(term.amplitudeMm() + term.eventMjd()));
    }
    for (StationSeries series : loaded.network().series()) {
      for (int row = 0; row < series.size(); row++) {
        assertTrue(series.mjd(row) > (row == 0 ? 0 : series.mjd(row - 1)));
        assertTrue(Arrays.stream(Loading.values(series, row)).noneMatch(Double::isInfinite));
        assertTrue(
            Arrays.stream(Loading.sigmas(series, row))
                .allMatch(s -> Double.isNaN(s) || 1 / (s * s) < 1e30 && s > 0 && s < 1e30));
        assertTrue(Arrays.stream(Loading.correlations(series, row)).allMatch(r -> Math.abs(r) < 1));
      }
    }
  }

  private static String mutated(String text, Random random) {
    int at = random.nextInt(text.length() + 1);
    String token = TOKENS[random.nextInt(TOKENS.length)];
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    int line = random.nextInt(lines.size());
    switch (random.nextInt(8)) {
      case 0 -> lines.add(random.nextInt(lines.size()), lines.get(line));
      case 1 -> lines.remove(line);
      case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
      case 3 -> lines = List.of(text.substring(0, at));
      case 4 -> lines = List.of(text.substring(0, at) + token + text.substring(at));
      default -> {
        Matcher word = WORD.matcher(text);
        if (word.find(at)) {
          int start = random.nextBoolean() ? word.start() : text.lastIndexOf(' ', word.start()) + 1;
          lines = List.of(text.substring(0, start) + token + text.substring(word.end()));
        }
      }
    }
    return String.join("\n", lines);
  }

  /** One case in five is compressed or in UTF-16, and then damaged. */
  private static byte[] packed(String text, Random random) throws IOException {
    int kind = random.nextInt(15);
    byte[] bytes = text.getBytes(kind == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (kind == 1) {
      ByteArrayOutputStream archive = new ByteArrayOutputStream();
      try (OutputStream gzip = new GZIPOutputStream(archive)) {
        gzip.write(bytes);
      }
      bytes = archive.toByteArray();
    } else if (kind == 2) {
      bytes = ("\37\235\220" + text).getBytes(StandardCharsets.ISO_8859_1);
    }
    if (kind < 3 && bytes.length > 0) {
      bytes[random.nextInt(random.nextBoolean() ? Math.min(4, bytes.length) : bytes.length)] =
          (byte) random.nextInt();
    }
    return bytes;
  }
}
