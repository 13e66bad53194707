package org.geocumul.analysis.variogram;

import java.util.List;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Run;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.Topic;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.chart.Chart;
import org.geocumul.options.Option;
import org.geocumul.options.OptionTypes;
import org.geocumul.options.Options;
import org.geocumul.table.Sheet;
import org.geocumul.table.Table;

/** The variograms, which rest on AR(1) noise whatever the model. */
public final class VariogramAnalysis implements Analysis {

  public static final Analysis INSTANCE = new VariogramAnalysis();

  public static final Option<Integer> CLASSES =
      Option.of("classes", "Distance classes", OptionTypes.count(1, 200), 15)
          .help("The number of classes of distance.");
  public static final Option<Integer> RESAMPLES =
      Option.of(
              "resamples",
              "Bootstrap resamples",
              OptionTypes.count(0, 10_000)
                  .where(count -> count == 0 || count >= 40, "40 or more, or 0 for no intervals"),
              200)
          .help("Bootstrap resamples for the 95% intervals, or 0 for none.");
  public static final Option<Boolean> DENSITY_WEIGHTS =
      Option.of(
              "density-weights", "Weight against uneven station density", OptionTypes.flag(), false)
          .help("Weight the pairs against uneven station density.");

  private VariogramAnalysis() {}

  @Override
  public Names names() {
    return new Names(
        "variogram",
        "Variogram",
        "Show how the noise decorrelates with distance.",
        "Writes variogram.csv, variogram_fits.csv, variogram_spacetime.csv and report.html.");
  }

  @Override
  public Topic topic() {
    return new Topic(
        "variogram",
        "Variogram",
        "&Variogram",
        "variogram, which shows how the noise decorrelates with distance");
  }

  @Override
  public List<Option<?>> ownOptions() {
    return List.of(CLASSES, RESAMPLES, DENSITY_WEIGHTS);
  }

  @Override
  public boolean hasOneModel() {
    return false;
  }

  @Override
  public void compute(Run run) {
    if (run.network().givenNoise().stream().anyMatch(row -> Double.isNaN(row.tauDays()))) {
      throw new InputException(
          "variogram works on AR(1) noise whatever --model says, and the noise file has rows without"
              + " tau_days. Give a file that scs made, or leave out --noise.");
    }
    if (run.settings().helmert() != Settings.Helmert.NONE) {
      run.warn(
          Notice.caution(
              "variogram-after-helmert",
              "",
              "These are the variograms of what the Helmert parameters leave. They take up the"
                  + " noise that stations share, so the correlations are lower than in a fixed frame, and can be negative."));
    }
    run.warnOfSolverOptions();
    Options given = run.options();
    Variograms found =
        VariogramEstimator.of(
            run.modelInput(),
            new VariogramOptions(
                given.get(CLASSES), given.get(RESAMPLES), given.get(DENSITY_WEIGHTS)),
            run.stage("", 1));
    run.add(VariogramTables.BINS, found.bins());
    run.add(VariogramTables.CURVES, found.curves());
    run.add(VariogramTables.SPACE_TIME, found.spaceTime());
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(VariogramTables.BINS, VariogramTables.CURVES, VariogramTables.SPACE_TIME);
  }

  @Override
  public List<Sheet<?>> summary(Findings findings) {
    List<Variograms.Curve> curves = findings.rows(VariogramTables.CURVES);
    return List.of(
        VariogramTables.CURVES
            .sheet(curves)
            .titled(
                curves.isEmpty()
                    ? "No curve could be fitted; the classes are in variogram.csv."
                    : "Fitted variograms"));
  }

  @Override
  public List<Chart> charts(StationIndex index) {
    Findings findings = index.findings();
    return VariogramPlots.of(
        new Variograms(
            findings.rows(VariogramTables.BINS),
            findings.rows(VariogramTables.CURVES),
            findings.rows(VariogramTables.SPACE_TIME)));
  }
}
