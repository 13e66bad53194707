package org.geocumul.analysis.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.geocumul.analysis.Groups;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.table.Numbers;

/** Says where velocities change by more than their sigmas allow, and what to do. */
public final class StabilityWarnings {
  private StabilityWarnings() {}

  /** One for the network if any component fails, and one for each station that does. */
  public static List<Notice> of(Stability stability, Settings settings) {
    List<Notice> warnings = new ArrayList<>();
    List<NetworkStability> failed =
        stability.network().stream().filter(NetworkStability::isUnstable).toList();
    if (!failed.isEmpty()) {
      warnings.add(Notice.caution("sigmas-too-small", "", ofNetwork(failed, settings)));
    }
    List<PartChange> unstable =
        stability.changes().stream().filter(PartChange::isUnstable).toList();
    Groups.by(unstable, PartChange::station)
        .forEach(
            (station, own) ->
                warnings.add(
                    Notice.caution("velocity-unstable", station, ofStation(own, settings))));
    return warnings;
  }

  private static String ofNetwork(List<NetworkStability> failed, Settings settings) {
    List<String> remedies = new ArrayList<>();
    if (!settings.model().equals(Settings.DEFAULT_MODEL) || !settings.modelSettings().isEmpty()) {
      remedies.add("try --model " + Settings.DEFAULT_MODEL + " with its default settings");
    }
    if (!settings.auto()) {
      remedies.add("look for unlisted events with --auto");
    }
    return "Velocities change between parts of the span by more than their sigmas predict: RMS z "
        + failed.stream()
            .map(one -> one.component().label() + " " + Numbers.fixed(one.rmsZ(), 1))
            .collect(Collectors.joining(", "))
        + ", where 1 is expected. "
        + (remedies.isEmpty()
            ? "Look at"
            : "First " + String.join(", and ", remedies) + ". Then look at")
        + " the stations with the largest z in stability.csv. If most stations have it, widen the"
        + " sigmas by at least that factor.";
  }

  private static String ofStation(List<PartChange> unstable, Settings settings) {
    String figures =
        Groups.byComponent(unstable, PartChange::component).values().stream()
            .map(own -> Collections.max(own, Comparator.comparingDouble(one -> Math.abs(one.z()))))
            .map(StabilityWarnings::figures)
            .collect(Collectors.joining("; "));
    return "The velocity changes by more than its sigma allows: "
        + figures
        + ". Look at its plot, and list the step or change of velocity that it shows"
        + (settings.auto() ? "" : ", or run with --auto")
        + ". If it shows none, do not rely on this sigma.";
  }

  private static String figures(PartChange one) {
    return String.format(
        Locale.ROOT,
        "%s %.2f ± %.2f mm/yr before %s and %.2f ± %.2f after (z = %.1f)",
        one.component().label(),
        one.before(),
        one.sigmaBefore(),
        Mjd.toDate(one.splitMjd()),
        one.after(),
        one.sigmaAfter(),
        one.z());
  }
}
