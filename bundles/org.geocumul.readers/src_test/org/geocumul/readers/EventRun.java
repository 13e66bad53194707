package org.geocumul.readers;

import static org.geocumul.readers.Loading.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.run.AddedRelaxation;
import org.geocumul.api.run.Instants;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;

/**
 * Loads lists of events beside a simulated network, daily through January 2020. Its stations are on
 * the equator: AAAA at 0°, BBBB at 1° and FARR at 90° east.
 */
final class EventRun {
  final List<Discontinuity> added = new ArrayList<>();
  final List<Discontinuity> removed = new ArrayList<>();
  final List<Exclusion> excluded = new ArrayList<>();
  final List<AddedRelaxation> relaxations = new ArrayList<>();
  final List<String> only = new ArrayList<>();
  String stations = "station,latitude,longitude\nAAAA,0,0\nBBBB,0,1\nFARR,0,90\n";
  boolean auto;

  private final Path folder;
  private final List<Path> lists = new ArrayList<>();
  private final List<Path> catalogues = new ArrayList<>();

  EventRun(Path folder) {
    this.folder = folder;
  }

  EventRun list(String text) {
    lists.add(write(folder, "list" + lists.size() + ".txt", text));
    return this;
  }

  EventRun catalogue(String text) {
    catalogues.add(write(folder, "quakes" + catalogues.size() + ".csv", text));
    return this;
  }

  EventRun relaxing(String station, String date, AddedRelaxation.Form form, Double... tauDays) {
    relaxations.add(new AddedRelaxation(station, Instants.parse(date), form, List.of(tauDays)));
    return this;
  }

  static Discontinuity step(String station, String date) {
    return new Discontinuity(station, Instants.parse(date), Discontinuity.Kind.POSITION, "");
  }

  NetworkLoader.Loaded load() {
    StringBuilder rows = new StringBuilder("station,mjd,up_mm\n");
    for (String station : List.of("AAAA", "BBBB", "FARR")) {
      for (int day = 0; day < 31; day++) {
        rows.append(station).append(',').append(58849.5 + day).append(",1\n");
      }
    }
    return Loading.load(
        new Sources(
            List.of(write(folder, "series.csv", rows.toString())),
            List.of(write(folder, "stations.csv", stations)),
            lists,
            List.of(),
            null,
            null,
            List.of(),
            catalogues,
            List.of(),
            List.of()),
        new Selection(only, null, null, 0, added, removed, excluded, relaxations, auto));
  }

  /** A line each: station, date, kind, status, and any id and relaxation time. */
  String events() {
    StringBuilder text = new StringBuilder();
    for (Event event : load().network().events()) {
      String what = (event.kind() + " " + event.status()).toLowerCase(Locale.ROOT);
      String date = Double.isFinite(event.mjd()) ? Instants.format(event.mjd()) : "open";
      String tau = event.tau().days() + (event.tau().isFixed() ? " fixed" : "");
      String line = String.join(" ", event.station(), date, what, event.id()).strip();
      text.append(line).append(event.tau().days() > 0 ? " " + tau : "").append('\n');
    }
    return text.toString();
  }
}
