package org.geocumul.analysis.internal;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.analysis.comparison.Contender;
import org.geocumul.analysis.comparison.Contenders;
import org.geocumul.analysis.comparison.CrossValidation;
import org.geocumul.analysis.comparison.ShortSeries;
import org.geocumul.analysis.comparison.Trial;
import org.geocumul.analysis.offsets.OffsetSearch;
import org.geocumul.analysis.screening.Screening;
import org.geocumul.analysis.spectrum.Spectra;
import org.geocumul.analysis.variogram.VariogramEstimator;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Period;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.OffsetCandidate;
import org.geocumul.api.run.Request;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.linalg.LinearAlgebra;
import org.geocumul.noise.fit.FitCache;
import org.geocumul.noise.fit.NoiseRankings;

/** One run of an operation that takes the engine's steps one by one. */
final class Analysis {
  private static final double PREPARED = 0.1;
  private static final int MAX_PREDICTION_YEARS = 50;

  private final List<ModelDescription> models;
  private final EngineSession session;
  private final Network network;
  private final Request request;
  private final Findings.Builder findings = Findings.builder();
  private final Set<Notice> warnings = new LinkedHashSet<>();

  Analysis(List<ModelDescription> models, EngineSession session, Network network, Request request) {
    this.models = models;
    this.session = session;
    this.network = network;
    this.request = request;
  }

  Findings run(Progress progress) {
    new Combinations(request, network, warnings::add).check();
    PreparedNetwork prepared =
        session.prepare(network, request.settings(), progress.part("Preparing", 0, PREPARED));
    LinearAlgebra.fallbackWarning()
        .ifPresent(text -> warnings.add(Notice.caution("slow-linear-algebra", "", text)));
    warnings.addAll(prepared.warnings());
    Progress rest = progress.part("", PREPARED, 1);
    switch (request.operation()) {
      case CROSSVALIDATE ->
          findings.crossValidation(new CrossValidation(trial(prepared, rest)).run(rest));
      case SHORTSERIES -> findings.shortSeries(new ShortSeries(trial(prepared, rest)).run(rest));
      case PREDICT -> predict(prepared, rest);
      case NOISE -> noise(prepared, rest);
      case VARIOGRAM ->
          findings.variograms(VariogramEstimator.of(input(prepared), request.variogram(), rest));
      case SPECTRUM -> spectrum(prepared, rest);
      case OFFSETS -> offsets(prepared, rest);
      case CUMULATE -> throw new IllegalArgumentException("The engine cumulates in one call");
    }
    return findings
        .stations(prepared.stations())
        .frame(frames(prepared))
        .linearAlgebra(LinearAlgebra.name())
        .warnings(List.copyOf(warnings))
        .build();
  }

  private static String frames(PreparedNetwork prepared) {
    return prepared.network().series().stream()
        .map(StationSeries::frame)
        .filter(frame -> !frame.isEmpty())
        .distinct()
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private Trial trial(PreparedNetwork prepared, Progress progress) {
    List<Contender> contenders = Contenders.of(request, models, session, prepared);
    int atOnce =
        contenders.stream().mapToInt(one -> one.checkCost(prepared, progress)).min().orElseThrow();
    return new Trial(
        session, network, prepared, request.comparison(), contenders, atOnce, warnings::add);
  }

  private ModelInput input(PreparedNetwork prepared) {
    return session.modelInput(prepared, warnings::add);
  }

  private FittedNoise fit(PreparedNetwork prepared, Progress progress) {
    Settings settings = request.settings();
    FittedNoise noise = session.fit(prepared, settings.model(), settings.modelSettings(), progress);
    warnings.addAll(noise.warnings());
    findings.noise(noise.model().seriesNoise());
    return noise;
  }

  private Solution solve(PreparedNetwork prepared, FittedNoise noise, Progress progress) {
    Solution solution = session.solve(prepared, noise, progress);
    warnings.addAll(solution.notices());
    findings.solution(solution);
    return solution;
  }

  private void noise(PreparedNetwork prepared, Progress progress) {
    double fitted = request.rankNoise() ? 0.2 : 1;
    FittedNoise noise = fit(prepared, progress.part("Fitting the noise", 0, fitted));
    if (request.rankNoise()) {
      findings.noiseRanking(
          NoiseRankings.rank(
              List.copyOf(prepared.series()),
              prepared.epochsMjd(),
              new FitCache(),
              session.workers(),
              progress.part("Ranking noise models", fitted, 1)));
    } else if (noise.model().seriesNoise().isEmpty()) {
      throw new InputException(
          "Model "
              + noise.modelId()
              + " estimates no noise for each series. Choose another, such as flicker or scs.");
    }
  }

  private void spectrum(PreparedNetwork prepared, Progress progress) {
    FittedNoise noise = fit(prepared, progress.part("Fitting the noise", 0, 0.8));
    findings.spectra(Spectra.of(input(prepared), noise.model(), progress.part("Spectra", 0.8, 1)));
  }

  private void predict(PreparedNetwork prepared, Progress progress) {
    double untilMjd = untilMjd(prepared.epochsMjd());
    session.checkCost(prepared, progress);
    FittedNoise noise = fit(prepared, progress.part("Fitting the noise", 0, 0.3));
    Solution solution = solve(prepared, noise, progress.part("Solving", 0.3, 0.5));
    warnings.addAll(Screening.of(solution, noise, session.workers()));
    warnOfMissingSeasons(solution);
    findings.predictions(
        session.predict(prepared, noise, untilMjd, progress.part("Predicting", 0.5, 1)));
  }

  private void warnOfMissingSeasons(Solution solution) {
    if (!Period.parseList(request.settings().periods()).contains(Period.ANNUAL)) {
      return;
    }
    Set<String> seasonal =
        solution.periodicTerms().stream()
            .filter(term -> term.periodDays() == Period.ANNUAL.days())
            .map(PeriodicTerm::station)
            .collect(Collectors.toSet());
    solution.velocities().stream()
        .map(velocity -> velocity.station().id())
        .filter(id -> !seasonal.contains(id))
        .forEach(
            id ->
                warnings.add(
                    Notice.caution(
                        "prediction-without-seasons",
                        id,
                        "It has no annual term, so its predictions and their sigmas leave out seasonal motion.")));
  }

  private double untilMjd(double[] epochsMjd) {
    double lastMjd = epochsMjd[epochsMjd.length - 1];
    LocalDate until = request.until();
    if (until == null) {
      return lastMjd + Mjd.DAYS_PER_YEAR;
    }
    double untilMjd = Math.nextDown(Mjd.startOf(until) + 1);
    if (untilMjd < epochsMjd[0] || untilMjd > lastMjd + MAX_PREDICTION_YEARS * Mjd.DAYS_PER_YEAR) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "Cannot predict until %s. The data run from %s to %s: give a date from their start to"
                  + " %d years after their end.",
              until,
              Mjd.toDate(epochsMjd[0]),
              Mjd.toDate(lastMjd),
              MAX_PREDICTION_YEARS));
    }
    return untilMjd;
  }

  /** The solution is the one without the candidates, in whose residuals the user can see them. */
  private void offsets(PreparedNetwork prepared, Progress progress) {
    OffsetSearch search = new OffsetSearch(session, network, request.offsets(), warnings::add);
    session.checkCost(prepared, progress);
    FittedNoise noise = fit(prepared, progress.part("Fitting the noise", 0, 0.05));
    Solution solution = solve(prepared, noise, progress.part("Solving", 0.05, 0.1));
    List<OffsetCandidate> candidates =
        search.run(prepared, noise, progress.part("Searching for steps", 0.1, 1));
    findings.offsets(candidates);
    warnings.addAll(Screening.beside(candidates, solution, noise, session.workers()));
  }
}
