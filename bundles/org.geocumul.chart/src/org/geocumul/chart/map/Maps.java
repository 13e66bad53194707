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
      String title = "Horizontal velocities" + inFrame;
      Heading heading = new Heading("map-horizontal", title, arrows.caption() + notes);
      maps.add(new MapChart(heading, sites, arrows));
    }
    if (sites.stream().anyMatch(site -> Double.isFinite(site.mmPerYear(Component.UP)))) {
      Heading heading = new Heading("map-vertical", "Vertical velocities" + inFrame, notes);
      maps.add(new MapChart(heading, sites, new Discs(sites)));
    }
    if (maps.isEmpty()) {
      Places places = new Places(sites.stream().anyMatch(MappedStation::suspect));
      maps.add(new MapChart(new Heading("map-stations", "Stations", missing), sites, places));
    }
    return List.copyOf(maps);
  }
}
