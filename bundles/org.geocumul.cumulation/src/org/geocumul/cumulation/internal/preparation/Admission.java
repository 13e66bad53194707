package org.geocumul.cumulation.internal.preparation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Event;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.Regressor;
import org.geocumul.api.Settings;
import org.geocumul.api.StationSeries;

/**
 * Refuses a network that cannot be cumulated as it is given, and leaves out the stations that
 * cannot take part.
 */
final class Admission {
  private Admission() {}

  static Network admit(Network network, Settings settings, Consumer<Notice> warnings) {
    checkSeries(network);
    checkCatalogues(network);
    checkRegressors(network);
    if (settings.helmert() == Settings.Helmert.NONE
        && (network.reference().isPresent() || !settings.datumStations().isEmpty())) {
      throw new InputException(
          "A datum applies only when Helmert parameters are estimated. Add --helmert TRS, or drop"
              + " --datum and --datum-stations.");
    }
    if (network.reference().isEmpty() && !settings.datumStations().isEmpty()) {
      throw new InputException(
          "--datum-stations needs a reference frame. Give one with --datum FILE.");
    }
    Network remaining = GivenEvents.withoutExcluded(network, warnings);
    boolean anyLocated =
        remaining.series().stream().anyMatch(series -> series.station().isLocated());
    List<StationSeries> admitted = new ArrayList<>();
    for (StationSeries series : remaining.series()) {
      if (anyLocated && !series.station().isLocated()) {
        warnings.accept(
            Notice.caution(
                "no-coordinates",
                series.station().id(),
                "Left out: it has no coordinates. Add it to the --stations file."));
      } else {
        admitted.add(series);
      }
    }
    return RegressorMeans.withoutUncovered(network.withSeries(admitted), warnings);
  }

  private static void checkSeries(Network network) {
    Set<String> ids = new HashSet<>();
    for (StationSeries series : network.series()) {
      if (!ids.add(series.station().id())) {
        throw new InputException(
            "Station "
                + series.station().id()
                + " has two series. Join them, or give them different ids.");
      }
      if (Math.abs(series.station().latitudeDeg()) > 90) {
        throw new InputException(
            "The latitude of " + series.station().id() + " is beyond 90°. Is it the longitude?");
      }
      if (isOutOfOrder(series)) {
        throw new InputException(
            "The epochs of " + series.station().id() + " are not in increasing order. Sort them.");
      }
    }
  }

  private static boolean isOutOfOrder(StationSeries series) {
    return IntStream.range(0, series.size())
        .anyMatch(
            row ->
                !Double.isFinite(series.mjd(row))
                    || (row > 0 && series.mjd(row) < series.mjd(row - 1)));
  }

  private static void checkRegressors(Network network) {
    Set<List<String>> seen = new HashSet<>();
    for (Regressor one : network.regressors()) {
      String id = one.series().station().id();
      if (!seen.add(List.of(one.name(), id))) {
        throw new InputException(
            "Station " + id + " has two regressors named " + one.name() + ". Rename one.");
      }
      if (isOutOfOrder(one.series())) {
        throw new InputException(
            "The epochs of the regressor "
                + one.name()
                + " of "
                + id
                + " are not in increasing order. Sort them.");
      }
    }
  }

  /** Readers refuse these with a line; a calling program would lose a step or values unawares. */
  private static void checkCatalogues(Network network) {
    for (Discontinuity one : network.discontinuities()) {
      if (Double.isNaN(one.mjd())) {
        throw new InputException("A discontinuity of " + one.station() + " has no epoch.");
      }
    }
    network.events().forEach(Admission::checkEvent);
    List<PostSeismicTerm> terms = new ArrayList<>(network.postSeismic());
    network.reference().ifPresent(frame -> terms.addAll(frame.postSeismic()));
    for (PostSeismicTerm term : terms) {
      if (!(Double.isFinite(term.eventMjd() + term.amplitudeMm()) && term.tauYears() > 0)) {
        throw new InputException(
            "A post-seismic term of "
                + term.station()
                + " needs an epoch, an amplitude and a positive relaxation time.");
      }
    }
  }

  private static void checkEvent(Event event) {
    if (event.isUsed()
        && event.isRelaxation()
        && !(Double.isFinite(event.mjd() + event.tau().days()) && event.tau().days() > 0)) {
      throw new InputException(
          "A relaxation of " + event.station() + " needs an epoch and a positive relaxation time.");
    }
    if (event.exclusion().isPresent() && !(event.mjd() <= event.endMjd())) {
      throw new InputException(
          "An excluded period of "
              + event.station()
              + " needs a start, and an end that is not before it.");
    }
  }
}
