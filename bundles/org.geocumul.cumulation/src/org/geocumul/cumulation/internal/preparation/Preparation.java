package org.geocumul.cumulation.internal.preparation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.run.Stages;
import org.geocumul.cumulation.prepared.EpochGrid;
import org.geocumul.cumulation.prepared.PostSeismic;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.prepared.SampledStation;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.cumulation.trajectory.TermChoice;
import org.geocumul.linalg.Workers;

/** Turns a network into series that a model can be fitted to and the solver can take. */
public final class Preparation {
  private final Settings settings;
  private final Workers workers;
  private final List<Notice> warnings = new ArrayList<>();
  private final List<Outlier> outliers = new ArrayList<>();
  private final Set<Long> weakEpochs = new TreeSet<>();
  private boolean isAligned = true;

  private Preparation(Settings settings, Workers workers) {
    this.settings = settings;
    this.workers = workers;
  }

  /** It searches for nothing: with {@link Settings#auto}, the events are those of the search. */
  public static PreparedNetwork prepare(
      Network network, Settings settings, Workers workers, Progress progress) {
    return new Preparation(settings, workers).run(network, progress);
  }

  private PreparedNetwork run(Network given, Progress progress) {
    PostSeismic postSeismic = new PostSeismic(given);
    Network network =
        postSeismic.subtractFrom(measured(Admission.admit(given, settings, warnings::add)));
    if (network.series().isEmpty()) {
      throw new InputException(
          "There are no values to work on. Check the inputs and the selection.");
    }
    if (hasHelmert()) {
      HelmertSupport.require(network, settings);
      network = LooseDatum.tighten(network, settings.helmert(), workers, warnings::add);
    }
    EpochGrid grid = EpochGrid.nativeTo(network);
    Stages stages = new Stages(progress);
    boolean weekly = settings.sampling() == Settings.Sampling.WEEKLY;
    if (weekly
        && grid.stepDays() < EpochGrid.GPS_WEEKS.stepDays()
        && Double.isFinite(settings.outlierSigmas())) {
      // One blunder would spoil its whole week.
      SampledNetwork unaveraged = new SampledNetwork(network, grid, postSeismic, workers);
      screen(unaveraged, rules(network, grid), stages.next("", 0.5));
      network = without(outliers, network);
      weakEpochs.clear();
    }
    SampledNetwork sampled =
        new SampledNetwork(network, weekly ? EpochGrid.GPS_WEEKS : grid, postSeismic, workers);
    sampled.report(weekly, warnings::add);
    TermChoice.Rules rules = rules(network, sampled.grid());
    List<WorkingSeries> working = screen(sampled, rules, stages.rest(""));
    long[] slots =
        working.stream()
            .flatMapToLong(series -> IntStream.range(0, series.size()).mapToLong(series::slot))
            .distinct()
            .sorted()
            .toArray();
    List<PreparedStation> stations = finish(working, slots);
    report(stations, slots.length, rules);
    if (hasHelmert()) {
      CommonMotion.requireStationsWithout(stations, given.events(), settings.helmert());
    }
    warnings.addAll(TermNotices.of(stations, rules, postSeismic));
    outliers.sort(
        Comparator.comparing(Outlier::station)
            .thenComparing(Outlier::component)
            .thenComparingDouble(Outlier::mjd));
    return new PreparedNetwork(
        settings.toBuilder().auto(false).build(),
        network.withSeries(List.of()).withSolutions(List.of()),
        sampled.grid(),
        slots,
        stations,
        sampled.solutions(),
        rules.referenceMjd(),
        rules.withVelocities(),
        postSeismic,
        GivenEvents.bearingOnData(given),
        excluded(given, sampled.grid(), postSeismic),
        List.copyOf(outliers),
        List.copyOf(warnings));
  }

  private List<StationSeries> excluded(Network given, EpochGrid grid, PostSeismic postSeismic) {
    return new SampledNetwork(GivenEvents.excluded(given), grid, postSeismic, workers)
        .stations().stream().map(SampledStation::rows).toList();
  }

  /** Without frozen stretches, and with a warning of copies. */
  private Network measured(Network network) {
    List<StationSeries> series =
        network.series().stream().map(one -> FrozenValues.leaveOut(one, warnings::add)).toList();
    warnings.addAll(CopiedSeries.warnings(series));
    return network.withSeries(series);
  }

  private boolean hasHelmert() {
    return settings.helmert() != Settings.Helmert.NONE;
  }

  private TermChoice.Rules rules(Network network, EpochGrid grid) {
    double first =
        network.series().stream().mapToDouble(series -> series.mjd(0)).min().orElseThrow();
    double last =
        network.series().stream()
            .mapToDouble(series -> series.mjd(series.size() - 1))
            .max()
            .orElseThrow();
    double reference =
        Double.isNaN(settings.referenceMjd())
            ? Math.floor((first + last) / 2)
            : settings.referenceMjd();
    return new TermChoice.Rules(
        settings,
        reference,
        grid.stepDays(),
        last - first >= TermChoice.SHORTEST_FOR_VELOCITY_DAYS);
  }

  /** Aligns the epochs and rejects outliers. Returns east, north and up of each station in turn. */
  private List<WorkingSeries> screen(
      SampledNetwork sampled, TermChoice.Rules rules, Progress progress) {
    List<SampledStation> stations = sampled.stations();
    Component[] components = Component.values();
    List<WorkingSeries> working =
        workers.map(
            3 * stations.size(),
            i -> {
              progress.checkCancelled();
              return new WorkingSeries(stations.get(i / 3), components[i % 3], rules);
            });
    if (hasHelmert()) {
      sampled.requireOneFramePerSlot();
      HelmertSupport.dropWeakEpochs(working, settings.helmert(), weakEpochs);
      isAligned &= Alignment.align(working, settings.helmert(), workers, progress);
    }
    AtomicInteger done = new AtomicInteger();
    workers.forEach(
        working.size(),
        i -> {
          working.get(i).rejectOutliers(settings.outlierSigmas());
          progress.advance((double) done.incrementAndGet() / working.size());
        });
    working.forEach(series -> outliers.addAll(series.outliers()));
    if (hasHelmert()) {
      HelmertSupport.dropWeakEpochs(working, settings.helmert(), weakEpochs);
    }
    return working;
  }

  private List<PreparedStation> finish(List<WorkingSeries> working, long[] slots) {
    Map<String, List<Outlier>> rejected =
        outliers.stream().collect(Collectors.groupingBy(Outlier::station));
    List<List<WorkingSeries>> kept = new ArrayList<>();
    for (int i = 0; i < working.size(); i += 3) {
      List<WorkingSeries> own = working.subList(i, i + 3);
      SampledStation station = own.get(0).station();
      StationWarnings.report(
          station,
          own,
          rejected.getOrDefault(station.id(), List.of()),
          settings.auto(),
          warnings::add);
      kept.add(own.stream().filter(series -> series.size() > 0).toList());
    }
    kept.removeIf(List::isEmpty);
    if (kept.isEmpty()) {
      throw new InputException(
          "No station has enough data: "
              + TermChoice.VELOCITY_RULE
              + ". Give more data, or widen the selection.");
    }
    return workers.map(
        kept,
        own ->
            new PreparedStation(
                own.get(0).station(), own.stream().map(series -> series.finish(slots)).toList()));
  }

  private void report(List<PreparedStation> stations, int epochs, TermChoice.Rules rules) {
    if (!rules.withVelocities()) {
      warnings.add(
          Notice.caution(
              "positions-only",
              "",
              "Positions only: the data span less than the "
                  + TermChoice.SHORTEST_FOR_VELOCITY_DAYS
                  + " days that a velocity needs."));
    }
    if (!isAligned) {
      warnings.add(
          Notice.caution(
              "alignment-not-converged",
              "",
              "The preliminary alignment of the epochs did not converge, so outliers and noise are"
                  + " judged less well. The solver estimates the transformations afresh."));
    }
    if (!weakEpochs.isEmpty()) {
      warnings.add(
          Notice.caution(
              "helmert-weak-epochs",
              "",
              "Epochs with too few stations for a Helmert transformation are left out: "
                  + weakEpochs.size()
                  + "."));
    }
    if (hasHelmert()) {
      HelmertSupport.warnIfSmall(stations, epochs, settings.helmert(), warnings::add);
    }
  }

  private static Network without(List<Outlier> outliers, Network network) {
    record Key(String station, Component component, double mjd) {}
    Set<Key> rejected =
        outliers.stream()
            .map(one -> new Key(one.station(), one.component(), one.mjd()))
            .collect(Collectors.toSet());
    return SeriesRows.withValues(
        network,
        series ->
            (row, component) ->
                rejected.contains(new Key(series.station().id(), component, series.mjd(row)))
                    ? Double.NaN
                    : series.displacementMm(row, component));
  }
}
