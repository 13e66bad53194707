package org.geocumul.api;

import java.util.List;

/**
 * A published frame that gives a stack its datum. Stations carry the ids that they have in the
 * network.
 */
public record ReferenceFrame(
    String name, List<Segment> segments, List<PostSeismicTerm> postSeismic) {
  public ReferenceFrame {
    segments = List.copyOf(segments);
    postSeismic = List.copyOf(postSeismic);
  }

  /**
   * A station's linear motion while one solution number holds.
   *
   * @param fromMjd the start of validity; an open bound is infinite
   * @param velocityMmYr on the station's local axes; absent if the frame gives none
   */
  public record Segment(
      String station,
      double fromMjd,
      double toMjd,
      double epochMjd,
      Ecef position,
      Enu velocityMmYr) {}
}
