package org.geocumul.chart.plot;

import java.util.List;

/** What an axis measures. Category i lies at the value i, and the first is at the left or top. */
public record Axis(Kind kind, String label, List<String> categories) {
  public static final Axis TIME = new Axis(Kind.TIME, "", List.of());

  /** How values are spaced and named. */
  public enum Kind {
    LINEAR,
    /** From zero, with whole ticks. */
    COUNT,
    LOG,
    TIME,
    CATEGORY
  }

  public static Axis linear(String label) {
    return new Axis(Kind.LINEAR, label, List.of());
  }

  public static Axis count(String label) {
    return new Axis(Kind.COUNT, label, List.of());
  }

  public static Axis log(String label) {
    return new Axis(Kind.LOG, label, List.of());
  }

  public static Axis categories(List<String> names) {
    return new Axis(Kind.CATEGORY, "", List.copyOf(names));
  }

  /** The coordinate in which the axis is even; not finite for a value that it cannot show. */
  public double level(double value) {
    return kind == Kind.LOG ? Math.log10(value) : value;
  }

  public double value(double level) {
    return kind == Kind.LOG ? Math.pow(10, level) : level;
  }

  boolean isCategorical() {
    return kind == Kind.CATEGORY;
  }
}
