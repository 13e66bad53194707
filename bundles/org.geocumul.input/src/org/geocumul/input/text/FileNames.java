package org.geocumul.input.text;

import java.io.File;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the station in a file's name. It is the part before the first dot, unless that is none. */
public final class FileNames {
  /** Words that tell what a file holds, and not where it was measured. */
  private static final String TOPIC =
      "POS(ITIONS?)?|(TIME)?SERIES|TIME|TS|DATA|GPS|GNSS|STATIONS?|STA|SITES?|DAILY|WEEKLY|ENU|NEU"
          + "|XYZ|LLH|COORD(INATE)?S?|DISP(LACEMENTS?)?|FINAL|RAPID|RAW|CLEAN(ED)?|FILTERED"
          + "|RESULTS?|OUT(PUT)?|SOL(UTIONS?)?|EXPORT|EAST|NORTH|UP|VERT(ICAL)?|HEIGHT"
          + "|IG[SB]\\d\\d|[IE]TRF\\d*";

  private static final Pattern NO_STATION =
      Pattern.compile("(?i)(" + TOPIC + ")([-_ ](" + TOPIC + "))*|CSV|TSV|TXT|DAT|TENV3?|MOM|GZ|Z");

  /** Centres, plates and components that look like codes, as in Zimmerwald.CODE.csv. */
  private static final Pattern QUALIFIER =
      Pattern.compile("(?i)CODE|ESOC|IGS[FRU]|NOAM|SOAM|EURA|PCFC|NUBI|NRTH|HGHT");

  private static final Pattern CODE = Pattern.compile("[A-Z0-9]{4}(\\d\\d[A-Z]{3})?");
  private static final Pattern ABBREVIATION = Pattern.compile("St|Ste|Mt|Pt|Ft");

  /** For each first word, the codes that follow it in some name. */
  private final Map<String, Set<String>> codesAfter = new HashMap<>();

  /** The argument holds the names of all the files that are read together. */
  public FileNames(Collection<String> names) {
    for (String name : names) {
      List<String> words = words(name);
      laterCode(words)
          .ifPresent(
              code -> codesAfter.computeIfAbsent(words.get(0), key -> new HashSet<>()).add(code));
    }
  }

  /** ZIMM for ZIMM00CHE; any other name as it is. */
  public static String shortCode(String name) {
    return CODE.matcher(name).matches() ? name.substring(0, 4) : name;
  }

  /** In capitals. */
  public String station(String fileName) {
    return stationAmong(words(fileName)).toUpperCase(Locale.ROOT);
  }

  /** Advice for files that were taken as one station, if dots may have hidden their difference. */
  public static String adviceOnDots(Collection<String> paths) {
    long middles =
        paths.stream()
            .map(path -> words(path.substring(path.lastIndexOf(File.separatorChar) + 1)))
            .map(words -> words.stream().limit(words.size() - 1L).skip(1))
            .map(middle -> middle.filter(word -> !NO_STATION.matcher(word).matches()).toList())
            .filter(middle -> !middle.isEmpty())
            .distinct()
            .count();
    return middles < 2
        ? ""
        : " A file's name is cut at its first dot to give the station: if these are different"
            + " stations, put that name first, or add a column named station.";
  }

  private String stationAmong(List<String> words) {
    String first = words.get(0);
    List<String> later = inner(words);
    if (later.isEmpty()) {
      return first;
    }
    if (ABBREVIATION.matcher(first).matches() && later.get(0).matches("\\p{Lu}\\p{Ll}+")) {
      return first + "." + later.get(0);
    }
    if (NO_STATION.matcher(first).matches()) {
      // A station may be called DATA or SITE: only another code outweighs such a word.
      Optional<String> code = later.stream().filter(FileNames::isCodeInAnyCase).findFirst();
      return laterCode(words).or(() -> code).orElse(isCodeInAnyCase(first) ? first : later.get(0));
    }
    boolean isShared =
        !isCodeInAnyCase(first) && codesAfter.getOrDefault(first, Set.of()).size() > 1;
    return isShared ? laterCode(words).orElse(first) : first;
  }

  private static List<String> words(String name) {
    return List.of(name.replaceFirst("^\\.+", "").split("\\.", -1));
  }

  /** The words that could name a station: after the first, and before the extension. */
  private static List<String> inner(List<String> words) {
    return words.stream()
        .limit(words.size() - 1L)
        .skip(1)
        .filter(word -> !QUALIFIER.matcher(word).matches())
        .filter(word -> !NO_STATION.matcher(word).matches() && !word.matches("(19|20)\\d\\d|\\d?"))
        .toList();
  }

  /** The only later word that is written as a code is, in capitals. */
  private static Optional<String> laterCode(List<String> words) {
    List<String> codes =
        inner(words).stream()
            .filter(word -> CODE.matcher(word).matches() && !word.matches("\\d+"))
            .toList();
    return codes.size() == 1 ? Optional.of(codes.get(0)) : Optional.empty();
  }

  private static boolean isCodeInAnyCase(String word) {
    return CODE.matcher(word.toUpperCase(Locale.ROOT)).matches();
  }
}
