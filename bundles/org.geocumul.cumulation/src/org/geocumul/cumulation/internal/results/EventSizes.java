package org.geocumul.cumulation.internal.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Event;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.cumulation.trajectory.Relaxation;
import org.geocumul.cumulation.trajectory.TauError;
import org.geocumul.cumulation.trajectory.Term;
import org.geocumul.cumulation.trajectory.Trajectory;
import org.geocumul.solver.LinearForm;

/** The size of each event, from the parameters of its station's series. */
final class EventSizes {
  private final Estimates estimates;
  private final List<PreparedSeries> series;
  private final List<Event> events;

  /** Of one station. It has no series if it was left out of the solution. */
  private EventSizes(Estimates estimates, List<PreparedSeries> series, List<Event> events) {
    this.estimates = estimates;
    this.series = series;
    this.events = events;
  }

  static List<EventEstimate> of(PreparedNetwork network, Estimates estimates) {
    Map<String, List<PreparedSeries>> series =
        network.members().stream()
            .collect(Collectors.toMap(PreparedStation::id, PreparedStation::series));
    List<EventEstimate> sized = new ArrayList<>();
    network.events().stream()
        .collect(Collectors.groupingBy(Event::station, TreeMap::new, Collectors.toList()))
        .forEach(
            (id, own) -> {
              EventSizes station =
                  new EventSizes(estimates, series.getOrDefault(id, List.of()), own);
              IntStream.range(0, own.size()).mapToObj(station::estimate).forEach(sized::add);
            });
    return sized;
  }

  /** Those of the catalogue that any event names, in order of time. */
  static List<Earthquake> earthquakes(PreparedNetwork network) {
    Set<String> named = network.events().stream().map(Event::id).collect(Collectors.toSet());
    return network.catalogues().earthquakes().stream()
        .filter(earthquake -> named.contains(earthquake.id()))
        .distinct()
        .sorted(Comparator.comparingDouble(Earthquake::mjd))
        .toList();
  }

  /** Events go by their place in the list, since two may be equal. */
  private EventEstimate estimate(int place) {
    Map<Component, Double> sizes = new EnumMap<>(Component.class);
    Map<Component, Double> sigmas = new EnumMap<>(Component.class);
    for (PreparedSeries one : series) {
      size(place, one)
          .ifPresent(
              form -> {
                sizes.put(one.component(), form.valueAt(estimates.parameters(one)));
                sigmas.put(one.component(), Estimates.sigma(estimates.variance(one, form)));
              });
    }
    return new EventEstimate(
        events.get(place),
        SeriesRows.enu(component -> sizes.getOrDefault(component, Double.NaN)),
        SeriesRows.enu(component -> sigmas.getOrDefault(component, Double.NaN)),
        sigmaTauDays(events.get(place)));
  }

  private Optional<LinearForm> size(int place, PreparedSeries one) {
    Event event = events.get(place);
    if (!event.isUsed() || event.kind() == Event.Kind.EXCLUSION) {
      return Optional.empty();
    }
    return event.isRelaxation() ? amplitude(place, one.trajectory()) : change(place, one);
  }

  private Optional<LinearForm> amplitude(int place, Trajectory trajectory) {
    Relaxation term = Relaxation.of(events.get(place));
    boolean repeats =
        events.subList(0, place).stream()
            .anyMatch(one -> one.isUsed() && one.isRelaxation() && Relaxation.of(one).equals(term));
    return repeats || !trajectory.relaxations().contains(term)
        ? Optional.empty()
        : Optional.of(LinearForm.of(trajectory.column(term, 0)));
  }

  /** Of several between the same two values only the sum is known, and one of them takes it. */
  private Optional<LinearForm> change(int place, PreparedSeries one) {
    Event event = events.get(place);
    int found = Arrays.binarySearch(one.mjd(), event.mjd());
    int next = found >= 0 ? found : -found - 1;
    if (next == 0 || next == one.size()) {
      return Optional.empty();
    }
    double before = one.mjd(next - 1);
    double after = one.mjd(next);
    int taker =
        IntStream.range(0, events.size())
            .filter(i -> events.get(i).isUsed() && events.get(i).kind() == event.kind())
            .filter(i -> events.get(i).mjd() > before && events.get(i).mjd() <= after)
            .boxed()
            .min(Comparator.comparing((Integer i) -> !relaxes(events.get(i))).thenComparing(i -> i))
            .orElseThrow();
    if (taker != place) {
      return Optional.empty();
    }
    return event.kind() == Event.Kind.POSITION
        ? one.trajectory().steps(before, after)
        : one.trajectory().velocityChange(before, after);
  }

  private boolean relaxes(Event step) {
    return events.stream()
        .filter(one -> one.isUsed() && one.isRelaxation())
        .anyMatch(
            one -> one.mjd() == step.mjd() || (!one.id().isEmpty() && one.id().equals(step.id())));
  }

  /** The components share τ, so what each tells of ln τ adds up. The prior counts once. */
  private double sigmaTauDays(Event event) {
    if (!event.isUsed() || !event.isRelaxation() || event.tau().isFixed()) {
      return Double.NaN;
    }
    Relaxation term = Relaxation.of(event);
    double information = Math.pow(TauError.LOG_TAU_SIGMA, -2);
    for (PreparedSeries one : series) {
      Trajectory solved = one.solvedTrajectory();
      for (Term other : solved.otherTerms()) {
        if (other instanceof TauError error && error.relaxation().equals(term)) {
          double amplitude = estimates.parameters(one)[solved.column(term, 0)];
          double variance = estimates.variance(one, LinearForm.of(solved.column(error, 0)));
          double ofData = 1 / variance - Math.pow(error.priorSigmaMm(), -2);
          information += amplitude * amplitude * Math.max(0, ofData);
        }
      }
    }
    return event.tau().days() / Math.sqrt(information);
  }
}
