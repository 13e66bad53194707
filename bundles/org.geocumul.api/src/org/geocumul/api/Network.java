package org.geocumul.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data of a run. Every list names stations by {@link Station#id}. */
public final class Network {
  /** Filled before its network is made, and never changed after. */
  private static final class Parts {
    List<StationSeries> series = List.of();
    List<InputSolution> solutions = List.of();
    List<Event> events = List.of();
    List<Earthquake> earthquakes = List.of();
    List<Regressor> regressors = List.of();
    List<PostSeismicTerm> postSeismic = List.of();
    List<SeriesNoise> givenNoise = List.of();
    @Nullable ReferenceFrame reference;
    Map<String, Technique> techniques = Map.of();
    Map<String, List<DataSpan>> dataSpans = Map.of();
  }

  private final Parts parts;

  private Network(Parts parts) {
    this.parts = parts;
  }

  /** One series a station, each in increasing time. */
  public static Network of(List<StationSeries> series) {
    return new Network(new Parts()).withSeries(series);
  }

  public List<StationSeries> series() {
    return parts.series;
  }

  /** Empty for plain series. An entry whose row is gone from its station's series is ignored. */
  public List<InputSolution> solutions() {
    return parts.solutions;
  }

  /** The steps and changes of velocity that are used, from among the {@link #events}. */
  public List<Discontinuity> discontinuities() {
    return parts.events.stream().flatMap(event -> event.discontinuity().stream()).toList();
  }

  public List<Event> events() {
    return parts.events;
  }

  /** Those of a catalogue. Their potential steps are among the {@link #events}. */
  public List<Earthquake> earthquakes() {
    return parts.earthquakes;
  }

  public List<Regressor> regressors() {
    return parts.regressors;
  }

  public List<PostSeismicTerm> postSeismic() {
    return parts.postSeismic;
  }

  /** Noise parameters to take instead of estimating them. */
  public List<SeriesNoise> givenNoise() {
    return parts.givenNoise;
  }

  /**
   * The frame for minimum constraints. Without one, a stack with Helmert parameters has internal
   * constraints.
   */
  public Optional<ReferenceFrame> reference() {
    return Optional.ofNullable(parts.reference);
  }

  /** A station that is absent was observed by GNSS. */
  public Map<String, Technique> techniques() {
    return parts.techniques;
  }

  /**
   * The observations behind a station's rows, where its input states them. A row has the span that
   * holds its epoch.
   */
  public Map<String, List<DataSpan>> dataSpans() {
    return parts.dataSpans;
  }

  public Network withSeries(List<StationSeries> value) {
    return with(next -> next.series = List.copyOf(value));
  }

  public Network withSolutions(List<InputSolution> value) {
    return with(next -> next.solutions = List.copyOf(value));
  }

  /** Other events stay, and a discontinuity that was there keeps its id and its status. */
  public Network withDiscontinuities(List<Discontinuity> value) {
    Map<Discontinuity, Event> known = new HashMap<>();
    parts.events.forEach(event -> event.discontinuity().ifPresent(one -> known.put(one, event)));
    return withEvents(
        Stream.concat(
                value.stream().map(one -> known.getOrDefault(one, Event.of(one))),
                parts.events.stream().filter(event -> event.discontinuity().isEmpty()))
            .toList());
  }

  /** In place of the discontinuities too. */
  public Network withEvents(List<Event> value) {
    return with(next -> next.events = List.copyOf(value));
  }

  public Network withEarthquakes(List<Earthquake> value) {
    return with(next -> next.earthquakes = List.copyOf(value));
  }

  public Network withRegressors(List<Regressor> value) {
    return with(next -> next.regressors = List.copyOf(value));
  }

  public Network withPostSeismic(List<PostSeismicTerm> value) {
    return with(next -> next.postSeismic = List.copyOf(value));
  }

  public Network withGivenNoise(List<SeriesNoise> value) {
    return with(next -> next.givenNoise = List.copyOf(value));
  }

  public Network withReference(ReferenceFrame value) {
    return with(next -> next.reference = value);
  }

  public Network withTechniques(Map<String, Technique> value) {
    return with(next -> next.techniques = Map.copyOf(value));
  }

  public Network withDataSpans(Map<String, List<DataSpan>> value) {
    Map<String, List<DataSpan>> copy = new HashMap<>();
    value.forEach((station, spans) -> copy.put(station, List.copyOf(spans)));
    return with(next -> next.dataSpans = Map.copyOf(copy));
  }

  private Network with(Consumer<Parts> change) {
    Parts next = new Parts();
    next.series = parts.series;
    next.solutions = parts.solutions;
    next.events = parts.events;
    next.earthquakes = parts.earthquakes;
    next.regressors = parts.regressors;
    next.postSeismic = parts.postSeismic;
    next.givenNoise = parts.givenNoise;
    next.reference = parts.reference;
    next.techniques = parts.techniques;
    next.dataSpans = parts.dataSpans;
    change.accept(next);
    return new Network(next);
  }
}
