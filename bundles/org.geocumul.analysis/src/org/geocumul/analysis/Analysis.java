package org.geocumul.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geocumul.api.Warning;
import org.geocumul.chart.Chart;
import org.geocumul.chart.plot.Mark;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.Options;
import org.geocumul.table.Sheet;
import org.geocumul.table.Table;

/**
 * One thing that Geocumul computes from a network. The command line, the result folder, the report
 * and the workbench are all made from what it declares here. It holds no state.
 */
public interface Analysis {

  /**
   * The words for an analysis.
   *
   * @param command its name on the command line and in run.json
   * @param outcome a noun for one run of it
   * @param purpose one sentence
   * @param writes a sentence on its main files
   */
  record Names(String command, String outcome, String purpose, String writes) {}

  Names names();

  Topic topic();

  default List<Option<?>> ownOptions() {
    return List.of();
  }

  default List<Option<?>> options() {
    return Stream.concat(CommonOptions.all().stream(), ownOptions().stream()).toList();
  }

  /** Whether its results rest on the one model that {@code --model} names. */
  default boolean hasOneModel() {
    return options().contains(CommonOptions.MODEL);
  }

  /** Whether it looks for steps itself, and so needs no list of them. */
  default boolean seeksSteps() {
    return false;
  }

  /**
   * Refuses what can be refused without any data, beyond each option's own check.
   *
   * @throws OptionException on the option to mend
   */
  default void check(Options options, InstalledModels models) {
    models.checkSettings(
        List.of(models.find(CommonOptions.MODEL, options.get(CommonOptions.MODEL))), options);
  }

  /** With what it takes to fill every one of its tables, which the editor offers. */
  default Options inFull(Options options) {
    return options;
  }

  /** Takes the pipeline's steps that it needs, and adds its tables to the run. */
  void compute(Run run);

  /** Those that it adds, besides the solution's. */
  List<Table<?>> tables();

  /** What the terminal shows at the end. */
  List<Sheet<?>> summary(Findings findings);

  /** The tables of its section and page. Each has no rows where the findings lack it. */
  default List<TableView<?>> views() {
    return List.of();
  }

  /** What its section says above the tables and charts. */
  default Optional<Warning> remark(Result result) {
    return Optional.empty();
  }

  /** Its charts of the whole network; none where the result has nothing for them. */
  default List<Chart> charts(StationIndex index) {
    return List.of();
  }

  default List<StationPlot> stationPlots() {
    return List.of();
  }

  /** What it draws on a station's plots against time. */
  default List<Mark> marks(StationIndex index, String station) {
    return List.of();
  }

  /** Whether findings, perhaps another analysis's, hold its answer. */
  default boolean isIn(Findings findings) {
    return tables().stream().anyMatch(findings::has);
  }

  /** Completes another result's findings with its answer. */
  default Findings addTo(Findings others, Findings own) {
    return others.taking(tables(), own);
  }
}
