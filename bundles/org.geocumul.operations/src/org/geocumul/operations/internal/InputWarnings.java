package org.geocumul.operations.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.InputFile;
import org.geocumul.options.CommonOptions;

/** What is worth saying about the inputs as a set. */
final class InputWarnings {
  private static final int NAMED = 5;

  private InputWarnings() {}

  static List<Notice> frames(Network network, Settings settings) {
    Optional<Notice> mixed = PlateWarnings.mixed(network, settings);
    if (mixed.isPresent()) {
      return List.of(mixed.get());
    }
    List<Notice> warnings = new ArrayList<>(differentFrames(network, settings));
    PlateWarnings.result(network, settings).ifPresent(warnings::add);
    return warnings;
  }

  private static List<Notice> differentFrames(Network network, Settings settings) {
    // A series that is made from several files names the frames of them all.
    Set<String> frames = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    network.series().forEach(series -> frames.addAll(List.of(series.frame().split(", "))));
    frames.remove("");
    if (frames.size() < 2
        || (settings.helmert() != Settings.Helmert.NONE && hasOneFrameAnEpoch(network))) {
      return List.of();
    }
    String remedy =
        network.solutions().isEmpty()
            ? "Bring the series into one frame first."
            : "Estimate a transformation for each solution with --helmert TRS.";
    return List.of(
        Notice.suspect(
            "mixed-frames",
            "",
            "The inputs name different frames ("
                + String.join(", ", frames)
                + ") and were stacked as if in one, so the frames' differences went into the"
                + " results. "
                + remedy
                + " 'geocumul inspect' shows each file's frame."));
  }

  /** An epoch's transformation moves all its stations alike. Series may change frame together. */
  private static boolean hasOneFrameAnEpoch(Network network) {
    return !network.solutions().isEmpty()
        || network.series().stream()
                .map(series -> series.frame().toUpperCase(Locale.ROOT))
                .filter(frame -> !frame.isEmpty())
                .distinct()
                .count()
            < 2;
  }

  /** An empty list, or a step added by hand, shows that the user has thought of them. */
  static List<Notice> noDiscontinuities(Network network, Request request, Findings findings) {
    boolean givesVelocities =
        !request.analysis().seeksSteps() && !findings.ofSolution(Solution::velocities).isEmpty();
    if (!givesVelocities
        || request.options().get(CommonOptions.AUTO)
        || !request.options().isDefault(CommonOptions.DISCONTINUITIES)
        || !network.discontinuities().isEmpty()) {
      return List.of();
    }
    return List.of(
        Notice.caution(
            "no-discontinuities",
            "",
            "No discontinuities were given. A step of a few millimetres can pass unnoticed and move"
                + " a velocity by several sigmas: give a list with --discontinuities, or search with"
                + " --auto or offsets."));
  }

  /** A file that was only moved or renamed has not changed. */
  static List<Notice> changes(List<InputFile> earlier, List<InputFile> now) {
    if (earlier.isEmpty()) {
      return List.of();
    }
    Set<String> fresh = namesWithoutMatch(now, earlier);
    Set<String> gone = namesWithoutMatch(earlier, now);
    Set<String> changed = new TreeSet<>(fresh);
    changed.retainAll(gone);
    fresh.removeAll(changed);
    gone.removeAll(changed);
    List<Notice> warnings = new ArrayList<>();
    add(warnings, "Inputs whose checksum has changed since the earlier run: ", changed);
    add(warnings, "Inputs that the earlier run did not have: ", fresh);
    add(warnings, "Inputs of the earlier run that this one lacks: ", gone);
    return warnings;
  }

  private static Set<String> namesWithoutMatch(List<InputFile> files, List<InputFile> others) {
    Set<String> checksums = others.stream().map(InputFile::sha256).collect(Collectors.toSet());
    return files.stream()
        .filter(file -> !checksums.contains(file.sha256()))
        .map(file -> String.valueOf(file.path().getFileName()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static void add(List<Notice> warnings, String lead, Set<String> names) {
    if (!names.isEmpty()) {
      warnings.add(Notice.caution("inputs-changed", "", lead + some(names) + "."));
    }
  }

  /** The first few, and how many more there are. */
  static String some(Set<String> names) {
    String shown = names.stream().limit(NAMED).collect(Collectors.joining(", "));
    return names.size() > NAMED ? shown + " and " + (names.size() - NAMED) + " more" : shown;
  }
}
