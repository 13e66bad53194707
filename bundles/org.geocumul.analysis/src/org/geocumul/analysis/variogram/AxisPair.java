package org.geocumul.analysis.variogram;

import java.util.Locale;

/** Two of the great-circle axes u, v and h: one at each station of a pair. */
enum AxisPair {
  UU(0, 0),
  VV(1, 1),
  HH(2, 2),
  UV(0, 1),
  UH(0, 2),
  VH(1, 2);

  static final int VERTICAL = 2;

  private final int first;
  private final int second;

  AxisPair(int first, int second) {
    this.first = first;
    this.second = second;
  }

  int first() {
    return first;
  }

  int second() {
    return second;
  }

  boolean isCross() {
    return first != second;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
