package org.geocumul.linalg;

/** Which factor of a product is transposed. */
public enum Factors {
  A_B,
  AT_B,
  A_BT
}
