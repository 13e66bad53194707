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
    String cause =
        isForced()
            ? "OpenBLAS was turned off by " + PROPERTY
            : "OpenBLAS did not load (" + Native.LOADED.failure() + ")";
    return Optional.of(
        cause + ". Hipparchus gives the same results, far more slowly on a large network.");
  }

  static Backend backend() {
    return isForced() ? PURE_JAVA : Native.LOADED.backend();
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
        Throwable cause =
            failure.getMessage() == null && failure.getCause() != null
                ? failure.getCause()
                : failure;
        return new Native(PURE_JAVA, String.valueOf(cause.getMessage()));
      }
    }
  }
}
