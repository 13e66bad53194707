package org.geocumul.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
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
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.jspecify.annotations.Nullable;

/** The manual's table of every model on four real networks. It solves the vertical alone. */
final class ModelTable {
  private static final Path DATA = Path.of(System.getProperty("geocumul.data", "data"));
  private static final String EVERY_MODEL =
      "scs,white,acs-proche-itrf,acs-emp1,acs-emp2,acs-vario,flicker,flicker-vario,common-mode";
  private static final List<String> MODELS =
      List.of(System.getProperty("geocumul.models", EVERY_MODEL).split(",", -1));

  /** The 16 longest series between 17°S and 26°S, 39°W and 52°W. */
  private static final String BRAZIL =
      "VICO,RIOD,CHPI,PPTE,NEIA,POLI,ONRJ,UFPR,CEFE,MGUB,MGIN,RJCG,GOJA,MGBH,BATF,PRGU";

  /** The 4 longest between 12°N and 24°N, 59°W and 85°W. */
  private static final String CARIBBEAN = "CRO1,SCUB,SMRT,GRE0";

  /** The 12 nearest to the network's median position. */
  private static final String NEVADA =
      "ELKO,P087,RUBY,P013,P083,P102,P007,P073,NEWS,P739,GOSH,EGAN";

  private final Judged judged;
  private final PrintStream out;

  private ModelTable(PrintStream out) throws IOException {
    judged = new Judged();
    this.out = out;
  }

  static void run(PrintStream out) throws IOException {
    if (!Files.isDirectory(DATA)) {
      out.println("Skipped: no data in " + DATA + ". Set GEOCUMUL_DATA.");
      return;
    }
    out.println("| Network | Form | `" + String.join("` | `", MODELS) + "` |");
    out.println("|---".repeat(MODELS.size() + 2) + "|");
    ModelTable table = new ModelTable(out);
    Network europe =
        table.vertical(
            "europe",
            "soln_IGS_2025.snx",
            selection(List.of(), LocalDate.of(2009, 1, 1), LocalDate.of(2023, 12, 31)));
    table.predictions("Europe", europe);
    table.predictions(
        "South-east Brazil", table.vertical("sirgas", "sirgas-jumps.csv", only(BRAZIL)));
    table.predictions("Caribbean", table.vertical("sirgas", "sirgas-jumps.csv", only(CARIBBEAN)));
    table.predictions("Western US", table.vertical("westus", null, only(NEVADA)));
    table.velocities("Europe, velocity", europe);
  }

  private static Selection only(String stations) {
    return selection(List.of(stations.split(",", -1)), null, null);
  }

  private static Selection selection(
      List<String> only, @Nullable LocalDate from, @Nullable LocalDate to) {
    return new Selection(only, from, to, 0, List.of(), List.of(), List.of());
  }

  private Network vertical(String folder, @Nullable String discontinuities, Selection selection) {
    Path catalogues = DATA.resolve("catalogues");
    Sources sources =
        new Sources(
            List.of(DATA.resolve(folder)),
            List.of(catalogues.resolve(folder + "-stations.csv")),
            Stream.ofNullable(discontinuities).map(catalogues::resolve).toList(),
            List.of(),
            null,
            null,
            folder.equals("westus") ? List.of("date", "up_mm", "sigma_up_mm") : List.of());
    Network network = judged.load(sources, selection);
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
