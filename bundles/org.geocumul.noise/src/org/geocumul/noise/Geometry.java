package org.geocumul.noise;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.InputException;
import org.geocumul.api.Station;
import org.geocumul.api.model.ModelInput;
import org.geocumul.api.model.ResidualSeries;
import org.geocumul.frames.GreatCircle;
import org.geocumul.frames.LocalFrame;

/**
 * Where each series lies and points, as seen from each other. Series go by their place in the
 * input.
 */
public final class Geometry {
  private final List<Station> stations = new ArrayList<>();
  private final int[] stationOf;
  private final Component[] components;

  // Lower triangles by station. A horizontal block is a rotation, so two numbers hold it.
  private final double[][] anglesDeg;
  private final double[][] cosines;
  private final double[][] sines;

  private Geometry(ModelInput input) {
    List<ResidualSeries> series = input.series();
    stationOf = new int[series.size()];
    components = series.stream().map(ResidualSeries::component).toArray(Component[]::new);
    for (int i = 0; i < series.size(); i++) {
      if (i == 0 || !series.get(i).station().id().equals(series.get(i - 1).station().id())) {
        stations.add(series.get(i).station());
      }
      stationOf[i] = stations.size() - 1;
    }
    anglesDeg = new double[stations.size()][];
    cosines = new double[stations.size()][];
    sines = new double[stations.size()][];
  }

  /**
   * Measures every pair of stations.
   *
   * @throws InputException if there are several and one has no coordinates
   */
  public static Geometry of(ModelInput input) {
    Geometry geometry = new Geometry(input);
    if (geometry.stations.size() > 1) {
      List<LocalFrame> frames = geometry.stations.stream().map(Geometry::frame).toList();
      input.inParallel(frames.size(), station -> geometry.measure(frames, station));
    }
    return geometry;
  }

  /** The places of the east and north series, or of the vertical ones. */
  public static int[] select(ModelInput input, boolean horizontal) {
    List<ResidualSeries> series = input.series();
    return IntStream.range(0, series.size())
        .filter(i -> series.get(i).component().isHorizontal() == horizontal)
        .toArray();
  }

  public boolean isSameStation(int first, int second) {
    return stationOf[first] == stationOf[second];
  }

  /** ψ, the angle between the stations' ellipsoid normals. */
  public double angleDeg(int first, int second) {
    int a = stationOf[first];
    int b = stationOf[second];
    return a == b ? 0 : anglesDeg[Math.max(a, b)][Math.min(a, b)];
  }

  /**
   * The correlation of two series if the noise along the great circle, across it and upward were
   * the same at both stations. East and north turn from one station to the next.
   */
  public double alignment(int first, int second) {
    int a = stationOf[first];
    int b = stationOf[second];
    if (a == b || !components[first].isHorizontal() || !components[second].isHorizontal()) {
      return components[first] == components[second] ? 1 : 0;
    }
    if (a < b) {
      return alignment(second, first);
    }
    if (components[first] == components[second]) {
      return cosines[a][b];
    }
    return components[first] == Component.EAST ? sines[a][b] : -sines[a][b];
  }

  private static LocalFrame frame(Station station) {
    if (!station.isLocated()) {
      throw new InputException(
          "This model correlates stations by their distance, but "
              + station.id()
              + " has no coordinates. Give them with --stations FILE, or choose a model that needs"
              + " none, such as flicker.");
    }
    return LocalFrame.at(station);
  }

  private void measure(List<LocalFrame> frames, int station) {
    anglesDeg[station] = new double[station];
    cosines[station] = new double[station];
    sines[station] = new double[station];
    for (int other = 0; other < station; other++) {
      GreatCircle circle = GreatCircle.between(frames.get(station), frames.get(other));
      anglesDeg[station][other] = circle.angleDeg();
      cosines[station][other] = circle.alignment(Component.EAST, Component.EAST);
      sines[station][other] = circle.alignment(Component.EAST, Component.NORTH);
    }
  }
}
