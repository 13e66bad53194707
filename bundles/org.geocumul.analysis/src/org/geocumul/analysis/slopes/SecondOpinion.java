package org.geocumul.analysis.slopes;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.linalg.Workers;

/** Sets a {@link MedianSlope} beside each velocity of a solution, and says where they differ. */
public final class SecondOpinion {
  private static final MedianSlope NONE = new MedianSlope(Double.NaN, Double.NaN);

  private SecondOpinion() {}

  /** A segment that is too short in every component has no row. */
  public static List<SlopeComparison> on(Solution solution, Workers workers) {
    PlainValues values = new PlainValues(solution);
    return workers.map(solution.velocities(), velocity -> compare(velocity, values)).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** One for each segment on which the two disagree. */
  public static List<Notice> cautions(List<SlopeComparison> comparisons, boolean auto) {
    return comparisons.stream()
        .filter(one -> disagreeing(one).findAny().isPresent())
        .map(one -> Notice.caution("median-slope-disagrees", one.station(), message(one, auto)))
        .toList();
  }

  /** The components on which the two disagree, with spaces between them. */
  static String disputed(SlopeComparison comparison) {
    return disagreeing(comparison).map(Component::label).collect(Collectors.joining(" "));
  }

  private static Stream<Component> disagreeing(SlopeComparison comparison) {
    return Arrays.stream(Component.values()).filter(comparison::disagrees);
  }

  private static Optional<SlopeComparison> compare(Velocity velocity, PlainValues values) {
    double[] stepsMjd = values.listedStepsMjd(velocity);
    List<MedianSlope> slopes =
        Arrays.stream(Component.values())
            .map(c -> MedianSlope.of(values.valuesMm(velocity, c), stepsMjd).orElse(NONE))
            .toList();
    return slopes.stream().allMatch(NONE::equals)
        ? Optional.empty()
        : Optional.of(
            new SlopeComparison(
                velocity.station().id(),
                velocity.segment(),
                velocity.startMjd(),
                velocity.endMjd(),
                velocity.mmPerYear(),
                velocity.sigmaMmPerYear(),
                enu(slopes, MedianSlope::mmPerYear),
                enu(slopes, MedianSlope::sigmaMmPerYear)));
  }

  private static Enu enu(List<MedianSlope> slopes, ToDoubleFunction<MedianSlope> part) {
    double[] values = slopes.stream().mapToDouble(part).toArray();
    return new Enu(values[0], values[1], values[2]);
  }

  private static String message(SlopeComparison one, boolean auto) {
    String figures =
        disagreeing(one)
            .map(
                c ->
                    String.format(
                        Locale.ROOT,
                        "%s %.2f ± %.2f against %.2f ± %.2f",
                        c.label(),
                        one.median().get(c),
                        one.medianSigma().get(c),
                        one.fitted().get(c),
                        one.fittedSigma().get(c)))
            .collect(Collectors.joining("; "));
    return "From %s to %s, the median of one-year slopes differs from the fitted velocity: %s mm/yr. %s"
        .formatted(
            Mjd.toDate(one.startMjd()),
            Mjd.toDate(one.endMjd()),
            figures,
            auto
                ? "Look at its plot: an event may be missing or false, or steps that no list has"
                    + " may be too many for the median."
                : "An unlisted step or motion that is not linear does that: look at its plot, or"
                    + " run with --auto.");
  }
}
