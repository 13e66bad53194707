package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Event;
import org.geocumul.api.Exclusion;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Technique;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.api.run.InputFile;
import org.geocumul.input.internal.FileCautions.Caution;
import org.geocumul.input.positions.Epochs;
import org.geocumul.input.text.Cautions;

/** All that a reader found in one file. It is dropped once the wanted parts are taken. */
final class FileContent implements InputSink, Cautions {
  private static final int MAX_WARNINGS = 50;

  final Path path;
  final List<StationSeries> series = new ArrayList<>();
  final List<PositionSolution> solutions = new ArrayList<>();
  final Catalogues catalogues = new Catalogues();

  private final Filter filter;
  private final Set<FileRole> roles = EnumSet.noneOf(FileRole.class);
  private final Set<String> codes = new HashSet<>();
  private final Set<MarkerName> observed = new HashSet<>();
  private final Map<String, String> facts = new LinkedHashMap<>();
  private final Map<MarkerName, Technique> ownTechniques = new HashMap<>();
  private final List<Caution> cautions = new ArrayList<>();
  private int warningCount;
  private boolean declined;
  private String frame = "";
  private Technique technique = Technique.GNSS;
  private double startMjd = Double.NaN;
  private double endMjd = Double.NaN;

  FileContent(Path path, Filter filter) {
    this.path = path;
    this.filter = filter;
  }

  @Override
  public boolean wants(String code) {
    boolean wanted = filter.mayWant(code);
    declined |= !wanted;
    return wanted;
  }

  @Override
  public void series(StationSeries value) {
    if (value.size() == 0) {
      return;
    }
    roles.add(FileRole.DATA);
    observed.add(MarkerName.of(value.station()));
    series.add(value);
    frame = frame.isEmpty() ? value.frame() : frame;
    for (int row = 0; row < value.size(); row++) {
      span(value.mjd(row));
    }
  }

  @Override
  public void solution(PositionSolution solution) {
    roles.add(FileRole.DATA);
    solutions.add(solution);
    for (PositionSolution.Entry entry : solution.entries()) {
      observed.add(MarkerName.of(entry.station()));
      span(entry.mjd());
    }
  }

  @Override
  public void station(Station station) {
    list(FileRole.STATIONS, catalogues.coordinates, station.code(), station.point(), station);
  }

  @Override
  public void discontinuity(Discontinuity value, String point) {
    event(Event.of(value), point);
  }

  @Override
  public void exclusion(Exclusion value, String point) {
    listEvent(catalogues.exclusions, Event.of(value), point);
  }

  /** An exclusion among events is left to the engine, like those that its search finds. */
  @Override
  public void event(Event event, String point) {
    listEvent(catalogues.discontinuities, event, point);
    if (event.kind() != Event.Kind.EXCLUSION) {
      span(event.mjd());
    }
  }

  @Override
  public void relaxation(Event relaxation, String point) {
    listEvent(catalogues.relaxations, relaxation, point);
    span(relaxation.mjd());
  }

  @Override
  public void earthquake(Earthquake one) {
    roles.add(FileRole.EARTHQUAKES);
    Earthquake named =
        new Earthquake(
            printable(one.id()), one.mjd(), one.latitudeDeg(), one.longitudeDeg(), one.magnitude());
    catalogues.earthquakes.add(new EarthquakeCatalogue.Row(named, path));
    span(one.mjd());
  }

  @Override
  public void postSeismic(PostSeismicTerm term, String point) {
    list(FileRole.POST_SEISMIC, catalogues.postSeismic, term.station(), point, term);
    span(term.eventMjd());
  }

  @Override
  public void frameSegment(Station station, ReferenceFrame.Segment segment) {
    Catalogues.Segment item = new Catalogues.Segment(station, segment);
    list(FileRole.DATUM, catalogues.segments, station.code(), station.point(), item);
    span(segment.fromMjd());
    span(segment.toMjd());
  }

  @Override
  public void noise(SeriesNoise noise) {
    list(FileRole.NOISE, catalogues.noise, noise.station(), "", noise);
  }

  @Override
  public void frame(String name) {
    frame = name.strip();
  }

  @Override
  public void technique(Technique value) {
    technique = value;
  }

  @Override
  public void technique(Station station, Technique value) {
    ownTechniques.put(MarkerName.of(station), value);
  }

  @Override
  public void fact(String name, String value) {
    facts.put(name, value);
  }

  @Override
  public void warn(String message) {
    warn("reader", message);
  }

  @Override
  public void warn(String code, String message) {
    Cautions.super.warn(code, message);
  }

  @Override
  public void warn(String code, String subject, String message) {
    if (++warningCount <= MAX_WARNINGS) {
      cautions.add(new Caution(code, subject, message));
    }
  }

  List<Caution> cautions() {
    List<Caution> shown = new ArrayList<>(cautions);
    if (warningCount > MAX_WARNINGS) {
      String text = "There are " + (warningCount - MAX_WARNINGS) + " more warnings.";
      shown.add(new Caution("more-warnings", "", text));
    }
    return shown;
  }

  String frame() {
    return frame;
  }

  Technique techniqueOf(MarkerName marker) {
    return ownTechniques.getOrDefault(marker, technique);
  }

  /** The roles that the file can play. */
  Set<FileRole> roles() {
    return roles;
  }

  /** Whether the reader passed over a station that was not selected. */
  boolean declinedAny() {
    return declined;
  }

  /** The stations' names that depend on the file's encoding. */
  List<String> nonAsciiNames() {
    return Stream.concat(codes.stream(), observed.stream().map(MarkerName::code))
        .filter(name -> !MarkerName.isPlain(name))
        .distinct()
        .sorted()
        .toList();
  }

  InputFile summary(String sha256, String format) {
    List<String> warnings = cautions().stream().map(Caution::text).toList();
    int stationCount = observed.isEmpty() ? codes.size() : observed.size();
    Map<String, String> kept = Collections.unmodifiableMap(facts);
    return new InputFile(
        path, sha256, format, frame, stationCount, startMjd, endMjd, kept, warnings);
  }

  private void listEvent(Listing<Event> listing, Event event, String point) {
    if (event.isUsed() || event.status() == Event.Status.REJECTED) {
      Event named = event.withId(printable(event.id()));
      list(FileRole.DISCONTINUITIES, listing, event.station(), point, named);
    }
  }

  private static String printable(String id) {
    return MarkerName.isPlain(id) ? id : id.replaceAll("\\p{Cc}", " ");
  }

  private <T> void list(FileRole role, Listing<T> listing, String code, String point, T item) {
    roles.add(role);
    codes.add(MarkerName.spelled(code));
    listing.add(code, point, item, path);
  }

  private void span(double mjd) {
    if (Epochs.isPlausible(mjd)) {
      startMjd = startMjd <= mjd ? startMjd : mjd;
      endMjd = endMjd >= mjd ? endMjd : mjd;
    }
  }
}
