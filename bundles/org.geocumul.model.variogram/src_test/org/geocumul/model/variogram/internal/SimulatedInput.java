package org.geocumul.model.variogram.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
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
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.TrueStation;

/** A simulated network without gaps, less its true trajectories, as the model is given it. */
record SimulatedInput(SimulatedNetwork simulated, List<Notice> warnings) {
  SimulatedInput(Simulation simulation) {
    this(simulation.build(), new ArrayList<>());
  }

  NoiseModel fit(Map<String, String> changes) {
    return new VariogramModel().fit(with(changes), Progress.NONE);
  }

  ModelInput with(Map<String, String> changes) {
    Map<String, String> settings =
        new HashMap<>(Map.of("variogram", "fitted", "kernel", "exponential", "average", "mean"));
    settings.putAll(changes);
    List<StationSeries> stations = simulated.network().series();
    List<ResidualSeries> series = new ArrayList<>();
    for (StationSeries one : stations) {
      for (Component component : Component.values()) {
        if (!Double.isNaN(one.displacementMm(0, component))) {
          series.add(new Noise(one, simulated.truth().station(one.station().id()), component));
        }
      }
    }
    double[] epochs =
        IntStream.range(0, stations.get(0).size()).mapToDouble(stations.get(0)::mjd).toArray();
    return new StandardModelInput(
        series,
        epochs,
        new ModelSettings(settings),
        false,
        List.of(),
        new FitCache(),
        Workers.SERIAL,
        warnings::add);
  }

  private record Noise(StationSeries source, TrueStation truth, Component component)
      implements ResidualSeries {
    @Override
    public double residualMm(int row) {
      return source.displacementMm(row, component) - truth.trajectoryMm(component, source.mjd(row));
    }

    @Override
    public int parameterCount() {
      return 1;
    }

    @Override
    public void designRow(int row, double[] into) {
      into[0] = 1;
    }

    @Override
    public int size() {
      return source.size();
    }

    @Override
    public double formalSigmaMm(int row) {
      return source.sigmaMm(row, component);
    }

    @Override
    public int epochIndex(int row) {
      return row;
    }

    @Override
    public Station station() {
      return truth.station();
    }
  }
}
