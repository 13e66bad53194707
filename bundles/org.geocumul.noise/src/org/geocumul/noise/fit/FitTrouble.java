package org.geocumul.noise.fit;

import java.util.Locale;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning.Level;

/**
 * Why a series' noise is not simply its own estimate, and what is used instead.
 *
 * @param remark continues "The up series …", and is kept with the series' noise
 */
record FitTrouble(String code, Level level, String remark) {
  static final FitTrouble NONE = new FitTrouble("", Level.NOTE, "");

  static final FitTrouble NOT_IN_FILE =
      caution("not-in-noise-file", "is not in the noise file; its noise is estimated");
  static final FitTrouble TAU_NOT_CONVERGED =
      caution(
          "tau-not-converged",
          "has a correlation time whose search did not converge; the network's is used");
  static final FitTrouble TAU_ON_BOUND =
      caution(
          "tau-on-bound",
          "has a correlation time on a bound of the search; the network's median is used");
  static final FitTrouble INDEX_UNDETERMINED =
      caution(
          "index-undetermined",
          "does not determine its spectral index; that of flicker noise, 1, is used");
  static final FitTrouble INDEX_ON_BOUND =
      caution(
          "index-on-bound",
          "has a spectral index on the bound of 2, which is used; look for an unlisted step or a"
              + " transient");
  static final FitTrouble NO_WALK = caution("no-random-walk", "shows no random walk; none is used");
  static final FitTrouble WALK_ALONE =
      caution(
          "random-walk-alone",
          "shows a random walk and no power law beside it; the bound of their ratio is used");
  static final FitTrouble NETWORK_WALK_ALONE =
      caution(
          WALK_ALONE.code(),
          "takes the network's random walk, which is on the bound of its ratio to the flicker noise;"
              + " look for an unlisted earthquake, or for loading by water");
  static final FitTrouble WALKS =
      caution(
          "station-walks",
          "wanders more than its neighbours do, and its sigmas are widened for that; look for an"
              + " unlisted step, a change of velocity or an unsteady monument");

  private static final String NO_NOISE =
      "has too few values, or too exact a fit, to show its noise; ";
  static final FitTrouble BORROWED =
      caution("noise-borrowed", NO_NOISE + "the network's median amplitudes are used");
  static final FitTrouble GUESSED =
      caution(
          "noise-guessed",
          NO_NOISE
              + "its formal errors are used, with as much coloured noise, so its sigmas are a guess");

  /** Ordinary in weekly means, and harmless: the coloured noise decides the sigmas. */
  static FitTrouble noWhiteNoise(boolean byNetwork) {
    return note("no-white-noise", unmeasured("white", byNetwork));
  }

  static FitTrouble noColouredNoise(boolean byNetwork) {
    return caution("no-coloured-noise", unmeasured("coloured", byNetwork));
  }

  static FitTrouble givenTauReplaced(double givenDays, double commonDays) {
    return caution(
        "noise-file-tau",
        String.format(
            Locale.ROOT,
            "was given a correlation time of %.4g days, but the model shares one between series:"
                + " the file's median, %.4g days, is used",
            givenDays,
            commonDays));
  }

  boolean isNone() {
    return equals(NONE);
  }

  /** Both in one remark, with the code and level of the graver, or else of this one. */
  FitTrouble and(FitTrouble next) {
    if (isNone() || next.isNone()) {
      return isNone() ? next : this;
    }
    FitTrouble graver = next.level.compareTo(level) > 0 ? next : this;
    return new FitTrouble(graver.code, graver.level, remark + "; it also " + next.remark);
  }

  Notice of(CachedSeries series) {
    String message = "The " + series.component().label() + " series " + remark + ".";
    return new Notice(code, level, series.station(), message);
  }

  private static String unmeasured(String kind, boolean byNetwork) {
    return "shows no "
        + kind
        + " noise that can be measured; the mean of the amplitudes that it allows is used"
        + (byNetwork ? ", weighted by the network's" : "");
  }

  private static FitTrouble note(String code, String remark) {
    return new FitTrouble(code, Level.NOTE, remark);
  }

  private static FitTrouble caution(String code, String remark) {
    return new FitTrouble(code, Level.CAUTION, remark);
  }
}
