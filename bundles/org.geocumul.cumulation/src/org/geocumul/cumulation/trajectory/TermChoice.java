package org.geocumul.cumulation.trajectory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.api.Warning;

/**
 * Chooses the terms of one series, and holds what the choice may depend on.
 *
 * @param mjd the epochs of its values
 * @param relativeSigmas 1 for a value of usual precision or better
 * @param warnings is told of what is left out, and why
 */
public record TermChoice(
    String station,
    Component component,
    double[] mjd,
    double[] relativeSigmas,
    AskedTerms asked,
    Rules rules,
    Consumer<Notice> warnings) {

  /** Every kind of term beside offsets and rates. Each sees those chosen before it. */
  private static final List<BiFunction<TermChoice, Trajectory, List<? extends Term>>> KINDS =
      List.of(PeriodicChoice::choose, Relaxation::choose, Regression::choose, Acceleration::choose);

  private static final int FEWEST_FOR_VELOCITY = 4;
  public static final int SHORTEST_FOR_VELOCITY_DAYS = 30;

  public static final String VELOCITY_RULE =
      "a velocity needs %s values over %s days with no discontinuity among them"
          .formatted(FEWEST_FOR_VELOCITY, SHORTEST_FOR_VELOCITY_DAYS);

  /** What the trajectories of a run have in common. */
  public record Rules(
      Settings settings, double referenceMjd, double stepDays, boolean withVelocities) {}

  /** An offset and a rate for each segment that the epochs determine. */
  public static Trajectory linear(double[] mjd, Breaks breaks, boolean withVelocities) {
    List<Rate> rates = new ArrayList<>();
    DoubleStream.Builder unlinked = DoubleStream.builder();
    double[] velocityBounds = breaks.bounds(Discontinuity.Kind.VELOCITY);
    for (int k = 1; k < velocityBounds.length; k++) {
      double from = velocityBounds[k - 1];
      double to = velocityBounds[k];
      double[] inside = Arrays.stream(mjd).filter(t -> t >= from && t < to).toArray();
      if (withVelocities && determinesVelocity(inside, breaks)) {
        rates.add(new Rate(from, to, Arrays.stream(inside).average().orElseThrow()));
      } else {
        // Nothing tells how far the station moved meanwhile.
        unlinked.add(from).add(to);
      }
    }
    Arrays.stream(breaks.bounds(Discontinuity.Kind.POSITION)).forEach(unlinked);
    double[] bounds = unlinked.build().distinct().sorted().toArray();
    DoublePredicate isUsed =
        t -> !withVelocities || rates.stream().anyMatch(rate -> rate.covers(t));
    List<Offset> offsets =
        IntStream.range(1, bounds.length)
            .mapToObj(k -> new Offset(bounds[k - 1], bounds[k]))
            .filter(offset -> Arrays.stream(mjd).filter(offset::covers).anyMatch(isUsed))
            .toList();
    return new Trajectory(offsets, rates, List.of());
  }

  /** Adds the other terms to a linear trajectory that covers every epoch. */
  public Trajectory complete(Trajectory linear) {
    Trajectory trajectory = linear;
    for (var kind : KINDS) {
      trajectory = trajectory.with(kind.apply(this, trajectory));
    }
    return trajectory;
  }

  void warn(String code, Warning.Level level, String message) {
    warnings.accept(new Notice(code, level, station, message));
  }

  /** Enough values, over long enough, with no position break among them. */
  private static boolean determinesVelocity(double[] mjd, Breaks breaks) {
    int first = 0;
    for (int i = 0; i < mjd.length; i++) {
      if (breaks.interval(mjd[i]) != breaks.interval(mjd[first])) {
        first = i;
      }
      if (i - first + 1 >= FEWEST_FOR_VELOCITY
          && mjd[i] - mjd[first] >= SHORTEST_FOR_VELOCITY_DAYS) {
        return true;
      }
    }
    return false;
  }
}
