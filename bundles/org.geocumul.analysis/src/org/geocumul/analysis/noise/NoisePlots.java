package org.geocumul.analysis.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.geocumul.analysis.Groups;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.run.NoiseRanking;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Colour;
import org.geocumul.chart.Heading;
import org.geocumul.chart.plot.Axis;
import org.geocumul.chart.plot.Bars;
import org.geocumul.chart.plot.ChartNumbers;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Mark;
import org.geocumul.chart.plot.Panel;
import org.geocumul.chart.plot.Plot;
import org.geocumul.table.Numbers;

/** How the noise parameters are spread over the network, and which temporal model fits best. */
final class NoisePlots {
  private static final Key SERIES = Key.patch("Series", Colour.SKY);
  private static final Key MEDIAN = Key.dashes("Median", Colour.BLACK);

  private static final Axis POWER_LAW = Axis.linear("Amplitude (mm/yr^(index/4))");
  private static final Axis FLICKER = Axis.linear("Flicker amplitude (mm/yr^¼)");

  private record Quantity(
      String id, String title, Axis axis, ToDoubleFunction<SeriesNoise> value) {}

  private static final List<Quantity> QUANTITIES =
      List.of(
          new Quantity(
              "tau",
              "Correlation time, as each series estimates it",
              Axis.log("τ (days)"),
              noise -> Double.isNaN(noise.ownTauDays()) ? noise.tauDays() : noise.ownTauDays()),
          new Quantity(
              "white",
              "White noise: factor on the formal sigmas",
              Axis.linear("β"),
              SeriesNoise::whiteScale),
          new Quantity(
              "coloured",
              "Coloured noise: standard deviation",
              Axis.linear("σ (mm)"),
              SeriesNoise::colouredMm),
          new Quantity(
              "index",
              "Spectral index (1 is flicker noise)",
              Axis.linear("Spectral index"),
              SeriesNoise::spectralIndex),
          new Quantity(
              "power-law", "Power-law noise: amplitude", POWER_LAW, SeriesNoise::powerLawAmplitude),
          new Quantity(
              "random-walk",
              "Random walk: amplitude",
              Axis.linear("Amplitude (mm/√yr)"),
              SeriesNoise::randomWalkAmplitude),
          new Quantity(
              "weather",
              "Weather noise: standard deviation",
              Axis.linear("σ (mm)"),
              SeriesNoise::weatherMm));

  private NoisePlots() {}

  static List<Chart> of(List<SeriesNoise> noise, List<NoiseRanking> ranking) {
    List<Chart> charts = new ArrayList<>();
    if (!ranking.isEmpty()) {
      charts.add(ranking(ranking));
    }
    for (Quantity quantity : QUANTITIES) {
      List<SeriesNoise> known =
          noise.stream()
              .filter(one -> Double.isFinite(quantity.value().applyAsDouble(one)))
              .toList();
      // A value that the model fixes has no distribution.
      if (known.stream().mapToDouble(quantity.value()).distinct().count() > 1) {
        boolean flicker = known.stream().allMatch(one -> one.spectralIndex() == 1);
        Axis axis = flicker && quantity.axis().equals(POWER_LAW) ? FLICKER : quantity.axis();
        List<Panel> panels =
            Groups.byComponent(known, SeriesNoise::component).values().stream()
                .map(series -> histogram(series, quantity, axis))
                .toList();
        charts.add(
            new Plot(new Heading("noise-" + quantity.id(), quantity.title(), ""), panels, 3, 190));
      }
    }
    return charts;
  }

  /** A long tail gets a logarithmic axis, or one bad station would put the rest in one bar. */
  private static Panel histogram(List<SeriesNoise> series, Quantity quantity, Axis preferred) {
    double[] values = series.stream().mapToDouble(quantity.value()).toArray();
    double median = ChartNumbers.quantile(Arrays.stream(values), 0.5);
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    boolean logarithmic =
        range.getMin() > 0 && (preferred.kind() == Axis.Kind.LOG || range.getMax() > 8 * median);
    Axis axis = logarithmic ? Axis.log(preferred.label()) : Axis.linear(preferred.label());
    double low = axis.level(range.getMin());
    double high = axis.level(range.getMax());
    double wanted = Math.min(50, 2.5 * Math.sqrt(values.length) + 3);
    boolean oneValue = high - low <= 1e-9;
    double width = oneValue ? 0.01 : ChartNumbers.roundUp((high - low) / wanted);
    // A value that all series share stands under the middle of its bar, not at an edge.
    double origin = oneValue ? low - width / 2 : 0;
    Map<Long, Integer> counts = new TreeMap<>();
    for (double value : values) {
      long bin = (long) Math.floor((axis.level(value) - origin) / width + 1e-9);
      counts.merge(bin, 1, Integer::sum);
    }
    List<Mark> marks = new ArrayList<>();
    counts.forEach(
        (bin, count) -> {
          double left = axis.value(origin + (bin + 0.04) * width);
          double right = axis.value(origin + (bin + 0.96) * width);
          marks.add(Mark.rectangle(SERIES, left, 0, right, count));
        });
    marks.add(Mark.vertical(MEDIAN, median));
    marks.add(Mark.reach(axis.value(high + width), 0));
    marks.add(
        Mark.reach(
            axis.value(low >= 0 && !logarithmic ? Math.max(0, low - width) : low - width), 0));
    return new Panel(
        Numbers.title(series.get(0).component()) + ": median " + ChartNumbers.brief(median),
        axis,
        Axis.count("Series"),
        marks);
  }

  private static Chart ranking(List<NoiseRanking> ranking) {
    List<String> models = ranking.stream().map(NoiseRanking::model).distinct().sorted().toList();
    List<Panel> panels = new ArrayList<>();
    List<List<String>> table = new ArrayList<>();
    table.add(new ArrayList<>(List.of("Median BIC above the best")));
    models.forEach(model -> table.add(new ArrayList<>(List.of(model))));
    for (List<NoiseRanking> scores :
        Groups.byComponent(ranking, NoiseRanking::component).values()) {
      String title = Numbers.title(scores.get(0).component());
      Map<String, Double> best =
          scores.stream()
              .filter(score -> score.rank() == 1)
              .collect(Collectors.toMap(NoiseRanking::station, NoiseRanking::bic, Math::min));
      List<Bars.Bar> bars = new ArrayList<>();
      table.get(0).add(title);
      for (String model : models) {
        List<NoiseRanking> own =
            scores.stream().filter(score -> score.model().equals(model)).toList();
        long wins = own.stream().filter(score -> score.rank() == 1).count();
        bars.add(new Bars.Bar(model, (double) wins, Long.toString(wins)));
        DoubleStream excess =
            own.stream()
                .mapToDouble(one -> one.bic() - best.getOrDefault(one.station(), Double.NaN));
        table.get(bars.size()).add(ChartNumbers.fixed(ChartNumbers.quantile(excess, 0.5), 1));
      }
      panels.add(
          Bars.panel(title, Axis.count("Series on which the model has the lowest BIC"), bars));
    }
    Heading heading =
        new Heading(
            "noise-ranking", "Temporal noise models ranked by BIC", "A lower BIC is better.");
    return new Plot(heading, panels, 1, Bars.rowHeight(models.size())).withTable(table);
  }
}
