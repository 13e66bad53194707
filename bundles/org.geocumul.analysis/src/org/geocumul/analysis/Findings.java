package org.geocumul.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.geocumul.api.Notice;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.StationSpan;
import org.geocumul.table.Table;

/**
 * What a run found.
 *
 * @param stations those that were used
 * @param warnings all of the run's, the solution's among them
 * @param tables the rows of each table that it has, even if they are none
 */
public record Findings(
    List<StationSpan> stations,
    String frame,
    String linearAlgebra,
    Optional<Solution> solution,
    List<Notice> warnings,
    Map<Table<?>, List<?>> tables) {

  /** In place of a station's id, on a row that pools all stations. */
  public static final String ALL_STATIONS = "ALL";

  public static final Findings NONE =
      new Findings(List.of(), "", "", Optional.empty(), List.of(), Map.of());

  public boolean has(Table<?> table) {
    return tables.containsKey(table);
  }

  /** None if it lacks the table. */
  @SuppressWarnings("unchecked") // Rows come in through with(), beside their table.
  public <R> List<R> rows(Table<R> table) {
    return (List<R>) tables.getOrDefault(table, List.of());
  }

  /** A list of the solution's; empty without one. */
  public <R> List<R> ofSolution(Function<Solution, List<R>> part) {
    return solution.map(part).orElse(List.of());
  }

  /** Without rows it lacks the table, unless that is an answer too. */
  public <R> Findings with(Table<R> table, List<R> rows) {
    Map<Table<?>, List<?>> changed = new LinkedHashMap<>(tables);
    changed.put(table, List.copyOf(rows));
    if (rows.isEmpty() && !table.isWrittenIfEmpty()) {
      changed.remove(table);
    }
    return new Findings(
        stations, frame, linearAlgebra, solution, warnings, Collections.unmodifiableMap(changed));
  }

  /** With some tables as other findings have them. */
  public Findings taking(List<Table<?>> some, Findings from) {
    Map<Table<?>, List<?>> changed = new LinkedHashMap<>(from.tables);
    changed.keySet().retainAll(some);
    tables.forEach(changed::putIfAbsent);
    return new Findings(
        stations, frame, linearAlgebra, solution, warnings, Collections.unmodifiableMap(changed));
  }

  public Findings withStations(List<StationSpan> value) {
    return new Findings(List.copyOf(value), frame, linearAlgebra, solution, warnings, tables);
  }

  public Findings withSolution(Solution value) {
    return new Findings(stations, frame, linearAlgebra, Optional.of(value), warnings, tables);
  }

  /** Each once. */
  public Findings withWarnings(List<Notice> value) {
    return new Findings(
        stations, frame, linearAlgebra, solution, value.stream().distinct().toList(), tables);
  }
}
