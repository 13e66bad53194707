package org.geocumul.ui.internal.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.geocumul.api.Component;
import org.geocumul.api.Ecef;
import org.geocumul.api.Notice;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.CrossValidationScore;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.NoiseRanking;
import org.geocumul.api.run.OffsetCandidate;
import org.geocumul.api.run.ShortSeriesScore;
import org.geocumul.api.run.Variograms;
import org.geocumul.ui.internal.session.Session;
import org.geocumul.ui.internal.widgets.Column;

/** The columns of the editor's tables. */
final class Tables {
  static final List<Column<Velocity>> VELOCITIES = velocities();

  static final List<Column<Position>> POSITIONS = positions();

  static final List<Column<SeriesNoise>> NOISE =
      List.of(
          Column.text("Station", SeriesNoise::station),
          Column.text("Component", row -> row.component().label()),
          Column.number("White scale", 2, SeriesNoise::whiteScale)
              .explained("The factor on the formal sigmas"),
          Column.number("Coloured (mm)", 2, SeriesNoise::colouredMm)
              .explained("Stationary standard deviation"),
          Column.number("τ (days)", 1, SeriesNoise::tauDays).explained("AR(1) correlation time"),
          Column.number("Index", 2, SeriesNoise::spectralIndex)
              .explained("Spectral index: 1 for flicker noise"),
          Column.number("Power law", 2, SeriesNoise::powerLawAmplitude)
              .explained("Amplitude in mm/yr^(index/4)"),
          Column.number("Random walk", 2, SeriesNoise::randomWalkAmplitude)
              .explained("Amplitude in mm/yr^(1/2)"),
          Column.number("Weather (mm)", 2, SeriesNoise::weatherMm)
              .explained("Standard deviation of the noise with a memory of days"),
          Column.text("Remark", SeriesNoise::remark));

  static final List<Column<NoiseRanking>> RANKING =
      List.of(
          Column.text("Station", NoiseRanking::station),
          Column.text("Component", row -> row.component().label()),
          Column.text("Noise model", NoiseRanking::model),
          Column.number("Rank", 0, NoiseRanking::rank),
          Column.number("BIC", 1, NoiseRanking::bic),
          Column.number("Log-likelihood", 1, NoiseRanking::logLikelihood));

  static final List<Column<Variograms.Curve>> CURVES =
      List.of(
          Column.text("Axes", Variograms.Curve::axes)
              .explained("u along the great circle, v across it, h up"),
          Column.text("Kernel", Variograms.Curve::kernel),
          Column.number("Nugget", 3, Variograms.Curve::nugget),
          Column.number("σ nugget", 3, Variograms.Curve::sigmaNugget),
          Column.number("Sill", 3, Variograms.Curve::sill),
          Column.number("σ sill", 3, Variograms.Curve::sigmaSill),
          Column.number("Range (°)", 2, Variograms.Curve::rangeDeg),
          Column.number("σ range (°)", 2, Variograms.Curve::sigmaRangeDeg),
          Column.number("RMS misfit", 3, Variograms.Curve::rmsMisfit));

  static final List<Column<CrossValidationScore>> CROSS_VALIDATION =
      List.of(
          Column.text("Station", CrossValidationScore::station),
          Column.text("Component", row -> row.component().label()),
          Column.text("Model", CrossValidationScore::model),
          Column.number("Values", 0, CrossValidationScore::count),
          Column.number("RMS (mm)", 2, CrossValidationScore::rmsMm)
              .explained("Error in predicting the removed values"),
          Column.number("Change (%)", 1, CrossValidationScore::changePercent)
              .explained("Against the baseline"));

  static final List<Column<ShortSeriesScore>> SHORT_SERIES =
      List.of(
          Column.text("Station", ShortSeriesScore::station),
          Column.text("Component", row -> row.component().label()),
          Column.text("Model", ShortSeriesScore::model),
          Column.number("Windows", 0, ShortSeriesScore::windows),
          Column.number("Error (mm/yr)", 2, ShortSeriesScore::meanAbsErrorMmYr)
              .explained("Mean absolute velocity error"),
          Column.number("RMS z", 2, ShortSeriesScore::zRms)
              .explained("Errors over their sigmas: near 1 if the sigmas are honest"),
          Column.number("Change (%)", 1, ShortSeriesScore::changePercent)
              .explained("Against the baseline"));

  static final List<Column<Notice>> WARNINGS =
      List.of(
          new Column<>(
              "Level",
              "",
              false,
              row -> row.level().name().toLowerCase(Locale.ROOT),
              Comparator.comparing(Notice::level).reversed()),
          Column.text("Station", Notice::station),
          Column.text("Message", Notice::message));

  static final List<Column<InputFile>> INPUTS =
      List.of(
          Column.text("Input", row -> row.path().toString()),
          Column.text("Format", InputFile::format),
          Column.text("Frame", InputFile::frame),
          Column.text("SHA-256", InputFile::sha256));

  static final List<Column<Map.Entry<String, String>>> FACTS =
      List.of(Column.text("Item", Map.Entry::getKey), Column.text("Value", Map.Entry::getValue));

  private Tables() {}

  /** Without velocities, the positions stand in their place. */
  static String velocitiesNote(List<Velocity> velocities, List<Position> positions) {
    if (!velocities.isEmpty()) {
      return "Velocities and their standard deviations, in mm/yr";
    }
    boolean estimated = positions.stream().anyMatch(position -> position.velocitySegment() > 0);
    return (estimated
            ? "The velocities are gone from the folder."
            : "The data are too short for velocities.")
        + " These are positions, in mm unless marked.";
  }

  static List<Column<OffsetCandidate>> offsets(Session session) {
    List<Column<OffsetCandidate>> columns = new ArrayList<>();
    columns.add(Column.text("Station", OffsetCandidate::station));
    columns.add(Column.date("Date", OffsetCandidate::mjd));
    columns.add(
        Column.text(
            "Decision", row -> session.review().decisionOn(row).name().toLowerCase(Locale.ROOT)));
    for (Component axis : Component.values()) {
      columns.add(
          Column.<OffsetCandidate>number(title(axis), 1, row -> row.sizeMm().get(axis))
              .explained("The step, in mm"));
    }
    columns.add(Column.number("Statistic", 1, OffsetCandidate::statistic));
    columns.add(Column.number("Threshold", 1, OffsetCandidate::threshold));
    return columns;
  }

  private static List<Column<Velocity>> velocities() {
    List<Column<Velocity>> columns = new ArrayList<>();
    columns.add(Column.text("Station", row -> row.station().id()));
    for (Component axis : Component.values()) {
      columns.add(
          Column.<Velocity>number(title(axis), 2, row -> row.mmPerYear().get(axis))
              .explained("Velocity in mm/yr"));
    }
    for (Component axis : Component.values()) {
      columns.add(
          Column.<Velocity>number(
                  "σ " + title(axis).charAt(0), 3, row -> row.sigmaMmPerYear().get(axis))
              .explained("One standard deviation, in mm/yr"));
    }
    columns.add(Column.date("Start", Velocity::startMjd));
    columns.add(Column.date("End", Velocity::endMjd));
    return List.copyOf(columns);
  }

  private static List<Column<Position>> positions() {
    List<Column<Position>> columns = new ArrayList<>();
    columns.add(Column.text("Station", row -> row.station().id()));
    columns.add(Column.date("Valid from", Position::startMjd));
    columns.add(
        Column.date("Epoch", Position::epochMjd)
            .explained(
                "When the position holds: the reference epoch, or the mean one if it has no velocity"));
    columns.add(absolute("X (m)", Ecef::xMetres));
    columns.add(absolute("Y (m)", Ecef::yMetres));
    columns.add(absolute("Z (m)", Ecef::zMetres));
    for (Component axis : Component.values()) {
      columns.add(
          Column.<Position>number(
                  title(axis),
                  1,
                  row -> row.absolute() == null ? row.displacementMm().get(axis) : Double.NaN)
              .explained("At its epoch, in mm from the series' origin"));
    }
    for (Component axis : Component.values()) {
      columns.add(
          Column.<Position>number("σ " + title(axis).charAt(0), 2, row -> row.sigmaMm().get(axis))
              .explained("One standard deviation, in mm"));
    }
    return List.copyOf(columns);
  }

  private static Column<Position> absolute(String title, ToDoubleFunction<Ecef> coordinate) {
    return Column.<Position>number(
            title,
            4,
            row -> row.absolute() == null ? Double.NaN : coordinate.applyAsDouble(row.absolute()))
        .explained("At its epoch");
  }

  private static String title(Component axis) {
    return axis.name().charAt(0) + axis.label().substring(1);
  }
}
