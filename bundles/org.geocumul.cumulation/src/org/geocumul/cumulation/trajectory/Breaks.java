package org.geocumul.cumulation.trajectory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.StationSeries;

/** One station's discontinuities within its data. Intervals between them count from 0. */
public final class Breaks {
  private final List<Discontinuity> listed;
  private final List<Discontinuity> all;
  private final double[] velocity;
  private final double[] either;

  public Breaks(List<Discontinuity> listed, StationSeries series) {
    this.listed = listed;
    Map<List<Object>, Discontinuity> distinct = new LinkedHashMap<>();
    listed.stream()
        .filter(one -> one.mjd() > series.mjd(0) && one.mjd() <= series.mjd(series.size() - 1))
        .sorted(
            Comparator.comparingDouble(Discontinuity::mjd)
                .thenComparing(Discontinuity::kind)
                .thenComparing(Discontinuity::cause))
        .forEach(one -> distinct.putIfAbsent(List.of(one.mjd(), one.kind()), one));
    all = List.copyOf(distinct.values());
    velocity = epochs(one -> one.kind() == Discontinuity.Kind.VELOCITY);
    either = epochs(one -> true);
  }

  public List<Discontinuity> all() {
    return all;
  }

  /** The kinds of those listed between two epochs, within the data or not. */
  public Set<Discontinuity.Kind> kindsBetween(double firstMjd, double secondMjd) {
    return listed.stream()
        .filter(
            one ->
                one.mjd() > Math.min(firstMjd, secondMjd)
                    && one.mjd() <= Math.max(firstMjd, secondMjd))
        .map(Discontinuity::kind)
        .collect(Collectors.toSet());
  }

  /** Between velocity breaks. */
  public int velocityInterval(double mjd) {
    return interval(velocity, mjd);
  }

  /** Between breaks of either kind. */
  public int interval(double mjd) {
    return interval(either, mjd);
  }

  /** The epochs of one kind, between −∞ and +∞. */
  double[] bounds(Discontinuity.Kind kind) {
    DoubleStream ends = DoubleStream.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    return DoubleStream.concat(ends, Arrays.stream(epochs(one -> one.kind() == kind)))
        .sorted()
        .toArray();
  }

  public static int interval(double[] bounds, double mjd) {
    int found = Arrays.binarySearch(bounds, mjd);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private double[] epochs(Predicate<Discontinuity> test) {
    return all.stream().filter(test).mapToDouble(Discontinuity::mjd).distinct().toArray();
  }
}
