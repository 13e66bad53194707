package org.geocumul.sinex.internal.parse;

import java.util.Locale;
import java.util.regex.Pattern;
import org.geocumul.sinex.internal.format.SiteCode;

/**
 * A line of SOLUTION/ESTIMATE, APRIORI or NORMAL_EQUATION_VECTOR.
 *
 * @param index from 1: its row in the matrices
 * @param constrained whether its constraint code is 0 or 1
 * @param lastDigit the unit of the last digit with which the value is written
 * @param sigma 0 where the line has none
 */
public record Estimate(
    int index,
    String type,
    SiteCode site,
    String solution,
    double mjd,
    String unit,
    boolean constrained,
    double value,
    double lastDigit,
    double sigma,
    int line) {
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  /** What makes two lines of different blocks the same parameter. */
  public record Identity(String type, SiteCode site, String solution, double mjd) {}

  /** A station has one position for a solution number, whatever epoch its a priori value has. */
  public Identity identity() {
    return new Identity(type, site, solution, isPosition() || isVelocity() ? 0 : mjd);
  }

  public boolean isPosition() {
    return isAxisOf("STA");
  }

  public boolean isVelocity() {
    return isAxisOf("VEL");
  }

  /** 0, 1 or 2 for a position or velocity along X, Y or Z. */
  public int axis() {
    return type.charAt(3) - 'X';
  }

  private boolean isAxisOf(String prefix) {
    return type.length() == 4 && type.startsWith(prefix) && axis() >= 0 && axis() < 3;
  }

  /**
   * Before version 1.00 the type had four characters, not six, so all after it stands two columns
   * to the left. The colons of the epoch show which layout a line has.
   */
  static Estimate parse(DataLine fields, boolean needsSigma, SinexHeader header) {
    boolean narrow =
        !header.hasWideTypes() && (fields.text(28, 28) + fields.text(32, 32)).equals("::");
    int code = narrow ? 13 : 15;
    fields.requireBlanks(
        "parameter", 7, code - 1, code + 4, code + 7, code + 12, code + 25, code + 32);
    String indexText = fields.text(2, 6);
    int index = FortranNumbers.whole(indexText, 0, indexText.length());
    if (index < 1) {
      throw fields.error(
          "columns 2 to 6 must hold the parameter's index, from 1 to 99999. Correct the line.");
    }
    String[] numbers = BLANKS.split(fields.from(code + 33), -1);
    if (needsSigma && numbers.length < 2) {
      throw fields.error("the line ends before its standard deviation. Get the file again.");
    }
    double sigma = numbers.length < 2 ? 0 : fields.number(numbers[1]);
    if (sigma < 0) {
      throw fields.error("a standard deviation cannot be negative. Correct the line.");
    }
    return new Estimate(
        index,
        fields.name(8, code - 2),
        fields.site(code),
        fields.solution(code + 8),
        fields.time(code + 13),
        fields.text(code + 26, code + 29).toLowerCase(Locale.ROOT),
        fields.text(code + 31, code + 31).matches("[01]"),
        fields.number(numbers[0]),
        FortranNumbers.lastDigit(numbers[0]),
        sigma,
        fields.input().lineNumber());
  }
}
