package org.geocumul.analysis.offsets;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Discontinuity;
import org.geocumul.cumulation.engine.StepScores;

/** One station's evidence for a further step at each epoch, given the steps that it has. */
final class StationScan {
  /** Fewer values than this between two steps, or before an end, could as well be outliers. */
  static final int SHORTEST_SEGMENT = 3;

  /** A step moves only for a gain in χ² beyond this, so that it does not go back and forth. */
  private static final double LEAST_GAIN = 0.5;

  /** A place for a step, with the drop in χ² that it would bring. */
  record Proposal(Step step, double statistic) {}

  private final String station;
  private final List<StepScores.Candidate> candidates;
  private final StepDates dates;
  private final double threshold;

  /** The candidates at which a position discontinuity lies, and one beyond either end. */
  private final NavigableSet<Integer> breaks = new TreeSet<>();

  StationScan(
      StepScores scores, List<Discontinuity> listed, StepDates dates, double falseAlarmRate) {
    station = scores.station().id();
    candidates = scores.candidates();
    this.dates = dates;
    breaks.addAll(List.of(-1, candidates.size()));
    listed.stream()
        .filter(one -> one.kind() == Discontinuity.Kind.POSITION)
        .forEach(one -> breaks.add(place(one.mjd())));
    int freedom =
        (int)
            IntStream.range(0, 3)
                .filter(
                    c -> candidates.stream().anyMatch(one -> Quadratic.has(one.information(), c)))
                .count();
    double[] decorrelations =
        IntStream.range(1, candidates.size())
            .filter(k -> hasRoom(k, breaks))
            .mapToDouble(k -> decorrelation(candidates.get(k - 1), candidates.get(k)))
            .toArray();
    threshold = Threshold.of(falseAlarmRate, Math.max(1, freedom), decorrelations);
  }

  /** Two successive steps differ by one value, so 2 Cov = I₁ + I₂ − W at that value. */
  private static double decorrelation(StepScores.Candidate first, StepScores.Candidate second) {
    return IntStream.range(0, 3)
        .filter(
            c -> Quadratic.has(first.information(), c) && Quadratic.has(second.information(), c))
        .mapToDouble(
            c -> {
              double one = first.information()[c][c];
              double other = second.information()[c][c];
              return Math.max(
                  0, 1 - (one + other - second.weight()[c]) / (2 * Math.sqrt(one * other)));
            })
        .average()
        .orElse(0);
  }

  String station() {
    return station;
  }

  double threshold() {
    return threshold;
  }

  /**
   * The candidate whose interval holds an epoch; −1 or their number if it lies outside the data.
   */
  private int place(double mjd) {
    if (candidates.isEmpty() || mjd <= candidates.get(0).beforeMjd()) {
      return -1;
    }
    return (int) candidates.stream().filter(one -> one.afterMjd() < mjd).count();
  }

  private boolean hasRoom(int k, NavigableSet<Integer> others) {
    return others.subSet(k - SHORTEST_SEGMENT, false, k + SHORTEST_SEGMENT, false).isEmpty()
        && dates.dayOf(candidates.get(k)) > candidates.get(k).beforeMjd();
  }

  Optional<Proposal> best() {
    return bestOf(
        IntStream.range(0, candidates.size()).filter(k -> hasRoom(k, breaks)),
        one -> Quadratic.inverseForm(one.information(), one.score()));
  }

  /** A better date for a step: moving its size b to a nearby epoch gains 2 b′ score − b′ I b. */
  Optional<Proposal> betterDate(FittedStep fitted) {
    int own = place(fitted.step().mjd());
    Integer previous = breaks.lower(own);
    Integer next = breaks.higher(own);
    if (previous == null || next == null) {
      return Optional.empty();
    }
    NavigableSet<Integer> others = new TreeSet<>(List.of(previous, next));
    double[] size = fitted.sizeMm();
    double nearby = fitted.statistic() / 2;
    return bestOf(
            IntStream.range(previous + 1, next)
                .filter(
                    k ->
                        hasRoom(k, others)
                            && Quadratic.form(candidates.get(k).information(), size) < nearby),
            one -> 2 * Quadratic.dot(size, one.score()) - Quadratic.form(one.information(), size))
        .filter(move -> move.statistic() > LEAST_GAIN);
  }

  private Optional<Proposal> bestOf(IntStream places, ToDoubleFunction<StepScores.Candidate> gain) {
    return places
        .mapToObj(candidates::get)
        .max(Comparator.comparingDouble(gain))
        .map(
            one ->
                new Proposal(
                    new Step(station, dates.refinedDayOf(station, one)), gain.applyAsDouble(one)));
  }
}
