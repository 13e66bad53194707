package org.geocumul.cumulation.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.Settings;
import org.geocumul.api.Technique;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.internal.problem.Formulation;
import org.geocumul.cumulation.internal.problem.Subnetwork;
import org.geocumul.cumulation.internal.solve.ResumeStore;
import org.geocumul.cumulation.internal.solve.Scheduler;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.linalg.LinearAlgebra;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.LinearForm;

/** Has every problem solved, and gathers the solution. */
public final class SolutionGatherer {

  /** Outside a factor of this from 1, the variance factor says that the sigmas are wrong. */
  private static final double PLAUSIBLE_FACTOR = 2;

  private final Formulation formulation;
  private final PreparedNetwork network;

  private SolutionGatherer(Formulation formulation) {
    this.formulation = formulation;
    network = formulation.network();
  }

  public static Solution solve(Scheduler scheduler, Progress progress) {
    return new SolutionGatherer(scheduler.formulation()).run(scheduler, progress);
  }

  private Solution run(Scheduler scheduler, Progress progress) {
    Scheduler.Task<SubnetworkResult> solving =
        scheduler.solving(
            network.helmertParameters() > 0 ? 0.75 : 0.98,
            (subnet, problem, fit, share) ->
                SubnetworkResult.of(
                    subnet, quantities(subnet), formulation.level(subnet), problem, fit, share));
    List<Subnetwork> subnetworks = formulation.partition().subnetworks();
    Optional<Path> folder = network.settings().resumeFolder();
    if (folder.isEmpty() || !formulation.partition().isApproximate()) {
      return gather(scheduler.run(subnetworks, progress, solving), List.of(), scheduler.workers());
    }
    ResumeStore store = new ResumeStore(folder.get());
    List<SubnetworkResult> results =
        scheduler.run(
            subnetworks,
            progress,
            (subnet, problem, share) ->
                store.resumeOr(
                    SubnetworkResult.class,
                    List.of(problem, quantities(subnet), subnet.wantedStations()),
                    () -> solving.run(subnet, problem, share)));
    return gather(results, store.warnings(), scheduler.workers());
  }

  /** The positions and velocities of the wanted series. */
  private List<LinearForm> quantities(Subnetwork subnet) {
    List<LinearForm> forms = new ArrayList<>();
    for (PreparedSeries series : subnet.wanted()) {
      formulation
          .segmentsOf(series.station())
          .quantities(series)
          .forEach(quantity -> forms.add(subnet.inProblem(series, quantity.form())));
    }
    return forms;
  }

  private Solution gather(
      List<SubnetworkResult> results, List<Notice> ofResuming, Workers workers) {
    Estimates estimates = new Estimates(formulation, results);
    double redundancy = results.stream().mapToDouble(SubnetworkResult::redundancy).sum();
    double varianceFactor =
        redundancy > 0
            ? results.stream().mapToDouble(SubnetworkResult::weightedSquares).sum() / redundancy
            : Double.NaN;
    List<PreparedStation> stations = network.members();
    List<Position> positions = stations.stream().flatMap(estimates::positions).toList();
    Map<String, Technique> techniques = network.catalogues().techniques();
    List<Notice> warnings = new ArrayList<>(network.warnings());
    warnings.addAll(formulation.noise().warnings());
    warnings.addAll(formulation.ties().warnings());
    warnings.addAll(formulation.datum().warnings(estimates::parameters));
    warnings.addAll(ofResuming);
    warnings.addAll(PositionWarnings.of(positions, network, estimates));
    warnings.addAll(remarks(varianceFactor, redundancy));
    return Solution.builder()
        .model(formulation.noise().modelId())
        .referenceMjd(network.referenceMjd())
        .frame(frame())
        .datum(formulation.datum().description())
        .datumStations(formulation.datum().stationIds())
        .approximation(approximation())
        .linearAlgebra(LinearAlgebra.name())
        .positions(positions)
        .dataSpans(positions.stream().collect(Collectors.toMap(one -> one, estimates::dataSpan)))
        .techniques(byStation(one -> techniques.getOrDefault(one.id(), Technique.GNSS)))
        .velocities(stations.stream().flatMap(estimates::velocities).toList())
        .periodicTerms(
            stations.stream()
                .flatMap(one -> estimates.periodicCovariance(one).terms().stream())
                .toList())
        .termEstimates(network.series().stream().flatMap(estimates::termEstimates).toList())
        .covariance(estimates.covariance())
        .periodicCovariance(byStation(estimates::periodicCovariance))
        .series(workers.map(network.series(), estimates::fitted))
        .outliers(network.outliers())
        .excluded(
            network.series().stream().flatMap(one -> estimates.excluded(one).stream()).toList())
        .discontinuities(
            stations.stream()
                .flatMap(station -> station.sampled().breaks().all().stream())
                .toList())
        .events(EventSizes.of(network, estimates))
        .earthquakes(EventSizes.earthquakes(network))
        .postSeismic(
            stations.stream()
                .flatMap(station -> network.postSeismic().termsOf(station.id()).stream())
                .toList())
        .helmert(estimates.helmert())
        .noise(formulation.noise().model().seriesNoise())
        .modelParameters(formulation.noise().model().parameters())
        .varianceFactor(varianceFactor)
        .notices(warnings)
        .build();
  }

  private <T> Map<String, T> byStation(Function<PreparedStation, T> value) {
    return network.members().stream().collect(Collectors.toMap(PreparedStation::id, value));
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
    if (!formulation.partition().isApproximate()) {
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
    if (formulation.partition().isApproximate()) {
      remarks.add(Notice.caution("neighbourhoods", "", approximation()));
    }
    if (formulation.noise().model().layers().isEmpty() && network.hasVelocities()) {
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
                      + " expects. The sigmas are not rescaled.%s",
                  varianceFactor,
                  Math.sqrt(varianceFactor),
                  varianceFactor < 1 && !network.settings().addedWhite().isEmpty()
                      ? " The model includes the noise of --add-white, which lowers the factor."
                      : "")));
    }
    if (network.helmertParameters() > 0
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
