package org.geocumul.readers.internal.tables;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.InputSink;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.UnrecognisedException;

/** The series of a file whose rows name their station. */
public final class SeriesSet {
  private final InputSink sink;
  private final Map<String, Boolean> wanted = new HashMap<>();
  private final Map<String, AbsoluteSeries> absolute = new TreeMap<>();
  private final Map<String, StationSeries.Builder> relative = new TreeMap<>();
  private final Map<String, GeodeticSeries> geodetic = new TreeMap<>();

  public SeriesSet(InputSink sink) {
    this.sink = sink;
  }

  public boolean wants(String code) {
    return wanted.computeIfAbsent(code, sink::wants);
  }

  public AbsoluteSeries absolute(String code) {
    return absolute.computeIfAbsent(code, key -> new AbsoluteSeries());
  }

  public StationSeries.Builder relative(String code) {
    return relative.computeIfAbsent(code, key -> StationSeries.builder(Station.named(code)));
  }

  GeodeticSeries geodetic(String code) {
    return geodetic.computeIfAbsent(code, key -> new GeodeticSeries());
  }

  void deliverGeodetic(Path file) {
    geodetic.forEach(
        (code, series) -> {
          String lead = geodetic.size() > 1 ? code + ": " : "";
          Optional<String> obstacle = series.obstacle();
          if (obstacle.isEmpty()) {
            Cautions cautions = (kind, subject, text) -> sink.warn(kind, lead + text);
            sink.series(series.build(Station.named(code), cautions));
          } else if (geodetic.size() > 1) {
            sink.warn("unusable-coordinates", code + " is left out. " + obstacle.get());
          } else {
            throw new UnrecognisedException(file, obstacle.get());
          }
        });
  }

  public void deliver() {
    absolute.forEach((code, series) -> sink.series(series.build(Station.named(code))));
    relative.values().forEach(series -> sink.series(series.build()));
  }
}
