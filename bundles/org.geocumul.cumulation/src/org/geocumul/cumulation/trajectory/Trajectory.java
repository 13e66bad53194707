package org.geocumul.cumulation.trajectory;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Mjd;
import org.geocumul.solver.Condition;
import org.geocumul.solver.LinearForm;
import org.hipparchus.linear.ArrayRealVector;

/**
 * The terms of one series, and the column of each of their unknowns. The offsets and the rates make
 * the straight lines that positions and velocities describe; the other terms come on top.
 */
public final class Trajectory implements Serializable {

  private static final long serialVersionUID = 1L;

  private final List<Offset> offsets;
  private final List<Rate> rates;
  private final List<Term> others;
  private final Term[] terms;
  private final int[] firstColumns;

  Trajectory(List<Offset> offsets, List<Rate> rates, List<Term> others) {
    this.offsets = offsets;
    this.rates = rates;
    this.others = others;
    terms = Stream.of(offsets, rates, others).flatMap(List::stream).toArray(Term[]::new);
    firstColumns = new int[terms.length + 1];
    for (int i = 0; i < terms.length; i++) {
      firstColumns[i + 1] = firstColumns[i] + terms[i].unknowns().size();
    }
  }

  public Trajectory with(List<? extends Term> more) {
    return new Trajectory(offsets, rates, Stream.concat(others.stream(), more.stream()).toList());
  }

  /** In time order. */
  public List<Rate> rates() {
    return rates;
  }

  /** Those beside the offsets and the rates. */
  public List<Term> otherTerms() {
    return others;
  }

  public List<Relaxation> relaxations() {
    return termsOf(Relaxation.class);
  }

  public <T extends Term> List<T> termsOf(Class<T> kind) {
    return others.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** {@code unknown} is a place in the term's own list. */
  public int column(Term term, int unknown) {
    return firstColumns[Arrays.asList(terms).indexOf(term)] + unknown;
  }

  public int parameterCount() {
    return firstColumns[terms.length];
  }

  /** Whether the data tell where the station was at an epoch. Ask nothing else of other epochs. */
  public boolean covers(double mjd) {
    for (Offset offset : offsets) {
      if (offset.covers(mjd)) {
        return others.stream().allMatch(term -> term.isKnownAt(mjd));
      }
    }
    return false;
  }

  /** Writes the partials by each parameter into the start of an array. */
  public void designRow(double mjd, double[] into) {
    for (int i = 0; i < terms.length; i++) {
      terms[i].partials(mjd, into, firstColumns[i]);
    }
  }

  public double[][] design(double[] mjd) {
    return Arrays.stream(mjd).mapToObj(this::row).toArray(double[][]::new);
  }

  public double valueAt(double mjd, double[] parameters) {
    return new ArrayRealVector(row(mjd), false).dotProduct(new ArrayRealVector(parameters, false));
  }

  public LinearForm velocity(double mjd) {
    return LinearForm.of(
        column(rates.stream().filter(rate -> rate.covers(mjd)).findFirst().orElseThrow(), 0));
  }

  /** The position at {@code atMjd} on the straight line that holds at {@code withinMjd}. */
  public LinearForm position(double withinMjd, double atMjd) {
    double[] row = row(withinMjd);
    rates.stream()
        .filter(rate -> rate.covers(withinMjd))
        .forEach(rate -> row[column(rate, 0)] += (atMjd - withinMjd) / Mjd.DAYS_PER_YEAR);
    int[] columns =
        Stream.concat(offsets.stream(), rates.stream())
            .mapToInt(term -> column(term, 0))
            .filter(column -> row[column] != 0)
            .toArray();
    return new LinearForm(
        columns, Arrays.stream(columns).mapToDouble(column -> row[column]).toArray());
  }

  /** How far the terms of one kind, each of one unknown, lie from the straight line. */
  public LinearForm displacement(Class<? extends Term> kind, double mjd) {
    double[] row = row(mjd);
    int[] columns = termsOf(kind).stream().mapToInt(term -> column(term, 0)).toArray();
    return new LinearForm(columns, Arrays.stream(columns).mapToDouble(i -> row[i]).toArray());
  }

  /**
   * The sum of the steps between the epochs of two values. Empty if a segment without a velocity
   * lies between them, since nothing tells how far the station moved in it.
   */
  public Optional<LinearForm> steps(double beforeMjd, double afterMjd) {
    return isUnbroken(beforeMjd, afterMjd)
        ? Optional.of(offset(afterMjd).minus(offset(beforeMjd)))
        : Optional.empty();
  }

  /** Likewise, the change of velocity. */
  public Optional<LinearForm> velocityChange(double beforeMjd, double afterMjd) {
    return !rates.isEmpty() && isUnbroken(beforeMjd, afterMjd)
        ? Optional.of(velocity(afterMjd).minus(velocity(beforeMjd)))
        : Optional.empty();
  }

  private boolean isUnbroken(double beforeMjd, double afterMjd) {
    return IntStream.range(1, rates.size())
        .filter(k -> rates.get(k - 1).toMjd() > beforeMjd && rates.get(k).fromMjd() <= afterMjd)
        .allMatch(k -> rates.get(k - 1).toMjd() == rates.get(k).fromMjd());
  }

  private LinearForm offset(double mjd) {
    return LinearForm.of(
        column(offsets.stream().filter(offset -> offset.covers(mjd)).findFirst().orElseThrow(), 0));
  }

  public List<Condition> priors() {
    List<Term.Unknown> all =
        Arrays.stream(terms).flatMap(term -> term.unknowns().stream()).toList();
    return IntStream.range(0, all.size())
        .filter(i -> all.get(i).priorSigma() != Double.POSITIVE_INFINITY)
        .mapToObj(
            i ->
                new Condition(
                    LinearForm.of(i),
                    all.get(i).priorMean(),
                    all.get(i).priorSigma(),
                    all.get(i).isHeld()))
        .toList();
  }

  private double[] row(double mjd) {
    double[] row = new double[parameterCount()];
    designRow(mjd, row);
    return row;
  }
}
