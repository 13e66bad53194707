package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.Settings;
import org.geocumul.api.run.Comparison;
import org.geocumul.api.run.CrossValidationScore;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.OffsetOptions;
import org.geocumul.api.run.Operation;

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

  private Findings compare(Network network, Operation operation, String periods, boolean quick) {
    Settings settings =
        Settings.builder().sampling(Settings.Sampling.WEEKLY).periods(periods).build();
    return judged.run(
        network, operation, settings, new Comparison(MODELS, 0, 100, quick), OffsetOptions.DEFAULT);
  }

  private void predictions(String name, Network network) {
    for (boolean quick : List.of(false, true)) {
      row(
          name,
          quick,
          compare(network, Operation.CROSSVALIDATE, Settings.DEFAULT_PERIODS, quick)
              .crossValidation()
              .stream()
              .filter(score -> score.station().equals(CrossValidationScore.ALL))
              .map(score -> cell(score.model(), score.rmsMm(), "mm", score.changePercent())));
    }
  }

  private void velocities(String name, Network network) {
    for (boolean quick : List.of(false, true)) {
      row(
          name,
          quick,
          compare(network, Operation.SHORTSERIES, "annual,semiannual", quick).shortSeries().stream()
              .filter(score -> score.station().equals(CrossValidationScore.ALL))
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
