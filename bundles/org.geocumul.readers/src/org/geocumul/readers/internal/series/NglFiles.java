package org.geocumul.readers.internal.series;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.frames.PlateFixedFrames;
import org.geocumul.input.text.Dates;
import org.geocumul.input.text.InputRow;
import org.geocumul.readers.internal.fields.Fields;

/** What NGL's formats of series share. */
final class NglFiles {

  /** NGL's plates. */
  private static final String PLATES =
      "AF|AN|AR|AU|BU|CA|CO|EU|IN|MA|NA|NB|NZ|OK|ON|PA|PM|PS|SA|SB|SC|SL|SO|SU|WL";

  /** Several codes are also words, so after anything but a dot they count in capitals only. */
  private static final Pattern PLATE =
      Pattern.compile("(?<=.)(?:\\.(?i:(" + PLATES + "))|[-_ ](" + PLATES + "))(?![A-Za-z0-9])");

  /** Where NGL puts the plate, two capitals are one even if the list lacks them. */
  private static final Pattern OTHER_PLATE = Pattern.compile(".\\.([A-Z]{2})\\.t(?:env|xyz)");

  private static final Pattern FRAME =
      Pattern.compile("(?i).[-_. ](NA12|IG[SBC]\\d\\d|ITRF\\d{4})(?![A-Z0-9])");

  private NglFiles() {}

  /** The rows are alike in every frame: only a name such as ZIMM.EU.tenv3 tells it. */
  static void reportFrame(TextInput input, InputSink sink) {
    String name = String.valueOf(input.path().getFileName());
    Matcher plate = PLATE.matcher(name);
    Matcher frame = FRAME.matcher(name);
    if (plate.find() || plate.usePattern(OTHER_PLATE).find(0)) {
      String code = plate.group(1) != null ? plate.group(1) : plate.group(2);
      sink.frame(PlateFixedFrames.name(code.toUpperCase(Locale.ROOT)));
    } else if (frame.find()) {
      sink.frame(
          frame.group(1).toUpperCase(Locale.ROOT).replace("IGB", "IGb").replace("IGC", "IGc"));
    }
  }

  /** Those of tenv and tenv3 start with station, date, year, MJD, GPS week and day. */
  static boolean isRow(List<String> cells, int width) {
    return cells.size() == width
        && Dates.isDate(cells.get(1))
        && Fields.isBetween(cells.get(2), 1950, 2200)
        && Fields.isBetween(cells.get(5), 0, 6)
        && Fields.areNumbers(cells, 2, width);
  }

  /** A daily solution stands for the middle of its day. */
  static double epoch(InputRow row) {
    double mjd = Fields.epoch(row, 3, row.integer(3));
    Fields.requireSameTime(row, 3, mjd - (44_244 + 7.0 * row.integer(4) + row.integer(5)), 0);
    return mjd + Fields.NOON;
  }
}
