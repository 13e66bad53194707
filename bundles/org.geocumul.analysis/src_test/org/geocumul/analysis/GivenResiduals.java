package org.geocumul.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Station;
import org.geocumul.api.Warning;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;

/** A model input whose residuals are given, and stand for their own innovations. */
public final class GivenResiduals implements ModelInput, TemporalFit {
  private final double[] epochsMjd;
  private final List<ResidualSeries> series = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();

  public GivenResiduals(int epochs, double stepDays) {
    epochsMjd = IntStream.range(0, epochs).mapToDouble(i -> 55_000.5 + i * stepDays).toArray();
  }

  /** NaN is a gap. */
  public GivenResiduals add(Station station, Component component, double[] atEpochs) {
    values.add(atEpochs);
    series.add(new Series(station, component, atEpochs));
    return this;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public List<ResidualSeries> series() {
    return series;
  }

  @Override
  public double[] epochsMjd() {
    return epochsMjd;
  }

  @Override
  public ModelSettings settings() {
    return new ModelSettings(Map.of());
  }

  @Override
  public boolean hasCovarianceBetweenStations() {
    return false;
  }

  @Override
  public TemporalFit fitEachSeries(TemporalModel model, Progress progress) {
    return this;
  }

  @Override
  public void inParallel(int count, IntConsumer task) {
    IntStream.range(0, count).forEach(task);
  }

  @Override
  public void warn(Warning warning) {
    warnings.add(warning);
  }

  @Override
  public List<SeriesNoise> noise() {
    return List.of();
  }

  @Override
  public List<Layer> layers(Correlation correlation) {
    return List.of();
  }

  @Override
  public double[] whiteScales() {
    return series.stream().mapToDouble(unused -> 1).toArray();
  }

  @Override
  public double[] innovations(int index) {
    return values.get(index);
  }

  private static final class Series implements ResidualSeries {
    private final Station station;
    private final Component component;
    private final double[] atEpochs;
    private final int[] epochs;

    Series(Station station, Component component, double[] atEpochs) {
      this.station = station;
      this.component = component;
      this.atEpochs = atEpochs;
      epochs =
          IntStream.range(0, atEpochs.length).filter(i -> !Double.isNaN(atEpochs[i])).toArray();
    }

    @Override
    public Station station() {
      return station;
    }

    @Override
    public Component component() {
      return component;
    }

    @Override
    public int size() {
      return epochs.length;
    }

    @Override
    public int epochIndex(int row) {
      return epochs[row];
    }

    @Override
    public double residualMm(int row) {
      return atEpochs[epochs[row]];
    }

    @Override
    public double formalSigmaMm(int row) {
      return 1;
    }

    @Override
    public int parameterCount() {
      return 0;
    }

    @Override
    public void designRow(int row, double[] into) {
      throw new UnsupportedOperationException("These series have no trajectory");
    }
  }
}
