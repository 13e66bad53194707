package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.comparison.ComparisonAnalysis;
import org.geocumul.analysis.comparison.CrossValidationAnalysis;
import org.geocumul.analysis.comparison.ScoreTables;
import org.geocumul.analysis.comparison.ShortSeriesAnalysis;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.Settings;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;

/** The manual's table of every model on four real networks. It solves the vertical alone. */
final class ModelTable {
  private static final String EVERY_MODEL =
      "scs,white,acs-proche-itrf,acs-emp1,acs-emp2,acs-vario,flicker,flicker-vario,common-mode";
  private static final List<String> MODELS =
      List.of(System.getProperty("geocumul.models", EVERY_MODEL).split(",", -1));

  private final Judged judged;
  private final PrintStream out;

  private ModelTable(PrintStream out) throws IOException {
    judged = new Judged();
    this.out = out;
  }

  static void run(PrintStream out) throws IOException {
    if (!RealNetwork.arePresent(out)) {
      return;
    }
    out.println("| Network | Form | `" + String.join("` | `", MODELS) + "` |");
    out.println("|---".repeat(MODELS.size() + 2) + "|");
    ModelTable table = new ModelTable(out);
    Network europe = table.vertical(RealNetwork.EUROPE, 2009, 2023);
    table.predictions(RealNetwork.EUROPE.name(), europe);
    for (RealNetwork other :
        List.of(RealNetwork.BRAZIL, RealNetwork.CARIBBEAN, RealNetwork.WESTERN_US)) {
      table.predictions(other.name(), table.vertical(other, 1990, 2030));
    }
    table.velocities("Europe, velocity", europe);
  }

  private Network vertical(RealNetwork real, int firstYear, int lastYear) {
    Network network = real.load(judged, firstYear, lastYear);
    Enu upOnly = new Enu(Double.NaN, Double.NaN, 0);
    return network.withSeries(
        network.series().stream().map(series -> Judged.shifted(series, 0, upOnly)).toList());
  }

  private Findings compare(Network network, Analysis analysis, String periods, boolean quick) {
    return judged.run(
        network,
        new Request(analysis, Options.DEFAULTS)
            .with(CommonOptions.SAMPLING, Settings.Sampling.WEEKLY)
            .with(CommonOptions.PERIODS, periods)
            .with(ComparisonAnalysis.MODELS, MODELS)
            .with(ComparisonAnalysis.KEEP_NOISE, quick));
  }

  private void predictions(String name, Network network) {
    for (boolean quick : List.of(false, true)) {
      row(
          name,
          quick,
          compare(network, CrossValidationAnalysis.INSTANCE, Settings.DEFAULT_PERIODS, quick)
              .rows(ScoreTables.CROSS_VALIDATION)
              .stream()
              .filter(score -> score.station().equals(Findings.ALL_STATIONS))
              .map(score -> cell(score.model(), score.rmsMm(), "mm", score.changePercent())));
    }
  }

  private void velocities(String name, Network network) {
    for (boolean quick : List.of(false, true)) {
      row(
          name,
          quick,
          compare(network, ShortSeriesAnalysis.INSTANCE, "annual,semiannual", quick)
              .rows(ScoreTables.SHORT_SERIES)
              .stream()
              .filter(score -> score.station().equals(Findings.ALL_STATIONS))
              .map(
                  score ->
                      cell(score.model(), score.meanAbsErrorMmYr(), "mm/yr", score.changePercent())
                          + String.format(Locale.ROOT, " (%.2f)", score.zRms())));
    }
  }

  private static String cell(String model, double value, String unit, double changePercent) {
    return model.equals(MODELS.get(0))
        ? String.format(Locale.ROOT, "%.2f %s", value, unit)
        : String.format(Locale.ROOT, "%+.1f%%", changePercent).replace('-', '−');
  }

  private void row(String name, boolean quick, Stream<String> cells) {
    out.println(
        "| "
            + name
            + " | "
            + (quick ? "quick" : "strict")
            + " | "
            + cells.collect(Collectors.joining(" | "))
            + " |");
  }
}
