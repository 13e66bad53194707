package org.geocumul.input.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Technique;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.frames.Grs80;
import org.geocumul.input.text.Wording;

/** Builds the network from all that was read. */
final class NetworkAssembly {
  private final Selection selection;
  private final LoadWarnings warnings;
  private final Identities identities;
  private final Map<String, List<SelectedData.Raw>> rawSeries;
  private final SolutionStack stack;
  private final CatalogueLookup lookup;
  private final StationEvents events;
  private final ModelEffects effects;
  private final Map<String, Technique> techniques = new HashMap<>();
  private final List<String> outsideDays = new ArrayList<>();
  private final List<String> tooShort = new ArrayList<>();

  NetworkAssembly(
      SelectedData data,
      Catalogues catalogues,
      ModelFiles models,
      Selection selection,
      LoadWarnings warnings) {
    this.selection = selection;
    this.warnings = warnings;
    identities = new Identities(data.markers(), warnings);
    rawSeries =
        data.series().stream().collect(Collectors.groupingBy(raw -> identities.id(raw.marker())));
    data.series().clear();
    RivalSolutions rivals = new RivalSolutions(identities, warnings);
    stack = new SolutionStack(rivals.withoutCopies(data.solutions()), identities);
    data.techniques()
        .forEach(
            (marker, technique) ->
                techniques.merge(identities.id(marker), technique, Technique::and));
    lookup = new CatalogueLookup(catalogues, identities, warnings);
    events = new StationEvents(catalogues, selection, identities, warnings);
    effects = new ModelEffects(models, identities, warnings);
  }

  /** The station under its id, at its series' origin or else where its file put it. */
  static Station placed(Station identified, StationSeries series) {
    Station given = series.station();
    return series
        .origin()
        .map(origin -> Grs80.locate(identified, origin))
        .orElse(identified.at(given.latitudeDeg(), given.longitudeDeg(), given.heightMetres()));
  }

  Network build(Sources sources, Filter filter, Progress progress) {
    filter.requireKnown(identities);
    List<StationSeries> series = new ArrayList<>();
    for (String id : identities.ids().stream().sorted().toList()) {
      progress.checkCancelled();
      if (filter.wants(id, identities.marker(id))) {
        joined(id)
            .map(events::withoutExcluded)
            .map(one -> effects.apply(one, stack.spanDays(id)))
            .filter(this::isLongEnough)
            .ifPresent(series::add);
      }
    }
    noteLeftOut(outsideDays, "without data on the selected days");
    noteLeftOut(tooShort, "shorter than " + selection.minYears() + " years");
    if (series.isEmpty()) {
      String why =
          warnings.all.stream()
              .skip(Math.max(0, warnings.all.size() - 2))
              .map(warning -> warning.text() + " ")
              .collect(Collectors.joining());
      throw new InputException("No station is left. " + why + "Check the input and the selection.");
    }
    effects.report();
    Joining.markUnnamedFrames(series);
    series.replaceAll(one -> one.withStation(lookup.locate(one.station())));
    Network network =
        withCatalogues(
            Network.of(series)
                .withSolutions(stack.release(series))
                .withDataSpans(stack.dataSpans())
                .withTechniques(techniques));
    noteIdle(FileRole.DISCONTINUITIES, !sources.discontinuities().isEmpty() && !events.anyListed());
    noteIdle(FileRole.EARTHQUAKES, !sources.earthquakes().isEmpty() && !events.anyFelt());
    noteIdle(
        FileRole.POST_SEISMIC, !sources.postSeismic().isEmpty() && network.postSeismic().isEmpty());
    noteIdle(FileRole.NOISE, sources.noise() != null && network.givenNoise().isEmpty());
    return sources.datum() == null ? network : network.withReference(lookup.reference(series));
  }

  private Network withCatalogues(Network network) {
    List<String> ids = network.series().stream().map(one -> one.station().id()).toList();
    return network
        .withEvents(events.of(network.series()))
        .withRegressors(effects.regressors(Set.copyOf(ids)))
        .withEarthquakes(events.earthquakes())
        .withPostSeismic(ids.stream().flatMap(id -> lookup.postSeismic(id).stream()).toList())
        .withGivenNoise(ids.stream().flatMap(id -> lookup.noise(id).stream()).toList());
  }

  private Optional<StationSeries> joined(String id) {
    Station station = identities.marker(id).station(id);
    BadRows badRows = new BadRows();
    List<Joining.Piece> pieces = new ArrayList<>();
    stack
        .series(station, badRows)
        .map(all -> Cleaning.clean(all, badRows))
        .ifPresent(all -> pieces.add(new Joining.Piece("the solutions", all, true)));
    for (SelectedData.Raw raw : rawSeries.getOrDefault(id, List.of())) {
      StationSeries series = raw.series().withStation(placed(station, raw.series()));
      pieces.add(new Joining.Piece(raw.source(), Cleaning.clean(series, badRows), false));
    }
    rawSeries.remove(id);
    pieces.removeIf(piece -> piece.series().size() == 0);
    int earlier = warnings.all.size();
    badRows.report(id, warnings);
    if (!pieces.isEmpty()) {
      return Joining.join(pieces, warnings);
    }
    if (warnings.all.size() == earlier) {
      outsideDays.add(id);
    } else {
      warnings.caution("no-valid-rows", id, "Left out: no row has a valid epoch, value and sigma.");
    }
    return Optional.empty();
  }

  private boolean isLongEnough(StationSeries series) {
    if (series.size() == 0) {
      outsideDays.add(series.station().id());
      return false;
    }
    double days = series.mjd(series.size() - 1) - series.mjd(0);
    boolean longEnough = days >= selection.minYears() * Mjd.DAYS_PER_YEAR;
    if (!longEnough) {
      tooShort.add(series.station().id());
    }
    return longEnough;
  }

  private void noteLeftOut(List<String> ids, String why) {
    if (!ids.isEmpty()) {
      String count = Wording.count(ids.size(), "station");
      warnings.note(
          "stations-not-selected", "", "Left out %s %s: %s.", count, why, Wording.some(ids));
    }
  }

  private void noteIdle(FileRole role, boolean isIdle) {
    if (isIdle) {
      String message = "%s lists no %s for these stations.";
      warnings.caution("catalogue-unused", "", message, role.option(), role.content());
    }
  }
}
