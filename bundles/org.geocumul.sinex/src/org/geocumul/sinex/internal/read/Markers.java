package org.geocumul.sinex.internal.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geocumul.api.DataSpan;
import org.geocumul.api.Ecef;
import org.geocumul.api.Station;
import org.geocumul.api.Technique;
import org.geocumul.api.input.InputSink;
import org.geocumul.frames.Grs80;
import org.geocumul.input.text.Cautions;
import org.geocumul.sinex.internal.format.SiteCode;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.ParameterBlock;
import org.geocumul.sinex.internal.parse.SinexFile;
import org.geocumul.sinex.internal.parse.SinexHeader;
import org.geocumul.sinex.internal.parse.SiteRow;
import org.geocumul.sinex.internal.parse.Span;

/** Joins a file's parameters, SITE/ID and SOLUTION/EPOCHS into the stations that the user wants. */
final class Markers {
  private static final double LOWEST_RADIUS_METRES = 6.33e6;
  private static final double HIGHEST_RADIUS_METRES = 6.40e6;

  /** A week, with a day to spare at each end. */
  private static final double LONGEST_ARC_DAYS = 9.1;

  private static final Span NO_SPAN =
      new Span(new SiteCode("", ""), "", "", Double.NaN, Double.NaN, Double.NaN);

  private record Key(SiteCode site, String solution) {}

  private final SinexFile file;
  private final InputSink sink;
  private final Cautions cautions;
  private final Map<SiteCode, List<SiteRow>> rows = new LinkedHashMap<>();
  private final Map<Key, Span> spans = new HashMap<>();

  Markers(SinexFile file, InputSink sink) {
    this.file = file;
    this.sink = sink;
    cautions = Cautions.of(sink);
    file.sites().stream()
        .filter(row -> wanted(row.site()))
        .forEach(row -> rows.computeIfAbsent(row.site(), site -> new ArrayList<>()).add(row));
    file.spans().forEach(span -> spans.putIfAbsent(new Key(span.site(), span.solution()), span));
    warnOfGaps();
  }

  /** Each marker of SITE/ID that has coordinates. */
  List<Station> catalogue() {
    Map<List<Object>, Station> stations = new LinkedHashMap<>();
    rows.values().stream()
        .flatMap(List::stream)
        .filter(row -> !Double.isNaN(row.latitudeDeg()))
        .forEach(row -> stations.putIfAbsent(List.of(row.site(), row.domes()), station(row)));
    return List.copyOf(stations.values());
  }

  /** In the order of their indices. */
  List<Marker> of(ParameterBlock block) {
    Map<Key, List<Estimate>> groups = new LinkedHashMap<>();
    for (Estimate p : block.all()) {
      if ((p.isPosition() || p.isVelocity()) && wanted(p.site())) {
        groups.computeIfAbsent(new Key(p.site(), p.solution()), key -> new ArrayList<>()).add(p);
      }
    }
    List<Marker> markers = new ArrayList<>();
    groups.forEach(
        (key, group) -> {
          List<Estimate> position = axes(group, Estimate::isPosition);
          if (!position.isEmpty()) {
            List<Estimate> velocity = axes(group, Estimate::isVelocity);
            Span span = spans.getOrDefault(key, NO_SPAN);
            markers.add(new Marker(key.site(), key.solution(), position, velocity, span));
          }
        });
    return markers;
  }

  /** The marker, with the geodetic coordinates of a position of it. */
  Station locate(Marker marker, Ecef position) {
    double radius = Grs80.distanceMetres(position, new Ecef(0, 0, 0));
    if (!(radius > LOWEST_RADIUS_METRES && radius < HIGHEST_RADIUS_METRES)) {
      throw file.error(
          marker.line(),
          "the position of %s is not on the Earth's surface. Correct it, or leave the station out"
              + " with --only.",
          marker.site());
    }
    return Grs80.locate(named(marker.site(), domes(marker)), position);
  }

  /** That of the nearest line of SITE/ID with the marker's code and point, or empty. */
  String domes(Marker marker) {
    return nearestRow(marker).map(SiteRow::domes).orElse("");
  }

  /**
   * The first single technique that SITE/ID, SOLUTION/EPOCHS or the header names. Empty if they
   * name none at all.
   */
  Optional<Technique> technique(Marker marker) {
    return Stream.of(
            nearestRow(marker).map(SiteRow::technique).orElse(""),
            marker.span().technique(),
            file.header().technique())
        .flatMap(letter -> Technique.ofLetter(letter).stream())
        .reduce((first, next) -> first == Technique.COMBINED ? next : first);
  }

  /**
   * That of SOLUTION/EPOCHS, or else the header's, or else the position's epoch alone. Either may
   * be a leftover, such as a station's whole life, so the header counts only if it spans a week at
   * most, and then overrules a far longer span.
   */
  DataSpan dataSpan(Marker marker) {
    double mjd = mjd(marker);
    SinexHeader header = file.header();
    Span own = marker.span();
    boolean headerServes =
        header.startMjd() <= mjd
            && mjd <= header.endMjd()
            && header.endMjd() - header.startMjd() < LONGEST_ARC_DAYS;
    if (own.startMjd() <= own.endMjd()
        && !(headerServes && marker.spanDays() > 2 * LONGEST_ARC_DAYS)) {
      return new DataSpan(own.startMjd(), own.endMjd());
    }
    return headerServes ? new DataSpan(header.startMjd(), header.endMjd()) : new DataSpan(mjd, mjd);
  }

  /** In a file whose estimates have no epoch, the middle of the header's span. */
  double mjd(Marker marker) {
    double mjd = marker.mjd();
    if (Double.isNaN(mjd) && marker.velocity().isEmpty()) {
      mjd = (file.header().startMjd() + file.header().endMjd()) / 2;
    }
    if (Double.isNaN(mjd)) {
      throw file.error(
          marker.line(),
          "the position of %s has no epoch. Give it one in columns 28 to 39.",
          marker.site());
    }
    return mjd;
  }

  private Optional<SiteRow> nearestRow(Marker marker) {
    return rows.getOrDefault(marker.site(), List.of()).stream()
        .min(Comparator.comparingDouble(row -> distanceMetres(row, marker.value())));
  }

  private double distanceMetres(SiteRow row, Ecef position) {
    return Double.isNaN(row.latitudeDeg())
        ? Double.MAX_VALUE
        : Grs80.distanceMetres(Grs80.position(station(row)), position);
  }

  private List<Estimate> axes(List<Estimate> group, Predicate<Estimate> kind) {
    List<Estimate> axes =
        group.stream().filter(kind).sorted(Comparator.comparingInt(Estimate::axis)).toList();
    if (axes.size() == 1 || axes.size() == 2) {
      Estimate first = axes.get(0);
      throw file.error(
          first.line(),
          "%s has %s, but not all of X, Y and Z. Get the file again, or leave the station out"
              + " with --only.",
          first.site(),
          first.type());
    }
    if (!axes.isEmpty() && axes.get(0).site().code().isEmpty()) {
      throw file.error(
          axes.get(0).line(), "columns 15 to 18 must hold the station's code. Correct the line.");
    }
    return axes;
  }

  private void warnOfGaps() {
    List<Estimate> positions =
        file.parameters().all().stream()
            .filter(p -> p.isPosition() && p.axis() == 0 && wanted(p.site()))
            .toList();
    cautions.warnOfAny(
        "sinex-site-missing",
        sites(positions, p -> !rows.containsKey(p.site())),
        "SITE/ID lacks %s: located by their estimates, without a DOMES number.");
    cautions.warnOfAny(
        "sinex-site-repeated",
        rows.values().stream().filter(own -> own.size() > 1).map(own -> own.get(0).site()).toList(),
        "SITE/ID has several lines for %s: each position takes the DOMES number of the nearest.");
    cautions.warnOfAny(
        "sinex-epochs-missing",
        sites(positions, p -> !spans.containsKey(new Key(p.site(), p.solution()))),
        "SOLUTION/EPOCHS lacks %s: the estimates' own epochs are used.");
  }

  private static List<SiteCode> sites(List<Estimate> positions, Predicate<Estimate> test) {
    return positions.stream().filter(test).map(Estimate::site).distinct().toList();
  }

  private boolean wanted(SiteCode site) {
    return sink.wants(file.realName(site).code());
  }

  private Station station(SiteRow row) {
    return named(row.site(), row.domes())
        .at(row.latitudeDeg(), row.longitudeDeg(), row.heightMetres());
  }

  private Station named(SiteCode written, String domes) {
    SiteCode site = file.realName(written);
    return new Station(
        site.code(), site.code(), site.point(), domes, Double.NaN, Double.NaN, Double.NaN);
  }
}
