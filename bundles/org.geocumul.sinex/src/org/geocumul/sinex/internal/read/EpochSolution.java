package org.geocumul.sinex.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.geocumul.api.Ecef;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.input.text.Cautions;
import org.geocumul.sinex.internal.format.SiteCode;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.MatrixBlock;
import org.geocumul.sinex.internal.parse.SinexFile;

/** Hands over the positions of a daily or weekly file, from the best source that it has. */
final class EpochSolution {
  private final SinexFile file;
  private final Markers stations;
  private final InputSink sink;
  private final Cautions cautions;

  EpochSolution(SinexFile file, Markers stations, InputSink sink) {
    this.file = file;
    this.stations = stations;
    this.sink = sink;
    cautions = Cautions.of(sink);
  }

  void report(List<Marker> published) {
    Optional<MatrixBlock> covariance = file.matrix(SinexFile.Role.ESTIMATE);
    Optional<MatrixBlock> normal = file.matrix(SinexFile.Role.NORMAL);
    if (normal.isPresent() && (covariance.isEmpty() || file.isConstrained())) {
      sink.fact("Covariance", "full, from the normal equations");
      withMatrix(
          stations.of(file.rightHandSide()),
          normal.get(),
          wanted -> new PublishedEquations(file, normal.get()).solve(wanted, sink));
    } else if (covariance.isPresent()) {
      sink.fact("Covariance", "full");
      withMatrix(
          published, covariance.get(), new PublishedSolution(file, covariance.get(), sink)::free);
    } else if (!published.isEmpty()) {
      withSigmas(published);
    } else if (!stations.of(file.rightHandSide()).isEmpty()) {
      throw file.error(
          0, "the normal equations have no matrix. The file may be cut short: get it again.");
    }
  }

  private void withMatrix(
      List<Marker> all, MatrixBlock matrix, Function<List<Estimate>, Coordinates> solver) {
    for (Estimate p : axes(all)) {
      double diagonal = matrix.diagonal(p);
      if (diagonal < 0 || (diagonal == 0 && p.sigma() > 0)) {
        throw file.error(
            matrix.line(),
            "the matrix has no positive diagonal element for %s of %s (index %s). Lines may be"
                + " missing: get the file again.",
            p.type(),
            p.site(),
            p.index());
      }
    }
    List<Marker> markers = usable(all, p -> matrix.diagonal(p) > 0);
    if (markers.isEmpty()) {
      return;
    }
    Coordinates solution = solver.apply(axes(markers));
    if (!solution.isPositiveDefinite()) {
      solution.addFloor();
      if (!solution.isPositiveDefinite()) {
        throw file.error(
            matrix.line(),
            "the stations' covariance is not positive definite. Check the matrix's title, or get"
                + " the file again.");
      }
      sink.warn(
          "singular-covariance",
          "The covariance is singular, as exact minimum constraints leave it. Each variance was"
              + " raised by (0.01 mm)² at most; stack with --helmert.");
    }
    List<PositionSolution.Entry> entries = entries(markers, solution::position);
    handOver(
        markers, PositionSolution.withCovariance(middle(entries), entries, solution.lowerTriangle));
  }

  private void withSigmas(List<Marker> all) {
    boolean hasSigmas = axes(all).stream().anyMatch(p -> p.sigma() > 0);
    sink.fact("Covariance", hasSigmas ? "sigmas only" : "none");
    if (file.isConstrained() || axes(all).stream().anyMatch(p -> file.apriori().sigmaOf(p) > 0)) {
      sink.warn(
          "constraints-not-removed",
          "Without a matrix, the solution's constraints cannot be removed. It is used as"
              + " published.");
    }
    List<Marker> markers = usable(all, p -> !hasSigmas || p.sigma() > 0);
    if (!markers.isEmpty()) {
      List<PositionSolution.Entry> entries = entries(markers, i -> markers.get(i).value());
      double[] variances =
          axes(markers).stream()
              .mapToDouble(p -> hasSigmas ? p.sigma() * p.sigma() : Double.NaN)
              .toArray();
      handOver(markers, PositionSolution.withVariances(middle(entries), entries, variances));
    }
  }

  private void handOver(List<Marker> markers, PositionSolution solution) {
    for (int i = 0; i < markers.size(); i++) {
      Station station = solution.entries().get(i).station();
      stations.technique(markers.get(i)).ifPresent(technique -> sink.technique(station, technique));
    }
    sink.solution(
        solution.withProvenance(
            file.header().agencies(), markers.stream().map(stations::dataSpan).toList()));
  }

  /** One position for a station: a measured one, and of several the one with the most data. */
  private List<Marker> usable(List<Marker> all, Predicate<Estimate> measured) {
    Set<SiteCode> fixed = new LinkedHashSet<>();
    Set<SiteCode> split = new LinkedHashSet<>();
    Map<List<Object>, Marker> chosen = new LinkedHashMap<>();
    for (Marker marker : all) {
      if (marker.position().stream().allMatch(measured)) {
        chosen.merge(
            List.of(marker.site(), stations.domes(marker)),
            marker,
            (first, second) -> {
              split.add(marker.site());
              return second.spanDays() > first.spanDays() ? second : first;
            });
      } else {
        fixed.add(marker.site());
      }
    }
    cautions.warnOfAny(
        "stations-without-variance",
        fixed,
        "Left out, because fixed or not observed (no variance): %s.");
    cautions.warnOfAny(
        "several-solution-numbers",
        split,
        "Of the several solution numbers of %s, only the one with the longest span is"
            + " stacked.");
    return List.copyOf(chosen.values());
  }

  private List<PositionSolution.Entry> entries(List<Marker> markers, IntFunction<Ecef> position) {
    List<SiteCode> carried =
        markers.stream().filter(Marker::isFarFromData).map(Marker::site).toList();
    cautions.warnOfAny(
        "epoch-outside-data",
        carried,
        "The epoch of %s is over a day outside the data in SOLUTION/EPOCHS, and is used as"
            + " stated. A position that was carried there is not what was measured: get one"
            + " at its data's epoch.");
    List<PositionSolution.Entry> entries = new ArrayList<>();
    for (Marker marker : markers) {
      Ecef at = position.apply(entries.size());
      entries.add(
          new PositionSolution.Entry(stations.locate(marker, at), stations.mjd(marker), at));
    }
    return entries;
  }

  /** The stations' median epoch: a header's span often has hours to spare at one end. */
  private static double middle(List<PositionSolution.Entry> entries) {
    return entries.stream()
        .mapToDouble(PositionSolution.Entry::mjd)
        .sorted()
        .toArray()[entries.size() / 2];
  }

  private static List<Estimate> axes(List<Marker> markers) {
    return markers.stream().flatMap(marker -> marker.position().stream()).toList();
  }
}
