package org.geocumul.report.internal.html;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Settings;
import org.geocumul.api.run.Comparison;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.chart.plot.ChartNumbers;

/** What a run was given. Files go by their names alone, since the page is made to be passed on. */
public final class RunTables {
  private static final int MOST_UNFOLDED = 20;

  private RunTables() {}

  public static Html settings(Request request) {
    Facts facts = new Facts().add("Command", request.operation().command());
    addOperation(request, facts);
    addSettings(request.settings(), facts);
    addSelection(request.selection(), facts);
    Sources sources = request.sources();
    return facts
        .add("Station files", sources.stations().stream().map(Path::getFileName))
        .add("Discontinuity files", sources.discontinuities().stream().map(Path::getFileName))
        .add("Post-seismic files", sources.postSeismic().stream().map(Path::getFileName))
        .add("Noise file", Stream.ofNullable(sources.noise()).map(Path::getFileName))
        .add("Datum file", Stream.ofNullable(sources.datum()).map(Path::getFileName))
        .add("Columns", sources.columns().stream())
        .html();
  }

  public static Html inputs(List<InputFile> files) {
    Table<InputFile> table =
        new Table<>(files)
            .text("File", file -> String.valueOf(file.path().getFileName()))
            .text("Format", InputFile::format)
            .text("Frame", InputFile::frame)
            .number("Stations", 0, InputFile::stationCount)
            .date("Start", InputFile::startMjd)
            .date("End", InputFile::endMjd)
            .text(
                "SHA-256",
                file -> file.sha256().substring(0, Math.min(12, file.sha256().length())));
    String caption = "run.json holds the whole paths and checksums.";
    return files.size() <= MOST_UNFOLDED
        ? table.html(caption)
        : table.folded(ChartNumbers.count(files.size(), "file"), caption);
  }

  static boolean compares(Request request) {
    return request.operation() == Operation.CROSSVALIDATE
        || request.operation() == Operation.SHORTSERIES;
  }

  /** Empty for variograms, which use none. */
  static String model(Request request) {
    return request.operation() == Operation.VARIOGRAM ? "" : request.settings().model();
  }

  private static void addOperation(Request request, Facts facts) {
    Comparison comparison = request.comparison();
    if (compares(request)) {
      facts
          .add("Models", comparison.models().stream())
          .add("Noise kept from the whole data", yesOrNo(comparison.keepNoise()));
    } else {
      facts.add("Model", model(request));
    }
    switch (request.operation()) {
      case CROSSVALIDATE -> facts.add("Years removed from each station", casesTried(comparison));
      case SHORTSERIES ->
          facts
              .add("Length of a short series", ChartNumbers.count(comparison.weeks(), "week"))
              .add("Windows of each station", casesTried(comparison));
      case PREDICT ->
          facts.add("Until", Objects.toString(request.until(), "a year after the data"));
      case NOISE -> facts.add("Models ranked by BIC", yesOrNo(request.rankNoise()));
      case VARIOGRAM ->
          facts
              .add("Classes of distance", Integer.toString(request.variogram().classes()))
              .add("Bootstrap resamples", Integer.toString(request.variogram().resamples()))
              .add("Weights against uneven density", yesOrNo(request.variogram().densityWeights()));
      case OFFSETS ->
          facts.add("False alarm rate", ChartNumbers.exact(request.offsets().falseAlarmRate()));
      default -> {}
    }
  }

  private static void addSettings(Settings settings, Facts facts) {
    facts
        .add("Model settings", settings.modelSettings().entrySet().stream())
        .add("Sampling", settings.sampling().name().toLowerCase(Locale.ROOT))
        .add("Reference epoch", ChartNumbers.epoch(settings.referenceMjd()))
        .add("Periods", settings.periods())
        .add(
            "Outliers",
            Double.isInfinite(settings.outlierSigmas())
                ? "kept"
                : "beyond " + ChartNumbers.exact(settings.outlierSigmas()) + " robust sigmas")
        .add("Components", settings.components().name().toLowerCase(Locale.ROOT))
        .add(
            "Helmert parameters",
            settings.helmert() == Settings.Helmert.NONE ? "none" : settings.helmert().name())
        .add("Datum stations", settings.datumStations().stream())
        .add("Velocity ties", settings.velocityTies().stream().map(tie -> String.join(" = ", tie)))
        .add(
            "Velocities tied within",
            settings.tieWithinMetres() > 0
                ? ChartNumbers.exact(settings.tieWithinMetres()) + " m"
                : "")
        .add(
            "Neighbourhood",
            settings.neighbourhood() > 0
                ? ChartNumbers.count(settings.neighbourhood(), "station")
                : "");
  }

  private static void addSelection(Selection selection, Facts facts) {
    facts
        .add("Only", selection.only().stream())
        .add("From", Stream.ofNullable(selection.from()))
        .add("To", Stream.ofNullable(selection.to()))
        .add(
            "Shortest span",
            selection.minYears() > 0 ? ChartNumbers.exact(selection.minYears()) + " years" : "")
        .add("Discontinuities added", selection.added().stream().map(RunTables::describe))
        .add("Discontinuities removed", selection.removed().stream().map(RunTables::describe))
        .add("Data excluded", selection.excluded().stream().map(RunTables::describe));
  }

  private static String casesTried(Comparison comparison) {
    return comparison.years() == 0 ? "every eligible one" : Integer.toString(comparison.years());
  }

  /** As the user gave it: a bare last day is included. */
  private static String describe(Exclusion stretch) {
    double end = stretch.toMjd();
    return stretch.station()
        + " from "
        + (Double.isInfinite(stretch.fromMjd())
            ? "its start"
            : ChartNumbers.epoch(stretch.fromMjd()))
        + " to "
        + (Double.isInfinite(end)
            ? "its end"
            : ChartNumbers.epoch(end == Math.floor(end) ? end - 1 : end));
  }

  private static String describe(Discontinuity step) {
    return step.station()
        + " "
        + ChartNumbers.epoch(step.mjd())
        + " ("
        + step.kind().name().toLowerCase(Locale.ROOT)
        + ")";
  }

  private static String yesOrNo(boolean value) {
    return value ? "yes" : "no";
  }
}
