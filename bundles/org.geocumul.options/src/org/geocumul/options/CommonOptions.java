package org.geocumul.options;

import static org.geocumul.options.OptionTypes.choice;
import static org.geocumul.options.OptionTypes.count;
import static org.geocumul.options.OptionTypes.day;
import static org.geocumul.options.OptionTypes.epoch;
import static org.geocumul.options.OptionTypes.file;
import static org.geocumul.options.OptionTypes.files;
import static org.geocumul.options.OptionTypes.flag;
import static org.geocumul.options.OptionTypes.list;
import static org.geocumul.options.OptionTypes.number;
import static org.geocumul.options.OptionTypes.text;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geocumul.api.AddedWhite;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Settings;
import org.geocumul.api.run.AddedRelaxation;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.options.Option.Group;

/** The options that every analysis takes, in the order in which they are shown. */
public final class CommonOptions {

  private static final List<Option<?>> LISTED = new ArrayList<>();
  private static final Settings USUAL = Settings.builder().build();

  public static final Option<List<Path>> INPUTS =
      in(Group.FILES, "inputs", "Files or folders", files("INPUT"), List.of())
          .positional()
          .help("A file or a folder of series or SINEX solutions, compressed or not.");

  public static final Option<List<String>> COLUMNS =
      in(Group.FILES, "columns", "Column names", list("LIST"), List.of())
          .help(
              "Names for the columns of a plain table, in place of a header, such as"
                  + " date,up_mm,sigma_up_mm.");

  public static final Option<List<Path>> STATIONS =
      in(Group.FILES, "stations", "Coordinates", files("FILE"), List.of())
          .help(
              "Coordinates for formats that lack them: CSV (station, latitude, longitude),"
                  + " NGL's DataHoldings, SINEX, an SSC table or Bernese CRD.");

  public static final Option<List<Path>> DISCONTINUITIES =
      in(Group.FILES, "discontinuities", "Discontinuities", files("FILE"), List.of())
          .help(
              "Breaks: SINEX, NGL's steps, GAGE's offsets, CSV (station, date, kind), or the"
                  + " events.csv of a run.");

  public static final Option<List<Path>> EARTHQUAKES =
      in(Group.FILES, "earthquakes", "Earthquakes", files("FILE"), List.of())
          .help(
              "A catalogue: CSV with time, latitude, longitude and mag, as the USGS exports it."
                  + " Stations near an earthquake get a potential step.");

  public static final Option<List<Path>> PSD =
      in(Group.FILES, "psd", "Post-seismic models", files("FILE"), List.of())
          .help("Post-seismic models, in SINEX or ITRF's psd.dat.");

  public static final Option<List<Path>> SUBTRACT =
      in(Group.FILES, "subtract", "Series to subtract", files("PATH"), List.of())
          .help(
              "A model's series by station, such as loading, to take off the data: a file or a"
                  + " folder, in any format of the inputs.");

  public static final Option<List<Sources.Named>> REGRESSOR =
      in(Group.FILES, "regressor", "Regressors", OptionTypes.namedFiles(), List.of())
          .namingFilesAfterNames()
          .help(
              "NAME=PATH: series by station, as for --subtract, to fit with a coefficient for each"
                  + " station and component.");

  public static final Option<List<String>> ONLY =
      in(Group.SELECTION, "only", "Stations", list("A,B"), List.of())
          .byDefault("all")
          .help("Use these stations only.");

  public static final Option<Optional<LocalDate>> FROM =
      in(Group.SELECTION, "from", "From", day(), Optional.empty())
          .help("The first day to use, as 2015-01-31.");

  public static final Option<Optional<LocalDate>> TO =
      in(Group.SELECTION, "to", "To", day(), Optional.empty()).help("The last day to use.");

  public static final Option<Double> MIN_YEARS =
      in(Group.SELECTION, "min-years", "Shortest span (years)", number("Y"), 0.0)
          .help("Leave out stations that span fewer years.");

  public static final Option<List<Discontinuity>> ADD_DISCONTINUITY =
      in(
              Group.SELECTION,
              "add-discontinuity",
              "Discontinuities added",
              CorrectionTypes.BREAKS,
              List.of())
          .help("Add a break: STATION,DATE or STATION,DATE,velocity. * stands for every station.");

  public static final Option<List<Discontinuity>> REMOVE_DISCONTINUITY =
      in(
              Group.SELECTION,
              "remove-discontinuity",
              "Discontinuities removed",
              CorrectionTypes.BREAKS,
              List.of())
          .help("Ignore a listed break, written in the same way.");

  public static final Option<List<Exclusion>> EXCLUDE =
      in(Group.SELECTION, "exclude", "Data excluded", CorrectionTypes.STRETCHES, List.of())
          .help("Leave out STATION,FIRST-DAY,LAST-DAY; an empty day is an open end.");

  public static final Option<String> MODEL =
      in(Group.MODEL, "model", "Model", text("ID"), USUAL.model())
          .sets(Settings.Builder::model)
          .namingModels()
          .help("The covariance model; 'geocumul models' lists them.");

  public static final Option<Map<String, String>> SET =
      in(Group.MODEL, "set", "Model settings", OptionTypes.assignments(), Map.of())
          .sets(Settings.Builder::modelSettings)
          .help("A setting of the model, such as kernel=matern.");

  public static final Option<Optional<Path>> NOISE =
      in(Group.MODEL, "noise", "Known noise", file("FILE").optional(), Optional.empty())
          .help("Take each series' noise from a noise.csv instead of estimating it.");

  public static final Option<List<AddedWhite>> ADD_WHITE =
      in(
              Group.MODEL,
              "add-white",
              "White noise added (mm)",
              CorrectionTypes.WHITE,
              USUAL.addedWhite())
          .sets(Settings.Builder::addedWhite)
          .help(
              "Give a station less weight: STATION,MM or STATION,EAST,NORTH,UP. These sigmas are"
                  + " added in quadrature to the fitted white noise of each value or weekly mean."
                  + " * stands for every station.");

  public static final Option<Boolean> AUTO =
      in(Group.TRAJECTORY, "auto", "Find events in the data", flag(), USUAL.auto())
          .sets(Settings.Builder::auto)
          .help(
              "Find steps, earthquakes, relaxations, changes of velocity and bad stretches, and"
                  + " solve with them. Listed events are kept; potential ones are tested.");

  public static final Option<List<AddedRelaxation>> RELAXATION =
      in(Group.TRAJECTORY, "relaxation", "Relaxations", CorrectionTypes.RELAXATIONS, List.of())
          .help(
              "Estimate a step and post-seismic motion: STATION,DATE[,SHAPE[,TAU_DAYS]]. SHAPE is"
                  + " log (the default), exp or log+exp. TAU_DAYS fixes the relaxation time, as 30"
                  + " or 30+400. * stands for every station.");

  public static final Option<List<String>> ACCELERATION =
      in(Group.TRAJECTORY, "acceleration", "Accelerations", list("A,B"), USUAL.accelerations())
          .sets(Settings.Builder::accelerations)
          .help("Estimate an acceleration at these stations. * stands for every station.");

  public static final Option<Settings.Sampling> SAMPLING =
      in(
              Group.TRAJECTORY,
              "sampling",
              "Sampling",
              choice(
                  Settings.Sampling.class, "native", "As in the inputs", "weekly", "Weekly means"),
              USUAL.sampling())
          .sets(Settings.Builder::sampling)
          .help("weekly takes weighted means over GPS weeks.");

  public static final Option<String> PERIODS =
      in(Group.TRAJECTORY, "periods", "Periodic terms", text("LIST"), USUAL.periods())
          .sets(Settings.Builder::periods)
          .help("Any of annual, semiannual, draconitic:N and a number of days; or none.");

  public static final Option<Double> OUTLIERS =
      in(
              Group.TRAJECTORY,
              "outliers",
              "Outlier threshold (sigmas)",
              number("K").or("off", Double.POSITIVE_INFINITY),
              USUAL.outlierSigmas())
          .sets(Settings.Builder::outlierSigmas)
          .help("Reject values beyond so many robust sigmas, and list them; or off.");

  public static final Option<Double> EPOCH =
      in(Group.TRAJECTORY, "epoch", "Reference epoch", epoch(), USUAL.referenceMjd())
          .sets(Settings.Builder::referenceMjd)
          .byDefault("the middle of the data")
          .help("The reference epoch, as a date or a decimal year.");

  public static final Option<Settings.Components> COMPONENTS =
      in(
              Group.TRAJECTORY,
              "components",
              "Components",
              choice(
                  Settings.Components.class,
                  "separate",
                  "Horizontal and vertical apart",
                  "joint",
                  "All three together"),
              USUAL.components())
          .sets(Settings.Builder::components)
          .help("separate solves east with north, and up apart; joint solves all three together.");

  public static final Option<Settings.Helmert> HELMERT =
      in(
              Group.FRAMES,
              "helmert",
              "Helmert parameters",
              choice(
                  Settings.Helmert.class,
                  "none",
                  "None",
                  "T",
                  "Translation",
                  "TR",
                  "Translation and rotation",
                  "TRS",
                  "Translation, rotation and scale"),
              USUAL.helmert())
          .sets(Settings.Builder::helmert)
          .help("Estimate a translation, rotation and scale for each input solution.");

  public static final Option<Optional<Path>> DATUM =
      in(
              Group.FRAMES,
              "datum",
              "Datum",
              file("FILE").optional().or("internal", Optional.empty()),
              Optional.empty())
          .help(
              "With Helmert parameters: internal constraints, or minimum constraints to a"
                  + " reference SINEX or SSC table.");

  public static final Option<List<String>> DATUM_STATIONS =
      in(Group.FRAMES, "datum-stations", "Datum stations", list("A,B"), List.of())
          .sets(Settings.Builder::datumStations)
          .help(
              "The stations that carry minimum constraints; without it, all that the reference has.");

  public static final Option<List<List<String>>> TIE =
      in(Group.FRAMES, "tie", "Velocity ties", OptionTypes.groups("A,B"), List.of())
          .sets(Settings.Builder::velocityTies)
          .help("Give these stations one velocity.");

  public static final Option<Double> TIE_WITHIN =
      in(
              Group.FRAMES,
              "tie-within",
              "Tie stations within (m)",
              number("METRES"),
              USUAL.tieWithinMetres())
          .sets(Settings.Builder::tieWithinMetres)
          .help("Give one velocity to stations that are closer than this.");

  public static final Option<Integer> NEIGHBOURHOOD =
      in(Group.RESOURCES, "neighbourhood", "Neighbourhood", count(0), USUAL.neighbourhood())
          .sets(Settings.Builder::neighbourhood)
          .byDefault("0, for the exact solution")
          .help(
              "Solve groups of so many nearby stations apart: approximate, for large networks."
                  + " An interrupted run resumes.");

  public static final Option<Integer> THREADS =
      in(Group.RESOURCES, "threads", "Threads", count(0), USUAL.threads())
          .sets(Settings.Builder::threads)
          .byDefault("0, for every core")
          .changesNoNumber()
          .help("Results do not depend on it.");

  /** Not among {@link #all}: an analysis that solves the network lists it as its own. */
  public static final Option<Settings.Sinex> SINEX =
      Option.of(
              "sinex",
              "SINEX files",
              choice(
                  Settings.Sinex.class,
                  "whole",
                  "One file",
                  "split",
                  "One file, and its four parts",
                  "off",
                  "None"),
              USUAL.sinex())
          .sets(Settings.Builder::sinex)
          .changesNoNumber()
          .help(
              "whole writes solution.snx. split also writes its positions and velocities, seasonal"
                  + " terms, post-seismic terms and discontinuities as four files.");

  private CommonOptions() {}

  public static List<Option<?>> all() {
    return List.copyOf(LISTED);
  }

  public static Sources sources(Options options) {
    return new Sources(
        options.get(INPUTS),
        options.get(STATIONS),
        options.get(DISCONTINUITIES),
        options.get(PSD),
        options.get(NOISE).orElse(null),
        options.get(DATUM).orElse(null),
        options.get(COLUMNS),
        options.get(EARTHQUAKES),
        options.get(SUBTRACT),
        options.get(REGRESSOR));
  }

  public static Selection selection(Options options) {
    return new Selection(
        options.get(ONLY),
        options.get(FROM).orElse(null),
        options.get(TO).orElse(null),
        options.get(MIN_YEARS),
        options.get(ADD_DISCONTINUITY),
        options.get(REMOVE_DISCONTINUITY),
        options.get(EXCLUDE),
        options.get(RELAXATION),
        options.get(AUTO));
  }

  private static <T> Option.Builder<T> in(
      Group group, String key, String label, OptionType<T> type, T defaultValue) {
    return Option.of(key, label, type, defaultValue).listedIn(group, LISTED);
  }
}
