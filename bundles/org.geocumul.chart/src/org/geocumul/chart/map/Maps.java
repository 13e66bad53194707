package org.geocumul.chart.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geocumul.api.Station;
import org.geocumul.chart.Chart;
import org.geocumul.chart.Heading;
import org.geocumul.table.Numbers;

/** Chooses the maps that a network's velocities or displacements allow. */
public final class Maps {
  private Maps() {}

  /** None if no station has coordinates. {@code frame} may be empty. */
  public static List<Chart> of(List<MappedStation> all, String frame) {
    List<MappedStation> sites = all.stream().filter(site -> site.station().isLocated()).toList();
    if (sites.isEmpty()) {
      return List.of();
    }
    String missing = missing(all, sites);
    String notes =
        " A station with several velocities shows that of its longest segment." + missing;
    String inFrame = frame.isEmpty() ? "" : " in " + frame;
    List<Chart> maps = new ArrayList<>();
    if (sites.stream().anyMatch(site -> Double.isFinite(site.horizontal()))) {
      Arrows arrows = new Arrows(sites);
      String title = "Horizontal velocities" + inFrame;
      Heading heading = new Heading("map-horizontal", title, arrows.caption() + notes);
      maps.add(new MapChart(heading, sites, arrows));
    }
    if (sites.stream().anyMatch(site -> Double.isFinite(site.value().up()))) {
      Heading heading = new Heading("map-vertical", "Vertical velocities" + inFrame, notes);
      maps.add(new MapChart(heading, sites, new Discs(sites)));
    }
    if (maps.isEmpty()) {
      Places places = new Places(sites.stream().anyMatch(MappedStation::suspect));
      maps.add(new MapChart(new Heading("map-stations", "Stations", missing), sites, places));
    }
    return List.copyOf(maps);
  }

  /**
   * The horizontal and the vertical one, as far as there is anything to draw.
   *
   * @param heading its title follows the word "Horizontal" or "Vertical"
   */
  public static List<Chart> ofDisplacements(
      Heading heading, List<MappedStation> all, Optional<Station> epicentre) {
    List<MappedStation> sites = all.stream().filter(site -> site.station().isLocated()).toList();
    String notes = heading.caption() + missing(all, sites);
    List<Chart> maps = new ArrayList<>();
    if (sites.stream().anyMatch(site -> Double.isFinite(site.horizontal()))) {
      Arrows arrows = new Arrows(sites);
      String caption = notes + " " + arrows.caption() + " Lengths in mm follow the names.";
      Heading own =
          new Heading(heading.id() + "-horizontal", "Horizontal " + heading.title(), caption);
      maps.add(new MapChart(own, sites, arrows, epicentre));
    }
    if (sites.stream().anyMatch(site -> Double.isFinite(site.value().up()))) {
      Heading own = new Heading(heading.id() + "-vertical", "Vertical " + heading.title(), notes);
      maps.add(new MapChart(own, sites, new Discs(sites), epicentre));
    }
    return List.copyOf(maps);
  }

  private static String missing(List<MappedStation> all, List<MappedStation> sites) {
    return sites.size() == all.size()
        ? ""
        : " Not shown, for want of coordinates: "
            + Numbers.count(all.size() - sites.size(), "station")
            + ".";
  }
}
