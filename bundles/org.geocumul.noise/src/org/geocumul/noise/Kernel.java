package org.geocumul.noise;

/** How a correlation falls from 1 with distance. */
@FunctionalInterface
public interface Kernel {
  Kernel EXPONENTIAL = x -> Math.exp(-x);

  Kernel GAUSSIAN = x -> Math.exp(-x * x);

  /** Of smoothness 3/2, between the other two. */
  Kernel MATERN = x -> (1 + Math.sqrt(3) * x) * Math.exp(-Math.sqrt(3) * x);

  double at(double distanceOverRange);

  /** By its name in a setting: exponential, gaussian or matern. */
  static Kernel named(String name) {
    return switch (name) {
      case "exponential" -> EXPONENTIAL;
      case "gaussian" -> GAUSSIAN;
      case "matern" -> MATERN;
      default -> throw new IllegalArgumentException("No kernel is named '" + name + "'");
    };
  }
}
