package org.geocumul.readers;

import static org.geocumul.readers.Loading.assertRefused;
import static org.geocumul.readers.Loading.assertWarned;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnsOptionTest {
  private static final String ROW = "2020-01-01,4,3,5\n";
  private static final String NORTH_FIRST = "date,north_mm,east_mm,up_mm";
  private static final double[] EAST_NORTH_UP = {3, 4, 5};

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Tag,Nord,Ost,Hoch\n",
        "date,north,east,up\n",
        "date,north_mm,east_mm,hoehe_mm\n",
        "Date,dN (mm),dE (mm),Vertical (mm)\n",
        "Time, height (m)\n",
        "Station 7abc,  34.1164,  -117.0932\n",
        "7ABC 34.1164 -117.0932 762.08\n",
        "# Station, position, time, series\n"
      })
  void itNamesTheColumnsInPlaceOfAHeader(String header) {
    var loaded = load(write(folder, "a.csv", header + ROW), NORTH_FIRST);
    assertArrayEquals(EAST_NORTH_UP, Loading.values(Loading.single(loaded), 0));
    assertEquals(List.of(), loaded.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x,4,3,5\n", "NaN,4,3\n", "2019-12-31,4,3\n", "20JAN01,4,3\n"})
  void aDamagedFirstRowIsNoTitle(String row) {
    Path file = write(folder, "a.csv", row + ROW + ROW);
    assertEquals(1, assertRefused("the 4 values", () -> load(file, NORTH_FIRST)).line());
  }

  @Test
  void itWinsOverAHeaderThatSaysOtherwiseAndSaysSo() {
    String text = "date,east_mm,north_mm,up_m\n" + ROW;
    var loaded = load(write(folder, "a.csv", text + text), NORTH_FIRST);
    assertArrayEquals(EAST_NORTH_UP, Loading.values(Loading.single(loaded), 0));
    assertWarned(
        loaded, "east_mm is named north_mm, north_mm is named east_mm, up_m is named up_mm");
  }

  @Test
  void besideTablesThatNeedItAHeaderKeepsItsMeaning() {
    write(folder, "a.csv", "date,east_mm,north_mm,up_mm\n2020-01-01,3,4,5\n");
    write(folder, "b.csv", ROW);
    write(folder, "c.csv", "mjd,up_mm,north_mm,east_mm,note\n58849,5,4,3,x\n");
    var loaded = load(folder, NORTH_FIRST);
    assertEquals(List.of("A", "B", "C"), Loading.ids(loaded));
    loaded
        .network()
        .series()
        .forEach(one -> assertArrayEquals(EAST_NORTH_UP, Loading.values(one, 0)));
    assertWarned(
        loaded, "a.csv: Its header is used, as --columns is for the inputs that have none");
    assertWarned(loaded, "c.csv: Its header is used, and not --columns, which names 4 columns");
    assertEquals(2, loaded.warnings().size());
  }

  @Test
  void aCountThatFitsNothingIsAnError() {
    Path file = write(folder, "a.csv", "date,north,east,up\n" + ROW);
    assertEquals(
        2, assertRefused("the 2 values that --columns", () -> load(file, "date,up_mm")).line());
  }

  @Test
  void namesThatMakeNoSeriesAreTheOptionsFault() {
    write(folder, "a.csv", ROW);
    assertRefused(
        "--columns a,b,c,up_mm: No column holds the time", () -> load(folder, "a,b,c,up_mm"));
    assertRefused(
        "--columns date,b,c,up: Column up has no unit", () -> load(folder, "date,b,c,up"));
  }

  @Test
  void itMakesASeriesOfWhatLooksLikeACatalogue() {
    Path file = write(folder, "a.csv", "site,date,value\nB,2020-01-01,5\n");
    assertEquals(List.of("B"), Loading.ids(load(file, "station,date,up_mm")));
  }

  @Test
  void whereNoInputUsesItThatIsSaid() {
    write(folder, "a.tenv", FormatSamples.SERIES.get("test.tenv"));
    write(folder, "b_2.mom", "# sampling period 1.0\n58849 1\n58850 3\n");
    assertWarned(load(folder, NORTH_FIRST), "not used for any input (NGL tenv, Hector mom)");
    assertEquals(List.of(), load(folder, "mjd,up_mm").warnings());
  }

  private static NetworkLoader.Loaded load(Path input, String columns) {
    return Loading.load(Loading.withColumns(input, columns.split(",")), Selection.ALL);
  }
}
