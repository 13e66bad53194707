package org.geocumul.cumulation.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.geocumul.api.AddedWhite;
import org.geocumul.api.Component;
import org.geocumul.api.Notice;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.model.ResidualSeries;

/**
 * A model's answer, already checked, with the place of each series in it, and the white noise that
 * the user adds.
 */
public final class FittedNoise {
  private record Key(String station, Component component) {}

  private final String modelId;
  private final NoiseModel model;
  private final List<Notice> warnings;
  private final Map<Key, Integer> places;
  private final List<AddedWhite> added;

  public FittedNoise(
      String modelId,
      NoiseModel model,
      List<? extends ResidualSeries> series,
      List<Notice> warnings) {
    this.modelId = modelId;
    this.model = model;
    this.warnings = List.copyOf(warnings);
    places = new HashMap<>();
    series.forEach(one -> places.put(new Key(one.station().id(), one.component()), places.size()));
    added = List.of();
  }

  private FittedNoise(FittedNoise fitted, List<AddedWhite> added) {
    modelId = fitted.modelId;
    model = fitted.model;
    warnings = fitted.warnings;
    places = fitted.places;
    this.added = List.copyOf(added);
  }

  /** In place of any that was added before. */
  public FittedNoise withAdded(List<AddedWhite> white) {
    return new FittedNoise(this, white);
  }

  /** What the user adds to the white variance of each of a series' values. */
  public double addedWhiteMm2(ResidualSeries series) {
    return added.stream()
        .filter(one -> one.appliesTo(series.station().id()))
        .mapToDouble(one -> Math.pow(one.sigmaMm().get(series.component()), 2))
        .sum();
  }

  /** By row: the model's white noise and the user's together. */
  public double[] whiteSigmasMm(ResidualSeries series) {
    double scale = model.white().scale(placeOf(series));
    double addedMm = Math.sqrt(addedWhiteMm2(series));
    return IntStream.range(0, series.size())
        .mapToDouble(row -> Math.hypot(scale * series.formalSigmaMm(row), addedMm))
        .toArray();
  }

  public String modelId() {
    return modelId;
  }

  /** As it was fitted, without the user's white noise. */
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
