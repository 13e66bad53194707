package org.geocumul.cumulation.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Station;
import org.geocumul.frames.GreatCircle;
import org.geocumul.frames.LocalFrame;

/** Who lies near whom. Stations are known by their places in one list. */
final class Surroundings {
  private static final double KM_PER_DEGREE = 111.2;

  private final float[][] kilometres;
  private final int[][] byDistance;

  /** Stations without coordinates all lie together. */
  Surroundings(List<Station> stations) {
    List<LocalFrame> frames =
        stations.stream()
            .map(one -> LocalFrame.at(one.isLocated() ? one : one.at(0, 0, 0)))
            .toList();
    kilometres = new float[stations.size()][stations.size()];
    for (int a = 0; a < frames.size(); a++) {
      for (int b = 0; b < a; b++) {
        kilometres[a][b] =
            (float) (KM_PER_DEGREE * GreatCircle.between(frames.get(a), frames.get(b)).angleDeg());
        kilometres[b][a] = kilometres[a][b];
      }
    }
    byDistance = new int[stations.size()][];
    Arrays.setAll(
        byDistance,
        own ->
            IntStream.range(0, stations.size())
                .filter(other -> other != own)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> kilometres(own, other)))
                .mapToInt(Integer::intValue)
                .toArray());
  }

  double kilometres(int first, int second) {
    return kilometres[first][second];
  }

  /** The other stations within a distance, the nearest first. */
  IntStream around(int station, double mostKm) {
    return Arrays.stream(byDistance[station])
        .takeWhile(other -> kilometres(station, other) <= mostKm);
  }
}
