package org.geocumul.cumulation.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.AddedWhite;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.WhiteNoise;
import org.geocumul.api.result.Solution;
import org.geocumul.frames.HelmertPartials;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Generalised least squares over all values at once, from the network as it was given. Its
 * parameters are its own: a line, a step or a hinge at each break, an annual term if the series has
 * one, and explicit Helmert parameters.
 */
final class DenseStack {
  private record Value(StationSeries series, Component component, int row) {
    double mjd() {
      return series.mjd(row);
    }

    String id() {
      return series.station().id();
    }
  }

  private final Network network;
  private final Solution layout;
  private final List<Value> values = new ArrayList<>();
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<String, Integer> places = new HashMap<>();
  private final Map<Double, InputSolution> solutions = new TreeMap<>();
  private final List<Map<String, Double>> conditions = new ArrayList<>();
  private final List<Double> targets = new ArrayList<>();
  private final Map<String, Double> addedMm2 = new HashMap<>();
  private final double spanDays;
  private RealVector unknowns;
  private RealMatrix covariance;
  private RealVector coloured;

  /** {@code layout} only tells the reference epoch, and which series have an annual term. */
  DenseStack(Network network, Solution layout) {
    this.network = network;
    this.layout = layout;
    network.solutions().forEach(solution -> solutions.put(solution.mjd(), solution));
    for (StationSeries series : network.series()) {
      for (Component component : Component.values()) {
        places.put(series.station().id() + component, places.size());
        IntStream.range(0, series.size())
            .forEach(row -> values.add(new Value(series, component, row)));
      }
    }
    DoubleSummaryStatistics epochs = values.stream().mapToDouble(Value::mjd).summaryStatistics();
    spanDays = epochs.getMax() - epochs.getMin();
  }

  void require(Map<String, Double> terms, double value) {
    conditions.add(terms);
    targets.add(value);
  }

  void add(AddedWhite white) {
    for (Component component : Component.values()) {
      addedMm2.put(white.station() + component, Math.pow(white.sigmaMm().get(component), 2));
    }
  }

  void solve(NoiseModel model, boolean joint, int helmert) {
    List<Map<String, Double>> rows =
        values.stream().map(value -> designRow(value, helmert)).toList();
    rows.forEach(row -> row.keySet().forEach(name -> columns.putIfAbsent(name, columns.size())));
    RealMatrix design =
        MatrixUtils.createRealMatrix(
            rows.stream().map(row -> vector(row).toArray()).toArray(double[][]::new));
    RealMatrix layers = new Array2DRowRealMatrix(values.size(), values.size());
    RealMatrix noise = new Array2DRowRealMatrix(values.size(), values.size());
    fillNoise(model, joint, layers, noise);
    RealMatrix weighted = new CholeskyDecomposition(noise, 1e-9, 0).getSolver().solve(design);
    RealVector data =
        new ArrayRealVector(
            values.stream()
                .mapToDouble(value -> value.series.displacementMm(value.row, value.component))
                .toArray());
    int count = columns.size();
    RealMatrix bordered =
        new Array2DRowRealMatrix(count + conditions.size(), count + conditions.size());
    bordered.setSubMatrix(design.transposeMultiply(weighted).getData(), 0, 0);
    RealVector right = weighted.preMultiply(data);
    for (int i = 0; i < conditions.size(); i++) {
      RealVector condition =
          vector(conditions.get(i)).append(new ArrayRealVector(conditions.size()));
      bordered.setRowVector(count + i, condition);
      bordered.setColumnVector(count + i, condition);
      right = right.append(targets.get(i));
    }
    var solver = new LUDecomposition(bordered).getSolver();
    covariance = solver.getInverse().getSubMatrix(0, count - 1, 0, count - 1);
    unknowns = solver.solve(right).getSubVector(0, count);
    coloured =
        layers.operate(
            new CholeskyDecomposition(noise, 1e-9, 0)
                .getSolver()
                .solve(data.subtract(design.operate(unknowns))));
  }

  double value(Map<String, Double> terms) {
    return vector(terms).dotProduct(unknowns);
  }

  double covariance(Map<String, Double> first, Map<String, Double> second) {
    return vector(first).dotProduct(covariance.operate(vector(second)));
  }

  /** By station, component and time. */
  double[] colouredMm() {
    return coloured.toArray();
  }

  Map<String, Double> velocity(String id, Component component, double withinMjd) {
    Map<String, Double> terms = new HashMap<>(Map.of(id + component + "rate", 1.0));
    breaksBefore(id, withinMjd)
        .filter(one -> one.kind() == Discontinuity.Kind.VELOCITY)
        .forEach(one -> terms.put(id + component + one, 1.0));
    return terms;
  }

  /** At {@code atMjd}, on the line that holds at {@code withinMjd}. */
  Map<String, Double> position(String id, Component component, double withinMjd, double atMjd) {
    Map<String, Double> terms =
        new TreeMap<>(
            Map.of(
                id + component,
                1.0,
                id + component + "rate",
                (atMjd - layout.referenceMjd()) / 365.25));
    breaksBefore(id, withinMjd)
        .forEach(
            one ->
                terms.put(
                    id + component + one,
                    one.kind() == Discontinuity.Kind.POSITION ? 1 : (atMjd - one.mjd()) / 365.25));
    return terms;
  }

  double annualPhase(double mjd) {
    return 2 * Math.PI * (mjd - layout.referenceMjd()) / 365.25;
  }

  private Stream<Discontinuity> breaksBefore(String id, double mjd) {
    return network.discontinuities().stream()
        .filter(one -> one.station().equals(id) && one.mjd() <= mjd);
  }

  private Map<String, Double> designRow(Value value, int helmert) {
    Map<String, Double> row = position(value.id(), value.component, value.mjd(), value.mjd());
    if (layout.periodicTerms().stream().anyMatch(term -> term.station().equals(value.id()))) {
      row.put(value.id() + value.component + "cos", Math.cos(annualPhase(value.mjd())));
      row.put(value.id() + value.component + "sin", Math.sin(annualPhase(value.mjd())));
    }
    for (int j = 0; j < helmert; j++) {
      row.put(
          j + "@" + value.mjd(), HelmertPartials.of(value.series.station(), value.component)[j]);
    }
    return row;
  }

  private void fillNoise(NoiseModel model, boolean joint, RealMatrix layers, RealMatrix noise) {
    int[] place =
        values.stream().mapToInt(value -> places.get(value.id() + value.component)).toArray();
    for (int i = 0; i < place.length; i++) {
      for (int j = 0; j < place.length; j++) {
        Value a = values.get(i);
        Value b = values.get(j);
        if (joint || a.component.isHorizontal() == b.component.isHorizontal()) {
          for (Layer layer : model.layers()) {
            layers.addToEntry(
                i,
                j,
                (Math.exp(-Math.abs(a.mjd() - b.mjd()) / layer.tauDays())
                        - level(
                            layer, a.series, place[i] == place[j] ? layer.ownShare(place[i]) : 0))
                    * layer.covarianceMm2(place[i], place[j]));
          }
          double white =
              a.mjd() != b.mjd()
                  ? 0
                  : model.white().scale(place[i])
                      * model.white().scale(place[j])
                      * unscaledWhite(model.white(), a, b, place[i], place[j]);
          if (i == j) {
            white += addedMm2.getOrDefault(a.id() + a.component, 0.0);
          }
          noise.setEntry(i, j, layers.getEntry(i, j) + white);
        }
      }
    }
  }

  /** The share of a walk that is no noise, since it lasts from the first value to the last. */
  private double level(Layer layer, StationSeries series, double ownShare) {
    double ownDays = series.mjd(series.size() - 1) - series.mjd(0);
    return layer.isWalk()
        ? ownShare * Math.exp(-ownDays / layer.tauDays())
            + (1 - ownShare) * Math.exp(-spanDays / layer.tauDays())
        : 0;
  }

  private double unscaledWhite(WhiteNoise white, Value a, Value b, int first, int second) {
    double sigmas = a.series.sigmaMm(a.row, a.component) * b.series.sigmaMm(b.row, b.component);
    if (white.correlation().isPresent()) {
      double shared =
          white.sharedSigmaMm(first, a.series.sigmaMm(a.row, a.component))
              * white.sharedSigmaMm(second, b.series.sigmaMm(b.row, b.component));
      return first == second ? sigmas : shared * white.correlation().get().get(first, second);
    }
    InputSolution solution = solutions.get(a.mjd());
    if (solution == null) {
      return a.id().equals(b.id())
          ? sigmas * a.series.correlation(a.row, a.component, b.component)
          : 0;
    }
    return solution.covarianceMm2(
        3 * solution.stations().indexOf(a.id()) + a.component.ordinal(),
        3 * solution.stations().indexOf(b.id()) + b.component.ordinal());
  }

  private RealVector vector(Map<String, Double> terms) {
    RealVector vector = new ArrayRealVector(columns.size());
    terms.forEach((name, factor) -> vector.setEntry(columns.get(name), factor));
    return vector;
  }
}
