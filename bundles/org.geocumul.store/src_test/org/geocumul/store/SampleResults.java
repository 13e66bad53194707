package org.geocumul.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.NoiseTable;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.analysis.comparison.CrossValidationScore;
import org.geocumul.analysis.comparison.ScoreTables;
import org.geocumul.analysis.comparison.ShortSeriesScore;
import org.geocumul.analysis.noise.RankingTable;
import org.geocumul.analysis.offsets.OffsetCandidate;
import org.geocumul.analysis.offsets.OffsetTable;
import org.geocumul.analysis.prediction.PredictionTable;
import org.geocumul.analysis.slopes.SlopeComparison;
import org.geocumul.analysis.slopes.SlopeTable;
import org.geocumul.analysis.spectrum.SpectrumPoint;
import org.geocumul.analysis.spectrum.SpectrumTable;
import org.geocumul.analysis.stability.NetworkStability;
import org.geocumul.analysis.stability.PartChange;
import org.geocumul.analysis.stability.StabilityTables;
import org.geocumul.analysis.variogram.VariogramTables;
import org.geocumul.analysis.variogram.Variograms;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Notice;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Station;
import org.geocumul.api.result.ExcludedValue;
import org.geocumul.api.result.FittedSeries;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.result.PeriodicTerm;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.TermEstimate;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.NoiseRanking;
import org.geocumul.api.run.Prediction;
import org.geocumul.api.run.StationSpan;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;

/** A made-up result in which every part is present, and every number survives its rounding. */
final class SampleResults {
  private static final double NAN = Double.NaN;

  private SampleResults() {}

  static Request request(Analysis analysis) {
    return new Request(analysis, Options.DEFAULTS)
        .with(CommonOptions.INPUTS, List.of(Path.of("series")));
  }

  static Result of(Analysis analysis, Findings findings) {
    InputFile input =
        new InputFile(
            Path.of("series", "a.csv").toAbsolutePath(),
            "00ff",
            "table",
            "IGS20",
            1,
            55000.25,
            NAN,
            Map.of("blocks", "none"),
            List.of("One row was dropped."));
    return new Result(new RunRecord(request(analysis), "1.0.0", List.of(input)), findings);
  }

  static Findings everything(String name) {
    Findings findings = allOfFormatOne(name);
    Enu rate = new Enu(17.25, 14.5, NAN);
    Enu sigma = new Enu(0.125, 0.25, NAN);
    SlopeComparison slopes =
        new SlopeComparison(name, 2, 55000.5, 56000.5, rate, sigma, new Enu(19, 14.75, NAN), sigma);
    return findings
        .with(SlopeTable.MEDIAN_SLOPES, List.of(slopes))
        .with(
            StabilityTables.CHANGES,
            List.of(
                new PartChange(
                    name,
                    Component.UP,
                    2,
                    3,
                    55000.5,
                    55500.5,
                    56000.5,
                    2.125,
                    0.25,
                    3.625,
                    0.125,
                    0.375,
                    3.5)))
        .with(
            StabilityTables.NETWORK,
            List.of(
                new NetworkStability(Component.EAST, 0, 2, 0, NAN, NAN, NAN, NAN),
                new NetworkStability(Component.UP, 8, 1, 24, 6.5, 2.25, 1.75, 1.5)))
        .withSolution(
            findings.solution().orElseThrow().toBuilder()
                .events(SampleEvents.of(name))
                .earthquakes(List.of(new Earthquake(name, 55401.25, -36.122, -72.898, 8.8)))
                .excluded(List.of(new ExcludedValue(name, Component.UP, 55600.5, -45.25)))
                .termEstimates(
                    List.of(new TermEstimate(name, Component.UP, name, "mm/yr2", 0.25, 0.125)))
                .build());
  }

  static Findings allOfFormatOne(String name) {
    Station station = new Station(name, "CODE", "A", "10402M004", 57.395296, -11.925514, 45.5);
    List<SeriesNoise> noise =
        List.of(
            new SeriesNoise(
                name, Component.UP, 1.25, 3.5, 20.5, 21.5, 0.9, 1.5e-13, NAN, 2.5, 7, name));
    List<Notice> warnings =
        List.of(
            Notice.suspect(Notice.UNCODED, name, "It has a \"step\"."),
            Notice.note(Notice.UNCODED, "", "A note."));
    Findings findings =
        new Findings(
            List.of(
                new StationSpan(station, 55000.5, 56000.5, 900),
                new StationSpan(Station.named("BARE"), 55001, 55002, 2)),
            "IGS20",
            "OpenBLAS",
            Optional.of(solution(station).noise(noise).notices(warnings.subList(0, 1)).build()),
            warnings,
            Map.of());
    return withAnalyses(findings.with(NoiseTable.NOISE, noise), name);
  }

  private static Findings withAnalyses(Findings findings, String name) {
    return findings
        .with(
            RankingTable.RANKING,
            List.of(new NoiseRanking(name, Component.EAST, "flicker", -1200.5, 2410.25, 1)))
        .with(
            VariogramTables.BINS,
            List.of(new Variograms.Bin("hh", 2.5, 12, 0.41, 0.42, 0.31, 0.52, -0.6)))
        .with(
            VariogramTables.CURVES,
            List.of(
                new Variograms.Curve(
                    "uv",
                    "matern",
                    0.1,
                    0.8,
                    14.5,
                    0.01,
                    0.02,
                    NAN,
                    0.03,
                    30,
                    List.of(-0.1, 0.5, 0.9))))
        .with(
            VariogramTables.SPACE_TIME,
            List.of(new Variograms.SpaceTimeBin("uu", 5.5, 7, 5_000_000_000L, 12.75)))
        .with(
            SpectrumTable.SPECTRUM,
            List.of(
                new SpectrumPoint(name, Component.UP, 1, 2.5e-7, 3),
                new SpectrumPoint(name, Component.UP, 2, 4e30, NAN),
                new SpectrumPoint("ALL", Component.UP, 1, 5, 6)))
        .with(
            ScoreTables.CROSS_VALIDATION,
            List.of(new CrossValidationScore("scs", name, Component.NORTH, 52, 4.125, -33.5)))
        .with(
            ScoreTables.SHORT_SERIES,
            List.of(new ShortSeriesScore("scs", name, Component.UP, 7, 0.875, 1.0625, NAN)))
        .with(
            PredictionTable.PREDICTIONS,
            List.of(new Prediction(name, Component.EAST, 56100.5, NAN, 10.5, -0.25, 0.125, 2.75)))
        .with(
            OffsetTable.OFFSETS,
            List.of(
                new OffsetCandidate(
                    name, 55500, new Enu(1, -2, 3), new Enu(0.1, 0.2, 0.3), 45.5, 22.25)));
  }

  /** The same text for equal findings, although they and their series have no equals. */
  static String describe(Findings f) {
    List<Object> parts =
        new ArrayList<>(
            List.of(
                f.stations(),
                f.frame(),
                f.linearAlgebra(),
                f.tables().entrySet().stream().map(Object::toString).sorted().toList(),
                f.warnings()));
    f.solution()
        .ifPresent(
            s -> {
              parts.addAll(
                  List.of(
                      s.model(),
                      s.referenceMjd(),
                      s.frame(),
                      s.datum(),
                      s.datumStations(),
                      s.approximation(),
                      s.linearAlgebra(),
                      s.positions(),
                      s.velocities(),
                      s.periodicTerms(),
                      s.outliers(),
                      s.discontinuities(),
                      s.events(),
                      s.earthquakes(),
                      s.excluded(),
                      s.termEstimates(),
                      s.postSeismic(),
                      s.helmert(),
                      s.noise(),
                      s.modelParameters(),
                      s.varianceFactor(),
                      s.warnings()));
              for (FittedSeries one : s.series()) {
                parts.add(one.station() + one.component());
                IntStream.range(0, one.size())
                    .forEach(
                        row ->
                            parts.add(
                                List.of(
                                    one.mjd(row),
                                    one.observedMm(row),
                                    one.whiteSigmaMm(row),
                                    one.trajectoryMm(row),
                                    one.colouredMm(row))));
              }
            });
    return parts.stream().map(Object::toString).collect(Collectors.joining("\n"));
  }

  static void store(Result result, Path folder) throws IOException {
    try (OutputFolder output = OutputFolder.forResult(folder, result.run().request(), Set.of())) {
      output.commit(result, Progress.NONE);
    }
  }

  private static Solution.Builder solution(Station station) {
    String name = station.id();
    Enu sigma = new Enu(0.04, 0.05, 0.16);
    return Solution.builder()
        .model("acs-vario")
        .referenceMjd(55500.123456789)
        .frame("IGS14")
        .datum("internal")
        .datumStations(List.of(name))
        .approximation("Neighbourhoods")
        .linearAlgebra("Hipparchus")
        .velocities(
            List.of(
                new Velocity(
                    station,
                    2,
                    55000.5,
                    56000 + 1 / 3.0,
                    new Enu(17.21, 14.61, -2.8),
                    sigma,
                    -0.015)))
        .positions(positions(station, sigma))
        .periodicTerms(
            List.of(new PeriodicTerm(name, Component.UP, 182.625, 1.5, -2.5, 0.25, 0.35)))
        .series(
            List.of(
                series(name, Component.EAST),
                series(name, Component.UP),
                series("BARE", Component.UP)))
        .outliers(List.of(new Outlier(name, Component.UP, 55010.5, 100_000.5, 99_990.25, 2500.5)))
        .discontinuities(
            List.of(
                new Discontinuity(
                    name, 55401 + 1 / 7.0, Discontinuity.Kind.VELOCITY, "EQ M7.1, \"Chile\"")))
        .postSeismic(
            List.of(
                new PostSeismicTerm(
                    name,
                    Component.NORTH,
                    PostSeismicTerm.Shape.LOGARITHMIC,
                    55401.25,
                    -12.5,
                    0.75)))
        .helmert(
            List.of(
                new HelmertEstimate(
                    name,
                    55003.5,
                    8,
                    List.of(1.0, 2.0, 3.0, 0.4, 0.5, 0.6, NAN),
                    List.of(0.1, 0.2, 0.3, 0.04, 0.05, 0.06, NAN))))
        .modelParameters(Map.of("range", "14.5 deg"))
        .varianceFactor(1.03);
  }

  private static List<Position> positions(Station station, Enu sigma) {
    return List.of(
        new Position(
            station,
            1,
            2,
            55000.5,
            55400.5,
            55200.7,
            55500.123456789,
            new Enu(1, 2, 3),
            sigma,
            new Ecef(3370658.5421, -711877.1234, 5349786.9)),
        new Position(
            station,
            3,
            0,
            55401.5,
            56000.5,
            55700.7,
            55700.7,
            new Enu(NAN, NAN, 4),
            Enu.ABSENT,
            null));
  }

  private static FittedSeries series(String name, Component component) {
    return new FittedSeries(
        name,
        component,
        new double[] {55000.5, 55001 + 1 / 3.0},
        new double[] {1.5, -0.0025},
        new double[] {3, 3.5},
        new double[] {1.25, -1000.0625},
        new double[] {0.125, 0});
  }
}
