package org.geocumul.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Stages;
import org.geocumul.api.run.StationSpan;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.linalg.LinearAlgebra;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.Options;
import org.geocumul.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * One run of an analysis: what it was given, the steps that it may take, and what it has found. A
 * step's {@code share} is its part of the time that is left after the preparation.
 */
public final class Run {

  private static final double PREPARATION = 0.05;

  private final Request request;
  private final Settings settings;
  private final Network network;
  private final InstalledModels models;
  private final EngineSession session;
  private final Progress preparation;
  private final Progress computation;
  private final Stages stages;
  private final List<Notice> warnings = Collections.synchronizedList(new ArrayList<>());
  private Findings found = Findings.NONE;
  private @Nullable PreparedNetwork prepared;

  public Run(
      Request request,
      Settings settings,
      Network network,
      InstalledModels models,
      EngineSession session,
      Progress progress) {
    this.request = request;
    this.settings = settings;
    this.network = network;
    this.models = models;
    this.session = session;
    Stages whole = new Stages(progress);
    preparation = whole.next("Preparing", PREPARATION);
    computation = whole.rest("");
    stages = new Stages(computation);
  }

  public Options options() {
    return request.options();
  }

  public Settings settings() {
    return settings;
  }

  /** The data as they were loaded. */
  public Network network() {
    return network;
  }

  public InstalledModels models() {
    return models;
  }

  /** For an analysis that prepares, fits or solves other data than the run's. */
  public EngineSession session() {
    return session;
  }

  /** Sampled, without outliers, and with a trajectory for each series. The first call makes it. */
  public PreparedNetwork prepared() {
    if (prepared == null) {
      EngineSession.requireNamedStations(network, settings);
      prepared = session.prepare(network, settings, preparation);
      LinearAlgebra.fallbackWarning()
          .ifPresent(text -> warn(Notice.caution("slow-linear-algebra", "", text)));
      warnings.addAll(prepared.warnings());
    }
    return prepared;
  }

  /**
   * The data as they were loaded, with the events as the preparation completed them: for an
   * analysis that prepares them again, and must not search or fit relaxation times anew.
   */
  public Network settled() {
    return network.withEvents(prepared().catalogues().events());
  }

  /** The progress of the next step. */
  public Progress stage(String label, double share) {
    return stages.next(label, share);
  }

  /** What a model would be given. */
  public ModelInput modelInput() {
    return session.modelInput(prepared(), this::warn);
  }

  /** Fits the model that the options name, and keeps the noise of each series. */
  public FittedNoise fit(double share) {
    FittedNoise noise =
        session.fit(
            prepared(),
            settings.model(),
            settings.modelSettings(),
            stage("Fitting the noise", share));
    warnings.addAll(noise.warnings());
    add(NoiseTable.NOISE, noise.model().seriesNoise());
    return noise;
  }

  /** Refuses what cannot fit in memory; then fits the noise, solves, and keeps the solution. */
  public EngineSession.Cumulated cumulate(double share) {
    session.checkCost(prepared(), computation);
    FittedNoise noise = fit(0.3 * share);
    Solution solution = session.solve(prepared(), noise, stage("Solving", 0.7 * share));
    keep(solution);
    return new EngineSession.Cumulated(solution, noise);
  }

  /** In place of any earlier one. */
  public void keep(Solution solution) {
    found = found.withSolution(solution);
  }

  public <R> void add(Table<R> table, List<R> rows) {
    found = found.with(table, rows);
  }

  /** Any thread may call it. */
  public void warn(Notice warning) {
    warnings.add(warning);
  }

  /** For an analysis with rows that pool all stations. */
  public void refuseNameOfPooledRows() {
    if (network.series().stream()
        .anyMatch(series -> series.station().id().equals(Findings.ALL_STATIONS))) {
      throw new InputException(
          "A station is named ALL, like the rows that pool all stations. Rename it, or its file.");
    }
  }

  /** For an analysis that does not solve the network. */
  public void warnOfSolverOptions() {
    String idle =
        Stream.of(
                CommonOptions.NEIGHBOURHOOD,
                CommonOptions.TIE,
                CommonOptions.TIE_WITHIN,
                CommonOptions.COMPONENTS,
                CommonOptions.ADD_WHITE)
            .filter(option -> !options().isDefault(option))
            .map(Option::flag)
            .collect(Collectors.joining(", "));
    if (!idle.isEmpty()) {
      warn(
          Notice.caution(
              "options-unused",
              "",
              "Without effect, since "
                  + request.command()
                  + " does not solve the network: "
                  + idle
                  + "."));
    }
  }

  public Findings findings() {
    List<StationSpan> stations = prepared().stations();
    return new Findings(
        stations,
        found.solution().map(Solution::frame).orElseGet(this::framesOfTheInputs),
        LinearAlgebra.name(),
        found.solution(),
        Stream.concat(found.ofSolution(Solution::notices).stream(), warnings.stream())
            .distinct()
            .toList(),
        found.tables());
  }

  private String framesOfTheInputs() {
    return prepared().network().series().stream()
        .map(StationSeries::frame)
        .filter(frame -> !frame.isEmpty())
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
