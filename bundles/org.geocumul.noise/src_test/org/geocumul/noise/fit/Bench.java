package org.geocumul.noise.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ModelSettings;
import org.geocumul.api.model.TemporalFit;
import org.geocumul.api.model.TemporalModel;
import org.geocumul.linalg.Workers;

/** A model's input, with the warnings that it gave. */
public final class Bench {
  public final List<Notice> warnings = new ArrayList<>();
  public final ModelInput input;

  public Bench(List<TestSeries> series, double[] epochsMjd, SeriesNoise... given) {
    input =
        new StandardModelInput(
            List.copyOf(series),
            epochsMjd,
            new ModelSettings(Map.of()),
            false,
            List.of(given),
            new FitCache(),
            Workers.SERIAL,
            warnings::add);
  }

  TemporalFit fit(TemporalModel model) {
    return input.fitEachSeries(model, Progress.NONE);
  }

  public boolean warned(String station, String words) {
    return warnings.stream()
        .anyMatch(
            warning -> warning.station().equals(station) && warning.message().contains(words));
  }
}
