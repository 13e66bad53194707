package org.geocumul.cumulation.prepared;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geocumul.api.Event;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.run.StationSpan;
import org.geocumul.frames.HelmertPartials;

/**
 * A network that is ready for a model and for the solver.
 *
 * @param catalogues what came with the network, without its series and solutions
 * @param slots those of the grid that have values, in order
 * @param members by id
 * @param solutions by slot, where the values came as solutions
 * @param events those that bear on the data as they were given, used or not, by station and date
 * @param excluded the rows that those events leave out, sampled on the grid, with all their motion
 */
public record PreparedNetwork(
    Settings settings,
    Network catalogues,
    EpochGrid grid,
    long[] slots,
    List<PreparedStation> members,
    Map<Long, InputSolution> solutions,
    double referenceMjd,
    boolean hasVelocities,
    PostSeismic postSeismic,
    List<Event> events,
    List<StationSeries> excluded,
    List<Outlier> outliers,
    List<Notice> warnings) {

  /**
   * The values that are used: sampled, less post-seismic motion, NaN where one component was left
   * out. Prepared again with the same settings and no outlier rejection, they give the same series.
   */
  public Network network() {
    // The exclusions have done their work, and the mean of a week may be dated within one.
    return catalogues
        .withEvents(
            catalogues.events().stream().filter(event -> event.exclusion().isEmpty()).toList())
        .withSeries(members.stream().map(PreparedStation::usedValues).toList())
        .withRegressors(members.stream().flatMap(PreparedStation::regressors).toList())
        .withSolutions(List.copyOf(solutions.values()));
  }

  /** With the warnings of an earlier step before its own. */
  public PreparedNetwork after(List<Notice> earlier) {
    return new PreparedNetwork(
        settings,
        catalogues,
        grid,
        slots,
        members,
        solutions,
        referenceMjd,
        hasVelocities,
        postSeismic,
        events,
        excluded,
        outliers,
        Stream.concat(earlier.stream(), warnings.stream()).toList());
  }

  /** By station id, then component. */
  public List<PreparedSeries> series() {
    return members.stream().flatMap(station -> station.series().stream()).toList();
  }

  public List<StationSpan> stations() {
    return members.stream().map(PreparedStation::span).toList();
  }

  public double[] epochsMjd() {
    return Arrays.stream(slots).mapToDouble(grid::mjd).toArray();
  }

  /** The sampling interval. */
  public double stepDays() {
    return grid.stepDays();
  }

  public Optional<InputSolution> solutionAt(long slot) {
    return Optional.ofNullable(solutions.get(slot));
  }

  /** Whether the inputs state any covariance between stations. */
  public boolean hasFullCovariance() {
    return solutions.values().stream()
        .anyMatch(solution -> solution.hasCovariance() && solution.stations().size() > 1);
  }

  /** How many each epoch has. */
  public int helmertParameters() {
    return HelmertPartials.count(settings.helmert());
  }

  /** A series' displacement for a unit of each. */
  public double[] helmertPartials(PreparedSeries series) {
    return helmertParameters() == 0
        ? new double[0]
        : Arrays.copyOf(
            HelmertPartials.of(series.station(), series.component()), helmertParameters());
  }
}
