package org.geocumul.analysis.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.geocumul.analysis.Groups;
import org.geocumul.api.Component;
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
import org.geocumul.chart.plot.Xy;
import org.geocumul.table.Numbers;

/** Models' scores, pooled and station by station. */
record ComparisonPlots(Comparison comparison) {
  private record Score(
      String model, String station, Component component, double value, double changePercent)
      implements ModelScore {
    Score(ModelScore of, double value, double changePercent) {
      this(of.model(), of.station(), of.component(), value, changePercent);
    }
  }

  private record Measure(String id, String title, String unit, String caption) {}

  private static final Measure PREDICTION =
      new Measure(
          "crossvalidation",
          "Cross-validation",
          "RMS error (mm)",
          "The error in predicting a removed year of one station from all the rest.");
  private static final Measure HONESTY =
      new Measure(
          "shortseries-z",
          "Velocity errors over their stated sigmas",
          "RMS z",
          "Above 1, the stated sigmas are too small.");

  List<Chart> crossValidation(List<CrossValidationScore> scores) {
    return charts(
        PREDICTION,
        scores.stream().map(one -> new Score(one, one.rmsMm(), one.changePercent())).toList());
  }

  List<Chart> shortSeries(List<ShortSeriesScore> scores, int weeks) {
    Measure velocity =
        new Measure(
            "shortseries",
            "Series cut to " + weeks + " weeks",
            "Mean absolute velocity error (mm/yr)",
            "The velocity of a station cut short, against that of its whole series.");
    List<Chart> charts =
        charts(
            velocity,
            scores.stream()
                .map(one -> new Score(one, one.meanAbsErrorMmYr(), one.changePercent()))
                .toList());
    List<Score> honesty =
        scores.stream()
            .map(one -> new Score(one, one.zRms(), Double.NaN))
            .filter(Score::isPooled)
            .toList();
    if (!honesty.isEmpty()) {
      Mark honest = Mark.vertical(Key.dashes("Honest sigmas", Colour.INK), 1);
      charts.add(pooled(HONESTY, honesty, honest, Mark.reach(1.1, 0)));
    }
    return charts;
  }

  private List<Chart> charts(Measure measure, List<Score> scores) {
    List<Chart> charts = new ArrayList<>();
    List<Score> pooled = scores.stream().filter(Score::isPooled).toList();
    List<Score> single = scores.stream().filter(score -> !score.isPooled()).toList();
    if (!pooled.isEmpty()) {
      charts.add(pooled(measure, pooled));
    }
    if (!single.isEmpty()) {
      charts.add(byStation(measure, single, false));
    }
    if (models(single).size() > 1) {
      charts.add(byStation(measure, single, true));
    }
    return charts;
  }

  /** In the order asked for, so that the baseline is first and each model keeps its colour. */
  private List<String> models(List<Score> scores) {
    List<String> scored = scores.stream().map(Score::model).distinct().toList();
    return Stream.concat(comparison.models().stream().filter(scored::contains), scored.stream())
        .distinct()
        .toList();
  }

  private Chart pooled(Measure measure, List<Score> scores, Mark... references) {
    List<String> models = models(scores);
    List<Panel> panels = new ArrayList<>();
    for (List<Score> own : Groups.byComponent(scores, Score::component).values()) {
      List<Bars.Bar> bars =
          models.stream().map(model -> bar(model, own, model.equals(models.get(0)))).toList();
      String title = Numbers.title(own.get(0).component());
      panels.add(Bars.panel(title, Axis.linear(measure.unit()), bars, references));
    }
    boolean changes =
        models.size() > 1
            && scores.stream().anyMatch(score -> Double.isFinite(score.changePercent()));
    String note = changes ? " In brackets, the change against " + models.get(0) + "." : "";
    return new Plot(
        heading(measure, "", ", all stations", note), panels, 1, Bars.rowHeight(models.size()));
  }

  private static Bars.Bar bar(String model, List<Score> scores, boolean baseline) {
    for (Score score : scores) {
      if (score.model().equals(model)) {
        String note = ChartNumbers.fixed(score.value(), 2);
        if (!baseline && !Double.isNaN(score.changePercent())) {
          note += " (" + ChartNumbers.signed(score.changePercent(), 1) + "%)";
        }
        return new Bars.Bar(model, score.value(), note);
      }
    }
    return new Bars.Bar(model, Double.NaN, "");
  }

  private Chart byStation(Measure measure, List<Score> scores, boolean change) {
    List<String> models = models(scores);
    List<String> stations = scores.stream().map(Score::station).distinct().sorted().toList();
    Axis names = Axis.categories(stations);
    String unit =
        change ? "Change (%)" : "Error " + measure.unit().substring(measure.unit().indexOf('('));
    List<Panel> panels = new ArrayList<>();
    for (List<Score> own : Groups.byComponent(scores, Score::component).values()) {
      List<Mark> marks = new ArrayList<>(List.of(Mark.horizontal(Key.line("", Colour.INK), 0)));
      int first = change ? 1 : 0;
      for (int i = first; i < models.size(); i++) {
        String model = models.get(i);
        List<Score> ofModel = own.stream().filter(score -> score.model().equals(model)).toList();
        double aside = 0.5 * (i - first + 0.5) / (models.size() - first) - 0.25;
        Xy points =
            Xy.of(
                ofModel,
                score -> stations.indexOf(score.station()) + aside,
                change ? Score::changePercent : Score::value);
        marks.add(symbols(Key.points(model, i), points, ofModel));
      }
      String title = Numbers.title(own.get(0).component());
      panels.add(new Panel(title, names, Axis.linear(unit), marks));
    }
    Heading heading =
        change
            ? heading(
                measure,
                "-change",
                ", change against " + models.get(0),
                " Below zero, a model does better than " + models.get(0) + ".")
            : heading(measure, "-stations", ", by station", "");
    return new Plot(heading, panels, 1, panels.size() == 1 ? 260 : 170);
  }

  private static Mark symbols(Key key, Xy points, List<Score> scores) {
    return Mark.stations(
        key,
        points,
        i -> scores.get(i).station(),
        i ->
            scores.get(i).station()
                + ", "
                + scores.get(i).model()
                + ": "
                + ChartNumbers.brief(points.y(i)));
  }

  private Heading heading(Measure measure, String idEnding, String titleEnding, String note) {
    boolean kept = comparison.keepNoise();
    return new Heading(
        measure.id() + idEnding,
        measure.title() + titleEnding + (kept ? " (noise model kept from the whole data)" : ""),
        measure.caption()
            + note
            + (kept
                ? " With --keep-noise the noise model has seen the removed values, which can"
                    + " flatter the scores."
                : " Nothing that is estimated sees the removed values."));
  }
}
