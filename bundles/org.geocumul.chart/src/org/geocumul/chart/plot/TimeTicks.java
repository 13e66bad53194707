package org.geocumul.chart.plot;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.Mjd;
import org.geocumul.table.Numbers;

/** Ticks at the starts of years, months, days or hours. */
final class TimeTicks {
  private static final double DAYS_PER_MONTH = Mjd.DAYS_PER_YEAR / 12;

  private TimeTicks() {}

  static List<Ticks.Tick> between(double fromMjd, double toMjd, double pixels) {
    double daysPerPixel = (toMjd - fromMjd) / Math.max(150, pixels);
    double months = 66 * daysPerPixel / DAYS_PER_MONTH;
    if (months > 6) {
      double years = Math.max(1, ChartNumbers.roundUp(44 * daysPerPixel / Mjd.DAYS_PER_YEAR));
      return months(fromMjd, toMjd, 12 * (int) years);
    }
    if (months > 0.4) {
      return months(fromMjd, toMjd, months > 3 ? 6 : (int) Math.ceil(months));
    }
    double days = 84 * daysPerPixel;
    double step = days > 0.2 ? Math.max(1, ChartNumbers.roundUp(days)) : 0.25;
    List<Ticks.Tick> ticks = new ArrayList<>();
    for (double mjd = Math.ceil(fromMjd / step) * step; mjd <= toMjd; mjd += step) {
      String time = Mjd.toDateTime(mjd).toLocalTime().toString();
      ticks.add(new Ticks.Tick(mjd, mjd == Math.floor(mjd) ? Numbers.date(mjd) : time));
    }
    return ticks;
  }

  private static List<Ticks.Tick> months(double fromMjd, double toMjd, int step) {
    int minor = step <= 12 ? step : step <= 120 ? 12 : step;
    int first = Math.floorDiv(12 * Mjd.toDate(fromMjd).getYear(), minor) * minor;
    List<Ticks.Tick> ticks = new ArrayList<>();
    for (int month = first; startOf(month) <= toMjd; month += minor) {
      double mjd = startOf(month);
      if (mjd >= fromMjd) {
        String date = Numbers.date(mjd);
        String label = date.substring(0, date.length() - (step < 12 ? 3 : 6));
        ticks.add(new Ticks.Tick(mjd, month % step == 0 ? label : ""));
      }
    }
    return ticks;
  }

  private static double startOf(int month) {
    return Mjd.startOf(LocalDate.of(Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1, 1));
  }
}
