package org.geocumul.analysis.offsets;

import java.util.List;
import java.util.Optional;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.Run;
import org.geocumul.analysis.StationIndex;
import org.geocumul.analysis.TableView;
import org.geocumul.analysis.Topic;
import org.geocumul.analysis.screening.Screening;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.geocumul.chart.Colour;
import org.geocumul.chart.plot.Key;
import org.geocumul.chart.plot.Mark;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.OptionTypes;
import org.geocumul.table.Sheet;
import org.geocumul.table.Table;

/** The search for unlisted steps. Its solution lacks them, so that they show in the residuals. */
public final class OffsetAnalysis implements Analysis {

  public static final Analysis INSTANCE = new OffsetAnalysis();

  public static final Option<Double> FALSE_ALARM =
      Option.of(
              "false-alarm",
              "False-alarm rate",
              OptionTypes.number("P")
                  .where(
                      rate -> rate >= 1e-9 && rate <= 0.5,
                      "a probability from 1e-9 to 0.5, such as 0.01"),
              0.01)
          .help("The chance that a station without a step gets a candidate.");

  private static final String NONE_FOUND = "No unlisted step was found.";

  private OffsetAnalysis() {}

  @Override
  public Names names() {
    return new Names(
        "offsets",
        "Offset search",
        "Search for steps that no list has, with the neighbours' help.",
        "Writes offsets.csv, to review and pass back as --discontinuities, and report.html.");
  }

  @Override
  public Topic topic() {
    return new Topic("offsets", "Offsets", "&Find Offsets", "search for unlisted steps");
  }

  @Override
  public List<Option<?>> ownOptions() {
    return List.of(CommonOptions.SINEX, FALSE_ALARM);
  }

  @Override
  public boolean seeksSteps() {
    return true;
  }

  @Override
  public void compute(Run run) {
    EngineSession.Cumulated listed = run.cumulate(0.1);
    List<OffsetCandidate> candidates =
        new OffsetSearch(run.session(), run.settled(), run.options().get(FALSE_ALARM), run::warn)
            .run(run.prepared(), listed.noise(), run.stage("Searching for steps", 0.9));
    run.add(OffsetTable.OFFSETS, candidates);
    String message =
        "Its velocity here does not allow for what the search found. Cumulate again with the steps"
            + " that you accept.";
    List<Notice> found =
        candidates.stream()
            .map(one -> Notice.suspect("step-found", one.station(), message))
            .toList();
    Screening.beside(found, listed.solution(), listed.noise(), run).forEach(run::warn);
  }

  @Override
  public List<Table<?>> tables() {
    return List.of(OffsetTable.OFFSETS);
  }

  @Override
  public List<Sheet<?>> summary(Findings findings) {
    List<OffsetCandidate> found = findings.rows(OffsetTable.OFFSETS);
    return List.of(
        OffsetTable.OFFSETS
            .sheet(found)
            .titled(
                found.isEmpty()
                    ? NONE_FOUND
                    : "Candidate steps in mm. Review offsets.csv, then pass it as --discontinuities."));
  }

  @Override
  public List<TableView<?>> views() {
    return List.of(TableView.whole(OffsetTable.OFFSETS));
  }

  @Override
  public Optional<Warning> remark(Result result) {
    Findings findings = result.findings();
    return isIn(findings) && findings.rows(OffsetTable.OFFSETS).isEmpty()
        ? Optional.of(Warning.note("", NONE_FOUND))
        : Optional.empty();
  }

  @Override
  public List<Mark> marks(StationIndex index, String station) {
    Key key = Key.dashes("Offset candidate", Colour.ORANGE);
    return index.rows(OffsetTable.OFFSETS, station).stream()
        .map(candidate -> Mark.vertical(key, candidate.mjd()))
        .toList();
  }
}
