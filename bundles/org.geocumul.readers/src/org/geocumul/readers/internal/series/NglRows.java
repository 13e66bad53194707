package org.geocumul.readers.internal.series;

import java.util.List;
import org.geocumul.input.text.Dates;
import org.geocumul.input.text.InputRow;
import org.geocumul.readers.internal.fields.Fields;

/** What NGL's tenv and tenv3 share: station, date, year, MJD, GPS week and day, in this order. */
final class NglRows {

  private NglRows() {}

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
