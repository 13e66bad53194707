package org.geocumul.simulation;

import java.util.function.ToDoubleFunction;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;

/** Builds local vectors component by component. */
final class Vectors {
  private Vectors() {}

  static Enu of(ToDoubleFunction<Component> value) {
    return new Enu(
        value.applyAsDouble(Component.EAST),
        value.applyAsDouble(Component.NORTH),
        value.applyAsDouble(Component.UP));
  }

  static double length(Enu value) {
    return Math.hypot(Math.hypot(value.east(), value.north()), value.up());
  }

  /** The factor by which GNSS signals and errors on this axis exceed horizontal ones. */
  static double weight(Component component) {
    return component.isHorizontal() ? 1 : 2;
  }
}
