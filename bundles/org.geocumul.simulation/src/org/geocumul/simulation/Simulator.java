package org.geocumul.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.HelmertEstimate;
import org.geocumul.api.result.Outlier;
import org.geocumul.frames.HelmertPartials;
import org.hipparchus.random.RandomGenerator;

/** Adds trajectories, noise, frame shifts and outliers into series. */
final class Simulator {
  private final Simulation recipe;
  private final List<Station> stations = new ArrayList<>();
  private final List<Component> components;
  private final RandomGenerator sigmas;
  private final RandomGenerator blunders;
  private final List<Outlier> outliers = new ArrayList<>();

  Simulator(Simulation recipe) {
    this.recipe = recipe;
    RandomGenerator places = recipe.stream("places");
    for (int s = 0; s < recipe.stations; s++) {
      String code = String.format(Locale.ROOT, "%c%03d", 'S' + s / 1000, s % 1000);
      stations.add(recipe.region.place(Station.named(code), places));
    }
    components = recipe.verticalOnly ? List.of(Component.UP) : List.of(Component.values());
    sigmas = recipe.stream("sigmas");
    blunders = recipe.stream("outliers");
  }

  SimulatedNetwork simulate() {
    Coverage coverage = new Coverage(recipe);
    int[][] epochs =
        IntStream.range(0, stations.size()).mapToObj(coverage::draw).toArray(int[][]::new);
    int[] observing = new int[recipe.epochs()];
    Arrays.stream(epochs).flatMapToInt(Arrays::stream).forEach(t -> observing[t]++);
    int[] observed = IntStream.range(0, observing.length).filter(t -> observing[t] > 0).toArray();
    double[][] shifts = FrameShifts.draw(recipe, observed);
    FormalCorrelation formal = new FormalCorrelation(recipe, stations);
    double[][][] white = formal.draw(recipe);
    double[][][] errors = colouredMm();
    Motions motions = new Motions(recipe, stations);
    Seismicity seismicity = new Seismicity(recipe, stations);
    SiteTrouble trouble = new SiteTrouble(recipe);
    List<StationSeries> loads = recipe.loading ? Loading.draw(recipe, stations) : List.of();
    List<TrueStation> paths = new ArrayList<>();
    List<StationSeries> series = new ArrayList<>();
    for (int s = 0; s < stations.size(); s++) {
      double firstMjd = recipe.mjd(epochs[s][0]);
      double lastMjd = recipe.mjd(epochs[s][epochs[s].length - 1]);
      List<TrueEvent> events = new ArrayList<>(seismicity.draw(stations.get(s), firstMjd, lastMjd));
      events.addAll(trouble.spoil(stations.get(s), epochs[s], errors[s]));
      paths.add(motions.draw(s, epochs[s], events));
      if (recipe.loading) {
        addLoad(errors[s], loads.get(s));
      }
      addShifts(errors[s], stations.get(s), shifts);
      series.add(series(paths.get(s), epochs[s], errors[s], white[s], formal.between(s, s)));
    }
    List<HelmertEstimate> helmert =
        Arrays.stream(observed)
            .filter(t -> recipe.frameShiftMm > 0)
            .mapToObj(t -> helmert(recipe.mjd(t), observing[t], shifts[t]))
            .toList();
    Truth truth =
        new Truth(
            recipe.referenceMjd(),
            List.copyOf(paths),
            helmert,
            List.copyOf(outliers),
            seismicity.catalogue(),
            List.copyOf(loads));
    return new SimulatedNetwork(recipe, truth, series, formal);
  }

  private static HelmertEstimate helmert(double mjd, int stationCount, double[] shift) {
    List<Double> values = Arrays.stream(shift).boxed().toList();
    List<Double> exact = Collections.nCopies(shift.length, 0.0);
    return new HelmertEstimate(
        SimulatedNetwork.solutionName(mjd), mjd, stationCount, values, exact);
  }

  private double[][][] colouredMm() {
    double[][][] sum = new double[stations.size()][3][recipe.epochs()];
    SpatialField field = new SpatialField(stations, recipe.horizontalKernel, recipe.verticalKernel);
    RandomGenerator amplitudes = recipe.stream("amplitudes");
    double[] factors = new double[stations.size()];
    Arrays.setAll(factors, s -> Math.exp(recipe.amplitudeSpread * amplitudes.nextGaussian()));
    RandomGenerator random = recipe.stream("coloured");
    for (ColouredNoise part : recipe.coloured) {
      UnaryOperator<double[]> filter = part.filter(recipe.epochs(), recipe.stepDays);
      double[][][] driving = field.draw(recipe.epochs(), recipe.verticalOnly, random);
      for (int s = 0; s < sum.length; s++) {
        for (Component c : components) {
          double[] unit = filter.apply(driving[s][c.ordinal()]);
          double[] row = sum[s][c.ordinal()];
          double amplitude = factors[s] * part.amplitude().get(c);
          Arrays.setAll(row, t -> row[t] + amplitude * unit[t]);
        }
      }
    }
    addWalks(sum);
    return sum;
  }

  private void addWalks(double[][][] errorsMm) {
    RandomGenerator random = recipe.stream("walks");
    double rootYears = Math.sqrt(recipe.stepDays / Mjd.DAYS_PER_YEAR);
    for (int s = 0; s < Math.min(recipe.walkers, errorsMm.length); s++) {
      for (Component c : components) {
        double walkMm = 0;
        for (int t = 0; t < recipe.epochs(); t++) {
          walkMm += recipe.walkAmplitude.get(c) * rootYears * random.nextGaussian();
          errorsMm[s][c.ordinal()][t] += walkMm;
        }
      }
    }
  }

  private void addLoad(double[][] errorsMm, StationSeries load) {
    for (Component c : components) {
      double[] row = errorsMm[c.ordinal()];
      Arrays.setAll(row, t -> row[t] + load.displacementMm(t, c));
    }
  }

  private void addShifts(double[][] errorsMm, Station station, double[][] shifts) {
    for (Component c : components) {
      double[] partials = HelmertPartials.of(station, c);
      for (int t = 0; t < shifts.length; t++) {
        for (int k = 0; k < partials.length; k++) {
          errorsMm[c.ordinal()][t] += partials[k] * shifts[t][k];
        }
      }
    }
  }

  private StationSeries series(
      TrueStation path,
      int[] epochs,
      double[][] errorsMm,
      double[][] white,
      double[][] correlation) {
    StationSeries.Builder series =
        StationSeries.builder(path.station())
            .frame(Simulation.FRAME)
            .origin(recipe.verticalOnly ? null : path.origin());
    for (int t : epochs) {
      double mjd = recipe.mjd(t);
      double factor = Math.exp(recipe.sigmaSpread * sigmas.nextGaussian());
      Enu sigma =
          Vectors.of(
              c -> components.contains(c) ? factor * recipe.formalSigmaMm.get(c) : Double.NaN);
      Enu value =
          Vectors.of(
              c ->
                  path.trajectoryMm(c, mjd)
                      + path.straddledMm(c, mjd, recipe.stepDays)
                      + errorsMm[c.ordinal()][t]
                      + recipe.whiteScale * sigma.get(c) * white[c.ordinal()][t]);
      if (blunders.nextDouble() < recipe.outlierShare) {
        value = spoil(path.id(), mjd, value);
      }
      series.add(mjd, value, sigma, correlation[0][1], correlation[0][2], correlation[1][2]);
    }
    return series.build();
  }

  private Enu spoil(String station, double mjd, Enu valueMm) {
    Component hit = components.get(blunders.nextInt(components.size()));
    double size = 20 + 30 * blunders.nextDouble();
    double addedMm = (blunders.nextBoolean() ? size : -size) * recipe.formalSigmaMm.get(hit);
    outliers.add(new Outlier(station, hit, mjd, valueMm.get(hit) + addedMm, addedMm, size));
    return Vectors.of(c -> valueMm.get(c) + (c == hit ? addedMm : 0));
  }
}
