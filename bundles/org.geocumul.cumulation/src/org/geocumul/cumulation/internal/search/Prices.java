package org.geocumul.cumulation.internal.search;

import org.geocumul.api.Mjd;
import org.geocumul.cumulation.internal.station.Scan;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/**
 * The drop in χ² that each kind of event must bring. It is the one that noise alone reaches with a
 * stated chance, shared among the places where such an event was sought.
 *
 * @param components how many the station has: the degrees of freedom of an event
 * @param step one at any date
 * @param stretch one of any date and length
 * @param adjoining a stretch with one end given, by a listed step or by another stretch
 * @param relaxation one after an earthquake, of any shape and time
 * @param potential a step that a catalogue suggests, or one neighbour
 * @param faint a step of an event that only stations further off have
 */
record Prices(
    int components,
    double step,
    double stretch,
    double adjoining,
    double relaxation,
    double potential,
    double faint) {
  private static final double FALSE_ALARM = 0.005;

  /** Slow signals resemble the slow noise that is known least well. */
  private static final double SLOW_FACTOR = 2;

  /** About so many slow signals of a kind differ enough to count: shapes, times or dates. */
  private static final int SLOW_SIGNALS = 8;

  /** A shorter velocity rests on too few seasons to be split off lightly. */
  private static final double SOUND_VELOCITY_DAYS = 2.5 * Mjd.DAYS_PER_YEAR;

  /** Real velocities differ between spans by up to 1.6 times their sigmas, and χ² by its square. */
  private static final double VELOCITY_FACTOR = 2.5;

  static Prices of(StationWeeks weeks) {
    int freedom = weeks.seriesCount();
    return new Prices(
        freedom,
        level(freedom, FALSE_ALARM / weeks.size()),
        level(freedom, FALSE_ALARM / weeks.size() / Scan.LONGEST_BOX),
        level(freedom, FALSE_ALARM / Scan.LONGEST_BOX),
        level(freedom, FALSE_ALARM / SLOW_SIGNALS),
        level(freedom, 2 * FALSE_ALARM),
        level(freedom, FALSE_ALARM / 5));
  }

  /** The χ² that is exceeded with a chance. */
  static double level(int freedom, double chance) {
    return new ChiSquaredDistribution(freedom).inverseCumulativeProbability(1 - chance);
  }

  /**
   * Akaike's: for an event that is as likely there as not, where leaving it out has its own cost.
   */
  double expected() {
    return 2.0 * components;
  }

  /** By the shorter of the two velocities that it makes. */
  double velocityChange(double shorterDays) {
    return (shorterDays < SOUND_VELOCITY_DAYS ? SLOW_FACTOR : 1) * VELOCITY_FACTOR * relaxation;
  }

  /** Of a drift, and of a relaxation after a step that is not known as an earthquake. */
  double slow() {
    return SLOW_FACTOR * relaxation;
  }
}
