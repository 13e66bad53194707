package org.geocumul.analysis.stability;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.analysis.Findings;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.geocumul.table.Columns;
import org.geocumul.table.Numbers;
import org.geocumul.table.Table;

/** The changes of velocity between parts of the span, and the network's verdict in a sentence. */
public final class StabilityTables {
  private static final int DECIMALS = 6;

  /** Which series have rows. */
  private static final String RULE =
      "A velocity is tested if it has "
          + Division.LEAST_YEARS_FOR_HALVES
          + " years of data, some noise, and no acceleration.";

  public static final Table<PartChange> CHANGES =
      changes(new Columns<>())
          .titled(
              "Velocities of the parts",
              "In mm/yr, from each series alone. A row compares two halves of a velocity's span, or"
                  + " two neighbouring thirds of a long one. z is the change over its sigma.");

  public static final Table<NetworkStability> NETWORK =
      network(new Columns<>())
          .titled(
              "Stability of the network",
              "Honest sigmas give an RMS z near 1. They fail where the capped RMS exceeds the limit. "
                  + RULE);

  private StabilityTables() {}

  /** Empty for findings without velocities, or from before the test existed. */
  public static Optional<Warning> verdict(Findings findings) {
    List<NetworkStability> all = findings.rows(NETWORK);
    List<NetworkStability> tested = all.stream().filter(one -> one.changes() > 0).toList();
    if (tested.isEmpty()) {
      return all.stream()
          .findAny()
          .map(any -> Warning.note("", "The stability of the velocities is not tested. " + RULE));
    }
    List<PartChange> changes = findings.rows(CHANGES);
    long unstable = stations(changes.stream().filter(PartChange::isUnstable));
    String text =
        "Changes of velocity between parts of the span, over their sigmas (RMS z): "
            + tested.stream().map(StabilityTables::figure).collect(Collectors.joining(", "))
            + ". Unstable stations: "
            + unstable
            + " of "
            + stations(changes.stream())
            + " tested."
            + ofWalks(findings);
    boolean fails = unstable > 0 || tested.stream().anyMatch(NetworkStability::isUnstable);
    return Optional.of(fails ? Warning.caution("", text) : Warning.note("", text));
  }

  /** A walk takes up a change of velocity, so its station seldom counts as unstable. */
  private static String ofWalks(Findings findings) {
    long walking =
        findings.warnings().stream()
            .filter(one -> one.code().equals("station-walks"))
            .map(Notice::station)
            .distinct()
            .count();
    return walking == 0
        ? ""
        : " Stations that wander, whose sigmas were widened before this test: " + walking + ".";
  }

  private static long stations(Stream<PartChange> changes) {
    return changes.map(PartChange::station).distinct().count();
  }

  private static String figure(NetworkStability one) {
    return one.component().label()
        + " "
        + Numbers.fixed(one.rmsZ(), 2)
        + (one.isUnstable() ? " (too high)" : "");
  }

  private static Table<PartChange> changes(Columns<PartChange> columns) {
    var station = columns.station(PartChange::station);
    var component = columns.component(PartChange::component);
    var segment = columns.integer("segment", PartChange::segment).shown("Segment").detail();
    var parts = columns.integer("parts", PartChange::parts).shown("Parts");
    parts.explained("2 for halves, 3 for thirds");
    var start = columns.epoch("start", "start_mjd", PartChange::startMjd).shown("Start");
    var split = columns.epoch("split", "split_mjd", PartChange::splitMjd).shown("Split");
    var end = columns.epoch("end", "end_mjd", PartChange::endMjd).shown("End");
    var before = columns.fixed("before_mm_yr", DECIMALS, PartChange::before).shown("Before", 2);
    var sigmaBefore =
        columns.fixed("sigma_before_mm_yr", DECIMALS, PartChange::sigmaBefore).sigmaOf(before, 2);
    var after = columns.fixed("after_mm_yr", DECIMALS, PartChange::after).shown("After", 2);
    var sigmaAfter =
        columns.fixed("sigma_after_mm_yr", DECIMALS, PartChange::sigmaAfter).sigmaOf(after, 2);
    var change = columns.fixed("change_mm_yr", DECIMALS, PartChange::change).shown("Change", 2);
    var sigmaChange =
        columns.fixed("sigma_change_mm_yr", DECIMALS, PartChange::sigmaChange).sigmaOf(change, 2);
    columns.fixed("z", 2, PartChange::z).shown("z", 1);
    var limit = columns.fixed("limit", DECIMALS, PartChange::limit);
    columns.text("verdict", one -> one.isUnstable() ? "unstable" : "").shown("Verdict");
    return columns.table(
        "stability.csv",
        row ->
            new PartChange(
                station.in(row),
                component.in(row),
                segment.in(row),
                parts.in(row),
                start.in(row),
                split.in(row),
                end.in(row),
                before.in(row),
                sigmaBefore.in(row),
                after.in(row),
                sigmaAfter.in(row),
                sigmaChange.in(row),
                limit.in(row)));
  }

  private static Table<NetworkStability> network(Columns<NetworkStability> columns) {
    var component = columns.component(NetworkStability::component);
    var stations = columns.integer("stations", NetworkStability::stations).shown("Stations");
    var untested = columns.integer("untested", NetworkStability::untested).shown("Untested");
    var changes = columns.integer("changes", NetworkStability::changes).shown("Changes");
    var independent = columns.fixed("independent", DECIMALS, NetworkStability::independent);
    independent
        .shown("Independent", 1)
        .explained("What they are worth, given the noise they share");
    var rmsZ = columns.fixed("rms_z", DECIMALS, NetworkStability::rmsZ).shown("RMS z", 2);
    var capped = columns.fixed("capped_rms_z", DECIMALS, NetworkStability::cappedRmsZ);
    capped.shown("Capped", 2).explained("With each z cut off at " + NetworkStability.CAP);
    var limit = columns.fixed("limit", DECIMALS, NetworkStability::limit).shown("Limit", 2);
    columns
        .text(
            "verdict", one -> one.changes() == 0 ? "untested" : one.isUnstable() ? "unstable" : "")
        .shown("Verdict");
    return columns.table(
        "stability_network.csv",
        row ->
            new NetworkStability(
                component.in(row),
                stations.in(row),
                untested.in(row),
                changes.in(row),
                independent.in(row),
                rmsZ.in(row),
                capped.in(row),
                limit.in(row)));
  }
}
