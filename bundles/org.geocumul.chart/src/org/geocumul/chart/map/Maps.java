package org.geocumul.chart.map;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Heading;
import org.geocumul.table.Numbers;

/** Chooses the maps that a network's velocities allow. */
public final class Maps {
  private Maps() {}

  /** None if no station has coordinates. {@code frame} may be empty. */
  public static List<Chart> of(List<MappedStation> all, String frame) {
    List<MappedStation> sites = all.stream().filter(site -> site.station().isLocated()).toList();
    if (sites.isEmpty()) {
      return List.of();
    }
    String missing =
        sites.size() == all.size()
            ? ""
            : " Not shown, for want of coordinates: "
                + Numbers.count(all.size() - sites.size(), "station")
                + ".";
    String notes =
        " A station with several velocities shows that of its longest segment." + missing;
    String inFrame = frame.isEmpty() ? "" : " in " + frame;
    List<Chart> maps = new ArrayList<>();
    if (sites.stream().anyMatch(site -> Double.isFinite(site.speedMmPerYear()))) {
      Arrows arrows = new Arrows(sites);
      maps.add(
          new MapChart(
              new Heading(
                  "map-horizontal", "Horizontal velocities" + inFrame, arrows.caption() + notes),
              sites,
              arrows));
    }
    if (sites.stream().anyMatch(site -> Double.isFinite(site.mmPerYear(Component.UP)))) {
      maps.add(
          new MapChart(
              new Heading("map-vertical", "Vertical velocities" + inFrame, notes),
              sites,
              new Discs(sites)));
    }
    if (maps.isEmpty()) {
      maps.add(
          new MapChart(new Heading("map-stations", "Stations", missing), sites, new Places(sites)));
    }
    return List.copyOf(maps);
  }
}
