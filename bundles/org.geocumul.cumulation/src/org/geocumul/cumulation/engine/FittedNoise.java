package org.geocumul.cumulation.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geocumul.api.Component;
import org.geocumul.api.Notice;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.ResidualSeries;

/** A model's answer, already checked, with the place of each series in it. */
public final class FittedNoise {
  private record Key(String station, Component component) {}

  private final String modelId;
  private final NoiseModel model;
  private final List<Notice> warnings;
  private final Map<Key, Integer> places = new HashMap<>();

  public FittedNoise(
      String modelId,
      NoiseModel model,
      List<? extends ResidualSeries> series,
      List<Notice> warnings) {
    this.modelId = modelId;
    this.model = model;
    this.warnings = List.copyOf(warnings);
    series.forEach(one -> places.put(new Key(one.station().id(), one.component()), places.size()));
  }

  public String modelId() {
    return modelId;
  }

  public NoiseModel model() {
    return model;
  }

  public List<Notice> warnings() {
    return warnings;
  }

  public boolean has(ResidualSeries series) {
    return places.containsKey(new Key(series.station().id(), series.component()));
  }

  /** −1 if there is no such series. */
  public int placeOf(String station, Component component) {
    return places.getOrDefault(new Key(station, component), -1);
  }

  public int placeOf(ResidualSeries series) {
    return Objects.requireNonNull(
        places.get(new Key(series.station().id(), series.component())),
        () -> "No noise was fitted for " + series.station().id());
  }

  /** The layers that any of these series has. */
  public List<Layer> layersOver(List<? extends ResidualSeries> series) {
    return model.layers().stream()
        .filter(layer -> series.stream().anyMatch(one -> layer.amplitudeMm(placeOf(one)) > 0))
        .toList();
  }
}
