package org.geocumul.ui.internal.form;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.geocumul.analysis.Request;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;

/**
 * A user's changes to the catalogues and the data. Discontinuities match by station, kind and day.
 */
public record Corrections(
    List<Discontinuity> added, List<Discontinuity> removed, List<Exclusion> excluded) {
  public static final Corrections NONE = new Corrections(List.of(), List.of(), List.of());

  /** The options that hold them. */
  public static final List<Option<?>> OPTIONS =
      List.of(
          CommonOptions.ADD_DISCONTINUITY,
          CommonOptions.REMOVE_DISCONTINUITY,
          CommonOptions.EXCLUDE);

  private static final double SECOND_DAYS = 1.0 / 86_400;

  public Corrections {
    added = List.copyOf(added);
    removed = List.copyOf(removed);
    excluded = List.copyOf(excluded);
  }

  public static Corrections of(Request request) {
    return new Corrections(
        withIds(request.get(CommonOptions.ADD_DISCONTINUITY)),
        withIds(request.get(CommonOptions.REMOVE_DISCONTINUITY)),
        request.get(CommonOptions.EXCLUDE).stream()
            .map(
                stretch -> new Exclusion(id(stretch.station()), stretch.fromMjd(), stretch.toMjd()))
            .toList());
  }

  public static boolean same(Discontinuity first, Discontinuity second) {
    return first.station().equals(second.station())
        && first.kind() == second.kind()
        && Math.floor(first.mjd()) == Math.floor(second.mjd());
  }

  /** Adding one that had been removed restores the catalogue's. */
  public Corrections add(Discontinuity step) {
    return has(removed, step)
        ? new Corrections(added, without(removed, List.of(step)), excluded)
        : addAnew(step);
  }

  /** Adds it even in place of one that was removed, whose time of day may differ. */
  public Corrections addAnew(Discontinuity step) {
    return new Corrections(with(without(added, List.of(step)), step), removed, excluded);
  }

  /** Removing one that had been added leaves no trace. */
  public Corrections remove(Discontinuity step) {
    return has(added, step)
        ? new Corrections(without(added, List.of(step)), removed, excluded)
        : new Corrections(added, with(without(removed, List.of(step)), step), excluded);
  }

  public Corrections exclude(Exclusion stretch) {
    return new Corrections(added, removed, with(include(stretch).excluded, stretch));
  }

  public Corrections include(Exclusion stretch) {
    return new Corrections(
        added, removed, excluded.stream().filter(other -> !other.equals(stretch)).toList());
  }

  public boolean adds(Discontinuity step) {
    return has(added, step);
  }

  /** The discontinuities that come and go, and the stretches that go, since an earlier state. */
  public Corrections since(Corrections earlier) {
    return new Corrections(
        Stream.concat(addedSince(earlier), without(earlier.removed, removed).stream()).toList(),
        Stream.concat(without(removed, earlier.removed).stream(), earlier.addedSince(this))
            .toList(),
        excluded.stream().filter(stretch -> !earlier.excluded.contains(stretch)).toList());
  }

  /** How many corrections one has and the other has not. */
  public int differencesFrom(Corrections other) {
    return since(other).size() + other.since(this).excluded.size();
  }

  public int size() {
    return added.size() + removed.size() + excluded.size();
  }

  /** What a list of discontinuities becomes under these corrections. */
  public List<Discontinuity> applyTo(List<Discontinuity> listed) {
    List<Discontinuity> kept = without(listed, removed);
    return Stream.concat(kept.stream(), without(added, kept).stream()).toList();
  }

  /** The request with these corrections in place of its own. */
  public Request applyTo(Request request) {
    return request
        .with(CommonOptions.ADD_DISCONTINUITY, added)
        .with(CommonOptions.REMOVE_DISCONTINUITY, removed)
        .with(CommonOptions.EXCLUDE, excluded);
  }

  /** The time of day counts, as it decides on which side that day's position falls. */
  private Stream<Discontinuity> addedSince(Corrections earlier) {
    return added.stream()
        .filter(
            step ->
                earlier.added.stream()
                    .noneMatch(
                        other ->
                            same(other, step) && Math.abs(other.mjd() - step.mjd()) < SECOND_DAYS));
  }

  /** The command line takes a station in any letter case; the editor knows it by its id. */
  private static String id(String name) {
    return name.toUpperCase(Locale.ROOT);
  }

  private static List<Discontinuity> withIds(List<Discontinuity> steps) {
    return steps.stream()
        .map(step -> new Discontinuity(id(step.station()), step.mjd(), step.kind(), step.cause()))
        .toList();
  }

  private static boolean has(List<Discontinuity> steps, Discontinuity step) {
    return steps.stream().anyMatch(other -> same(other, step));
  }

  private static List<Discontinuity> without(List<Discontinuity> steps, List<Discontinuity> gone) {
    return steps.stream().filter(step -> !has(gone, step)).toList();
  }

  private static <T> List<T> with(List<T> items, T item) {
    return Stream.concat(items.stream(), Stream.of(item)).toList();
  }
}
