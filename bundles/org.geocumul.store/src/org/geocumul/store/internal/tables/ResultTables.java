package org.geocumul.store.internal.tables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.OffsetCandidate;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Variograms;
import org.geocumul.store.internal.csv.Table;

/** Says which table holds each part of an operation's findings. */
public final class ResultTables {
  private ResultTables() {}

  /** Every file that {@link #write} could make for an operation. */
  public static Set<String> fileNames(Operation operation) {
    Set<String> names = new TreeSet<>();
    Findings nothing = Findings.builder().solution(Solution.builder().build()).build();
    parts(operation, nothing).forEach(part -> names.add(part.table().fileName()));
    return names;
  }

  public static void write(Path folder, Operation operation, Findings findings, Progress progress)
      throws IOException {
    for (Part<?> part : parts(operation, findings)) {
      part.write(folder, progress);
    }
  }

  /**
   * Completes what run.json holds.
   *
   * @param listed the result's own files; others in the folder are not read
   */
  public static Findings read(
      Path folder, Set<String> listed, Operation operation, Findings outline) {
    Shelf shelf = new Shelf(folder, listed);
    List<SeriesNoise> noise = shelf.rows(NoiseTables.NOISE);
    return outline.toBuilder()
        .solution(outline.solution().map(solution -> complete(solution, shelf, noise)).orElse(null))
        .stations(shelf.rows(DataTables.SPANS))
        .noise(noise)
        .noiseRanking(shelf.rows(NoiseTables.RANKING))
        .spectra(NoiseTables.gather(shelf.rows(NoiseTables.SPECTRUM)))
        .variograms(
            new Variograms(
                shelf.rows(VariogramTables.BINS),
                shelf.rows(VariogramTables.CURVES),
                shelf.rows(VariogramTables.SPACE_TIME)))
        .crossValidation(shelf.rows(AnalysisTables.CROSS_VALIDATION))
        .shortSeries(shelf.rows(AnalysisTables.SHORT_SERIES))
        .predictions(shelf.rows(AnalysisTables.PREDICTIONS))
        .offsets(shelf.rows(offsetTable(operation)))
        .build();
  }

  private static Solution complete(Solution outline, Shelf shelf, List<SeriesNoise> noise) {
    return outline.toBuilder()
        .velocities(shelf.rows(EstimateTables.VELOCITIES))
        .positions(shelf.rows(EstimateTables.POSITIONS))
        .periodicTerms(shelf.rows(EstimateTables.PERIODIC))
        .helmert(shelf.rows(EstimateTables.HELMERT))
        .series(shelf.has(ResidualTable.RESIDUALS) ? ResidualTable.read(shelf.folder()) : List.of())
        .outliers(shelf.rows(DataTables.OUTLIERS))
        .discontinuities(shelf.rows(DataTables.DISCONTINUITIES))
        .postSeismic(shelf.rows(DataTables.POST_SEISMIC))
        .noise(noise)
        .build();
  }

  private static List<Part<?>> parts(Operation operation, Findings findings) {
    List<Part<?>> parts = new ArrayList<>();
    findings.solution().ifPresent(solution -> parts.addAll(parts(solution)));
    parts.addAll(
        List.of(
            Part.always(DataTables.SPANS, findings.stations()),
            Part.ifAny(NoiseTables.NOISE, findings.noise()),
            Part.ifAny(NoiseTables.RANKING, findings.noiseRanking()),
            new Part<>(
                NoiseTables.SPECTRUM,
                findings.spectra().stream().flatMap(NoiseTables::rows),
                !findings.spectra().isEmpty()),
            Part.ifAny(VariogramTables.BINS, findings.variograms().bins()),
            Part.ifAny(VariogramTables.CURVES, findings.variograms().curves()),
            Part.ifAny(VariogramTables.SPACE_TIME, findings.variograms().spaceTime()),
            Part.ifAny(AnalysisTables.CROSS_VALIDATION, findings.crossValidation()),
            Part.ifAny(AnalysisTables.SHORT_SERIES, findings.shortSeries()),
            Part.ifAny(AnalysisTables.PREDICTIONS, findings.predictions()),
            new Part<>(
                offsetTable(operation),
                findings.offsets().stream(),
                operation == Operation.OFFSETS || !findings.offsets().isEmpty())));
    return parts;
  }

  private static List<Part<?>> parts(Solution solution) {
    return List.of(
        Part.always(EstimateTables.VELOCITIES, solution.velocities()),
        Part.always(EstimateTables.POSITIONS, solution.positions()),
        Part.always(EstimateTables.PERIODIC, solution.periodicTerms()),
        Part.ifAny(EstimateTables.HELMERT, solution.helmert()),
        new Part<>(
            ResidualTable.RESIDUALS, solution.series().stream().flatMap(ResidualTable::rows), true),
        Part.always(DataTables.OUTLIERS, solution.outliers()),
        Part.ifAny(DataTables.DISCONTINUITIES, solution.discontinuities()),
        Part.ifAny(DataTables.POST_SEISMIC, solution.postSeismic()));
  }

  private static Table<OffsetCandidate> offsetTable(Operation operation) {
    return operation == Operation.OFFSETS ? AnalysisTables.OFFSETS : AnalysisTables.SUSPECTED;
  }

  private record Part<R>(Table<R> table, Stream<R> rows, boolean wanted) {
    static <R> Part<R> always(Table<R> table, List<R> rows) {
      return new Part<>(table, rows.stream(), true);
    }

    static <R> Part<R> ifAny(Table<R> table, List<R> rows) {
      return new Part<>(table, rows.stream(), !rows.isEmpty());
    }

    void write(Path folder, Progress progress) throws IOException {
      if (wanted) {
        table.write(folder, rows, progress);
      }
    }
  }

  private record Shelf(Path folder, Set<String> listed) {
    boolean has(Table<?> table) {
      return listed.contains(table.fileName());
    }

    <R> List<R> rows(Table<R> table) {
      List<R> rows = new ArrayList<>();
      if (has(table)) {
        table.read(folder, rows::add);
      }
      return rows;
    }
  }
}
