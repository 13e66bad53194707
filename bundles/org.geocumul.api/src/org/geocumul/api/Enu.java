package org.geocumul.api;

/** A value on each local axis, in the unit that its holder names; NaN for an absent component. */
public record Enu(double east, double north, double up) {
  public static final Enu ABSENT = new Enu(Double.NaN, Double.NaN, Double.NaN);

  public double get(Component component) {
    return switch (component) {
      case EAST -> east;
      case NORTH -> north;
      case UP -> up;
    };
  }
}
