package org.geocumul.cumulation.internal.prepare;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geocumul.api.Component;
import org.geocumul.api.Network;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.ReferenceFrame;

/** The known post-seismic motion of a network's stations. */
public final class PostSeismic {
  private final Map<String, List<PostSeismicTerm>> byStation = new TreeMap<>();

  /** A reference frame's own models apply to the stations for which the user gave none. */
  PostSeismic(Network network) {
    network.reference().ifPresent(frame -> byStation.putAll(group(frame.postSeismic())));
    byStation.putAll(group(network.postSeismic()));
  }

  public List<PostSeismicTerm> termsOf(String station) {
    return byStation.getOrDefault(station, List.of());
  }

  public double displacementMm(String station, Component component, double mjd) {
    double sum = 0;
    for (PostSeismicTerm term : termsOf(station)) {
      sum += term.component() == component ? term.displacementMm(mjd) : 0;
    }
    return sum;
  }

  Network subtractFrom(Network network) {
    Network corrected =
        network
            .withPostSeismic(List.of())
            .withSeries(
                network.series().stream()
                    .map(
                        series ->
                            SeriesRows.withValues(
                                series,
                                (row, component) ->
                                    series.displacementMm(row, component)
                                        - displacementMm(
                                            series.station().id(), component, series.mjd(row))))
                    .filter(series -> series.size() > 0)
                    .toList());
    return network
        .reference()
        .map(
            frame ->
                corrected.withReference(
                    new ReferenceFrame(frame.name(), frame.segments(), List.of())))
        .orElse(corrected);
  }

  private static Map<String, List<PostSeismicTerm>> group(List<PostSeismicTerm> terms) {
    return terms.stream().distinct().collect(Collectors.groupingBy(PostSeismicTerm::station));
  }
}
