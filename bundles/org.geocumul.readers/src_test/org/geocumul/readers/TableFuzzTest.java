package org.geocumul.readers;

import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.InputException;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded changes to tables' names and cells. {@code -Dgeocumul.fuzz=N} sets the cases for each. */
class TableFuzzTest {
  private static final int CASES = Integer.getInteger("geocumul.fuzz", 100);
  private static final List<String> NAMES =
      List.of(
          ("year,mm,day,doy,week,dow,tow,hh,time,epoch,jd,mjd,date,decyear,hhmmss,lat,lon,"
                  + "height,h_cm,e_mm,up_m,x,y,z,x_m,sig_lat_deg,"
                  + "sigma_x_m,sigma_mm,se,rne,site,site_id,kind,(mm),")
              .split(",", -1));
  private static final List<String> CELLS =
      List.of(
          ("0,-1,1.5,13,32,366,90,-90,360,1e308,-1e308,1e-320,1e-2147483647,NaN,inf,"
                  + "2147483647,99999999,2020,2020.5,Jan,12:00,2020-02-30,mm,\",#,The end of it.,")
              .split(",", -1));

  @TempDir Path folder;

  /** A header, and a row in which # stands for the row's number. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "yy,mm,dd,hh,mm,ss,dN (cm),dE (cm),dU (cm)/20,1,#,12,0,0,0.#,0.2,0.3",
        "decyear,year,doy,sod,up_mm,error_mm/2020.00#,2020,#,600,1.#,2",
        "week,dow,x,y,z/208#,3,6378137.00#,0,0",
        "site,time,lat,lon,height,sig_lat_deg,sig_lon_mm"
            + "/A,2020-01-0#,41.30000000#,23.70000000#,21.00#,1e-8,2",
        "year,month,east_mm,height_m,lat,lon/2020,#,1.#,21.00#,41.3,23.7"
      })
  void onlyAValidNetworkOrAnInputErrorComesOut(String sample) {
    String[] parts = sample.split("/", -1);
    int refused = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(31L * sample.hashCode() + 1_000_003L * seed);
      List<List<String>> lines = new ArrayList<>();
      IntStream.rangeClosed(0, 6)
          .mapToObj(row -> row == 0 ? parts[0] : parts[1].replace("#", String.valueOf(row)))
          .forEach(line -> lines.add(Arrays.asList(line.split(",", -1))));
      for (int left = 1 + random.nextInt(3); left > 0; left--) {
        mutate(lines, random);
      }
      String text =
          lines.stream().map(line -> String.join(",", line)).collect(Collectors.joining("\n"));
      Path file = write(folder, "a.csv", text);
      Path input = random.nextBoolean() ? file : folder;
      Sources sources =
          random.nextInt(4) == 0
              ? Loading.withColumns(input, parts[0].split(",", -1))
              : Sources.of(List.of(input));
      try {
        assertValid(Loading.load(sources, Selection.ALL));
      } catch (InputException expected) {
        refused++;
      } catch (RuntimeException | AssertionError fault) {
        throw new AssertionError("Seed " + seed + ":\n" + text, fault);
      }
    }
    assertTrue(refused > 0 && refused < CASES, "refused " + refused);
  }

  private static void mutate(List<List<String>> lines, Random random) {
    int width = lines.get(0).size();
    int column = random.nextInt(width);
    String cell = CELLS.get(random.nextInt(CELLS.size()));
    switch (random.nextInt(6)) {
      case 0, 1 -> lines.get(0).set(column, NAMES.get(random.nextInt(NAMES.size())));
      case 2 -> Collections.swap(lines.get(0), column, random.nextInt(width));
      case 3 -> lines.stream().skip(1).forEach(line -> line.set(column, cell));
      default -> lines.get(1 + random.nextInt(lines.size() - 1)).set(column, cell);
    }
  }

  private static void assertValid(NetworkLoader.Loaded loaded) {
    assertFalse(loaded.warnings().toString().contains("passed over"), loaded.warnings()::toString);
    for (StationSeries series : loaded.network().series()) {
      for (int row = 0; row < series.size(); row++) {
        assertTrue(series.mjd(row) > (row == 0 ? 33_000 : series.mjd(row - 1)));
        double[] values = Loading.values(series, row);
        double[] sigmas = Loading.sigmas(series, row);
        for (int axis = 0; axis < 3; axis++) {
          assertFalse(Double.isInfinite(values[axis]));
          assertFalse(Double.isFinite(values[axis]) && sigmas[axis] <= 0);
        }
      }
    }
  }
}
