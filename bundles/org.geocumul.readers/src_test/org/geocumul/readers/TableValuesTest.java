package org.geocumul.readers;

import static org.geocumul.readers.Loading.assertRefused;
import static org.geocumul.readers.Loading.assertWarned;
import static org.geocumul.readers.Loading.ids;
import static org.geocumul.readers.Loading.load;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which tables name their values, sigmas and stations. All rows are simulated. */
class TableValuesTest {
  private static final double NAN = Double.NaN;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "north_cm,east_cm,up_cm,sigma_north_cm,sigma_east_mm,sigma_up_m | .4,.3,.5,.2,1,.006",
        "North (mm),East (mm),Vertical (mm),North Std. Deviation (mm),East Std. Deviation (mm),"
            + "Vertical Std. Deviation (mm),Quality | 4,3,5,2,1,6,final",
        "dN(m),dE(m),dU(m),Sn(m),Se(m),Su(m) | .004,.003,.005,.002,.001,.006",
        "e [mm],n [mm],v [mm],sig_e [mm],sig_n [mm],sig_v [mm] | 3,4,5,1,2,6",
        "ΔE/cm,ΔN/cm,ΔH/cm,σE/cm,σN/cm,σH/cm | .3,.4,.5,.1,.2,.6",
        "East in metres,North in meters,Height in Millimetres,east_err_mm,north_mm_sd,"
            + "height_uncertainty_mm | .003,.004,5,1,2,6",
        "EastMm,NorthMm,UpMm,SigmaEastMm,SigmaNorthMm,SigmaUpMm | 3,4,5,1,2,6",
        "N (mm),± (mm),E (mm),+/- (mm),U (mm),+- (mm) | 4,2,3,1,5,6",
        "lat_mm,lon_mm,rad_mm,sd_lat_mm,sd_lon_mm,sd_rad_mm | 4,3,5,2,1,6",
        "east_mm,north_mm,up_mm,height_m,n,e,sde_mm,sdn_mm,sdu_mm | 3,4,5,900,24,1,1,2,6",
        "east_mm,north_mm,up_mm,se_mm,sn_mm,sigma_h_mm,sigma_v_mm | 3,4,5,1,2,2.2,6"
      })
  void usualNamesAndUnitsGiveTheSameRow(String names, String cells) {
    var loaded = load(write(folder, "a.csv", "mjd," + names + "\n58849," + cells + "\n"));
    assertArrayEquals(new double[] {3, 4, 5}, Loading.values(Loading.single(loaded), 0), 1e-12);
    assertArrayEquals(new double[] {1, 2, 6}, Loading.sigmas(Loading.single(loaded), 0), 1e-12);
    assertEquals(List.of(), loaded.warnings());
  }

  @Test
  void correlationsFollowTheirNamesInEitherOrder() {
    String text = "mjd dn_mm de_mm du_mm Rnu corr_ne rho_ev run\n58849 4 3 5 0.3 0.1 0.2 7\n";
    assertArrayEquals(
        new double[] {0.1, 0.2, 0.3},
        Loading.correlations(Loading.series(write(folder, "a.txt", text)), 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "east_mm,north_mm,sigma_mm | not used: sigma_mm.",
        "east_mm,north_mm,u | not used: u.",
        "east_mm,north_mm,up_mm,sigma_h_mm | not used: sigma_h_mm.",
        "up_mm,e_mm | not used: e_mm.",
        "up_mm,vertical_mm | not used: vertical_mm.",
        "east_mm,north_mm,vertical | not used: vertical.",
        "east_mm,sigE | not used: sige.",
        "up_mm,var_u | not used: var_u.",
        "east_mm,hoehe_cm | not used: hoehe_cm.",
        "easting_m,northing_m | map grid"
      })
  void aColumnThatMayBeMissedOrMistakenIsNamed(String names, String warning) {
    assertWarned(load(ones(names)), warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dN,dE,dU | Column dn has no unit",
        "east_mm,north_mm,up | Column up has no unit",
        "east_mm,sig_e | Column sig_e has no unit",
        "dU (ft) | Column du_ft has no unit",
        "du_mm,vertical_cm | both give",
        "dx_mm,dy_mm,dz_mm,x_m | No column holds positions"
      })
  void aValueOrSigmaThatCannotBeReadIsRefused(String names, String cause) {
    assertRefused(cause, () -> load(ones(names)));
  }

  @Test
  void whileSomethingIsLackingMeasurementsUnderAnyNameAreNamed() {
    Path file =
        rows("east_mm,north_mm,Hoch,count,level", day -> "3,4,0." + day + "," + day + ",2.5");
    assertWarned(load(file), "not used: hoch.");
    var named = Loading.withColumns(file, "mjd", "east_mm", "north_mm", "a", "b", "c");
    assertEquals(List.of(), load(named, Selection.ALL).warnings());
    Path west = rows("lat,lon (deg W),height_m", day -> "35.2" + day + ",9.1" + day + "," + day);
    assertWarned(load(west), "not used: lat, lon_deg_w.");
  }

  /** The angles come from the ellipsoid's radii of curvature, which the reader does not use. */
  @ParameterizedTest
  @CsvSource({
    "41.3, 23.7",
    "-33.5, 289.25",
    "-33.5, -70.75",
    "78.9, 179.9999999",
    "0, 30",
    "51.5, 0"
  })
  void anglesAndHeightsGiveMillimetres(double latitude, double longitude) {
    double w2 = 1 - 0.00669438002290 * Math.pow(Math.sin(Math.toRadians(latitude)), 2);
    double normal = 6_378_137 / Math.sqrt(w2);
    double meridian = normal * (1 - 0.00669438002290) / w2;
    double north = Math.toDegrees(1e-3 / (meridian + 2100));
    double east = Math.toDegrees(1e-3 / (normal + 2100) / Math.cos(Math.toRadians(latitude)));
    Path file =
        rows(
            "Lon (deg E),Lat (decimal degrees),Ellipsoidal height,sig_lon_deg,sig_lat_mm,sig_h_m",
            day ->
                format(
                    "%.12f,%.12f,%.4f,%.4e,2,0.006",
                    wrapped(longitude + 3 * day * east, longitude),
                    latitude + 4 * day * north,
                    2100 + 0.005 * day,
                    east));
    var loaded = load(file);
    StationSeries series = Loading.single(loaded);
    assertArrayEquals(new double[] {27, 36, 45}, Loading.values(series, 9), 1e-3);
    assertArrayEquals(new double[] {1, 2, 6}, Loading.sigmas(series, 9), 1e-3);
    assertEquals(latitude, series.station().latitudeDeg(), 1e-9);
    assertTrue(series.origin().isPresent());
    assertEquals(List.of(), loaded.warnings());
  }

  /** At 33.4° a hundred-millionth of a degree is 0.930 mm east and 1.109 mm north. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lat,NS,lon,EW,h | 33.4000000%d1,S,70.6000000%1$d1,W,0.00%1$d | -1 | -1",
        "N/S,lat,E/W,lon,h | n,33.4000000%d1,West,70.6000000%1$d1,0.00%1$d | -1 | 1",
        "lat,lon,h,lat_hem,lon_hem | -33.4000000%d1,70.6000000%1$d1,0.00%1$d,S,E | 1 | -1",
        "pillar,lat,lon,site,h | South,33.4000000%d1,70.6000000%1$d1,West,0.00%1$d | 1 | 1",
        "lat,lon,h,snow | 33.4000000%d1,70.6000000%1$d1,0.00%1$d,S | 1 | 1"
      })
  void lettersGiveTheHemisphere(String names, String layout, int east, int north) {
    StationSeries series = Loading.series(rows(names, day -> format(layout, day)));
    assertArrayEquals(new double[] {east * 8.37, north * 9.98, 9}, Loading.values(series, 9), 0.01);
    assertEquals(north * 33.4, series.station().latitudeDeg(), 1e-6);
    assertEquals(east * 70.6, series.station().longitudeDeg(), 1e-6);
  }

  @Test
  void soTheyDoInATableOfStations() {
    Path places = write(folder, "places.csv", "station,lat,,lon,,height\nA,33.4,S,70.6,W,700\n");
    var sources = Loading.with(rows("up_mm", day -> "1"), "stations", places);
    var station = Loading.single(load(sources, Selection.ALL)).station();
    assertEquals(-33.4, station.latitudeDeg(), 1e-9);
    assertEquals(-70.6, station.longitudeDeg(), 1e-9);
  }

  @Test
  void anglesThatMayBeRadiansGetAWarning() {
    Path file = rows("lat,lon,h", day -> format("-0.58294000%d,-1.23220000%1$d,0.00%1$d", day));
    assertWarned(load(file), "If they are radians");
  }

  @ParameterizedTest
  @CsvSource({
    "'%.7f,%.7f,%.4f', the longitude has 7 decimals, false",
    "'%.7f000,%.7f000,%.4f', the latitude has 7 decimals, false",
    "'%.9f,%.6f,%.4f', the longitude has 6 decimals, true",
    "'41.3,23.7,%3$.4f', the latitude never changes, false"
  })
  void coarseAnglesAreLeftOut(String layout, String warning, boolean hasNorth) {
    var loaded =
        load(
            rows(
                "latitude,longitude,height_m",
                day -> format(layout, 41.3 + 3.21e-7 * day, 23.7 + 3.21e-7 * day, 0.005 * day)));
    double[] last = Loading.values(Loading.single(loaded), 9);
    assertEquals(List.of(NAN, hasNorth), List.of(last[0], last[1] > 0));
    assertEquals(45, last[2], 1e-3);
    assertTrue(Loading.single(loaded).origin().isEmpty());
    assertWarned(loaded, warning);
  }

  @Test
  void whatOnlyLooksLikeAnglesIsRefused() {
    assertRefused("one place", () -> load(rows("lat,lon,height", day -> day + ".25,1.5," + day)));
    assertRefused("swapped", () -> load(rows("lat,lon,height", day -> "139.1,35.2," + day)));
    assertRefused("cannot show motion", () -> load(rows("lat,lon,height", day -> "35.2,139.1,9")));
  }

  @Test
  void aStationsPlaceBesideItsDisplacementsIsNoSeries() {
    Path file = rows("lat,lon,height_m,east_mm,north_mm,up_mm", day -> "35.2,139.1,90,3,4," + day);
    var loaded = load(file);
    assertArrayEquals(new double[] {3, 4, 9}, Loading.values(Loading.single(loaded), 9));
    assertEquals(List.of(), loaded.warnings());
    assertFalse(Loading.single(loaded).station().isLocated());
    var placed = load(Loading.with(file, "stations", file), Selection.ALL);
    assertEquals(35.2, Loading.single(placed).station().latitudeDeg());

    loaded = load(rows("lat,lon,height_m,east_mm,north_mm", day -> "35.2,139.1,90,3," + day));
    assertArrayEquals(new double[] {3, 9, NAN}, Loading.values(Loading.single(loaded), 9));
    assertWarned(loaded, "height_m never changes");
  }

  @Test
  void stationDateAndCoordinatesAreASeriesOrACatalogueByTheirRowsAndUse() {
    String names = "station,lat,lon,height";
    IntFunction<String> place = day -> format(",35.20000000%d,139.10000000%1$d,90.00%1$d", day);
    Path series = rows(names, day -> "AB".charAt(day % 2) + place.apply(day));
    write(folder, "places.csv", "date," + names + "\n2020-01-01,A" + place.apply(1));
    write(folder, "steps.csv", "station,date,du_mm\nA,2020-01-03,5\nA,2020-01-05,7\n");
    var loaded = load(folder);
    assertEquals(List.of("A", "B"), ids(loaded));
    assertEquals(5, loaded.network().series().get(0).size());
    assertWarned(loaded, "give it as --stations");
    assertWarned(loaded, "give it as --discontinuities");
    var steps = Loading.with(series, "discontinuities", folder.resolve("steps.csv"));
    assertEquals(2, load(steps, Selection.ALL).network().discontinuities().size());
  }

  @Test
  void anotherNameForTheStationCountsWhereItVaries() {
    assertEquals(
        List.of("P", "Q"), ids(load(rows("site_id,up_mm", day -> "PQ".charAt(day % 2) + ",1"))));
    assertEquals(List.of("A"), ids(load(rows("station name,up_mm", day -> "Hill top,1"))));
  }

  @Test
  void aHeaderOverrulesSopacsLayoutOnlyWhereItDiffers() {
    String row = "\n2020.0041 2020 2 0.4 0.3 0.5 0.2 0.1 0.6\n";
    String header = "decyr yr doy dN(cm) dE(cm) dU(cm) sN(cm) sE(cm) sU(cm)";
    StationSeries series = Loading.series(write(folder, "test_a.neu", header + row));
    assertArrayEquals(new double[] {3, 4, 5}, Loading.values(series, 0), 1e-12);
    Path same = write(folder, "test_a.neu", header.replace("cm", "mm") + row);
    assertEquals(List.of("TEST"), ids(load(same)));
  }

  private static double wrapped(double longitude, double start) {
    return start < 180 && longitude > 180 ? longitude - 360 : longitude;
  }

  private Path ones(String names) {
    String cells = Arrays.stream(names.split(",")).map(name -> ",1").collect(Collectors.joining());
    return write(folder, "a.csv", "mjd," + names + "\n58849" + cells + "\n");
  }

  private Path rows(String names, IntFunction<String> cells) {
    return write(
        folder,
        "a.csv",
        IntStream.range(0, 10)
            .mapToObj(day -> (58849 + day) + "," + cells.apply(day) + "\n")
            .collect(Collectors.joining("", "mjd," + names + "\n", "")));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String layout, Object... values) {
    return String.format(Locale.ROOT, layout, values);
  }
}
