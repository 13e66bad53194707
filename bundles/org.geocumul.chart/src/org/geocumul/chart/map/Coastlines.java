package org.geocumul.chart.map;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geocumul.chart.plot.Xy;

/**
 * Natural Earth's 1:50m shores. The build supplies them as country outlines; an edge that two
 * countries share is a border, and the other edges join into shores.
 */
final class Coastlines {
  private static final String RESOURCE =
      "/META-INF/resources/webjars/echarts/4.1.0/map/json/world.json";

  /** Smaller holes in the land are slivers between borders that do not quite meet. */
  private static final double SMALLEST_SEA_DEG2 = 5;

  static final double SOUTHERN_LIMIT_DEG = -60;

  /**
   * Largest first, so that a sea is painted over the land around it. Empty without the resource.
   */
  static final List<Shore> SHORES = load();

  /** A closed ring of longitudes (x) and latitudes (y). */
  record Shore(Xy ring, boolean land) {}

  private record Vertex(long east, long north) {
    static Vertex of(JsonElement pair) {
      JsonArray degrees = pair.getAsJsonArray();
      return new Vertex(
          Math.round(1e4 * degrees.get(0).getAsDouble()),
          Math.round(1e4 * degrees.get(1).getAsDouble()));
    }
  }

  private record Ring(Xy points, double areaDeg2) {}

  private Coastlines() {}

  private static List<Shore> load() {
    try (InputStream stream = Coastlines.class.getResourceAsStream(RESOURCE)) {
      if (stream == null) {
        return List.of();
      }
      JsonObject world =
          JsonParser.parseReader(new InputStreamReader(stream, StandardCharsets.UTF_8))
              .getAsJsonObject();
      Map<Vertex, List<Vertex>> edges = new LinkedHashMap<>();
      for (JsonElement country : world.getAsJsonArray("features")) {
        addOutlines(
            country.getAsJsonObject().getAsJsonObject("geometry").getAsJsonArray("coordinates"),
            edges);
      }
      return classify(join(edges));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the coastlines", e);
    }
  }

  private static void addOutlines(JsonArray nested, Map<Vertex, List<Vertex>> edges) {
    if (nested.isEmpty()) {
      return;
    }
    JsonArray first = nested.get(0).getAsJsonArray();
    if (first.isEmpty() || first.get(0).isJsonArray()) {
      nested.forEach(part -> addOutlines(part.getAsJsonArray(), edges));
      return;
    }
    Vertex from = Vertex.of(nested.get(nested.size() - 1));
    for (JsonElement pair : nested) {
      Vertex to = Vertex.of(pair);
      toggle(edges, from, to);
      toggle(edges, to, from);
      from = to;
    }
  }

  private static void toggle(Map<Vertex, List<Vertex>> edges, Vertex from, Vertex to) {
    List<Vertex> ends = edges.computeIfAbsent(from, key -> new ArrayList<>());
    if (!ends.remove(to)) {
      ends.add(to);
    }
  }

  /** Every vertex has an even number of edges, so each walk falls into simple loops. */
  private static List<Ring> join(Map<Vertex, List<Vertex>> edges) {
    List<Ring> rings = new ArrayList<>();
    for (Vertex start : edges.keySet()) {
      List<Vertex> walk = new ArrayList<>(List.of(start));
      Map<Vertex, Integer> places = new HashMap<>(Map.of(start, 0));
      Vertex here = start;
      List<Vertex> ends = Objects.requireNonNull(edges.get(here));
      while (!ends.isEmpty()) {
        Vertex next = ends.remove(0);
        ends = Objects.requireNonNull(edges.get(next));
        ends.remove(here);
        Integer earlier = places.putIfAbsent(next, walk.size());
        walk.add(next);
        if (earlier != null) {
          Xy loop =
              Xy.of(
                  walk.subList(earlier, walk.size()),
                  vertex -> vertex.east() / 1e4,
                  vertex -> vertex.north() / 1e4);
          rings.add(new Ring(loop, area(loop)));
          walk.subList(earlier + 1, walk.size() - 1).forEach(places::remove);
          walk.subList(earlier + 1, walk.size()).clear();
        }
        here = next;
      }
    }
    rings.sort(Comparator.comparingDouble(Ring::areaDeg2).reversed());
    return rings;
  }

  private static List<Shore> classify(List<Ring> rings) {
    List<Ring> continents = rings.stream().filter(ring -> ring.areaDeg2() > 100).toList();
    List<Shore> shores = new ArrayList<>();
    for (Ring ring : rings) {
      boolean inland =
          continents.stream()
              .anyMatch(
                  continent ->
                      continent.areaDeg2() > ring.areaDeg2()
                          && encloses(continent.points(), ring.points().x(1), ring.points().y(1)));
      if (ring.areaDeg2() > (inland ? SMALLEST_SEA_DEG2 : 0)) {
        shores.add(new Shore(ring.points(), !inland));
      }
    }
    return List.copyOf(shores);
  }

  private static double area(Xy ring) {
    double twice = 0;
    for (int i = 1; i < ring.size(); i++) {
      twice += ring.x(i - 1) * ring.y(i) - ring.x(i) * ring.y(i - 1);
    }
    return Math.abs(twice) / 2;
  }

  static boolean encloses(Xy ring, double x, double y) {
    boolean inside = false;
    for (int i = 1; i < ring.size(); i++) {
      if ((ring.y(i) > y) != (ring.y(i - 1) > y)) {
        double share = (y - ring.y(i)) / (ring.y(i - 1) - ring.y(i));
        inside ^= x < ring.x(i) + share * (ring.x(i - 1) - ring.x(i));
      }
    }
    return inside;
  }
}
