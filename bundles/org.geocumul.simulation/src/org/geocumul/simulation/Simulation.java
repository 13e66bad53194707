package org.geocumul.simulation;

import java.time.LocalDate;
import java.util.List;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Period;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.random.RandomGenerator;

/**
 * The recipe of a simulated network. The defaults are 8 regional stations, weekly over 6 years,
 * complete and unbroken, with seasonal terms and AR(1) noise that is correlated in space. Each part
 * has its own random stream, so one option leaves the draws of the others alone.
 */
public final class Simulation {
  public static final int MAX_STATIONS = 8000;
  public static final int MAX_YEARS = 40;
  public static final String FRAME = "SIMULATED";
  private static final double START_MJD = Mjd.startOf(LocalDate.of(2005, 1, 2));

  private final long seed;
  int stations = 8;
  Region region = Region.REGIONAL;

  double years = 6;
  int stepDays = 7;
  boolean verticalOnly;
  List<Period> periods = List.of(Period.ANNUAL, Period.SEMIANNUAL);
  double missingShare;
  double longGapsPerStation;
  double lateShare;
  int shortCount;
  double shortYears;
  double listedOffsets;
  double unlistedOffsets;

  double velocityBreaks;
  int earthquakes;
  Aftermath aftermath = Aftermath.MIXED;
  double snowShare;
  double failingShare;
  double velocityChangeShare;
  double acceleratingShare;
  boolean loading;
  double outlierShare;
  Enu formalSigmaMm = new Enu(1, 1, 3);
  double sigmaSpread;
  double whiteScale = 1;
  List<ColouredNoise> coloured =
      List.of(new ColouredNoise.Autoregressive(new Enu(1.2, 1.2, 3.5), 20));
  double amplitudeSpread;
  int walkers;
  Enu walkAmplitude = new Enu(0, 0, 0);
  SpatialKernel horizontalKernel = new SpatialKernel(0.7, 17);
  SpatialKernel verticalKernel = new SpatialKernel(0.85, 14);
  SpatialKernel whiteKernel = SpatialKernel.NONE;
  boolean fullCovariance;
  double frameShiftMm;

  private Simulation(long seed) {
    this.seed = seed;
  }

  public static Simulation seeded(long seed) {
    return new Simulation(seed);
  }

  /** They are named S000, S001 and so on. */
  public Simulation stations(int count) {
    stations = count;
    return this;
  }

  public Simulation region(Region value) {
    region = value;
    return this;
  }

  /** From Sunday 2 January 2005. */
  public Simulation years(double value) {
    years = value;
    return this;
  }

  /** At noon, instead of in the middle of each GPS week. */
  public Simulation daily() {
    stepDays = 1;
    return this;
  }

  public Simulation verticalOnly() {
    verticalOnly = true;
    return this;
  }

  public Simulation periods(List<Period> value) {
    periods = List.copyOf(value);
    return this;
  }

  /** Drops a share of the epochs one by one, and stretches of 2 to 10% of the span. */
  public Simulation gaps(double share, double longOnesPerStation) {
    missingShare = share;
    longGapsPerStation = longOnesPerStation;
    return this;
  }

  /** This share of the stations starts at some time in the first half of the span. */
  public Simulation lateStarts(double share) {
    lateShare = share;
    return this;
  }

  /** The last stations observe for so many years only, somewhere in the span. */
  public Simulation shortSeries(int count, double lengthYears) {
    shortCount = count;
    shortYears = lengthYears;
    return this;
  }

  /** The mean numbers for a station. The network's discontinuities have the listed ones only. */
  public Simulation offsets(double listed, double unlisted) {
    listedOffsets = listed;
    unlistedOffsets = unlisted;
    return this;
  }

  /** The mean number for a station. They are listed, and leave the path continuous. */
  public Simulation velocityBreaks(double perStation) {
    velocityBreaks = perStation;
    return this;
  }

  /**
   * The first is of magnitude 7.9 to 8.6, in the middle half of the span, and the others of 6.8 to
   * 7.9. Their steps are not listed.
   */
  public Simulation earthquakes(int count, Aftermath shape) {
    earthquakes = count;
    aftermath = shape;
    return this;
  }

  /** This share of the stations has snow on its antenna, for some weeks of most winters. */
  public Simulation snow(double share) {
    snowShare = share;
    return this;
  }

  /** At this share of the stations, months of growing drift and scatter end with a step. */
  public Simulation failingAntennas(double share) {
    failingShare = share;
    return this;
  }

  /** This share of the stations has one change of velocity that is not listed. */
  public Simulation velocityChanges(double share) {
    velocityChangeShare = share;
    return this;
  }

  /** This share of the stations accelerates. Their true velocities hold at the reference epoch. */
  public Simulation accelerations(double share) {
    acceleratingShare = share;
    return this;
  }

  /** Adds displacements by air and water, whose series are part of the truth. */
  public Simulation loading() {
    loading = true;
    return this;
  }

  /** This share of the epochs is off by 20 to 50 typical formal sigmas in one component. */
  public Simulation outliers(double share) {
    outlierShare = share;
    return this;
  }

  /** The white noise is {@code scale} (β) times the formal sigmas. */
  public Simulation white(Enu sigmaMm, double scale) {
    formalSigmaMm = sigmaMm;
    whiteScale = scale;
    return this;
  }

  /** The standard deviation of the logarithm of the formal sigmas, from epoch to epoch. */
  public Simulation sigmaSpread(double value) {
    sigmaSpread = value;
    return this;
  }

  /** Independent parts that are added; none for white noise alone. */
  public Simulation coloured(ColouredNoise... parts) {
    coloured = List.of(parts);
    return this;
  }

  /** The first stations each get a random walk of their own, in mm/√yr. */
  public Simulation walkers(int count, Enu amplitude) {
    walkers = count;
    walkAmplitude = amplitude;
    return this;
  }

  /** The standard deviation of the logarithm of the coloured amplitude, between stations. */
  public Simulation amplitudeSpread(double value) {
    amplitudeSpread = value;
    return this;
  }

  /** Those of the coloured noise. */
  public Simulation kernels(SpatialKernel horizontal, SpatialKernel vertical) {
    horizontalKernel = horizontal;
    verticalKernel = vertical;
    return this;
  }

  public Simulation whiteKernel(SpatialKernel value) {
    whiteKernel = value;
    return this;
  }

  /**
   * Gives each epoch an input solution whose matrix is the white noise's, but for β: correlated
   * between components, and between stations by the white kernel, which gets a default here.
   */
  public Simulation fullCovariance() {
    fullCovariance = true;
    if (whiteKernel.share() == 0) {
      whiteKernel = new SpatialKernel(0.4, 20);
    }
    return this;
  }

  /**
   * Puts each epoch's input solution in its own frame: each of the seven parameters moves the
   * Earth's surface by about this much. Their series have no mean, trend or periodic part, and the
   * network has no net periodic motion, so both kinds of datum give the true frame.
   */
  public Simulation shiftingFrames(double sigmaMm) {
    frameShiftMm = sigmaMm;
    return this;
  }

  public SimulatedNetwork build() {
    if (stations < 1 || stations > MAX_STATIONS) {
      throw new InputException(
          "A simulated network has 1 to " + MAX_STATIONS + " stations, not " + stations + ".");
    }
    if (!(years <= MAX_YEARS) || epochs() < 1) {
      throw new InputException(
          "A simulation spans from one epoch to " + MAX_YEARS + " years, not " + years + " years.");
    }
    if (verticalOnly && (fullCovariance || frameShiftMm > 0)) {
      throw new InputException("Input solutions have all three components, not the vertical only.");
    }
    return new Simulator(this).simulate();
  }

  /** Whether anything but steps, listed changes of velocity and outliers may disturb a series. */
  boolean isEventful() {
    return earthquakes > 0
        || loading
        || snowShare + failingShare + velocityChangeShare + acceleratingShare > 0;
  }

  int epochs() {
    return epochsIn(years);
  }

  int epochsIn(double spanYears) {
    return (int) Math.round(spanYears * Mjd.DAYS_PER_YEAR / stepDays);
  }

  double mjd(int epoch) {
    return START_MJD + stepDays * (epoch + 0.5);
  }

  double referenceMjd() {
    return Math.floor((mjd(0) + mjd(epochs() - 1)) / 2);
  }

  RandomGenerator stream(String purpose) {
    return new MersenneTwister(new int[] {(int) (seed >>> 32), (int) seed, purpose.hashCode()});
  }
}
