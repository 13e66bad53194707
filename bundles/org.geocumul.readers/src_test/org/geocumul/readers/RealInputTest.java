package org.geocumul.readers;

import static org.geocumul.readers.Loading.load;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Progress;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.input.text.TextFile;
import org.hipparchus.stat.regression.SimpleRegression;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files, checked against columns and files that the readers do not use for these values. */
class RealInputTest {
  private static final Path DATA = Path.of(System.getProperty("geocumul.data", "absent"));

  @BeforeAll
  static void requireData() {
    assumeTrue(Files.isDirectory(DATA.resolve("formats")), "The real data are not at " + DATA);
  }

  @ParameterizedTest
  @CsvSource({
    "CKSV_igs.xyz, CKSV, IGS xyz, ''",
    "LHAS.series, LHAS, JPL series, ''",
    "LHAS.tenv, LHAS, NGL tenv, ''",
    "LHAS.tenv3, LHAS, NGL tenv3, ''",
    "P156.pbo.final_igs08.pos, P156, PBO pos, ITRF08",
    "P157.cwu.igs14.csv, P157, PBO csv, IGS14",
    "SPOTGINS_CRAL00FRA.enu, CRAL, SPOTGINS enu, IGS20",
    "ZIMM.tms, ZIMM, SINEX-TMS, IGb14",
    "bjfsCleanUnf.neu, BJFS, SOPAC neu, ''"
  })
  void everyRowOfEveryFormatIsRead(String name, String id, String format, String frame)
      throws IOException {
    boolean relative = name.matches(".*\\.(series|tenv|neu)");
    var loaded =
        relative
            ? load(
                Loading.with(file(name), "stations", catalogue("DataHoldings.txt.gz")),
                Selection.ALL)
            : load(file(name));
    StationSeries series = Loading.single(loaded);
    long rows =
        Files.readAllLines(file(name)).stream()
            .filter(line -> line.matches("(LHAS \\d\\d| ?\\d{4}).*"))
            .count();
    assertEquals(
        name.equals("LHAS.series") ? 1 : 0, loaded.warnings().size(), loaded.warnings()::toString);
    assertEquals(
        List.of(id, format, frame, rows),
        List.of(
            series.station().id(),
            loaded.files().get(relative ? 1 : 0).format(),
            series.frame(),
            (long) series.size()));
    assertTrue(series.station().isLocated());
  }

  @Test
  void lhasMovesAlikeInBothOfItsNglFiles() {
    StationSeries relative = Loading.series(file("LHAS.tenv"));
    StationSeries absolute = Loading.series(file("LHAS.tenv3"));
    for (int row = 0; row < relative.size(); row++) {
      assertEquals(relative.mjd(row), absolute.mjd(row));
      assertArrayEquals(Loading.values(relative, row), Loading.values(absolute, row), 0.005);
    }
  }

  @Test
  void lhasDiffersAtJplByAnAntennaHeightAndTheYearsBefore2000() throws IOException {
    Set<Double> withoutAntenna =
        Files.readAllLines(file("LHAS.tenv")).stream()
            .map(line -> line.split(" +"))
            .filter(cells -> Double.parseDouble(cells[9]) == 0)
            .map(cells -> Double.valueOf(cells[3]))
            .collect(Collectors.toSet());
    assertEquals(97, withoutAntenna.size());
    assertArrayEquals(new double[] {0.06, 0.08, 0.70}, jplLessNglMmYr(day -> true), 0.005);
    assertArrayEquals(
        new double[] {0.05, 0.10, -0.10},
        jplLessNglMmYr(day -> !withoutAntenna.contains(day)),
        0.005);
    assertArrayEquals(
        new double[] {-0.04, -0.03, -0.06},
        jplLessNglMmYr(day -> day >= 51_544 && !withoutAntenna.contains(day)),
        0.005);
  }

  @Test
  void theSigmasOfPboPosAgreeWithItsGeocentricColumns(@TempDir Path folder) throws IOException {
    Path pos = file("P156.pbo.final_igs08.pos");
    List<String> lines =
        Files.readAllLines(pos).stream().filter(line -> line.startsWith(" 20")).toList();
    String columns =
        "date,a,mjd,x_m,y_m,z_m,sigma_x_m,sigma_y_m,sigma_z_m,corr_xy,corr_xz,corr_yz"
            + ",a".repeat(13);
    Path table = Files.write(folder.resolve("P156.txt"), lines);
    StationSeries geocentric =
        Loading.single(load(Loading.withColumns(table, columns.split(",")), Selection.ALL));
    StationSeries local = Loading.series(pos);
    for (int row = 0; row < local.size(); row += 100) {
      assertArrayEquals(
          Loading.sigmas(local, row),
          Loading.sigmas(geocentric, row),
          0.01 * local.sigmaMm(row, Component.UP));
      assertArrayEquals(
          Loading.correlations(local, row), Loading.correlations(geocentric, row), 0.02);
    }
  }

  @Test
  void pboCsvMadeFromTheLocalColumnsOfPosGivesItsPositions(@TempDir Path folder)
      throws IOException {
    Path pos = file("P156.pbo.final_igs08.pos");
    List<String> lines = Files.readAllLines(pos);
    String[] at = lines.get(8).split("\\s+");
    StringBuilder csv =
        new StringBuilder("PBO Station Position Time Series.\n4-character ID, P156\n");
    csv.append("Offset, 0 mm North, 0 mm East, 0 mm Vertical\n");
    csv.append(
        "Reference, %s North Latitude, %s East Longitude, %s meters elevation\n"
            .formatted(at[4], at[5], at[6]));
    csv.append("Date, North (mm), East (mm), Vertical (mm)\n");
    lines.stream()
        .filter(line -> line.startsWith(" 20"))
        .map(line -> line.strip().split(" +"))
        .forEach(
            cell ->
                csv.append("%s,%se3,%se3,%se3\n".formatted(cell[0], cell[15], cell[16], cell[17])));
    StationSeries fromLocal = Loading.series(Loading.write(folder, "a.csv", csv.toString()));
    StationSeries fromXyz = Loading.series(pos);
    for (int row = 0; row < fromXyz.size(); row++) {
      assertArrayEquals(Loading.values(fromXyz, row), Loading.values(fromLocal, row), 0.04);
    }
  }

  @Test
  void europeLiesWhereItsCatalogueSays() throws IOException {
    Sources sources =
        Loading.with(DATA.resolve("europe"), "discontinuities", catalogue("ngl_steps.txt.gz"));
    Network network = load(sources, Selection.ALL).network();
    List<String> listed = Files.readAllLines(catalogue("europe-stations.csv"));
    assertEquals(8, network.series().size());
    for (int index = 0; index < 8; index++) {
      Station station = network.series().get(index).station();
      String[] cells = listed.get(index + 1).split(",");
      assertEquals(cells[0], station.id());
      assertEquals(Double.parseDouble(cells[1]), station.latitudeDeg(), 1e-4);
      assertEquals(
          0, Math.IEEEremainder(Double.parseDouble(cells[2]) - station.longitudeDeg(), 360), 1e-4);
      assertEquals(Double.parseDouble(cells[3]), station.heightMetres(), 0.2);
    }
    assertTrue(network.discontinuities().stream().anyMatch(step -> step.station().equals("ZIMM")));
  }

  @Test
  void theLargeNetworksAreReadWhole() {
    Network sirgas =
        load(
                new Sources(
                    List.of(DATA.resolve("sirgas")),
                    List.of(catalogue("sirgas-stations.csv")),
                    List.of(catalogue("sirgas-jumps.csv")),
                    List.of(catalogue("ITRF2020-psd-gnss.snx")),
                    null,
                    null,
                    List.of()),
                Selection.ALL)
            .network();
    assertEquals(406, sirgas.series().stream().filter(one -> one.station().isLocated()).count());
    assertEquals(165237, sirgas.series().stream().mapToInt(StationSeries::size).sum());
    assertEquals(346, sirgas.discontinuities().size());
    assertTrue(sirgas.postSeismic().stream().anyMatch(term -> term.station().equals("ANTC")));
    Network westus =
        load(
                Loading.withColumns(DATA.resolve("westus"), "date", "up_mm", "sigma_up_mm"),
                Selection.ALL)
            .network();
    assertEquals(332, westus.series().size());
    assertEquals(1770828, westus.series().stream().mapToInt(StationSeries::size).sum());
  }

  @Test
  void twoFilesOfPostSeismicModelsAreNotAddedUp() {
    Path itrf = catalogue("ITRF2020-psd-gnss.snx");
    Path igs = catalogue("psd_IGS20.snx");
    Function<List<Path>, List<PostSeismicTerm>> terms =
        files ->
            load(
                    new Sources(
                        List.of(file("CKSV_igs.xyz")),
                        List.of(),
                        List.of(),
                        files,
                        null,
                        null,
                        List.of()),
                    Selection.ALL)
                .network()
                .postSeismic();
    assertFalse(terms.apply(List.of(igs)).isEmpty());
    assertEquals(terms.apply(List.of(igs)).size(), terms.apply(List.of(itrf, igs)).size());
    assertEquals(terms.apply(List.of(igs, itrf)), terms.apply(List.of(itrf, igs)));
  }

  @Test
  void solutionsStackAndAFrameIsTheirDatum() {
    Path frame = DATA.resolve("sinex/IGS16P26.snx");
    Sources sources = Loading.with(DATA.resolve("sinex/igs-days"), "datum", frame);
    Network network = load(sources, Loading.only("ZIMM", "WTZR")).network();
    assertEquals(3, network.solutions().size());
    assertEquals(
        Set.of("WTZR", "ZIMM"),
        network.reference().orElseThrow().segments().stream()
            .map(ReferenceFrame.Segment::station)
            .collect(Collectors.toSet()));
    Loading.assertRefused("multi-year solution", () -> load(frame));
  }

  /** The least-squares slope of the difference, over the common days that pass. */
  private static double[] jplLessNglMmYr(Predicate<Double> days) {
    Map<Double, double[]> jpl = byDay(Loading.series(file("LHAS.series")));
    Map<Double, double[]> ngl = byDay(Loading.series(file("LHAS.tenv3")));
    List<Double> common = jpl.keySet().stream().filter(ngl::containsKey).filter(days).toList();
    double[] slopes = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      SimpleRegression line = new SimpleRegression();
      for (double day : common) {
        line.addData(day / Mjd.DAYS_PER_YEAR, jpl.get(day)[axis] - ngl.get(day)[axis]);
      }
      slopes[axis] = line.getSlope();
    }
    return slopes;
  }

  private static Map<Double, double[]> byDay(StationSeries series) {
    Map<Double, double[]> rows = new TreeMap<>();
    for (int row = 0; row < series.size(); row++) {
      rows.putIfAbsent(Math.floor(series.mjd(row)), Loading.values(series, row));
    }
    return rows;
  }

  private static Path file(String name) {
    return DATA.resolve("formats").resolve(name);
  }

  private static Path catalogue(String name) {
    return DATA.resolve("catalogues").resolve(name);
  }

  /** Each file is compared with a count of its own lines, and no other reader may claim it. */
  @Test
  void everySinexFileIsReadWithAllOfItsStations() throws IOException {
    List<Path> files;
    try (Stream<Path> walk = Files.walk(DATA)) {
      files =
          walk.filter(path -> path.toString().matches("(?i).*\\.(snx|ssc)(\\.Z|\\.gz)?")).toList();
    }
    assertTrue(files.size() >= 16, files::toString);
    for (Path path : files) {
      InputFile file =
          Loading.LOADER.inspect(Sources.of(List.of(path)), Progress.NONE).files().get(0);
      assertEquals("SINEX", file.format());
      assertTrue(
          file.stationCount() >= codesIn(path).size() && !codesIn(path).isEmpty(), path::toString);
    }
  }

  private static Set<String> codesIn(Path path) {
    Pattern named =
        Pattern.compile(" +\\d+ (?:STAX  |A(?:EXP|LOG)_.) (....) .*| (....) .{36}[PV] - \\S.*");
    Set<String> codes = new HashSet<>();
    try (TextFile text = TextFile.open(path)) {
      for (String line = text.nextLine(); line != null; line = text.nextLine()) {
        Matcher match = named.matcher(line);
        if (match.matches()) {
          codes.add(Objects.requireNonNullElse(match.group(1), match.group(2)));
        }
      }
    }
    return codes;
  }
}
