package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.positions.Epochs;
import org.geocumul.input.positions.Uncertainty;

/**
 * One model's series by station, such as the loading by the atmosphere. They are no measurements:
 * their sigmas do not count, and any finite value will do.
 */
final class ModelSeries {
  private final String option;
  private final Listing<StationSeries> pieces;
  private final Map<MarkerName, AbsoluteSeries> inSolutions = new HashMap<>();
  private final Map<MarkerName, Path> firstSolutions = new HashMap<>();

  /** The option is the user's words for it, as in "--subtract ntal". */
  ModelSeries(String option) {
    this.option = option;
    pieces = new Listing<>("series of " + option);
  }

  String option() {
    return option;
  }

  void take(FileContent file) {
    file.series.forEach(series -> add(series, file.path));
    for (PositionSolution solution : file.solutions) {
      for (PositionSolution.Entry entry : solution.entries()) {
        MarkerName marker = MarkerName.of(entry.station());
        firstSolutions.putIfAbsent(marker, file.path);
        inSolutions
            .computeIfAbsent(marker, key -> new AbsoluteSeries())
            .addWithLocal(entry.mjd(), entry.position(), Uncertainty.UNKNOWN);
      }
    }
  }

  /** Call it once all files are taken. */
  void complete() {
    firstSolutions.forEach(
        (marker, file) ->
            Optional.ofNullable(inSolutions.remove(marker))
                .ifPresent(series -> add(series.build(marker.station(marker.code())), file)));
  }

  /** In increasing time; empty if the model lacks the station. */
  Optional<StationSeries> of(Station station, Identities identities, LoadWarnings warnings) {
    List<Listing.Entry<StationSeries>> own = pieces.entriesOf(station.id(), identities, warnings);
    if (own.isEmpty()) {
      return Optional.empty();
    }
    StationSeries first = own.get(0).item();
    NavigableMap<Double, SeriesRow> rows = new TreeMap<>();
    for (Listing.Entry<StationSeries> piece : own) {
      if (piece.item().origin().isPresent() != first.origin().isPresent()) {
        throw refusal(piece.file(), station.id() + " has both coordinates and displacements");
      }
      for (SeriesRow row : Joining.aboutOriginOf(first, piece.item())) {
        put(rows, finite(row), station, piece.file());
      }
    }
    Enu zero = first.origin().isPresent() ? mean(List.copyOf(rows.values())) : new Enu(0, 0, 0);
    StationSeries.Builder series = StationSeries.builder(station);
    rows.forEach((mjd, row) -> series.add(mjd, row.minus(zero).valueMm(), Enu.ABSENT));
    return Optional.of(series.build());
  }

  /** Whether some series are of coordinates, which do not say where the model's zero lies. */
  boolean hasCoordinates() {
    return pieces.items().stream().anyMatch(series -> series.origin().isPresent());
  }

  private void add(StationSeries series, Path file) {
    MarkerName marker = MarkerName.of(series.station());
    Station placed = NetworkAssembly.placed(series.station(), series);
    String name = marker.longName().isEmpty() ? marker.code() : marker.longName();
    pieces.add(name, marker.point(), series.withStation(placed), file);
  }

  private void put(
      NavigableMap<Double, SeriesRow> rows, SeriesRow row, Station station, Path file) {
    if (row.isEmpty() || !Epochs.isPlausible(row.mjd())) {
      return;
    }
    Map.Entry<Double, SeriesRow> near = rows.higherEntry(row.mjd() - SeriesRow.SAME_EPOCH_DAYS);
    if (near == null || near.getKey() >= row.mjd() + SeriesRow.SAME_EPOCH_DAYS) {
      rows.put(row.mjd(), row);
    } else if (near.getValue().agreesWith(row)) {
      rows.put(near.getKey(), near.getValue().completedBy(row));
    } else {
      throw refusal(file, station.id() + " has two different values at " + Mjd.toIso(row.mjd()));
    }
  }

  private InputException refusal(Path file, String cause) {
    return new InputException(
        file,
        0,
        "In "
            + option
            + ", "
            + cause
            + ". Give each model in an option of its own, and each row its time of day.");
  }

  private static SeriesRow finite(SeriesRow row) {
    SeriesRow checked = row;
    for (Component axis : SeriesRow.COMPONENTS) {
      if (Math.abs(row.valueMm().get(axis)) >= Cleaning.IMPOSSIBLE_MM) {
        checked = checked.with(axis, Double.NaN, Double.NaN);
      }
    }
    return checked;
  }

  private static Enu mean(List<SeriesRow> rows) {
    double[] means =
        SeriesRow.COMPONENTS.stream()
            .mapToDouble(
                axis ->
                    rows.stream()
                        .filter(row -> row.has(axis))
                        .mapToDouble(row -> row.valueMm().get(axis))
                        .average()
                        .orElse(0))
            .toArray();
    return new Enu(means[0], means[1], means[2]);
  }
}
