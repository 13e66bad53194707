package org.geocumul.cumulation.prepared;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geocumul.api.Component;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.StationSeries;

/** The known post-seismic motion of a network's stations. */
public final class PostSeismic {
  private final Map<String, List<PostSeismicTerm>> byStation = new TreeMap<>();
  private final Map<String, List<PostSeismicTerm>> ofReference;

  /** A reference frame's own models apply to the stations for which the user gave none. */
  public PostSeismic(Network network) {
    ofReference = group(network.reference().map(ReferenceFrame::postSeismic).orElse(List.of()));
    byStation.putAll(ofReference);
    byStation.putAll(group(network.postSeismic()));
  }

  public List<PostSeismicTerm> termsOf(String station) {
    return byStation.getOrDefault(station, List.of());
  }

  /**
   * Whether the reference frame has a model of the station that, to 0.1 mm over 20 years, is not
   * the one in use.
   */
  public boolean differsFromReference(String station) {
    List<PostSeismicTerm> theirs = ofReference.getOrDefault(station, List.of());
    for (PostSeismicTerm term : theirs) {
      for (double years : new double[] {0.1, 1, 20}) {
        double mjd = term.eventMjd() + years * Mjd.DAYS_PER_YEAR;
        if (Arrays.stream(Component.values())
            .anyMatch(
                one -> Math.abs(sum(theirs, one, mjd) - displacementMm(station, one, mjd)) > 0.1)) {
          return true;
        }
      }
    }
    return false;
  }

  public double displacementMm(String station, Component component, double mjd) {
    return sum(termsOf(station), component, mjd);
  }

  private static double sum(List<PostSeismicTerm> terms, Component component, double mjd) {
    double sum = 0;
    for (PostSeismicTerm term : terms) {
      sum += term.component() == component ? term.displacementMm(mjd) : 0;
    }
    return sum;
  }

  public Network subtractFrom(Network network) {
    Network corrected = SeriesRows.withValues(network.withPostSeismic(List.of()), this::subtracted);
    return network
        .reference()
        .map(
            frame ->
                corrected.withReference(
                    new ReferenceFrame(frame.name(), frame.segments(), List.of())))
        .orElse(corrected);
  }

  private SeriesRows.Values subtracted(StationSeries series) {
    List<PostSeismicTerm> terms = termsOf(series.station().id());
    return (row, component) ->
        series.displacementMm(row, component) - sum(terms, component, series.mjd(row));
  }

  private static Map<String, List<PostSeismicTerm>> group(List<PostSeismicTerm> terms) {
    return terms.stream().distinct().collect(Collectors.groupingBy(PostSeismicTerm::station));
  }
}
