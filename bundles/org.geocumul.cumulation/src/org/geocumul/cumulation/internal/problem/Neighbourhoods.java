package org.geocumul.cumulation.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Ecef;
import org.geocumul.api.InputException;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.frames.Grs80;

/** Overlapping groups of nearby stations. Each station is in the core of exactly one. */
final class Neighbourhoods {
  /** The core is at most this share of a group. */
  private static final double CORE_SHARE = 0.3;

  /** Distances well under this make little difference to what two stations share. */
  private static final double NEAR_METRES = 300e3;

  /** The members include the core. */
  record Group(List<PreparedStation> core, List<PreparedStation> members) {}

  /** Stations that stay together, with the epochs at which any is observed. */
  private record Site(List<PreparedStation> stations, Ecef position, BitSet epochs) {}

  private Neighbourhoods() {}

  static List<Group> of(List<List<PreparedStation>> tied, int size) {
    if (!tied.get(0).get(0).station().isLocated()) {
      throw new InputException(
          "--neighbourhood needs the stations' coordinates. Give them with --stations.");
    }
    List<Site> sites = tied.stream().map(Neighbourhoods::site).toList();
    List<List<Site>> cores = new ArrayList<>();
    bisect(
        sites, (int) Math.ceil(sites.size() / Math.max(1, Math.floor(CORE_SHARE * size))), cores);
    return cores.stream()
        .map(core -> new Group(stationsOf(core), stationsOf(surround(core, sites, size))))
        .toList();
  }

  private static Site site(List<PreparedStation> stations) {
    BitSet epochs = new BitSet();
    stations.stream()
        .flatMap(station -> station.series().stream())
        .forEach(series -> Arrays.stream(series.epochs()).forEach(epochs::set));
    return new Site(stations, Grs80.position(stations.get(0).station()), epochs);
  }

  /** Cuts across the axis along which the sites spread most, into cores of equal size. */
  private static void bisect(List<Site> sites, int count, List<List<Site>> cores) {
    if (count == 1) {
      cores.add(sites);
      return;
    }
    List<ToDoubleFunction<Site>> axes =
        List.of(
            site -> site.position.xMetres(),
            site -> site.position.yMetres(),
            site -> site.position.zMetres());
    ToDoubleFunction<Site> widest =
        Collections.max(
            axes,
            Comparator.comparingDouble(
                axis ->
                    sites.stream().mapToDouble(axis).max().orElseThrow()
                        - sites.stream().mapToDouble(axis).min().orElseThrow()));
    List<Site> sorted = sites.stream().sorted(Comparator.comparingDouble(widest)).toList();
    int cut = (int) ((long) sorted.size() * (count / 2) / count);
    bisect(sorted.subList(0, cut), count / 2, cores);
    bisect(sorted.subList(cut, sorted.size()), count - count / 2, cores);
  }

  /** Each site of the core in turn, the shortest first, picks the one that would help it most. */
  private static List<Site> surround(List<Site> core, List<Site> all, int size) {
    Set<Site> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
    chosen.addAll(core);
    List<Site> members = new ArrayList<>(core);
    List<Iterator<Site>> wishes =
        core.stream()
            .sorted(Comparator.comparingInt(site -> site.epochs.cardinality()))
            .map(site -> ranked(site, all).iterator())
            .toList();
    int stations = stationsOf(core).size();
    for (int turn = 0; stations < size && members.size() < all.size(); turn++) {
      Iterator<Site> wish = wishes.get(turn % wishes.size());
      Site next = wish.next();
      while (!chosen.add(next)) {
        next = wish.next();
      }
      members.add(next);
      stations += next.stations.size();
    }
    return members;
  }

  private static List<Site> ranked(Site site, List<Site> all) {
    double[] help = all.stream().mapToDouble(other -> help(site, other)).toArray();
    return IntStream.range(0, help.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -help[i]))
        .map(all::get)
        .toList();
  }

  /** A neighbour helps by what it shares, while both are observed, and by how much longer it is. */
  private static double help(Site site, Site other) {
    BitSet both = (BitSet) site.epochs.clone();
    both.and(other.epochs);
    return (double) both.cardinality()
        * other.epochs.cardinality()
        / (NEAR_METRES + Grs80.distanceMetres(site.position, other.position));
  }

  private static List<PreparedStation> stationsOf(List<Site> sites) {
    return sites.stream().flatMap(site -> site.stations.stream()).toList();
  }
}
