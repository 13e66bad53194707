package org.geocumul.api.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geocumul.api.SeriesNoise;

/** A network's noise: the sum of independent layers and of white noise. */
public final class NoiseModel {
  private final List<Layer> layers;
  private final WhiteNoise white;
  private final List<SeriesNoise> seriesNoise;
  private final Map<String, String> parameters;

  private NoiseModel(
      List<Layer> layers,
      WhiteNoise white,
      List<SeriesNoise> seriesNoise,
      Map<String, String> parameters) {
    this.layers = List.copyOf(layers);
    this.white = white;
    this.seriesNoise = List.copyOf(seriesNoise);
    this.parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  public static NoiseModel of(List<Layer> layers, WhiteNoise white) {
    return new NoiseModel(layers, white, List.of(), Map.of());
  }

  /** Adds each series' parameters, for {@code noise.csv}. */
  public NoiseModel withSeriesNoise(List<SeriesNoise> value) {
    return new NoiseModel(layers, white, value, parameters);
  }

  /** Adds what was fitted for the whole network, for the user to read: units go in the names. */
  public NoiseModel withParameters(Map<String, String> value) {
    return new NoiseModel(layers, white, seriesNoise, value);
  }

  public List<Layer> layers() {
    return layers;
  }

  public WhiteNoise white() {
    return white;
  }

  public List<SeriesNoise> seriesNoise() {
    return seriesNoise;
  }

  public Map<String, String> parameters() {
    return parameters;
  }
}
