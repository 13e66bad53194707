package org.geocumul.input.text;

/**
 * How much text one file may hold.
 *
 * @param lineBytes the longest line, in UTF-8
 * @param totalBytes the largest size after decompression
 */
public record Limits(int lineBytes, long totalBytes) {
  /** 1 MiB and 16 GiB. A SINEX file of 10,000 stations with its matrix has 12 GB. */
  public static final Limits DEFAULT = new Limits(1 << 20, 16L << 30);
}
