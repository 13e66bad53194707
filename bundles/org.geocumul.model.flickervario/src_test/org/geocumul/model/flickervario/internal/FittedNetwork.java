package org.geocumul.model.flickervario.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geocumul.api.Component;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.linalg.Workers;
import org.geocumul.noise.fit.FitCache;
import org.geocumul.noise.fit.StandardModelInput;
import org.geocumul.simulation.Simulation;
import org.hipparchus.stat.regression.OLSMultipleLinearRegression;

/** The model's answer on a network, once lines and seasonal terms are taken from its series. */
record FittedNetwork(NoiseModel model, List<Notice> warnings) {
  static final Map<String, String> DEFAULTS =
      Map.of(
          "spectrum",
          "auto",
          "index",
          "network",
          "free-index",
          "false",
          "random-walk",
          "false",
          "weather",
          "true",
          "white",
          "auto");

  static NoiseModel of(Simulation simulation) {
    return of(simulation.build().network(), Map.of()).model();
  }

  static FittedNetwork of(Network network, Map<String, String> changes) {
    List<Notice> warnings = new ArrayList<>();
    ModelInput input = input(network, changes, warnings::add);
    return new FittedNetwork(new FlickerVario().fit(input, Progress.NONE), warnings);
  }

  static ModelInput input(Network network, Map<String, String> changes, Consumer<Notice> warnings) {
    double[] epochs =
        network.series().stream()
            .flatMapToDouble(one -> IntStream.range(0, one.size()).mapToDouble(one::mjd))
            .sorted()
            .distinct()
            .toArray();
    List<ResidualSeries> series = new ArrayList<>();
    for (StationSeries station : network.series()) {
      Stream.of(Component.values())
          .filter(component -> !Double.isNaN(station.displacementMm(0, component)))
          .forEach(component -> series.add(Residuals.of(station, component, epochs)));
    }
    Map<String, String> settings = new HashMap<>(DEFAULTS);
    settings.putAll(changes);
    StandardModelInput input =
        new StandardModelInput(
            series,
            epochs,
            new ModelSettings(settings),
            !network.solutions().isEmpty(),
            List.of(),
            new FitCache(),
            Workers.SERIAL,
            warnings);
    input.markGiven(changes.keySet());
    return input;
  }

  private record Residuals(
      StationSeries source,
      Component component,
      double[] epochs,
      double[][] design,
      double[] valuesMm)
      implements ResidualSeries {
    static Residuals of(StationSeries source, Component component, double[] epochs) {
      double[][] design = new double[source.size()][];
      double[] values = new double[source.size()];
      for (int row = 0; row < values.length; row++) {
        double angle = 2 * Math.PI * (source.mjd(row) - source.mjd(0)) / Mjd.DAYS_PER_YEAR;
        design[row] =
            new double[] {
              1, angle, Math.cos(angle), Math.sin(angle), Math.cos(2 * angle), Math.sin(2 * angle)
            };
        values[row] = source.displacementMm(row, component);
      }
      OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
      fit.setNoIntercept(true);
      fit.newSampleData(values, design);
      return new Residuals(source, component, epochs, design, fit.estimateResiduals());
    }

    @Override
    public double residualMm(int row) {
      return valuesMm[row];
    }

    @Override
    public double formalSigmaMm(int row) {
      return source.sigmaMm(row, component);
    }

    @Override
    public Station station() {
      return source.station();
    }

    @Override
    public int size() {
      return source.size();
    }

    @Override
    public int epochIndex(int row) {
      return Arrays.binarySearch(epochs, source.mjd(row));
    }

    @Override
    public int parameterCount() {
      return design[0].length;
    }

    @Override
    public void designRow(int row, double[] into) {
      System.arraycopy(design[row], 0, into, 0, parameterCount());
    }
  }
}
