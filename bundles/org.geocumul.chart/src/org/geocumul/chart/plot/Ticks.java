package org.geocumul.chart.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Chooses round values along an axis. */
final class Ticks {
  private static final double CATEGORY_PITCH = 10.5;

  /** A minor tick has no label. */
  record Tick(double value, String label) {}

  private Ticks() {}

  /** Labelled ticks come about {@code pitch} pixels apart or more. */
  static List<Tick> along(Scale scale, double pitch) {
    double low = scale.axis().value(scale.shown().low());
    double high = scale.axis().value(scale.shown().high());
    double room = Math.max(2.5, scale.pixels() / pitch);
    return switch (scale.axis().kind()) {
      case LINEAR -> linear(low, high, room);
      case COUNT -> even(low, high, Math.max(1, ChartNumbers.roundUp((high - low) / room)));
      case LOG -> logarithmic(low, high, room);
      case TIME -> TimeTicks.between(low, high, scale.pixels());
      case CATEGORY -> categories(scale);
    };
  }

  /** Never fewer than two, since one tick gives no scale. */
  private static List<Tick> linear(double low, double high, double room) {
    double step = ChartNumbers.roundUp((high - low) / room);
    List<Tick> ticks = even(low, high, step);
    return ticks.size() >= 2 ? ticks : even(low, high, ChartNumbers.roundUp(0.4 * step));
  }

  private static List<Tick> even(double low, double high, double step) {
    int decimals = (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
    List<Tick> ticks = new ArrayList<>();
    double first = Math.ceil(low / step - 1e-9);
    for (int i = 0; i <= (high - low) / step + 1 && (first + i) * step <= high + 1e-9 * step; i++) {
      ticks.add(new Tick((first + i) * step, ChartNumbers.fixed((first + i) * step, decimals)));
    }
    return ticks;
  }

  private static List<Tick> logarithmic(double low, double high, double room) {
    double decades = Math.log10(high / low);
    if (decades < 0.9) {
      return linear(low, high, Math.min(room, 5));
    }
    int stride = (int) Math.ceil(decades / room);
    boolean roomy = decades < 2 || 3 * decades <= room;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
      for (int digit = 1; digit <= (stride > 1 ? 1 : 9); digit++) {
        double value = digit * Math.pow(10, power);
        boolean named = digit == 1 ? power % stride == 0 : roomy && (digit == 2 || digit == 5);
        if (value >= low && value <= high) {
          String label =
              Math.abs(power) > 4
                  ? digit + "e" + ChartNumbers.fixed(power, 0)
                  : ChartNumbers.brief(value);
          ticks.add(new Tick(value, named ? label : ""));
        }
      }
    }
    return ticks;
  }

  /** All or none: a name on every third row would be read as belonging to its neighbours too. */
  private static List<Tick> categories(Scale scale) {
    if (scale.pixels() / scale.shown().length() < CATEGORY_PITCH) {
      return List.of();
    }
    List<String> names = scale.axis().categories();
    return IntStream.range(0, names.size())
        .filter(i -> i >= scale.shown().low() && i <= scale.shown().high())
        .mapToObj(i -> new Tick(i, names.get(i)))
        .toList();
  }
}
