package org.geocumul.api.run;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files of a run.
 *
 * @param inputs files or folders of series or solutions
 * @param datum the reference SINEX for minimum constraints
 * @param columns names for the columns of plain tables, in place of a header
 * @param subtracted files or folders, each with the series of one model
 */
public record Sources(
    List<Path> inputs,
    List<Path> stations,
    List<Path> discontinuities,
    List<Path> postSeismic,
    @Nullable Path noise,
    @Nullable Path datum,
    List<String> columns,
    List<Path> earthquakes,
    List<Path> subtracted,
    List<Named> regressors) {
  /** A file or folder that holds a regressor, or a part of it. */
  public record Named(String name, Path path) {}

  /** Without earthquakes, and without the series of models. */
  public Sources(
      List<Path> inputs,
      List<Path> stations,
      List<Path> discontinuities,
      List<Path> postSeismic,
      @Nullable Path noise,
      @Nullable Path datum,
      List<String> columns) {
    this(
        inputs,
        stations,
        discontinuities,
        postSeismic,
        noise,
        datum,
        columns,
        List.of(),
        List.of(),
        List.of());
  }

  public static Sources of(List<Path> inputs) {
    return new Sources(inputs, List.of(), List.of(), List.of(), null, null, List.of());
  }
}
