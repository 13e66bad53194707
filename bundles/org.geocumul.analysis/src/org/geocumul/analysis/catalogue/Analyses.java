package org.geocumul.analysis.catalogue;

import java.util.List;
import java.util.Optional;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.Topic;
import org.geocumul.analysis.comparison.CrossValidationAnalysis;
import org.geocumul.analysis.comparison.ShortSeriesAnalysis;
import org.geocumul.analysis.noise.NoiseAnalysis;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.prediction.PredictionAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.analysis.spectrum.SpectrumAnalysis;
import org.geocumul.analysis.variogram.VariogramAnalysis;
import org.geocumul.options.Option;

/** The analyses, in the order in which the menu, the help, the report and the editor have them. */
public final class Analyses {

  public static final List<Analysis> ALL =
      List.of(
          CumulateAnalysis.INSTANCE,
          OffsetAnalysis.INSTANCE,
          NoiseAnalysis.INSTANCE,
          VariogramAnalysis.INSTANCE,
          SpectrumAnalysis.INSTANCE,
          CrossValidationAnalysis.INSTANCE,
          ShortSeriesAnalysis.INSTANCE,
          PredictionAnalysis.INSTANCE);

  private Analyses() {}

  public static Optional<Analysis> named(String command) {
    return ALL.stream().filter(one -> one.names().command().equalsIgnoreCase(command)).findFirst();
  }

  public static List<Topic> topics() {
    return ALL.stream().map(Analysis::topic).distinct().toList();
  }

  /** The first is the usual one. */
  public static List<Analysis> of(Topic topic) {
    return ALL.stream().filter(analysis -> analysis.topic().equals(topic)).toList();
  }

  /** Those of every analysis, each once. */
  public static List<Option<?>> options() {
    return ALL.stream().flatMap(analysis -> analysis.options().stream()).distinct().toList();
  }

  public static StationIndex index(Result result) {
    return new StationIndex(result, ALL);
  }
}
