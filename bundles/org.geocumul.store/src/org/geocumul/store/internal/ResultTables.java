package org.geocumul.store.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.NoiseTable;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.solution.DataTables;
import org.geocumul.analysis.solution.EstimateTables;
import org.geocumul.analysis.solution.EventTables;
import org.geocumul.analysis.solution.ResidualTable;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.result.Solution;
import org.geocumul.table.Table;

/** Parts findings into tables, and puts them together again. */
public final class ResultTables {

  private ResultTables() {}

  /** The files that {@link #write} is likely to make for an analysis. */
  public static Set<String> fileNames(Analysis analysis) {
    Findings anything = Findings.NONE.withSolution(Solution.builder().build());
    return Stream.concat(
            parts(anything).stream().map(Part::table),
            Stream.concat(Stream.of(NoiseTable.NOISE), analysis.tables().stream()))
        .map(table -> table.file().name())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public static void write(Path folder, Findings findings, Progress progress) throws IOException {
    for (Part<?> part : parts(findings)) {
      part.write(folder, progress);
    }
  }

  /**
   * Completes what run.json holds.
   *
   * @param listed the result's own files; others in the folder are not read
   */
  public static Findings read(Path folder, Set<String> listed, Findings outline) {
    Shelf shelf = new Shelf(folder, listed);
    Findings findings = outline.withStations(shelf.rows(DataTables.SPANS));
    for (Table<?> table :
        Analyses.ALL.stream().flatMap(one -> one.tables().stream()).distinct().toList()) {
      findings = shelf.addTo(findings, table);
    }
    return outline.solution().isEmpty()
        ? findings
        : findings.withSolution(
            complete(outline.solution().get(), shelf, findings.rows(NoiseTable.NOISE)));
  }

  private static Solution complete(Solution outline, Shelf shelf, List<SeriesNoise> noise) {
    return outline.toBuilder()
        .velocities(shelf.rows(EstimateTables.VELOCITIES))
        .positions(shelf.rows(EstimateTables.POSITIONS))
        .periodicTerms(shelf.rows(EstimateTables.PERIODIC))
        .termEstimates(shelf.rows(EstimateTables.TERMS))
        .helmert(shelf.rows(EstimateTables.HELMERT))
        .series(shelf.has(ResidualTable.RESIDUALS) ? ResidualTable.read(shelf.folder()) : List.of())
        .outliers(shelf.rows(DataTables.OUTLIERS))
        .discontinuities(shelf.rows(DataTables.DISCONTINUITIES))
        .events(shelf.rows(EventTables.EVENTS))
        .earthquakes(shelf.rows(EventTables.EARTHQUAKES))
        .excluded(shelf.rows(DataTables.EXCLUDED))
        .postSeismic(shelf.rows(DataTables.POST_SEISMIC))
        .noise(noise)
        .build();
  }

  private static List<Part<?>> parts(Findings findings) {
    List<Part<?>> parts =
        new ArrayList<>(findings.solution().map(ResultTables::parts).orElse(List.of()));
    parts.add(Part.of(DataTables.SPANS, findings.stations()));
    findings.tables().keySet().forEach(table -> parts.add(Part.of(table, findings)));
    return parts;
  }

  private static List<Part<?>> parts(Solution solution) {
    return List.of(
        Part.of(EstimateTables.VELOCITIES, solution.velocities()),
        Part.of(EstimateTables.POSITIONS, solution.positions()),
        Part.of(EstimateTables.PERIODIC, solution.periodicTerms()),
        Part.of(EstimateTables.TERMS, solution.termEstimates()),
        Part.of(EstimateTables.HELMERT, solution.helmert()),
        new Part<>(
            ResidualTable.RESIDUALS,
            solution.series().stream().flatMap(ResidualTable::rows),
            solution.series().isEmpty()),
        Part.of(DataTables.OUTLIERS, solution.outliers()),
        Part.of(DataTables.DISCONTINUITIES, solution.discontinuities()),
        Part.of(EventTables.EVENTS, solution.events()),
        Part.of(EventTables.EARTHQUAKES, solution.earthquakes()),
        Part.of(DataTables.EXCLUDED, solution.excluded()),
        Part.of(DataTables.POST_SEISMIC, solution.postSeismic()));
  }

  private record Part<R>(Table<R> table, Stream<R> rows, boolean isEmpty) {
    static <R> Part<R> of(Table<R> table, List<R> rows) {
      return new Part<>(table, rows.stream(), rows.isEmpty());
    }

    static <R> Part<R> of(Table<R> table, Findings findings) {
      return of(table, findings.rows(table));
    }

    void write(Path folder, Progress progress) throws IOException {
      if (!isEmpty || table.isWrittenIfEmpty()) {
        table.file().write(folder, rows, progress);
      }
    }
  }

  private record Shelf(Path folder, Set<String> listed) {
    boolean has(Table<?> table) {
      return listed.contains(table.file().name());
    }

    <R> Findings addTo(Findings findings, Table<R> table) {
      return has(table) ? findings.with(table, rows(table)) : findings;
    }

    <R> List<R> rows(Table<R> table) {
      List<R> rows = new ArrayList<>();
      if (has(table)) {
        table.file().read(folder, rows::add);
      }
      return rows;
    }
  }
}
