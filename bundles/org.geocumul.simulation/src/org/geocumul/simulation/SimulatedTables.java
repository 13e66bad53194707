package org.geocumul.simulation;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.HelmertEstimate;

/** The CSV files of a simulated network. Their only text is ours, so nothing needs quoting. */
final class SimulatedTables {
  private SimulatedTables() {}

  static void series(StationSeries series, Path file) throws IOException {
    List<Component> components =
        Arrays.stream(Component.values())
            .filter(c -> !Double.isNaN(series.displacementMm(0, c)))
            .toList();
    String header =
        "date"
            + join(components, c -> c.label() + "_mm")
            + join(components, c -> "sigma_" + c.label() + "_mm");
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < series.size(); row++) {
      int at = row;
      rows.add(
          Mjd.toIso(series.mjd(row))
              + join(components, c -> fixed(series.displacementMm(at, c), 3))
              + join(components, c -> fixed(series.sigmaMm(at, c), 3)));
    }
    write(file, header, rows);
  }

  static void stations(Truth truth, Path file) throws IOException {
    List<String> rows = new ArrayList<>();
    for (TrueStation path : truth.stations()) {
      Station at = path.station();
      String angles = cells(fixed(at.latitudeDeg(), 8), fixed(at.longitudeDeg(), 8));
      rows.add(cells(at.id(), angles, fixed(at.heightMetres(), 3)));
    }
    write(file, "station,latitude,longitude,height", rows);
  }

  static void discontinuities(Truth truth, Path file) throws IOException {
    List<String> rows = new ArrayList<>();
    for (Discontinuity event : truth.discontinuities(true)) {
      String kind = event.kind().name().toLowerCase(Locale.ROOT);
      rows.add(cells(event.station(), Mjd.toIso(event.mjd()), kind));
    }
    write(file, "station,date,kind", rows);
  }

  /** A row for each velocity segment, with the bounds of the data at either end. */
  static void velocities(SimulatedNetwork network, Path file) throws IOException {
    List<String> rows = new ArrayList<>();
    for (int s = 0; s < network.series().size(); s++) {
      StationSeries series = network.series().get(s);
      TrueStation station = network.truth().stations().get(s);
      double[] bounds =
          DoubleStream.concat(
                  DoubleStream.of(series.mjd(0), series.mjd(series.size() - 1)),
                  station.breaks().stream()
                      .map(TrueStation.Break::discontinuity)
                      .filter(d -> d.kind() == Discontinuity.Kind.VELOCITY)
                      .mapToDouble(Discontinuity::mjd))
              .sorted()
              .toArray();
      for (int segment = 1; segment < bounds.length; segment++) {
        Enu velocity = station.velocityAt(bounds[segment - 1]);
        rows.add(
            cells(
                    station.id(),
                    segment,
                    Mjd.toDate(bounds[segment - 1]),
                    Mjd.toDate(bounds[segment]))
                + join(List.of(Component.values()), c -> fixed(velocity.get(c), 4)));
      }
    }
    write(file, "station,segment,start,end,east_mm_yr,north_mm_yr,up_mm_yr", rows);
  }

  static void helmert(Truth truth, Path file) throws IOException {
    List<String> rows = new ArrayList<>();
    for (HelmertEstimate shift : truth.helmert()) {
      String values = join(shift.values(), value -> fixed(value, 6));
      rows.add(cells(shift.solution(), Mjd.toIso(shift.mjd())) + values);
    }
    write(file, "solution,date,tx_mm,ty_mm,tz_mm,rx_mas,ry_mas,rz_mas,scale_ppb", rows);
  }

  static String cells(Object... cells) {
    return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(","));
  }

  private static <T> String join(List<T> items, Function<T, String> cell) {
    return items.stream().map(item -> "," + cell.apply(item)).collect(Collectors.joining());
  }

  static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals).toPlainString();
  }

  static void write(Path file, String header, List<String> rows) throws IOException {
    Files.writeString(
        file,
        Stream.concat(Stream.of("# " + SimulationFiles.NOTICE, header), rows.stream())
            .collect(Collectors.joining("\n", "", "\n")));
  }
}
