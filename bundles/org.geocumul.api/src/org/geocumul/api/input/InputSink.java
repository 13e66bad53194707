package org.geocumul.api.input;

import org.geocumul.api.Discontinuity;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Technique;

/**
 * Receives a file's content. Geocumul implements this, and may add methods.
 *
 * <p>A reader knows stations by code, so it gives the code wherever a value asks for a station's
 * id, with SINEX's point code beside it or an empty one. Geocumul matches them with the network.
 */
public interface InputSink {
  /** Whether the user selected this code. A reader need not keep the others. */
  boolean wants(String code);

  /** Rows may be out of order, repeated or invalid: Geocumul sorts, checks and counts them. */
  void series(StationSeries series);

  void solution(PositionSolution solution);

  /** Coordinates from a catalogue. */
  void station(Station station);

  void discontinuity(Discontinuity discontinuity, String point);

  void exclusion(Exclusion exclusion, String point);

  /**
   * An event of any kind, taken as it is. Its status counts as {@code LISTED}, but for {@code
   * POTENTIAL}; one that is {@code REJECTED} cancels the same potential step of other lists. An id
   * marks it as an earthquake's, unless it starts with {@code common-}.
   */
  default void event(Event event, String point) {
    event.discontinuity().ifPresent(one -> discontinuity(one, point));
    event.exclusion().ifPresent(one -> exclusion(one, point));
  }

  /** A relaxation that starts at the step of its day, and implies one if no list has it. */
  default void relaxation(Event relaxation, String point) {
    event(relaxation, point);
  }

  /** An earthquake of a catalogue. Geocumul gives it an id if it has none. */
  default void earthquake(Earthquake earthquake) {}

  void postSeismic(PostSeismicTerm term, String point);

  /** A position with its velocity, from a multi-year solution. */
  void frameSegment(Station station, ReferenceFrame.Segment segment);

  void noise(SeriesNoise noise);

  /** The name of the file's reference frame. */
  void frame(String name);

  /** How the file's stations were observed. Where nothing says, it was by GNSS. */
  default void technique(Technique technique) {}

  /** How one station was observed, in a file that mixes techniques. */
  default void technique(Station station, Technique technique) {}

  /** Something for {@code inspect} to show, such as the blocks found. */
  void fact(String name, String value);

  /** Geocumul adds the file's name, and the code {@code reader}. */
  void warn(String message);

  /** The same, with the {@linkplain org.geocumul.api.Notice#code code} of its kind. */
  default void warn(String code, String message) {
    warn(message);
  }
}
