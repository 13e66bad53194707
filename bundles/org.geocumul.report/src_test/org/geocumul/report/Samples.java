package org.geocumul.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.NoiseTable;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.comparison.CrossValidationScore;
import org.geocumul.analysis.comparison.ScoreTables;
import org.geocumul.analysis.comparison.ShortSeriesScore;
import org.geocumul.analysis.noise.RankingTable;
import org.geocumul.analysis.offsets.OffsetCandidate;
import org.geocumul.analysis.offsets.OffsetTable;
import org.geocumul.analysis.prediction.PredictionTable;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.analysis.solution.Overview;
import org.geocumul.analysis.spectrum.SpectrumPoint;
import org.geocumul.analysis.spectrum.SpectrumTable;
import org.geocumul.analysis.stability.NetworkStability;
import org.geocumul.analysis.stability.PartChange;
import org.geocumul.analysis.stability.StabilityTables;
import org.geocumul.analysis.variogram.VariogramTables;
import org.geocumul.analysis.variogram.Variograms;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Station;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.NoiseRanking;
import org.geocumul.api.run.Prediction;
import org.geocumul.api.run.StationSpan;
import org.geocumul.chart.Chart;
import org.geocumul.options.Options;

/** Invented results, with values that the tests know. */
final class Samples {
  /** 2010-01-01. */
  static final double START = 55_197;

  static final double END = START + 3652;

  private Samples() {}

  static Station station(String id, double latitude, double longitude) {
    return Station.named(id).at(latitude, longitude, 0);
  }

  static Velocity velocity(Station station, double east, double north, double up) {
    return new Velocity(
        station, 1, START, END, new Enu(east, north, up), new Enu(0.5, 0.5, 0.5), 0);
  }

  /** Daily: the rate, an annual wave of 2 mm, and noise of 1 mm. */
  static FittedSeries series(String station, Component component, double mmPerYear, int days) {
    Random random = new Random(station.hashCode() + component.ordinal());
    double[] mjd = IntStream.range(0, days).mapToDouble(day -> START + day).toArray();
    double[] path =
        Arrays.stream(mjd)
            .map(t -> (t - START) / 365.25)
            .map(years -> mmPerYear * years + 2 * Math.sin(2 * Math.PI * years))
            .toArray();
    double[] observed = Arrays.stream(path).map(mm -> mm + random.nextGaussian()).toArray();
    return new FittedSeries(
        station, component, mjd, observed, new double[days], path, new double[days]);
  }

  static Findings findings(Solution solution) {
    return Findings.NONE
        .withSolution(solution)
        .withStations(
            solution.velocities().stream()
                .map(velocity -> new StationSpan(velocity.station(), START, END, 3653))
                .toList());
  }

  static Result result(Analysis analysis, Findings findings) {
    return result(new Request(analysis, Options.DEFAULTS), findings);
  }

  static Result result(Request request, Findings findings) {
    return new Result(new RunRecord(request, "1.0.0", List.of()), findings);
  }

  static StationIndex index(Findings findings) {
    return Analyses.index(result(CumulateAnalysis.INSTANCE, findings));
  }

  static List<Chart> maps(Velocity... velocities) {
    return Overview.maps(
        index(findings(Solution.builder().velocities(List.of(velocities)).build())));
  }

  /** Stations with series of three components. */
  static Solution.Builder solution(List<String> ids, int days) {
    List<Velocity> velocities =
        IntStream.range(0, ids.size())
            .mapToObj(i -> velocity(station(ids.get(i), 45 + i % 7, 5 + 0.37 * i), 20, 15, -1))
            .toList();
    List<FittedSeries> series =
        velocities.stream()
            .flatMap(
                velocity ->
                    Arrays.stream(Component.values())
                        .map(
                            component ->
                                series(
                                    velocity.station().id(),
                                    component,
                                    velocity.mmPerYear().get(component),
                                    days)))
            .toList();
    return Solution.builder().model("scs").velocities(velocities).series(series);
  }

  /** The nth station's velocity rises by n mm/yr, which is 2n sigmas. */
  static List<PartChange> changes(List<String> ids) {
    return IntStream.range(0, ids.size())
        .mapToObj(
            i ->
                new PartChange(
                    ids.get(i),
                    Component.UP,
                    1,
                    2,
                    START,
                    START + 1826,
                    END,
                    -1,
                    0.3,
                    i - 1,
                    0.3,
                    0.5,
                    3))
        .toList();
  }

  /** Something for every chart. */
  static Findings everything(List<String> ids) {
    List<String> pooled = Stream.concat(ids.stream(), Stream.of("ALL")).toList();
    List<SpectrumPoint> points =
        pooled.stream()
            .flatMap(
                id ->
                    IntStream.range(1, 500)
                        .mapToObj(
                            i ->
                                new SpectrumPoint(
                                    id, Component.UP, i / 10.0, (2 + Math.sin(i)) / i, 2.0 / i)))
            .toList();
    Variograms variograms = variograms();
    return findings(ShakenNetwork.withEvents(solution(ids, 400), ids).helmert(helmert()).build())
        .with(NoiseTable.NOISE, noise(ids))
        .with(StabilityTables.CHANGES, changes(ids))
        .with(
            StabilityTables.NETWORK,
            List.of(new NetworkStability(Component.UP, ids.size(), 0, ids.size(), 2, 2.8, 2.4, 2)))
        .with(
            RankingTable.RANKING,
            ids.stream()
                .flatMap(
                    id ->
                        Stream.of(
                            new NoiseRanking(id, Component.UP, "flicker", -10, 30, 1),
                            new NoiseRanking(id, Component.UP, "ar1", -12, 34.5, 2)))
                .toList())
        .with(VariogramTables.BINS, variograms.bins())
        .with(VariogramTables.CURVES, variograms.curves())
        .with(VariogramTables.SPACE_TIME, variograms.spaceTime())
        .with(SpectrumTable.SPECTRUM, points)
        .with(
            ScoreTables.CROSS_VALIDATION,
            pooled.stream()
                .flatMap(
                    id ->
                        Stream.of(
                            new CrossValidationScore("acs-vario", id, Component.UP, 52, 3, -25),
                            new CrossValidationScore("scs", id, Component.UP, 52, 4, 0)))
                .toList())
        .with(
            ScoreTables.SHORT_SERIES,
            pooled.stream()
                .flatMap(
                    id ->
                        Stream.of(
                            new ShortSeriesScore("scs", id, Component.UP, 4, 1.5, 1.8, 0),
                            new ShortSeriesScore("acs-vario", id, Component.UP, 4, 0.9, 1.1, -40)))
                .toList())
        .with(PredictionTable.PREDICTIONS, predictions(ids.get(0)))
        .with(
            OffsetTable.OFFSETS,
            List.of(
                new OffsetCandidate(
                    ids.get(0), START + 100, new Enu(1, 2, 7), new Enu(1, 1, 1), 54, 20)));
  }

  private static List<SeriesNoise> noise(List<String> ids) {
    return ids.stream()
        .map(
            id ->
                new SeriesNoise(
                    id,
                    Component.UP,
                    1 + ids.indexOf(id),
                    3,
                    20,
                    10 + 5 * ids.indexOf(id),
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    ""))
        .toList();
  }

  private static List<HelmertEstimate> helmert() {
    return IntStream.range(0, 50)
        .mapToObj(
            week ->
                new HelmertEstimate(
                    "w" + week,
                    START + 7 * week,
                    9,
                    List.of(Math.sin(week), 1.0, -2.0, 0.01, 0.02, 0.03, Double.NaN),
                    List.of(.5, .5, .5, .01, .01, .01, Double.NaN)))
        .toList();
  }

  private static List<Prediction> predictions(String station) {
    return IntStream.range(0, 300)
        .mapToObj(
            week ->
                new Prediction(
                    station,
                    Component.UP,
                    START + 7 * week,
                    week < 200 ? -7 * week / 365.25 : Double.NaN,
                    -7 * week / 365.25,
                    0,
                    0,
                    week < 200 ? 1 : 5))
        .toList();
  }

  private static Variograms variograms() {
    List<Variograms.Bin> bins = new ArrayList<>();
    List<Variograms.SpaceTimeBin> spaceTime = new ArrayList<>();
    for (String axes : List.of("uu", "vv", "hh", "uv", "uh", "vh")) {
      for (int degrees = 1; degrees <= 10; degrees++) {
        double mean = 0.2 + 0.8 * (1 - Math.exp(-degrees / 5.0));
        bins.add(
            new Variograms.Bin(
                axes, degrees, 9, mean, mean - 0.02, mean - 0.05, mean + 0.05, 1 - mean));
        for (int lag = 0; lag < 70; lag += 7) {
          spaceTime.add(new Variograms.SpaceTimeBin(axes, degrees, lag, 99, mean + lag / 70.0));
        }
      }
    }
    List<Double> samples =
        IntStream.rangeClosed(0, 20).mapToObj(i -> 0.2 + 0.8 * (1 - Math.exp(-i / 10.0))).toList();
    return new Variograms(
        bins,
        List.of(
            new Variograms.Curve(
                "hh", "exponential", 0.2, 0.8, 5, 0.01, 0.02, 0.3, 0.004, 10, samples)),
        spaceTime);
  }
}
