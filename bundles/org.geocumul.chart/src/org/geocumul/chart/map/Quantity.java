package org.geocumul.chart.map;

import java.util.Locale;

/** What a map's arrows and discs stand for. */
public enum Quantity {
  VELOCITY("Velocity", "mm/yr", "speed", 2),
  DISPLACEMENT("Displacement", "mm", "length", 1);

  final String title;
  final String unit;

  /** The word for an arrow's size. */
  final String magnitude;

  final int decimals;

  Quantity(String title, String unit, String magnitude, int decimals) {
    this.title = title;
    this.unit = unit;
    this.magnitude = magnitude;
    this.decimals = decimals;
  }

  String noun() {
    return title.toLowerCase(Locale.ROOT);
  }
}
