package org.geocumul.input.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.geocumul.api.InputException;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Technique;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.input.positions.Epochs;
import org.geocumul.input.text.Wording;

/** Keeps the selected stations and days of each file as it is read, and nothing else. */
final class SelectedData {
  private static final long BYTES_PER_ROW = 80;

  /** A series as its file has it. */
  record Raw(MarkerName marker, String source, StationSeries series) {}

  private final Filter filter;
  private final long budgetBytes;
  private final Map<MarkerName, MarkerName> markers = new HashMap<>();
  private final Map<MarkerName, Technique> techniques = new HashMap<>();
  private final List<Raw> series = new ArrayList<>();
  private final List<HeldSolution> solutions = new ArrayList<>();
  private long bytes;
  private int fileCount;

  SelectedData(Filter filter, long budgetBytes) {
    this.filter = filter;
    this.budgetBytes = budgetBytes;
  }

  /** The share is that of the files read so far, this one included, among all. */
  void take(FileContent file, double share) {
    for (StationSeries whole : file.series) {
      if (filter.mayWant(whole.station().code())) {
        StationSeries kept = whole.keeping(row -> filter.covers(whole.mjd(row)));
        kept = kept.frame().isEmpty() ? Joining.inFrame(kept, file.frame()) : kept;
        MarkerName marker = note(MarkerName.of(whole.station()));
        series.add(new Raw(marker, file.path.toString(), kept));
        if (kept.size() > 0) {
          noteTechnique(file, marker);
        }
        bytes += BYTES_PER_ROW * kept.size();
      }
    }
    file.solutions.forEach(solution -> take(file, solution));
    fileCount++;
    if (bytes > budgetBytes) {
      throw new InputException(
          Wording.format(
              "The input does not fit in memory: %d MB are free for data, and it needs about %d MB"
                  + " if the other files are like the first %d. Select less with --only, --from or"
                  + " --to, or %s",
              budgetBytes >> 20,
              (long) Math.ceil(bytes / share / (1 << 20)),
              fileCount,
              Wording.MORE_MEMORY));
    }
  }

  /** Those outside the selected days too, so that ids do not depend on the days. */
  Set<MarkerName> markers() {
    return markers.keySet();
  }

  /** Of the markers with data on the selected days. */
  Map<MarkerName, Technique> techniques() {
    return techniques;
  }

  List<Raw> series() {
    return series;
  }

  List<HeldSolution> solutions() {
    return solutions;
  }

  private void take(FileContent file, PositionSolution solution) {
    List<PositionSolution.Entry> entries = solution.entries();
    if (!Epochs.isPlausible(solution.mjd())
        || !entries.stream().allMatch(entry -> Epochs.isPlausible(entry.mjd()))) {
      throw new InputException(
          file.path, 0, "The solution has an epoch outside " + Epochs.RANGE + ". Mend its dates.");
    }
    List<MarkerName> named = entries.stream().map(entry -> MarkerName.of(entry.station())).toList();
    List<MarkerName> shared =
        named.stream()
            .map(marker -> filter.mayWant(marker.code()) ? note(marker) : marker)
            .toList();
    int[] places =
        IntStream.range(0, entries.size())
            .filter(
                at -> markers.containsKey(shared.get(at)) && filter.covers(entries.get(at).mjd()))
            .toArray();
    if (places.length > 0) {
      HeldSolution held = new HeldSolution(file.path, file.frame(), solution, places, shared);
      held.positions().forEach(position -> noteTechnique(file, position.marker()));
      solutions.add(held);
      bytes += held.bytes();
    }
  }

  private void noteTechnique(FileContent file, MarkerName marker) {
    techniques.merge(marker, file.techniqueOf(marker), Technique::and);
  }

  /** The one instance of the marker, shared by all files. */
  private MarkerName note(MarkerName marker) {
    return markers.computeIfAbsent(marker, same -> same);
  }
}
