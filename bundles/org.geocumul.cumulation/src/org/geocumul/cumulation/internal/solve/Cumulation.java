package org.geocumul.cumulation.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.Settings;
import org.geocumul.api.Technique;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.linalg.LinearAlgebra;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.Adjustment;

/** Solves every system, and gathers the solution. */
public final class Cumulation {
  /** Outside a factor of this from 1, the variance factor says that the sigmas are wrong. */
  private static final double PLAUSIBLE_FACTOR = 2;

  private final Systems systems;
  private final PreparedNetwork network;
  private final List<HelmertEstimate> helmert = new ArrayList<>();

  private Cumulation(Systems systems) {
    this.systems = systems;
    network = systems.network();
  }

  public static Solution solve(Systems systems, Workers workers, Progress progress) {
    return new Cumulation(systems).run(workers, progress);
  }

  private Solution run(Workers workers, Progress progress) {
    Optional<ResumeStore> store =
        network
            .settings()
            .resumeFolder()
            .filter(folder -> systems.isApproximate())
            .map(ResumeStore::new);
    List<PartResult> results =
        systems.run(
            systems.parts(),
            progress,
            (part, share) -> {
              PartResult result =
                  store
                      .map(kept -> kept.resumeOr(systems, part, () -> solve(part, share)))
                      .orElseGet(() -> solve(part, share));
              share.advance(1);
              return result;
            });
    return gather(results, store.map(ResumeStore::warnings).orElse(List.of()), workers);
  }

  private Solution gather(List<PartResult> results, List<Notice> ofResuming, Workers workers) {
    Estimates estimates = new Estimates(systems, results);
    double redundancy = results.stream().mapToDouble(PartResult::redundancy).sum();
    double varianceFactor =
        redundancy > 0
            ? results.stream().mapToDouble(PartResult::weightedSquares).sum() / redundancy
            : Double.NaN;
    List<PreparedStation> stations = network.members();
    List<Position> positions = stations.stream().flatMap(estimates::positions).toList();
    List<Notice> warnings =
        Stream.of(
                network.warnings(),
                systems.noise().warnings(),
                systems.ties().warnings(),
                systems.datum().warnings(estimates::parameters),
                ofResuming,
                PositionWarnings.of(positions, network),
                remarks(varianceFactor, redundancy))
            .flatMap(List::stream)
            .toList();
    return Solution.builder()
        .model(systems.noise().modelId())
        .referenceMjd(network.referenceMjd())
        .frame(frame())
        .datum(systems.datum().description())
        .datumStations(systems.datum().stationIds())
        .approximation(approximation())
        .linearAlgebra(LinearAlgebra.name())
        .positions(positions)
        .dataSpans(positions.stream().collect(Collectors.toMap(one -> one, estimates::dataSpan)))
        .techniques(
            byStation(
                station ->
                    network.catalogues().techniques().getOrDefault(station.id(), Technique.GNSS)))
        .velocities(stations.stream().flatMap(estimates::velocities).toList())
        .periodicTerms(network.series().stream().flatMap(estimates::periodicTerms).toList())
        .covariance(estimates.covariance())
        .periodicCovariance(byStation(estimates::periodicCovariance))
        .series(workers.map(network.series(), estimates::fitted))
        .outliers(network.outliers())
        .discontinuities(
            stations.stream()
                .flatMap(station -> station.sampled().breaks().all().stream())
                .toList())
        .postSeismic(
            stations.stream()
                .flatMap(station -> network.postSeismic().termsOf(station.id()).stream())
                .toList())
        .helmert(helmert)
        .noise(systems.noise().model().seriesNoise())
        .modelParameters(systems.noise().model().parameters())
        .varianceFactor(varianceFactor)
        .notices(warnings)
        .build();
  }

  private <T> Map<String, T> byStation(Function<PreparedStation, T> value) {
    return network.members().stream().collect(Collectors.toMap(PreparedStation::id, value));
  }

  private PartResult solve(Part part, Progress progress) {
    boolean transformed = network.settings().helmert() != Settings.Helmert.NONE;
    double solved = transformed ? 0.75 : 0.98;
    try (Adjustment adjustment = systems.adjust(part, progress.part("", 0, solved))) {
      Function<PreparedSeries, double[]> shifts = series -> new double[0];
      if (transformed) {
        // With Helmert parameters there is one part only.
        HelmertSeries series =
            new HelmertSeries(network, part, adjustment, progress.part("", solved, 1));
        helmert.addAll(series.estimates());
        shifts = series::shiftsMm;
      }
      return PartResult.of(
          part,
          adjustment,
          part.wanted().stream()
              .map(series -> systems.segmentsOf(series.station().id()).quantities(series))
              .toList(),
          shifts,
          progress);
    }
  }

  private String frame() {
    return network
        .catalogues()
        .reference()
        .map(ReferenceFrame::name)
        .orElseGet(
            () ->
                network.members().stream()
                    .flatMap(
                        station -> Arrays.stream(station.sampled().rows().frame().split(", ", -1)))
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(", ")));
  }

  private String approximation() {
    if (!systems.isApproximate()) {
      return "";
    }
    return "Each station was solved in a neighbourhood of "
        + network.settings().neighbourhood()
        + " stations, not with the whole network. Its sigmas hold for that estimate, and are"
        + " slightly larger than the exact ones. Covariances between stations that are central in"
        + " different neighbourhoods are absent, and read as zero.";
  }

  private List<Notice> remarks(double varianceFactor, double redundancy) {
    List<Notice> remarks = new ArrayList<>();
    LinearAlgebra.fallbackWarning()
        .ifPresent(text -> remarks.add(Notice.caution("slow-linear-algebra", "", text)));
    if (systems.isApproximate()) {
      remarks.add(Notice.caution("neighbourhoods", "", approximation()));
    }
    if (systems.noise().model().layers().isEmpty() && network.hasVelocities()) {
      remarks.add(
          Notice.caution(
              "white-noise-only",
              "",
              "This model has no noise that lasts from one epoch to the next. On real data, its"
                  + " velocity sigmas are several times too small."));
    }
    if (redundancy > 30 && Math.abs(Math.log(varianceFactor)) > Math.log(PLAUSIBLE_FACTOR)) {
      remarks.add(
          Notice.caution(
              "variance-factor",
              "",
              String.format(
                  Locale.ROOT,
                  "The variance factor is %.3g, not 1: the residuals are %.2g times what the model"
                      + " expects. The sigmas are not rescaled.",
                  varianceFactor,
                  Math.sqrt(varianceFactor))));
    }
    if (network.settings().helmert() != Settings.Helmert.NONE
        && network.settings().components() == Settings.Components.SEPARATE) {
      remarks.add(
          Notice.note(
              "joint-components",
              "",
              "The components were solved jointly, as Helmert parameters link them."));
    }
    return remarks;
  }
}
