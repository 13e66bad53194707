package org.geocumul.linalg;

import java.util.Optional;

/**
 * Chooses the back end: OpenBLAS, unless it does not load or {@code -Dgeocumul.blas=hipparchus} is
 * set.
 */
public final class LinearAlgebra {
  public static final String PROPERTY = "geocumul.blas";
  private static final Backend PURE_JAVA = new HipparchusBackend();

  private LinearAlgebra() {}

  public static String name() {
    return backend().name();
  }

  public static boolean isNative() {
    return !backend().equals(PURE_JAVA);
  }

  /** What to tell the user when the work will be slow. */
  public static Optional<String> fallbackWarning() {
    if (isNative()) {
      return Optional.empty();
    }
    String cause = isForced() ? "OpenBLAS was turned off by " + PROPERTY : Native.LOADED.failure();
    return Optional.of(
        cause + ". Hipparchus gives the same results, far more slowly on a large network.");
  }

  static Backend backend() {
    return isForced() ? PURE_JAVA : Native.LOADED.backend();
  }

  /** JavaCPP's own message names the last place that it tried; the system's says what is wrong. */
  static String explain(Throwable failure) {
    Throwable first = failure;
    while (first.getCause() != null) {
      first = first.getCause();
    }
    return String.valueOf(first.getMessage()).contains("libgfortran")
        ? "OpenBLAS did not load, as this system lacks GCC's Fortran run-time library: install"
            + " libgfortran5, or your system's package of libgfortran"
        : "OpenBLAS did not load (" + first.getMessage() + ")";
  }

  private static boolean isForced() {
    return "hipparchus".equalsIgnoreCase(System.getProperty(PROPERTY));
  }

  /** Loads at first use. */
  private record Native(Backend backend, String failure) {
    static final Native LOADED = load();

    private static Native load() {
      try {
        return new Native(new OpenBlasBackend(), "");
      } catch (LinkageError | RuntimeException failure) {
        return new Native(PURE_JAVA, explain(failure));
      }
    }
  }
}
