package org.geocumul.simulation;

import static org.geocumul.simulation.SimulatedTables.cells;
import static org.geocumul.simulation.SimulatedTables.fixed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Instants;

/** The files that tell of a simulated network's events, earthquakes, accelerations and loads. */
final class EventFiles {
  private static final String EVENT_COLUMNS =
      "station,date,kind,source,event,east_mm,north_mm,up_mm,sigma_east_mm,sigma_north_mm,"
          + "sigma_up_mm,tau_days,cause,sigma_tau_days,east_mm_yr,north_mm_yr,up_mm_yr,"
          + "sigma_east_mm_yr,sigma_north_mm_yr,sigma_up_mm_yr,last_date,use,decision,statistic,"
          + "threshold";
  private static final String USGS_COLUMNS =
      "time,latitude,longitude,depth,mag,magType,nst,gap,dmin,rms,net,id,updated,place,type,"
          + "horizontalError,depthError,magError,magNst,status,locationSource,magSource";
  private static final String NO_VECTOR = ",,";

  private EventFiles() {}

  static void events(Truth truth, Path file) throws IOException {
    SimulatedTables.write(
        file, EVENT_COLUMNS, truth.events().stream().map(EventFiles::row).toList());
  }

  private static String row(TrueEvent simulated) {
    Event event = simulated.event();
    boolean rate = event.kind() == Event.Kind.VELOCITY;
    boolean stretch = event.kind() == Event.Kind.EXCLUSION;
    return cells(
        event.station(),
        Instants.format(event.mjd()),
        event.kind().name().toLowerCase(Locale.ROOT),
        "listed",
        event.id(),
        rate || stretch ? NO_VECTOR : vector(simulated.size()),
        NO_VECTOR,
        event.isRelaxation() ? fixed(event.tau().days(), 1) : "",
        event.cause(),
        "",
        rate ? vector(simulated.size()) : NO_VECTOR,
        NO_VECTOR,
        stretch ? Mjd.toDate(event.endMjd() - 1) : "",
        event.isUsed() ? 1 : 0,
        event.status().name().toLowerCase(Locale.ROOT),
        "",
        "");
  }

  /** The USGS's layout has no comments, so each row's place says that it is simulated. */
  static void earthquakes(Truth truth, Path file) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Earthquake quake : truth.earthquakes()) {
      String time = Mjd.toIso(quake.mjd()) + ".000Z";
      String where = cells(fixed(quake.latitudeDeg(), 4), fixed(quake.longitudeDeg(), 4), 20);
      String size = cells(fixed(quake.magnitude(), 1), "mww,,,,");
      String rest = "\"Simulated, not a real earthquake\",earthquake,,,,,reviewed,sim,sim";
      // The USGS puts the latest first.
      lines.add(0, cells(time, where, size, "sim", quake.id(), time, rest));
    }
    Files.writeString(file, USGS_COLUMNS + "\n" + String.join("\n", lines) + "\n");
  }

  static void accelerations(Truth truth, Path file) throws IOException {
    SimulatedTables.write(
        file,
        "station,date,east_mm_yr2,north_mm_yr2,up_mm_yr2",
        truth.accelerating().stream()
            .map(s -> cells(s.id(), Mjd.toDate(s.referenceMjd()), vector(s.accelerationMmYr2())))
            .toList());
  }

  static void load(StationSeries load, Path file) throws IOException {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < load.size(); row++) {
      int at = row;
      rows.add(
          cells(Mjd.toIso(load.mjd(row)), vector(Vectors.of(c -> load.displacementMm(at, c)))));
    }
    SimulatedTables.write(file, "date,east_mm,north_mm,up_mm", rows);
  }

  private static String vector(Enu value) {
    return cells(fixed(value.east(), 3), fixed(value.north(), 3), fixed(value.up(), 3));
  }
}
