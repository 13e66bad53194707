package org.geocumul.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geocumul.api.Component;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.StationSeries;
import org.geocumul.api.matrix.PackedTriangle;

/** A simulated network, and what it was made from. */
public final class SimulatedNetwork {
  /** A station's place in the network, its series, and a row of that. */
  record Row(int station, StationSeries series, int row) {}

  private final Truth truth;
  private final List<StationSeries> series;
  private final FormalCorrelation formal;
  private final boolean hasSolutions;
  private final boolean fullCovariance;
  private final boolean eventful;
  private final int stepDays;

  SimulatedNetwork(
      Simulation recipe, Truth truth, List<StationSeries> series, FormalCorrelation formal) {
    this.truth = truth;
    this.series = List.copyOf(series);
    this.formal = formal;
    hasSolutions = recipe.fullCovariance || recipe.frameShiftMm > 0;
    fullCovariance = recipe.fullCovariance;
    eventful = recipe.isEventful();
    stepDays = recipe.stepDays;
  }

  public Truth truth() {
    return truth;
  }

  /** With the listed discontinuities. Each call forms the input solutions' matrices anew. */
  public Network network() {
    Network network = Network.of(series).withDiscontinuities(truth.discontinuities(true));
    return hasSolutions
        ? network.withSolutions(epochs().stream().map(this::solution).toList())
        : network;
  }

  List<StationSeries> series() {
    return series;
  }

  boolean isEventful() {
    return eventful;
  }

  int stepDays() {
    return stepDays;
  }

  static String solutionName(double mjd) {
    return "simulated-" + Mjd.toDate(mjd) + ".snx";
  }

  /** The rows of each epoch, in time order. */
  Collection<List<Row>> epochs() {
    Map<Double, List<Row>> epochs = new TreeMap<>();
    for (int s = 0; s < series.size(); s++) {
      for (int row = 0; row < series.get(s).size(); row++) {
        Row one = new Row(s, series.get(s), row);
        epochs.computeIfAbsent(one.series().mjd(row), mjd -> new ArrayList<>()).add(one);
      }
    }
    return epochs.values();
  }

  InputSolution solution(List<Row> rows) {
    double mjd = rows.get(0).series().mjd(rows.get(0).row());
    double[] epochs = new double[rows.size()];
    Arrays.fill(epochs, mjd);
    List<String> ids = rows.stream().map(row -> row.series().station().id()).toList();
    return new InputSolution(
        solutionName(mjd), mjd, ids, epochs, fullCovariance ? covarianceMm2(rows) : new double[0]);
  }

  private double[] covarianceMm2(List<Row> rows) {
    int order = 3 * rows.size();
    double[][] correlation = formal.whole();
    double[] sigma = new double[order];
    int[] place = new int[order];
    for (int i = 0; i < order; i++) {
      Row row = rows.get(i / 3);
      sigma[i] = row.series().sigmaMm(row.row(), Component.values()[i % 3]);
      place[i] = 3 * row.station() + i % 3;
    }
    return PackedTriangle.of(
        order, (i, j) -> sigma[i] * sigma[j] * correlation[place[i]][place[j]]);
  }
}
