package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.geocumul.api.Ecef;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.frames.Grs80;

/** Finds a station's coordinates, models and reference positions in the catalogues. */
record CatalogueLookup(Catalogues catalogues, Identities identities, LoadWarnings warnings) {
  /** Coordinates rounded to a tenth of a degree still name the same place. */
  private static final double SAME_PLACE_METRES = 10_000;

  /** Coordinates that came with the series are kept: they fix its axes. */
  Station locate(Station station) {
    List<Station> listed =
        itemsOf(catalogues.coordinates, station.id()).stream()
            .filter(other -> other.isLocated() && hasSameDomes(station, other))
            .sorted(
                Comparator.comparingDouble(Station::latitudeDeg)
                    .thenComparingDouble(Station::longitudeDeg)
                    .thenComparingDouble(Station::heightMetres))
            .toList();
    if (listed.isEmpty()) {
      return station;
    }
    Station chosen = station.isLocated() ? station : listed.get(0);
    double apart = listed.stream().mapToDouble(other -> metres(chosen, other)).max().orElse(0);
    if (apart > SAME_PLACE_METRES) {
      String message =
          station.isLocated()
              ? "--stations puts it %.0f km from where its series does. The series is followed;"
                  + " check that the catalogues mean this station."
              : "--stations lists it in two places %.0f km apart. Neither is used: remove one.";
      warnings.suspect("coordinates-disagree", station.id(), message, apart / 1000);
      return station;
    }
    return station.at(chosen.latitudeDeg(), chosen.longitudeDeg(), chosen.heightMetres());
  }

  List<PostSeismicTerm> postSeismic(String id) {
    return terms(catalogues.postSeismic, id);
  }

  List<SeriesNoise> noise(String id) {
    List<SeriesNoise> listed = itemsOf(catalogues.noise, id);
    boolean byId =
        listed.stream().anyMatch(noise -> MarkerName.spelled(noise.station()).equals(id));
    return listed.stream()
        .filter(noise -> !byId || MarkerName.spelled(noise.station()).equals(id))
        .sorted(Comparator.comparing(SeriesNoise::component))
        .map(noise -> renamed(noise, id))
        .toList();
  }

  ReferenceFrame reference(List<StationSeries> network) {
    List<ReferenceFrame.Segment> segments = new ArrayList<>();
    List<PostSeismicTerm> terms = new ArrayList<>();
    for (StationSeries series : network) {
      List<ReferenceFrame.Segment> own = segments(series);
      segments.addAll(own);
      if (!own.isEmpty()) {
        terms.addAll(terms(catalogues.datumPostSeismic, series.station().id()));
      }
    }
    return new ReferenceFrame(catalogues.datumName(), segments, terms);
  }

  private List<ReferenceFrame.Segment> segments(StationSeries series) {
    Station station = series.station();
    List<Catalogues.Segment> listed = itemsOf(catalogues.segments, station.id());
    List<ReferenceFrame.Segment> own =
        listed.stream()
            .filter(segment -> hasSameDomes(station, segment.station()))
            .map(Catalogues.Segment::motion)
            .filter(motion -> series.origin().map(at -> isNear(at, motion.position())).orElse(true))
            .sorted(Comparator.comparingDouble(ReferenceFrame.Segment::fromMjd))
            .map(motion -> renamed(motion, station.id()))
            .toList();
    if (own.isEmpty() && !listed.isEmpty()) {
      String message = "The datum's marker of this code has another DOMES number or place.";
      warnings.caution("datum-marker-differs", station.id(), message + " It is no datum station.");
    }
    return own;
  }

  /** Two files' models of one earthquake must not be added up: the one with most terms is used. */
  private List<PostSeismicTerm> terms(Listing<PostSeismicTerm> listing, String id) {
    Map<Path, List<PostSeismicTerm>> byFile = new TreeMap<>();
    for (var entry : listing.entriesOf(id, identities, warnings)) {
      byFile
          .computeIfAbsent(entry.file(), file -> new ArrayList<>())
          .add(renamed(entry.item(), id));
    }
    var fullest =
        byFile.entrySet().stream().max(Comparator.comparingInt(file -> file.getValue().size()));
    if (byFile.values().stream().map(Set::copyOf).distinct().count() > 1) {
      String message = "Its post-seismic models differ between files. Only that of %s is used.";
      warnings.caution("rival-psd-models", id, message, fullest.orElseThrow().getKey());
    }
    return fullest.map(Map.Entry::getValue).orElse(List.of());
  }

  private <T> List<T> itemsOf(Listing<T> listing, String id) {
    return listing.itemsOf(id, identities, warnings);
  }

  private static boolean hasSameDomes(Station station, Station listed) {
    String domes = MarkerName.of(listed).domes();
    return domes.isEmpty() || station.domes().isEmpty() || domes.equals(station.domes());
  }

  private static boolean isNear(Ecef first, Ecef second) {
    return Grs80.distanceMetres(first, second) < Cleaning.FAR_METRES;
  }

  private static double metres(Station first, Station second) {
    return Grs80.distanceMetres(Grs80.position(first), Grs80.position(second));
  }

  private static PostSeismicTerm renamed(PostSeismicTerm term, String id) {
    return new PostSeismicTerm(
        id, term.component(), term.shape(), term.eventMjd(), term.amplitudeMm(), term.tauYears());
  }

  private static ReferenceFrame.Segment renamed(ReferenceFrame.Segment segment, String id) {
    return new ReferenceFrame.Segment(
        id,
        segment.fromMjd(),
        segment.toMjd(),
        segment.epochMjd(),
        segment.position(),
        segment.velocityMmYr());
  }

  private static SeriesNoise renamed(SeriesNoise noise, String id) {
    return new SeriesNoise(
        id,
        noise.component(),
        noise.whiteScale(),
        noise.colouredMm(),
        noise.tauDays(),
        noise.ownTauDays(),
        noise.spectralIndex(),
        noise.powerLawAmplitude(),
        noise.randomWalkAmplitude(),
        noise.weatherMm(),
        noise.stepDays(),
        noise.remark());
  }
}
