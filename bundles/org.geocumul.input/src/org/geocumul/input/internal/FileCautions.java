package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;

/** Gathers cautions about files, so that one which many files raise can be shown once. */
final class FileCautions {
  private static final int NAMED = 3;

  /** A number or date that stands alone: the digits of IGS14 or P123 are part of a name. */
  private static final Pattern NUMBER =
      Pattern.compile("(?<![\\p{L}\\d_])[-+]?\\d(?:[-+.,:/TEe]{0,2}+\\d)*+(?![\\p{L}_])");

  private static final Pattern PLURAL = Pattern.compile("(# \\p{L}+?)s\\b");

  private record Entry(Path file, boolean skipped, int line, String text) {
    String whole() {
      return (skipped ? "Skipped " : "") + file + (line > 0 ? ", line " + line : "") + ": " + text;
    }

    String kind() {
      return skipped + PLURAL.matcher(NUMBER.matcher(text).replaceAll("#")).replaceAll("$1");
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  void add(Path file, String text) {
    entries.add(new Entry(file, false, 0, text));
  }

  void addSkipped(Path file, InputException cause) {
    String place = new InputException(file, cause.line(), "").getMessage();
    String message = String.valueOf(cause.getMessage());
    String text = message.replaceFirst("^" + Pattern.quote(String.valueOf(place)), "");
    entries.add(new Entry(file, true, cause.line(), text));
  }

  /** Why nothing was found. */
  String firstSkipped() {
    return entries.stream()
        .filter(Entry::skipped)
        .map(Entry::whole)
        .findFirst()
        .orElse("The folder is empty.");
  }

  List<Notice> each() {
    return entries.stream().map(entry -> Notice.caution("reader", "", entry.whole())).toList();
  }

  List<Notice> merged() {
    Map<String, List<Entry>> kinds = new LinkedHashMap<>();
    entries.forEach(
        entry -> kinds.computeIfAbsent(entry.kind(), key -> new ArrayList<>()).add(entry));
    return kinds.values().stream()
        .flatMap(alike -> told(alike).stream())
        .map(text -> Notice.caution("reader", "", text))
        .toList();
  }

  private static List<String> told(List<Entry> alike) {
    List<Path> files = alike.stream().map(Entry::file).distinct().toList();
    if (files.size() == 1) {
      return alike.stream().map(Entry::whole).toList();
    }
    Entry first = alike.get(0);
    List<String> names = files.stream().map(file -> String.valueOf(file.getFileName())).toList();
    boolean same = alike.stream().allMatch(entry -> entry.text().equals(first.text()));
    return List.of(
        Wording.format(
            "%s%d files (%s): %s%s",
            first.skipped() ? "Skipped " : "",
            files.size(),
            Wording.some(names, NAMED),
            first.text(),
            same ? "" : " The numbers are the first file's: 'geocumul inspect' has the others."));
  }
}
