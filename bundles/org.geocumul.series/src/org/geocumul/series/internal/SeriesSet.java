package org.geocumul.series.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.InputSink;
import org.geocumul.input.positions.AbsoluteSeries;

/** The series of a file whose rows name their station. */
final class SeriesSet {
  private final InputSink sink;
  private final Map<String, Boolean> wanted = new HashMap<>();
  private final Map<String, AbsoluteSeries> absolute = new TreeMap<>();
  private final Map<String, StationSeries.Builder> relative = new TreeMap<>();

  SeriesSet(InputSink sink) {
    this.sink = sink;
  }

  boolean wants(String code) {
    return wanted.computeIfAbsent(code, sink::wants);
  }

  AbsoluteSeries absolute(String code) {
    return absolute.computeIfAbsent(code, key -> new AbsoluteSeries());
  }

  StationSeries.Builder relative(String code) {
    return relative.computeIfAbsent(code, key -> StationSeries.builder(Station.named(code)));
  }

  void deliver() {
    absolute.forEach((code, series) -> sink.series(series.build(Station.named(code))));
    relative.values().forEach(series -> sink.series(series.build()));
  }
}
