package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.input.text.Wording;

/** Gathers cautions about files, so that one which many files raise can be shown once. */
final class FileCautions {
  private static final int NAMED = 3;

  /** Each of 500 files may name other stations. Beyond so many subjects, a code is shown once. */
  private static final int MOST_SUBJECTS = 20;

  private static final String SKIPPED = "file-skipped";

  /** The arguments of {@link Cautions#warn(String, String, String)}. */
  record Caution(String code, String subject, String text) {}

  private record Group(String code, int subjectRank) {}

  private record Entry(Path file, int line, Caution caution) {
    boolean skipped() {
      return caution.code().equals(SKIPPED);
    }

    Notice notice(String place, String remark) {
      String message = (skipped() ? "Skipped " : "") + place + ": " + caution.text() + remark;
      return Notice.caution(caution.code(), "", message);
    }

    Notice alone() {
      return notice(file + (line > 0 ? ", line " + line : ""), "");
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  void add(Path file, Caution caution) {
    entries.add(new Entry(file, 0, caution));
  }

  void addSkipped(Path file, InputException cause) {
    String place = new InputException(file, cause.line(), "").getMessage();
    String message = String.valueOf(cause.getMessage());
    String text = message.replaceFirst("^" + Pattern.quote(String.valueOf(place)), "");
    entries.add(new Entry(file, cause.line(), new Caution(SKIPPED, text, text)));
  }

  /** Why nothing was found. */
  String firstSkipped() {
    return entries.stream()
        .filter(Entry::skipped)
        .map(entry -> entry.alone().message())
        .findFirst()
        .orElse("The folder is empty.");
  }

  List<Notice> each() {
    return entries.stream().map(Entry::alone).toList();
  }

  List<Notice> merged() {
    Map<String, Map<String, Integer>> ranks = new HashMap<>();
    Map<Group, List<Entry>> groups = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Caution caution = entry.caution();
      Map<String, Integer> ofCode = ranks.computeIfAbsent(caution.code(), code -> new HashMap<>());
      ofCode.putIfAbsent(caution.subject(), ofCode.size());
      int rank = Math.min(MOST_SUBJECTS, ofCode.getOrDefault(caution.subject(), 0));
      groups.computeIfAbsent(new Group(caution.code(), rank), key -> new ArrayList<>()).add(entry);
    }
    return groups.values().stream().flatMap(FileCautions::told).toList();
  }

  private static Stream<Notice> told(List<Entry> alike) {
    List<Path> files = alike.stream().map(Entry::file).distinct().toList();
    if (files.size() == 1) {
      return alike.stream().map(Entry::alone);
    }
    String names = Wording.some(files.stream().map(Path::getFileName).toList(), NAMED);
    String differing = differ(alike, Caution::subject) ? "details" : "numbers";
    String remark =
        " The " + differing + " are the first file's: 'geocumul inspect' has the others.";
    String place = files.size() + " files (" + names + ")";
    return Stream.of(alike.get(0).notice(place, differ(alike, Caution::text) ? remark : ""));
  }

  private static boolean differ(List<Entry> entries, Function<Caution, String> part) {
    return entries.stream().map(Entry::caution).map(part).distinct().count() > 1;
  }
}
