package org.geocumul.cumulation.internal.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.api.Component;
import org.geocumul.api.Settings;
import org.geocumul.api.model.Correlation;
import org.geocumul.api.model.Layer;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.prepared.SampledStation;

/**
 * A network cut into the smallest subnetworks that its noise, its settings and its ties allow.
 *
 * @param isApproximate whether some are neighbourhoods that leave out stations they are linked to
 */
public record Partition(List<Subnetwork> subnetworks, boolean isApproximate) {
  /** Tells, for two indices of a list of series, whether their noise is correlated. */
  public interface Links {
    Linked among(List<PreparedSeries> series);
  }

  /** A symmetric relation between indices. */
  public interface Linked {
    boolean test(int first, int second);
  }

  public static Links linksOf(PreparedNetwork network, FittedNoise noise) {
    boolean fullCovariance = network.hasFullCovariance();
    Optional<Correlation> white = noise.model().white().correlation();
    return series -> {
      int[] places = series.stream().mapToInt(noise::placeOf).toArray();
      return (a, b) -> {
        for (Layer layer : noise.model().layers()) {
          if (layer.covarianceMm2(places[a], places[b]) != 0) {
            return true;
          }
        }
        return white.isPresent()
            ? white.get().get(places[a], places[b]) != 0
            : fullCovariance || series.get(a).sampled().equals(series.get(b).sampled());
      };
    };
  }

  public static Partition of(PreparedNetwork network, Ties ties, Links links) {
    List<List<PreparedSeries>> exact = split(network.series(), network.settings(), ties, links);
    int size = network.settings().neighbourhood();
    if (size == 0
        || exact.stream()
            .allMatch(
                series ->
                    series.stream().map(PreparedSeries::sampled).distinct().count() <= size)) {
      return new Partition(
          exact.stream().map(series -> Subnetwork.of(network, series, one -> true)).toList(),
          false);
    }
    List<Subnetwork> subnetworks = new ArrayList<>();
    for (Neighbourhoods.Group group : Neighbourhoods.of(ties.sites(), size)) {
      Set<SampledStation> core =
          group.core().stream().map(PreparedStation::sampled).collect(Collectors.toSet());
      List<PreparedSeries> members =
          group.members().stream()
              .sorted(Comparator.comparing(PreparedStation::id))
              .flatMap(station -> station.series().stream())
              .toList();
      split(members, network.settings(), ties, links).stream()
          .map(series -> Subnetwork.of(network, series, one -> core.contains(one.sampled())))
          .filter(subnet -> !subnet.wanted().isEmpty())
          .forEach(subnetworks::add);
    }
    return new Partition(List.copyOf(subnetworks), true);
  }

  private static List<List<PreparedSeries>> split(
      List<PreparedSeries> series, Settings settings, Ties ties, Links links) {
    if (settings.helmert() != Settings.Helmert.NONE) {
      return List.of(series);
    }
    boolean joint = settings.components() == Settings.Components.JOINT;
    Linked linked = links.among(series);
    int[] sites = series.stream().mapToInt(ties::siteOf).toArray();
    DisjointSets sets = new DisjointSets(series.size());
    for (int a = 0; a < series.size(); a++) {
      Component first = series.get(a).component();
      for (int b = 0; b < a; b++) {
        Component second = series.get(b).component();
        boolean together = joint || first.isHorizontal() == second.isHorizontal();
        if (together
            && !sets.areJoined(a, b)
            && ((sites[a] == sites[b] && first == second) || linked.test(a, b))) {
          sets.join(a, b);
        }
      }
    }
    return sets.groups(series);
  }
}
