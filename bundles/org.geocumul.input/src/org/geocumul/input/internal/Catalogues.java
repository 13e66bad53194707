package org.geocumul.input.internal;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Station;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.frames.Grs80;
import org.geocumul.input.positions.AbsoluteSeries;

/** What files say about stations, before it is matched with the network. */
final class Catalogues {
  /** A segment of a reference frame, with the marker it belongs to. */
  record Segment(Station station, ReferenceFrame.Segment motion) {}

  final Listing<Station> coordinates = new Listing<>("coordinates");
  final Listing<Event> discontinuities = new Listing<>("discontinuities");
  final Listing<Event> relaxations = new Listing<>("relaxations");
  final List<EarthquakeCatalogue.Row> earthquakes = new ArrayList<>();
  final Listing<Event> exclusions = new Listing<>("periods to leave out");
  final Listing<PostSeismicTerm> postSeismic = new Listing<>("post-seismic models");
  final Listing<PostSeismicTerm> datumPostSeismic = new Listing<>("post-seismic models");
  final Listing<SeriesNoise> noise = new Listing<>("noise parameters");
  final Listing<Segment> segments = new Listing<>("reference positions");
  private String datumName = "";

  /** Takes from a file only what it was given for. A series brings its own discontinuities. */
  void take(FileContent file, FileRole role) {
    switch (role) {
      case DATA, DISCONTINUITIES -> {
        discontinuities.addAll(file.catalogues.discontinuities);
        relaxations.addAll(file.catalogues.relaxations);
        exclusions.addAll(file.catalogues.exclusions);
      }
      case EARTHQUAKES -> earthquakes.addAll(file.catalogues.earthquakes);
      case STATIONS -> takeCoordinates(file);
      case POST_SEISMIC -> postSeismic.addAll(file.catalogues.postSeismic);
      case NOISE -> noise.addAll(file.catalogues.noise);
      case MODEL -> {}
      case DATUM -> takeDatum(file);
    }
  }

  String datumName() {
    return datumName;
  }

  private void takeCoordinates(FileContent file) {
    if (!file.catalogues.coordinates.isEmpty()) {
      coordinates.addAll(file.catalogues.coordinates);
      return;
    }
    for (Segment segment : segmentsOf(file)) {
      Station station = Grs80.locate(segment.station(), segment.motion().position());
      coordinates.add(station.code(), station.point(), station, file.path);
    }
  }

  private void takeDatum(FileContent file) {
    datumName = file.frame().isEmpty() ? String.valueOf(file.path.getFileName()) : file.frame();
    datumPostSeismic.addAll(file.catalogues.postSeismic);
    for (Segment segment : segmentsOf(file)) {
      segments.add(segment.station().code(), segment.station().point(), segment, file.path);
    }
  }

  private static List<Segment> segmentsOf(FileContent file) {
    List<Segment> found =
        !file.catalogues.segments.isEmpty()
            ? file.catalogues.segments.items()
            : file.solutions.stream()
                .flatMap(solution -> solution.entries().stream())
                .map(Catalogues::withoutVelocity)
                .toList();
    return found.stream()
        .filter(item -> AbsoluteSeries.isOnEarth(item.motion().position()))
        .toList();
  }

  private static Segment withoutVelocity(PositionSolution.Entry entry) {
    return new Segment(
        entry.station(),
        new ReferenceFrame.Segment(
            entry.station().code(),
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            entry.mjd(),
            entry.position(),
            Enu.ABSENT));
  }
}
