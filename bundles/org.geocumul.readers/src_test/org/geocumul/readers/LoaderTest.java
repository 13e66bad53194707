package org.geocumul.readers;

import static org.geocumul.readers.Loading.assertRefused;
import static org.geocumul.readers.Loading.assertWarned;
import static org.geocumul.readers.Loading.ids;
import static org.geocumul.readers.Loading.load;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.geocumul.api.Component;
import org.geocumul.api.Progress;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.api.run.StationSpan;
import org.geocumul.input.internal.RegistryNetworkLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class LoaderTest {
  private static final String UP = "mjd,up_mm,sigma_up_mm\n";
  private static final String XYZ = "mjd,x_m,y_m,z_m\n";

  @TempDir Path folder;

  /** Another party's reader, with faults. */
  public static final class FaultyReader implements InputReader {
    @Override
    public boolean recognises(List<String> firstLines) {
      return firstLines.get(0).substring(0, 30).startsWith("faulty");
    }

    @Override
    public void read(TextInput input, InputSink sink) {
      if (input.path().endsWith("huge")) {
        throw new OutOfMemoryError("Java heap space");
      }
      throw new ArithmeticException("by zero");
    }
  }

  @Test
  void aFolderGivesItsSeriesAndNamesWhatItSkips() {
    Path a = write(folder, "a.csv", UP + "58849,1,1\n");
    write(folder, "deep er/b.csv", UP + "58849,1,1\n");
    write(folder, "copy/a.csv", UP + "58849,1,1\n");
    write(folder, ".hidden/c.csv", UP + "58849,1,1\n");
    write(folder, "out/d.csv", UP + "58849,1,1\n");
    write(folder, "out/run.json", "{}");
    Path notes = write(folder, "notes.txt", "Some words.\n");
    Path stations = write(folder, "stations.csv", FormatSamples.CATALOGUES.get("stations.csv"));
    write(folder, "picture.png", new byte[] {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0});
    var loaded = load(folder, a);
    assertEquals(List.of("A", "B"), ids(loaded));
    assertEquals(4, loaded.warnings().size(), loaded.warnings()::toString);
    assertWarned(loaded, "is read once");
    assertWarned(loaded, "give it as --stations");
    assertRefused("not recognised", () -> load(a, notes));
    assertRefused("give it as --stations", () -> load(a, stations));
    assertRefused("no such file", () -> load(folder.resolve("absent")));
  }

  @Test
  void aFileIsSummedUp() {
    Path file = write(folder, "a.csv", "mjd,up_mm\n58850,1\n58849,2\n");
    var inventory = Loading.LOADER.inspect(Sources.of(List.of(file)), Progress.NONE);
    InputFile summary = inventory.files().get(0);
    assertEquals(
        "a6f46a46ca65a374c45dce8dd8e58537086a39afd435a645f313febc86ce37d7", summary.sha256());
    assertEquals(List.of(58849.0, 58850.0), List.of(summary.startMjd(), summary.endMjd()));
    assertEquals(
        List.of(new StationSpan(Station.named("A"), 58849, 58850, 2)), inventory.stations());
  }

  @Test
  void selectionTakesWholeDaysAndKnownNames() {
    write(folder, "a.csv", UP + "58848.99,1,1\n58849,1,1\n59300.99,1,1\n59301,1,1\n");
    write(folder, "b.csv", UP + "58849,1,1\n58900,1,1\n");
    write(folder, "c.csv", UP + "50000,1,1\n");
    Sources sources = Sources.of(List.of(folder));
    LocalDate from = LocalDate.of(2020, 1, 1);
    var loaded =
        load(
            sources,
            new Selection(List.of(), from, from.plusDays(451), 1, List.of(), List.of(), List.of()));
    StationSeries series = Loading.single(loaded);
    assertEquals(
        List.of(2, 58849.0, 59300.99), List.of(series.size(), series.mjd(0), series.mjd(1)));
    assertWarned(loaded, "shorter than 1.0 years: B");
    assertWarned(loaded, "selected days: C");
    assertEquals(List.of("B"), ids(load(sources, Loading.only("b"))));
    assertRefused("--only names X,", () -> load(sources, Loading.only("b", "x")));
  }

  @Test
  void badRowsAreCountedByNameWhateverTheirOrder() {
    List<String> rows =
        new ArrayList<>(
            List.of(
                "58849,1,1",
                "58849,1,1",
                "58850,2,1",
                "58850,9,3",
                "58851,3,1",
                "58851,4,1",
                "58852,NaN,1",
                "58853,inf,1",
                "58854,5,0",
                "58855,5,-1",
                "58856,100000,1"));
    for (int seed = 0; seed < 5; seed++) {
      Collections.shuffle(rows, new Random(seed));
      var loaded = load(write(folder, "a.csv", UP + String.join("\n", rows)));
      StationSeries series = Loading.single(loaded);
      assertArrayEquals(
          new double[] {1, 2, 100000},
          IntStream.range(0, series.size())
              .mapToDouble(row -> series.displacementMm(row, Component.UP))
              .toArray());
      assertWarned(loaded, "A: Duplicate rows with equal values at 1 epoch (first on 2020-01-01)");
      assertWarned(loaded, "(first on 2020-01-02), the most precise");
      assertWarned(loaded, "different values at 1 epoch (first on 2020-01-03)");
      assertWarned(loaded, "NaN, empty or impossible at 2 epochs (first on 2020-01-04)");
      assertWarned(loaded, "not positive or valid at 2 epochs (first on 2020-01-06)");
    }
  }

  @Test
  void zeroSigmasThroughoutAreUnknownSigmas() {
    var loaded = load(write(folder, "a.csv", UP + "58849,1,0\n58850,2,0\n"));
    assertEquals(2, Loading.single(loaded).displacementMm(1, Component.UP));
    assertEquals(Double.NaN, Loading.single(loaded).sigmaMm(1, Component.UP));
    assertWarned(loaded, "count as unknown");
  }

  @Test
  void aFirstPositionInAnotherPlaceIsLeftOut() {
    var loaded =
        load(
            write(
                folder,
                "a.csv",
                XYZ + "58849,0,6378137,0\n58850,6378137,0,0\n58851,6378137,0.002,0\n"));
    assertArrayEquals(new double[] {2, 0, 0}, Loading.values(Loading.single(loaded), 1), 1e-6);
    assertWarned(loaded, "1 epoch (first on 2020-01-01) more than 1 km");
  }

  @Test
  void absoluteFilesAreJoinedInAnyOrder() {
    Path first = write(folder, "a.2.csv", XYZ + "58849,6378137,0,0\n");
    Path second = write(folder, "a.1.csv", XYZ + "58850,6378137.005,0.003,0.004\n");
    assertArrayEquals(
        new double[] {3, 4, 5}, Loading.values(Loading.single(load(second, first)), 1), 1e-5);
    assertEquals(
        Loading.describe(load(first, second).network()),
        Loading.describe(load(second, first).network()));
  }

  @Test
  void relativeFilesAreJoinedOnlyIfTheirOverlapProvesOneZero() {
    Path first = write(folder, "a.1.csv", UP + "58849,0,1\n58850,1,1\n58851,2,1\n");
    Path overlapping = write(folder, "a.2.csv", UP + "58850,1,1\n58851,2,1\n58852,3,1\n");
    Path later = write(folder, "a.3.csv", UP + "58860,0,1\n");
    Path shifted = write(folder, "a.4.csv", UP + "58850,0,1\n58851,1,1\n");
    Path other = write(folder, "b.csv", UP + "58860,0,1\n");
    assertEquals(4, Loading.single(load(first, overlapping)).size());
    assertRefused("the same zero", () -> load(first, later));
    var loaded = load(first, shifted, other);
    assertEquals(List.of("B"), ids(loaded));
    assertWarned(loaded, "different positions for the same epochs");
  }

  @Test
  void twoMonumentsOfOneSiteStayApart() {
    String text = FormatSamples.SERIES.get("a.enu");
    write(folder, "a.enu", text);
    write(folder, "b.enu", text.replace("TEST00", "TEST10"));
    assertEquals(List.of("TEST_TEST00XXX", "TEST_TEST10XXX"), ids(load(folder)));
    assertEquals(1, ids(load(Sources.of(List.of(folder)), Loading.only("TEST10XXX"))).size());
  }

  @Test
  void namesThatLookAlikeAreOneOrAreWarnedOf() {
    String rows =
        "station,mjd,up_mm\ncafé,58849,1\nCAFE\u0301,58850,1\nZIMM,58849,1\nZIMM.,58850,1\n";
    Path breaks = write(folder, "b.csv", "station,date\nCafé!,2020-01-02\n");
    var loaded =
        load(Loading.with(write(folder, "a.csv", rows), "discontinuities", breaks), Selection.ALL);
    assertEquals(List.of("CAFÉ", "ZIMM", "ZIMM."), ids(loaded));
    assertWarned(loaded, "ZIMM and ZIMM. look alike");
    assertWarned(loaded, "CAFÉ: The discontinuities listed for \"CAFÉ!\" are not used");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CAFÉ", "ÅS", "CONCEIÇÃO", "HYVINKÄÄ"})
  void aWesternNameInItsCodePageMatchesItsUtf8Spelling(String name) {
    var loaded = loadWithBreaksIn("windows-1252", name, "");
    assertEquals(name, loaded.network().discontinuities().get(0).station());
    assertWarned(loaded, "read as Windows-1252: " + name);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, МОСК",
    "windows-1251, Б1",
    "windows-1251, №1",
    "GBK, 北京",
    "GBK, BJ中",
    "windows-31j, カワ",
    "windows-31j, 北",
    "x-windows-949, 서울"
  })
  void otherCodePagesAreRefusedOnlyWhereANameDependsOnThem(String page, String text) {
    assertEquals(2, assertRefused("as UTF-8", () -> loadWithBreaksIn(page, text, "")).line());
    assertEquals(1, loadWithBreaksIn(page, "TEST", text).network().discontinuities().size());
  }

  private NetworkLoader.Loaded loadWithBreaksIn(String page, String name, String comment) {
    Path series = write(folder, "a.csv", "station,mjd,up_mm\n" + name + ",58849,1\n");
    String rows = "station,date,comment\n" + name + ",2020-01-01," + comment + "\n";
    Path breaks = write(folder, "b.csv", rows.getBytes(Charset.forName(page)));
    return load(Loading.with(series, "discontinuities", breaks), Selection.ALL);
  }

  @Test
  void anotherPartysFaultsAreReportedByBundle() {
    IExtensionRegistry registry = Loading.registry();
    String xml =
        """
        <?eclipse version="3.4"?><plugin><extension point="org.geocumul.api.readers">
        <reader id="a" label="faulty" class="%s"/><reader id="b" label="lost" class="no.Such"/>
        </extension></plugin>\
        """;
    Loading.contribute(registry, "org.example.other", xml.formatted(FaultyReader.class.getName()));
    NetworkLoader loader = new RegistryNetworkLoader(registry);
    Sources good = Sources.of(List.of(write(folder, "a.csv", UP + "58849,1,1\n")));
    var loaded = loader.load(good, Selection.ALL, Progress.NONE);
    assertEquals(List.of("A"), ids(loaded));
    assertWarned(loaded, "faulty of bundle org.example.other failed");
    assertWarned(loaded, "lost of bundle org.example.other failed");
    Sources theirs = Sources.of(List.of(write(folder, "b", "faulty".repeat(9))));
    assertRefused("org.example.other", () -> loader.load(theirs, Selection.ALL, Progress.NONE));
    Sources huge = Sources.of(List.of(write(folder, "huge", "faulty".repeat(9))));
    assertRefused("huge: Java's heap", () -> loader.load(huge, Selection.ALL, Progress.NONE));
  }

  @Test
  void loadingCanBeCancelled() {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String task, double fraction) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Path file = write(folder, "a.csv", UP + "58849,1,1\n");
    Path bare = write(folder, "bare/.hidden", "").getParent();
    for (Path input : List.of(file, bare)) {
      Sources sources = Sources.of(List.of(input));
      assertThrows(
          CancellationException.class,
          () -> Loading.LOADER.load(sources, Selection.ALL, cancelled));
    }
  }
}
