package org.geocumul.cumulation.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.cumulation.internal.preparation.Preparation;
import org.geocumul.cumulation.internal.station.StationWeeks;
import org.geocumul.cumulation.prepared.SeriesRows;
import org.geocumul.linalg.Workers;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** How far a step that four simulated stations have in common is taken to the others. */
class SharedStepsTest {
  private static long stationsWithTheStep(double upMm) {
    Network network =
        Simulation.seeded(1)
            .stations(12)
            .years(8)
            .white(new Enu(1, 1, 3), 1)
            .coloured()
            .build()
            .network();
    double mjd = Math.floor(network.series().get(0).mjd(200)) - 3;
    Network stepping =
        SeriesRows.withValues(
            network,
            series ->
                (row, component) ->
                    series.displacementMm(row, component)
                        + (component == Component.UP && series.mjd(row) > mjd ? upMm : 0));
    Settings settings = Settings.builder().outlierSigmas(Double.POSITIVE_INFINITY).build();
    List<StationState> states =
        Preparation.prepare(stepping, settings, Workers.SERIAL, Progress.NONE).members().stream()
            .map(
                station ->
                    new StationState(new StationWeeks(station, 7), List.of(), List.of(), true))
            .toList();
    SharedEvent event = SharedEvent.beside(List.of(), Set.of(), false, mjd);
    states
        .subList(0, 4)
        .forEach(
            state -> state.fitted.add(Events.priced(state.stepFor(event), state.prices.step())));

    SharedSteps.spread(
        states,
        List.of(event),
        new Surroundings(states.stream().map(state -> state.weeks.station()).toList()),
        Workers.SERIAL);

    return states.stream().filter(state -> state.step(event.id()).isPresent()).count();
  }

  @Test
  void onlyAPlainOneSpreadsSinceAMarginalOneMayBeSharedNoise() {
    assertEquals(4, stationsWithTheStep(12));
    assertEquals(12, stationsWithTheStep(40));
  }
}
