package org.geocumul.linalg;

/** Where a lower triangular factor L divides a matrix X. */
public enum Division {
  /** L⁻¹ X. */
  LEFT,
  /** L′⁻¹ X. */
  LEFT_TRANSPOSED,
  /** X L⁻¹. */
  RIGHT,
  /** X L′⁻¹. */
  RIGHT_TRANSPOSED;

  boolean isLeft() {
    return this == LEFT || this == LEFT_TRANSPOSED;
  }

  boolean isTransposed() {
    return this == LEFT_TRANSPOSED || this == RIGHT_TRANSPOSED;
  }
}
