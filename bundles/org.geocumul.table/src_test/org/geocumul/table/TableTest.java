package org.geocumul.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.Enu;
import org.geocumul.api.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {

  private record Rate(String station, Enu value, Enu sigma, String remark) {}

  private static final Table<Rate> RATES = rates(new Columns<>());
  private static final List<Rate> ROWS =
      List.of(
          new Rate(
              "=A,1",
              new Enu(Double.NaN, -0.001, 2.346),
              new Enu(Double.NaN, 0.125, Double.NaN),
              "new"));

  @Test
  void oneDeclarationWritesReadsAndShows(@TempDir Path folder) throws IOException {
    RATES.file().write(folder, ROWS.stream(), Progress.NONE);
    List<Rate> read = new ArrayList<>();
    RATES.file().read(folder, read::add);

    assertEquals(
        List.of(
            "station,east_mm,north_mm,up_mm,sigma_east_mm,sigma_north_mm,sigma_up_mm,remark",
            "\"'=A,1\",,-0.001,2.346,,0.125,,new"),
        Files.readAllLines(folder.resolve("rates.csv")));
    assertEquals(ROWS, read);
    assertEquals(
        List.of(
            List.of("Station", "Remark", "North", "σ north", "Up"),
            List.of("=A,1", "new", "0.00", "0.125", "2.35")),
        RATES.sheet(read).filled().lines());
    assertEquals("=A,1", RATES.sheet(read).station(read.get(0)));
  }

  @Test
  void compactJoinsEachSigmaToItsValueAndDropsDetails() {
    assertEquals(
        List.of(List.of("Station", "North", "Up"), List.of("=A,1", "0.00 ± 0.13", "2.35")),
        RATES.sheet(ROWS).compact(" ± ").lines());
    assertEquals(List.of(), RATES.sheet(List.of()).compact(" ± ").lines());
  }

  private static Table<Rate> rates(Columns<Rate> columns) {
    var station = columns.station(Rate::station);
    var remark = columns.last().text("remark", Rate::remark).shown("Remark").detail();
    var value = columns.enu("*_mm", 3, Rate::value).shown("*", 2);
    var sigma = columns.enu("sigma_*_mm", 3, Rate::sigma).sigmaOf(value, 3);
    return columns.table(
        "rates.csv",
        row -> new Rate(station.in(row), value.in(row), sigma.in(row), remark.in(row)));
  }
}
