package org.geocumul.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.hipparchus.random.RandomGenerator;

/** Displacements by surface loads: the weather's, and water's with its wet and dry years. */
final class Loading {
  private static final SpatialKernel KERNEL = new SpatialKernel(0.97, 12);
  private static final ColouredNoise WEATHER =
      new ColouredNoise.Autoregressive(new Enu(0.4, 0.4, 2.5), 5);
  private static final ColouredNoise WATER =
      new ColouredNoise.Autoregressive(new Enu(0.6, 0.6, 3.5), 400);
  private static final Enu ANNUAL_MM = new Enu(0.5, 0.7, 4);

  private Loading() {}

  /** A series for each station, with a value at every epoch. */
  static List<StationSeries> draw(Simulation recipe, List<Station> stations) {
    RandomGenerator random = recipe.stream("loading");
    SpatialField field = new SpatialField(stations, KERNEL, KERNEL);
    double[][][] weather = field.draw(recipe.epochs(), false, random);
    double[][][] water = field.draw(recipe.epochs(), false, random);
    List<StationSeries> loads = new ArrayList<>();
    for (int s = 0; s < stations.size(); s++) {
      double[][] fast = filtered(WEATHER, weather[s], recipe);
      double[][] slow = filtered(WATER, water[s], recipe);
      double season = Math.signum(stations.get(s).latitudeDeg()) * Draws.factor(0.3, random);
      StationSeries.Builder series = StationSeries.builder(stations.get(s));
      for (int t = 0; t < recipe.epochs(); t++) {
        int at = t;
        // The ground is lowest in spring, when it holds the most water.
        double wave = -season * Math.sin(2 * Math.PI * Mjd.toDecimalYear(recipe.mjd(t)));
        series.add(
            recipe.mjd(t),
            Vectors.of(
                c -> fast[c.ordinal()][at] + slow[c.ordinal()][at] + wave * ANNUAL_MM.get(c)),
            Enu.ABSENT);
      }
      loads.add(series.build());
    }
    return loads;
  }

  private static double[][] filtered(ColouredNoise part, double[][] driving, Simulation recipe) {
    double[][] valuesMm = new double[3][];
    for (Component c : Component.values()) {
      double[] unit = part.filter(recipe.epochs(), recipe.stepDays).apply(driving[c.ordinal()]);
      valuesMm[c.ordinal()] = Arrays.stream(unit).map(x -> x * part.amplitude().get(c)).toArray();
    }
    return valuesMm;
  }
}
