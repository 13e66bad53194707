package org.geocumul.sinex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import org.geocumul.api.InputException;
import org.geocumul.api.input.PositionSolution;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** Mutated samples give a usable result or our input error. {@code -Dgeocumul.fuzz=N} runs more. */
class SinexFuzzTest {
  private static final String ALPHABET = "0123456789 .-+*%:/EDLUPVX,\té";
  private static final List<String> NUMBERS =
      List.of(
          "0.00000000000000E+00",
          "9.99999999999999E+99",
          "1.00000000000000E-99",
          "1.0000000000000E+300",
          "1.0000000000000E-300",
          "                 NaN",
          "********************",
          "1.00000000000000E+00");

  private static List<String> samples() throws IOException {
    Sample sample = new Sample(5);
    String estimates = Sample.estimates(sample.values, sample.covariance);
    String apriori = Sample.parameters("APRIORI", sample.prior, i -> 0.01);
    String factor =
        Sample.block(
            "SOLUTION/STATISTICS", " VARIANCE FACTOR                 2.00000000000000E+00");
    RealMatrix normal = Sample.inverse(sample.covariance);
    return List.of(
        sample.text(),
        SinexCataloguesTest.LIST,
        SinexCataloguesTest.MODELS,
        SinexCataloguesTest.frame(SinexCataloguesTest.LIST),
        Solutions.text(Solutions.cumulated(1)),
        Sample.file(estimates),
        OldAndHeadlessTest.narrowed(sample.text()),
        sample.text().replace(Sample.HEADER, ""),
        Sample.file(factor, estimates, apriori, Sample.matrix("MATRIX_ESTIMATE U INFO", normal)),
        Sample.file(
            factor,
            estimates,
            apriori,
            Sample.matrix("MATRIX_ESTIMATE L COVA", sample.covariance),
            Sample.matrix("MATRIX_APRIORI L INFO", normal.scalarMultiply(0.1))),
        Sample.file(
            factor,
            estimates,
            apriori,
            Sample.parameters("NORMAL_EQUATION_VECTOR", sample.values.map(value -> 1), i -> 0),
            Sample.matrix("NORMAL_EQUATION_MATRIX L", normal)));
  }

  @Test
  void onlyAResultOrAnInputErrorComesOut() throws IOException {
    List<String> samples = samples();
    int cases = Integer.getInteger("geocumul.fuzz", 3000);
    int refused = 0;
    for (int seed = 0; seed < cases; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      List<String> lines = new ArrayList<>(samples.get(seed % samples.size()).lines().toList());
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        mutate(lines, random);
      }
      try {
        assertUsable(Read.of(String.join("\n", lines)));
      } catch (InputException e) {
        assertEquals(Optional.of("sample.snx"), e.file());
        refused++;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed + ": " + e, e);
      }
    }

    assertTrue(refused > cases / 5 && refused < cases * 4 / 5, refused + " refused");
  }

  private static void assertUsable(Read read) {
    for (PositionSolution solution : read.solutions) {
      assertTrue(Double.isFinite(solution.mjd() + read.values().getNorm()));
      assertTrue(Double.isFinite(read.covariance().getNorm1()));
      assertTrue(new CholeskyDecomposition(read.covariance(), 0, 0).getL().getTrace() > 0);
    }
    read.segments.forEach(
        segment ->
            assertTrue(
                segment.fromMjd() <= segment.toMjd() && Double.isFinite(segment.epochMjd())));
    read.discontinuities.forEach(discontinuity -> assertTrue(Double.isFinite(discontinuity.mjd())));
    read.postSeismic.forEach(term -> assertTrue(Double.isFinite(term.displacementMm(60_000))));
  }

  private static void mutate(List<String> lines, Random random) {
    int row = random.nextInt(lines.size());
    String line = lines.get(row) + " ";
    int at = random.nextInt(line.length());
    char letter = ALPHABET.charAt(random.nextInt(ALPHABET.length()));
    switch (random.nextInt(9)) {
      case 0 -> lines.remove(row);
      case 1 -> lines.add(random.nextInt(lines.size()), line);
      case 2 -> Collections.swap(lines, row, random.nextInt(lines.size()));
      case 3 -> lines.set(row, line.substring(0, at));
      case 4 -> lines.set(row, line.substring(0, at) + letter + line.substring(at));
      case 5 -> lines.set(row, line.substring(0, at) + line.substring(at + 1));
      case 6 ->
          lines.set(
              row,
              Pattern.compile("\\d\\.\\d+E...")
                  .matcher(line)
                  .replaceAll(
                      number ->
                          random.nextBoolean()
                              ? number.group()
                              : NUMBERS.get(random.nextInt(NUMBERS.size()))));
      default -> lines.set(row, line.substring(0, at) + letter + line.substring(at + 1));
    }
  }
}
