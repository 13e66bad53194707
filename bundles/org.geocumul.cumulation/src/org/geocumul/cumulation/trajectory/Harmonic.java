package org.geocumul.cumulation.trajectory;

import java.util.List;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;

/** A cosine and a sine of one period, whose phase counts from the reference epoch. */
public record Harmonic(double periodDays, boolean draconitic, double referenceMjd) implements Term {

  public static final int COSINE = 0;
  public static final int SINE = 1;

  @Override
  public List<Unknown> unknowns() {
    return List.of(
        new Unknown("cosine " + periodDays + " d", "mm"),
        new Unknown("sine " + periodDays + " d", "mm"));
  }

  @Override
  public void partials(double mjd, double[] into, int first) {
    SinCos phase = FastMath.sinCos(2 * Math.PI * ((mjd - referenceMjd) / periodDays % 1));
    into[first + COSINE] = phase.cos();
    into[first + SINE] = phase.sin();
  }

  @Override
  public boolean needsDatum() {
    return true;
  }
}
