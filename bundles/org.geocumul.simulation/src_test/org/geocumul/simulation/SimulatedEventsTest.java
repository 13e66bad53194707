package org.geocumul.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.geocumul.api.Component;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.Mjd;
import org.geocumul.api.Progress;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulatedEventsTest {
  private static Simulation calm(long seed) {
    return Simulation.seeded(seed).years(8).gaps(0.05, 1).lateStarts(0.4).offsets(1, 0);
  }

  private static Simulation eventful(long seed) {
    return calm(seed)
        .earthquakes(2, Aftermath.LOG_EXP)
        .snow(0.5)
        .failingAntennas(0.5)
        .velocityChanges(0.5)
        .accelerations(0.5)
        .loading();
  }

  /** What the truth's own figures add to a value; NaN where they say that it is spoilt. */
  private static double addedMm(Truth truth, int s, Component c, double mjd) {
    TrueStation station = truth.stations().get(s);
    double years = (mjd - truth.referenceMjd()) / 365.25;
    double sum = station.accelerationMmYr2().get(c) * years * years / 2;
    for (TrueEvent one : station.events()) {
      Event event = one.event();
      double days = Math.max(0, mjd - event.mjd());
      // A weekly mean holds the share of an earthquake's week that follows it.
      double after = Math.max(0, Math.min(1, (mjd + 3.5 - event.mjd()) / 7));
      sum +=
          switch (event.kind()) {
            case POSITION ->
                event.cause().equals("simulated")
                    ? 0
                    : one.size().get(c) * (event.id().isEmpty() ? Math.signum(days) : after);
            case VELOCITY -> one.size().get(c) * days / 365.25;
            case LOG -> one.size().get(c) * Math.log(1 + days / event.tau().days());
            case EXP -> one.size().get(c) * (1 - Math.exp(-days / event.tau().days()));
            case EXCLUSION -> days > 0 && mjd < event.endMjd() ? Double.NaN : 0;
          };
    }
    return sum + truth.loading().get(s).displacementMm((int) ((mjd - 53_372) / 7), c);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theEventsAreAllThatIsAddedToTheSameNoise(long seed) {
    SimulatedNetwork with = eventful(seed).build();
    SimulatedNetwork without = calm(seed).build();
    int spoilt = 0;
    for (int s = 0; s < with.series().size(); s++) {
      StationSeries series = with.series().get(s);
      for (Component c : Component.values()) {
        for (int row = 0; row < series.size(); row++) {
          double added =
              series.displacementMm(row, c) - without.series().get(s).displacementMm(row, c);
          double wanted = addedMm(with.truth(), s, c, series.mjd(row));
          if (Double.isNaN(wanted)) {
            spoilt++;
          } else {
            assertEquals(wanted, added, 1e-9);
          }
        }
      }
    }
    assertTrue(spoilt > 100);
  }

  @Test
  void aGreatThrustMovesDecimetresNearbyAndNothingFarOff() {
    Rupture thrust = new Rupture(new Earthquake("q", 55_000, 0, 0, 8.2), 0, 1);
    Enu near = thrust.displacementMm(Station.named("E").at(0, 1.5, 0), 1);
    assertTrue(near.east() < -100 && near.east() > -300, near.toString());
    assertEquals(
        -near.east(), thrust.displacementMm(Station.named("W").at(0, -1.5, 0), 1).east(), 1e-6);
    assertTrue(Vectors.length(thrust.displacementMm(Station.named("F").at(0, 30, 0), 1)) < 1);
  }

  @Test
  void snowFallsInTheWinterOfItsHemisphere() {
    Truth truth = Simulation.seeded(1).region(Region.GLOBAL).snow(1).build().truth();
    assertTrue(truth.events().size() > 20);
    for (TrueEvent snow : truth.events()) {
      boolean north = truth.station(snow.event().station()).station().latitudeDeg() > 0;
      int month = Mjd.toDate(snow.event().mjd() + (north ? 0 : 183)).getMonthValue();
      assertFalse(Set.of(7, 8, 9, 10).contains(month), snow.toString());
    }
  }

  @Test
  void onlyAnEventfulNetworkHasTheFilesOfEvents(@TempDir Path folder) throws IOException {
    SimulationFiles.write(calm(1).build(), SimulationFiles.Format.CSV, folder, Progress.NONE);
    assertFalse(Files.exists(folder.resolve(SimulationFiles.TRUE_EVENTS)));

    SimulatedNetwork network = eventful(1).build();
    SimulationFiles.write(network, SimulationFiles.Format.CSV, folder, Progress.NONE);
    List<String> lines = Files.readAllLines(folder.resolve(SimulationFiles.TRUE_EVENTS));
    assertEquals(network.truth().events().size() + 2, lines.size());
    lines.stream().skip(1).forEach(line -> assertEquals(25, line.split(",", -1).length, line));
    assertEquals(15, Files.readAllLines(folder.resolve(SimulationFiles.EARTHQUAKES)).size());
    assertTrue(Files.exists(folder.resolve(SimulationFiles.LOADING).resolve("S007.csv")));
  }
}
