package org.geocumul.operations.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.geocumul.api.Settings;
import org.geocumul.api.Warning;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Request;

/** What is worth saying about the inputs as a set. */
final class InputWarnings {
  private static final int NAMED = 5;

  private InputWarnings() {}

  static List<Warning> frames(Request request, NetworkLoader.Loaded loaded) {
    // Catalogues and the datum name frames too, but hold no positions that are stacked.
    List<Path> stacked = request.sources().inputs().stream().map(Path::toAbsolutePath).toList();
    Map<String, Path> firstFiles = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (InputFile file : loaded.files()) {
      if (!file.frame().isEmpty()
          && stacked.stream().anyMatch(file.path().toAbsolutePath()::startsWith)) {
        firstFiles.putIfAbsent(file.frame(), file.path());
      }
    }
    if (firstFiles.size() < 2 || request.settings().helmert() != Settings.Helmert.NONE) {
      return List.of();
    }
    String frames =
        firstFiles.entrySet().stream()
            .map(entry -> entry.getKey() + " in " + entry.getValue().getFileName())
            .collect(Collectors.joining(", "));
    String remedy =
        loaded.network().solutions().isEmpty()
            ? "Bring the series into one frame first."
            : "Estimate a transformation for each solution with --helmert TRS.";
    return List.of(
        Warning.suspect(
            "",
            "The inputs name different frames ("
                + frames
                + ") and were stacked as if in one, so the frames' differences went into the"
                + " results. "
                + remedy));
  }

  /** A file that was only moved or renamed has not changed. */
  static List<Warning> changes(List<InputFile> earlier, List<InputFile> now) {
    if (earlier.isEmpty()) {
      return List.of();
    }
    Set<String> fresh = namesWithoutMatch(now, earlier);
    Set<String> gone = namesWithoutMatch(earlier, now);
    Set<String> changed = new TreeSet<>(fresh);
    changed.retainAll(gone);
    fresh.removeAll(changed);
    gone.removeAll(changed);
    List<Warning> warnings = new ArrayList<>();
    add(warnings, "Inputs whose checksum has changed since the run that is repeated: ", changed);
    add(warnings, "Inputs that the run that is repeated did not have: ", fresh);
    add(warnings, "Inputs of the run that is repeated that this one does not have: ", gone);
    return warnings;
  }

  private static Set<String> namesWithoutMatch(List<InputFile> files, List<InputFile> others) {
    Set<String> checksums = others.stream().map(InputFile::sha256).collect(Collectors.toSet());
    return files.stream()
        .filter(file -> !checksums.contains(file.sha256()))
        .map(file -> String.valueOf(file.path().getFileName()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static void add(List<Warning> warnings, String lead, Set<String> names) {
    if (!names.isEmpty()) {
      String more = names.size() > NAMED ? " and " + (names.size() - NAMED) + " more." : ".";
      warnings.add(
          Warning.caution(
              "", lead + names.stream().limit(NAMED).collect(Collectors.joining(", ")) + more));
    }
  }
}
