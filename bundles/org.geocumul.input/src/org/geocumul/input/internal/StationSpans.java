package org.geocumul.input.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.api.run.StationSpan;
import org.geocumul.frames.Grs80;
import org.geocumul.input.positions.AbsoluteSeries;

/** Counts each station's epochs over all files, without keeping them. */
final class StationSpans {
  private final Map<MarkerName, StationSpan> spans = new TreeMap<>(MarkerName.ORDER);
  private final Map<MarkerName, BadRows> badRows = new TreeMap<>(MarkerName.ORDER);

  void take(FileContent file) {
    for (StationSeries raw : file.series) {
      MarkerName marker = MarkerName.of(raw.station());
      StationSeries series =
          Cleaning.clean(raw, badRows.computeIfAbsent(marker, key -> new BadRows()));
      int size = series.size();
      double startMjd = size == 0 ? Double.NaN : series.mjd(0);
      double endMjd = size == 0 ? Double.NaN : series.mjd(size - 1);
      Station station = NetworkAssembly.placed(raw.station(), series);
      spans.merge(marker, new StationSpan(station, startMjd, endMjd, size), StationSpans::union);
    }
    file.solutions.forEach(solution -> solution.entries().forEach(this::take));
  }

  List<StationSpan> stations(Catalogues catalogues, LoadWarnings warnings) {
    Identities identities = new Identities(spans.keySet(), warnings);
    badRows.forEach((marker, found) -> found.report(identities.id(marker), warnings));
    Map<String, StationSpan> byId = new TreeMap<>();
    spans.forEach((marker, span) -> byId.merge(identities.id(marker), span, StationSpans::union));
    byId.values().removeIf(span -> span.count() == 0);
    CatalogueLookup lookup = new CatalogueLookup(catalogues, identities, warnings);
    byId.replaceAll(
        (id, span) -> {
          Station at = span.station();
          Station named = identities.marker(id).station(id);
          Station station = named.at(at.latitudeDeg(), at.longitudeDeg(), at.heightMetres());
          return new StationSpan(
              lookup.locate(station), span.startMjd(), span.endMjd(), span.count());
        });
    return List.copyOf(byId.values());
  }

  private void take(PositionSolution.Entry entry) {
    MarkerName marker = MarkerName.of(entry.station());
    Station station =
        !spans.containsKey(marker) && AbsoluteSeries.isOnEarth(entry.position())
            ? Grs80.locate(entry.station(), entry.position())
            : entry.station();
    spans.merge(marker, new StationSpan(station, entry.mjd(), entry.mjd(), 1), StationSpans::union);
  }

  private static StationSpan union(StationSpan first, StationSpan second) {
    if (first.count() == 0 || second.count() == 0) {
      return first.count() == 0 ? second : first;
    }
    return new StationSpan(
        first.station().isLocated() ? first.station() : second.station(),
        Math.min(first.startMjd(), second.startMjd()),
        Math.max(first.endMjd(), second.endMjd()),
        first.count() + second.count());
  }
}
