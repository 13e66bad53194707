package org.geocumul.cumulation.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.cumulation.internal.preparation.RobustFit;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.noise.fit.Medians;

/**
 * Chooses the stations that carry minimum constraints. One that disagrees with the reference would
 * pull the whole frame.
 */
final class DatumStations {
  private static final double MISFIT_SIGMAS = 5;
  private static final double VERTICAL_TO_HORIZONTAL_ERROR = 3;

  /** With fewer, a robust fit cannot tell which station is wrong. */
  private static final int FEWEST_TO_SCREEN = 8;

  private final PreparedNetwork network;
  private final List<Notice> warnings = new ArrayList<>();
  private final List<DatumStation> chosen;

  /** What is compared, and the misfit under which no station is called wrong. */
  private record Quantity(
      String label,
      String unit,
      double harmless,
      Function<DatumStation, Stream<DatumStation.Anchor>> anchors) {
    static final Quantity POSITION = new Quantity("position", "mm", 10, DatumStation::positions);
    static final Quantity VELOCITY = new Quantity("velocity", "mm/yr", 2, DatumStation::velocities);

    DoubleStream misfits(DatumStation station, Function<PreparedSeries, double[]> parameters) {
      return anchors.apply(station).mapToDouble(anchor -> anchor.misfit(parameters));
    }
  }

  DatumStations(PreparedNetwork network, Map<String, Segments> segments) {
    this.network = network;
    chosen =
        network.catalogues().reference().map(frame -> choose(frame, segments)).orElse(List.of());
  }

  /** Empty without a reference frame. */
  List<DatumStation> chosen() {
    return chosen;
  }

  /** Whether the reference gives their velocities. */
  boolean hasVelocities() {
    return haveVelocities(chosen);
  }

  int fewest() {
    return network.helmertParameters() == 3 ? 1 : 3;
  }

  List<Notice> warnings(Function<PreparedSeries, double[]> solved) {
    List<Notice> all = new ArrayList<>(warnings);
    for (Quantity quantity : compared(chosen)) {
      double[] sizes =
          chosen.stream()
              .mapToDouble(one -> Math.sqrt(quantity.misfits(one, solved).map(x -> x * x).sum()))
              .toArray();
      double median = Medians.of(sizes);
      all.add(
          Notice.note(
              "datum-agreement",
              "",
              String.format(
                  Locale.ROOT,
                  "The datum stations differ from the reference in %s by %.2f %s (median,"
                      + " three-dimensional).",
                  quantity.label,
                  median,
                  quantity.unit)));
      for (int i = 0; i < sizes.length; i++) {
        if (sizes[i] > Math.max(quantity.harmless, 1.5 * MISFIT_SIGMAS * median)) {
          all.add(
              Notice.suspect(
                  "datum-station-misfit",
                  chosen.get(i).station().id(),
                  String.format(
                      Locale.ROOT,
                      "Its %s differs from the reference by %.1f %s, which pulls the whole frame."
                          + " Leave it out of --datum-stations.",
                      quantity.label,
                      sizes[i],
                      quantity.unit)));
        }
      }
    }
    return all;
  }

  private List<DatumStation> choose(ReferenceFrame frame, Map<String, Segments> segments) {
    Set<String> named =
        network.settings().datumStations().stream()
            .map(name -> name.toUpperCase(Locale.ROOT))
            .collect(Collectors.toCollection(TreeSet::new));
    List<DatumStation> usable =
        match(
            frame, segments, id -> named.isEmpty() || named.contains(id.toUpperCase(Locale.ROOT)));
    if (usable.size() < fewest()) {
      throw new InputException(
          "The datum needs "
              + fewest()
              + " stations with absolute coordinates that "
              + frame.name()
              + " also has at the same dates, and there are "
              + usable.size()
              + (warnings.isEmpty()
                  ? ""
                  : ", without "
                      + warnings.size()
                      + " whose post-seismic motion or acceleration is not the reference's")
              + ". Check --datum and --datum-stations, or use --datum internal.");
    }
    if (named.isEmpty()) {
      return screen(usable, frame.name());
    }
    usable.forEach(station -> named.remove(station.station().id().toUpperCase(Locale.ROOT)));
    if (!named.isEmpty()) {
      warnings.add(
          Notice.caution(
              "datum-station-unmatched",
              "",
              "These datum stations are not used, as the data and "
                  + frame.name()
                  + " have no common segment of them: "
                  + String.join(", ", named)
                  + "."));
    }
    return usable;
  }

  private List<DatumStation> match(
      ReferenceFrame frame, Map<String, Segments> segments, Predicate<String> wanted) {
    Map<String, List<ReferenceFrame.Segment>> references =
        frame.segments().stream().collect(Collectors.groupingBy(ReferenceFrame.Segment::station));
    // One epoch for all makes the conditions those of one transformation.
    double commonMjd = Arrays.stream(network.epochsMjd()).average().orElseThrow();
    List<DatumStation> matched = new ArrayList<>();
    for (PreparedStation station : network.members()) {
      if (wanted.test(station.id()) && hasTheReferencesModel(station)) {
        Segments own = Objects.requireNonNull(segments.get(station.id()));
        best(DatumStation.pairs(
                station,
                own,
                references.getOrDefault(station.id(), List.of()),
                network.postSeismic()))
            .ifPresent(match -> matched.add(network.hasVelocities() ? match.at(commonMjd) : match));
      }
    }
    List<DatumStation> moving =
        matched.stream().filter(DatumStation::hasReferenceVelocity).toList();
    return moving.isEmpty() ? matched : moving;
  }

  private Optional<DatumStation> best(List<DatumStation> pairs) {
    Optional<DatumStation> best =
        pairs.stream()
            .filter(DatumStation::assumesTheSameMotion)
            .max(Comparator.comparingDouble(DatumStation::overlapDays));
    if (best.isEmpty() && !pairs.isEmpty()) {
      warnings.add(
          Notice.caution(
              "datum-station-curved",
              pairs.get(0).station().id(),
              "Left out of the datum: the reference's velocity does not assume the"
                  + " relaxation or the acceleration that is estimated here."));
    }
    return best;
  }

  private boolean hasTheReferencesModel(PreparedStation station) {
    boolean differs = network.postSeismic().differsFromReference(station.id());
    if (differs) {
      warnings.add(
          Notice.caution(
              "datum-station-other-psd",
              station.id(),
              "Left out of the datum: its post-seismic model in --psd is not the reference's."));
    }
    return !differs;
  }

  private List<DatumStation> screen(List<DatumStation> candidates, String frame) {
    List<DatumStation> kept = candidates;
    for (Quantity quantity : compared(candidates)) {
      kept = kept.size() < FEWEST_TO_SCREEN ? kept : agreeing(kept, quantity);
    }
    Set<String> left =
        candidates.stream()
            .map(one -> one.station().id())
            .collect(Collectors.toCollection(TreeSet::new));
    kept.forEach(one -> left.remove(one.station().id()));
    if (!left.isEmpty()) {
      warnings.add(
          Notice.caution(
              "datum-station-rejected",
              "",
              "Left out of the datum, as they disagree with "
                  + frame
                  + ": "
                  + String.join(", ", left)
                  + "."));
    }
    return kept;
  }

  /** Every datum station has three series. */
  private List<DatumStation> agreeing(List<DatumStation> stations, Quantity quantity) {
    List<PreparedSeries> series =
        stations.stream().flatMap(station -> station.station().series().stream()).toList();
    RobustFit fit =
        new RobustFit(
            series.stream().map(network::helmertPartials).toArray(double[][]::new),
            stations.stream()
                .flatMapToDouble(station -> quantity.misfits(station, PreparedSeries::preliminary))
                .toArray(),
            series.stream()
                .mapToDouble(
                    one -> one.component().isHorizontal() ? 1 : VERTICAL_TO_HORIZONTAL_ERROR)
                .toArray(),
            MISFIT_SIGMAS);
    IntPredicate isWrong =
        row -> fit.isRejected(row) && Math.abs(fit.residuals()[row]) > quantity.harmless;
    List<DatumStation> agreeing =
        IntStream.range(0, stations.size())
            .filter(i -> IntStream.range(3 * i, 3 * i + 3).noneMatch(isWrong))
            .mapToObj(stations::get)
            .toList();
    return agreeing.size() < fewest() ? stations : agreeing;
  }

  private List<Quantity> compared(List<DatumStation> stations) {
    if (stations.isEmpty()) {
      return List.of();
    }
    return network.hasVelocities() && haveVelocities(stations)
        ? List.of(Quantity.POSITION, Quantity.VELOCITY)
        : List.of(Quantity.POSITION);
  }

  private static boolean haveVelocities(List<DatumStation> stations) {
    return !stations.isEmpty() && stations.stream().allMatch(DatumStation::hasReferenceVelocity);
  }
}
