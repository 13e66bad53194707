package org.geocumul.sinex.internal.parse;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geocumul.input.text.SinexTime;

/**
 * The first line. What cannot be read is absent.
 *
 * @param agency the one that wrote the file
 * @param dataAgency the one that provided its data
 * @param technique SINEX's letter
 * @param count −1 if absent
 * @param constrained whether the constraint code is 0 or 1
 */
public record SinexHeader(
    String version,
    String agency,
    String dataAgency,
    double startMjd,
    double endMjd,
    String technique,
    int count,
    boolean constrained) {
  public static final SinexHeader ABSENT = bare("", "");

  private static final String TIME = "(\\d{2,4}:\\d{3}:\\d{5})";
  private static final Pattern TAIL =
      Pattern.compile(
          "(?:(?<= )(\\w{1,3}) +)?" + TIME + " " + TIME + " +([A-Za-z]) +(\\d{1,9}) +([012])");

  static SinexHeader parse(DataLine fields) {
    Matcher tail = TAIL.matcher(fields.text(20, 100));
    if (!tail.find()) {
      return bare(fields.text(7, 10), fields.text(12, 14));
    }
    return new SinexHeader(
        fields.text(7, 10),
        fields.text(12, 14),
        Objects.requireNonNullElse(tail.group(1), ""),
        SinexTime.parse(tail.group(2)).orElse(Double.NaN),
        SinexTime.parse(tail.group(3)).orElse(Double.NaN),
        tail.group(4),
        Integer.parseInt(tail.group(5)),
        !tail.group(6).equals("2"));
  }

  /** Both agencies, where they differ. */
  public String agencies() {
    return Stream.of(agency, dataAgency)
        .filter(name -> !name.matches("-*"))
        .distinct()
        .collect(Collectors.joining("/"));
  }

  /** Whether the version is known to be 1.00 or later. */
  boolean hasWideTypes() {
    return !version.isEmpty() && !version.matches("0?\\.\\d+");
  }

  private static SinexHeader bare(String version, String agency) {
    return new SinexHeader(version, agency, "", Double.NaN, Double.NaN, "", -1, false);
  }
}
