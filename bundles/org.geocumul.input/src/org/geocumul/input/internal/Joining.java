package org.geocumul.input.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geocumul.api.Ecef;
import org.geocumul.api.StationSeries;
import org.geocumul.frames.Grs80;
import org.geocumul.frames.LocalFrame;
import org.geocumul.frames.PlateFixedFrames;
import org.geocumul.input.text.FileNames;
import org.geocumul.input.text.Wording;

/** Makes one series of a station's files, where that cannot bring in a false step. */
final class Joining {
  /** A station's clean series from one file, or from all solutions: then its axes must stay. */
  record Piece(String source, StationSeries series, boolean fromSolutions) {}

  private Joining() {}

  /** Empty, with a warning, if the pieces cannot be joined. None of them is empty. */
  static Optional<StationSeries> join(List<Piece> pieces, LoadWarnings warnings) {
    if (pieces.size() == 1) {
      return Optional.of(pieces.get(0).series());
    }
    List<Piece> ordered =
        pieces.stream()
            .sorted(
                Comparator.comparing((Piece piece) -> !piece.fromSolutions())
                    .thenComparingDouble(piece -> piece.series().mjd(0))
                    .thenComparing(Piece::source))
            .toList();
    StationSeries whole = ordered.get(0).series();
    String id = whole.station().id();
    String sources = Wording.some(ordered.stream().map(Piece::source).toList());
    for (Piece piece : ordered.subList(1, ordered.size())) {
      String obstacle = obstacle(whole, piece.series());
      if (!obstacle.isEmpty()) {
        String message = "Left out, because its series in %s cannot be joined: %s%s";
        String advice = FileNames.adviceOnDots(ordered.stream().map(Piece::source).toList());
        warnings.suspect("join-refused", id, message, sources, obstacle, advice);
        return Optional.empty();
      }
      List<SeriesRow> rows = SeriesRow.allOf(whole);
      rows.addAll(aboutOriginOf(whole, piece.series()));
      whole = Cleaning.assemble(whole, rows, new BadRows());
    }
    warnings.note("files-joined", id, "Joined from %s.", sources);
    List<String> frames = pieces.stream().map(piece -> piece.series().frame()).toList();
    return Optional.of(inFrame(whole, commonFrame(frames)));
  }

  /** The one name, or all of them. */
  static String commonFrame(List<String> frames) {
    return frames.stream()
        .filter(frame -> !frame.isEmpty())
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }

  /** Beside a plate-fixed series, one that names no frame must not pass for being in that frame. */
  static void markUnnamedFrames(List<StationSeries> network) {
    if (network.stream().anyMatch(series -> !PlateFixedFrames.plates(series).contains(""))) {
      network.replaceAll(series -> series.frame().isEmpty() ? inFrame(series, "unnamed") : series);
    }
  }

  static StationSeries inFrame(StationSeries series, String frame) {
    if (series.frame().equals(frame)) {
      return series;
    }
    StationSeries.Builder copy =
        StationSeries.builder(series.station()).origin(series.origin().orElse(null)).frame(frame);
    for (int row = 0; row < series.size(); row++) {
      copy.addRow(series, row);
    }
    return copy.build();
  }

  /** Why two series cannot be joined; empty if they can. */
  private static String obstacle(StationSeries first, StationSeries second) {
    if (!PlateFixedFrames.plates(first).equals(PlateFixedFrames.plates(second))) {
      String frames = commonFrame(List.of(first.frame(), second.frame()));
      return "they are not all fixed to the same plate (" + frames + "). Give one frame's files.";
    }
    boolean absolute = first.origin().isPresent();
    if (absolute != second.origin().isPresent()) {
      return "only some have absolute coordinates. Give one file.";
    }
    if (absolute) {
      double metres = Grs80.distanceMetres(first.origin().get(), second.origin().orElseThrow());
      if (metres > Cleaning.FAR_METRES) {
        return Wording.format(
            "they are %.0f km apart. Give one file, or rename one.", metres / 1000);
      }
    }
    List<SeriesRow> ours = SeriesRow.allOf(first);
    List<SeriesRow> theirs = aboutOriginOf(first, second);
    if (!shareComponent(ours, theirs)) {
      return "";
    }
    List<Boolean> agreements = agreements(ours, theirs);
    if (agreements.contains(false)) {
      return "they give different positions for the same epochs. Give one file.";
    }
    boolean successive =
        second.mjd(0) > first.mjd(first.size() - 1) || first.mjd(0) > second.mjd(second.size() - 1);
    if (absolute) {
      return successive || !agreements.isEmpty() ? "" : "they overlap in time. Give one file.";
    }
    // One equal row proves nothing: two files may both start at zero.
    return agreements.size() > 1
        ? ""
        : "nothing shows that they count from the same zero. If they do, put them in one file.";
  }

  private static boolean shareComponent(List<SeriesRow> ours, List<SeriesRow> theirs) {
    return SeriesRow.COMPONENTS.stream()
        .anyMatch(
            axis ->
                ours.stream().anyMatch(row -> row.has(axis))
                    && theirs.stream().anyMatch(row -> row.has(axis)));
  }

  /** For each epoch that both have, whether the values are the same. */
  private static List<Boolean> agreements(List<SeriesRow> ours, List<SeriesRow> theirs) {
    NavigableMap<Double, SeriesRow> byEpoch = new TreeMap<>();
    ours.forEach(sample -> byEpoch.put(sample.mjd(), sample));
    List<Boolean> agreements = new ArrayList<>();
    for (SeriesRow sample : theirs) {
      Map.Entry<Double, SeriesRow> near =
          byEpoch.higherEntry(sample.mjd() - SeriesRow.SAME_EPOCH_DAYS);
      if (near != null
          && near.getKey() < sample.mjd() + SeriesRow.SAME_EPOCH_DAYS
          && near.getValue().overlaps(sample)) {
        agreements.add(near.getValue().agreesWith(sample));
      }
    }
    return agreements;
  }

  /** Within a kilometre the axes turn by 0.01°, which the sigmas do not feel. */
  static List<SeriesRow> aboutOriginOf(StationSeries target, StationSeries series) {
    List<SeriesRow> rows = SeriesRow.allOf(series);
    Ecef to = target.origin().orElse(null);
    Ecef from = series.origin().orElse(null);
    if (to != null && from != null && !to.equals(from)) {
      LocalFrame toAxes = LocalFrame.at(target.station());
      LocalFrame fromAxes = LocalFrame.at(series.station());
      rows.replaceAll(
          row ->
              new SeriesRow(
                  row.mjd(),
                  toAxes.displacementMm(to, fromAxes.displaced(from, row.valueMm())),
                  row.uncertainty()));
      rows.removeIf(SeriesRow::isEmpty);
    }
    return rows;
  }
}
