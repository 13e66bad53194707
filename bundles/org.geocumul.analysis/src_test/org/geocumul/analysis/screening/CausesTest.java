package org.geocumul.analysis.screening;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Runs;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Enu;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.options.CommonOptions;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Simulation;
import org.junit.jupiter.api.Test;

class CausesTest {
  private static final double MIDDLE_MJD = Mjd.startOf(LocalDate.of(2010, 1, 3));

  private static Network network(int stations) {
    return Simulation.seeded(6)
        .stations(stations)
        .years(10)
        .coloured(new ColouredNoise.PowerLaw(new Enu(2.5, 2.5, 8), 1))
        .build()
        .network();
  }

  private static Map<String, String> messages(Network network, boolean auto) {
    Request request =
        Runs.request(CumulateAnalysis.INSTANCE, Runs.settings("white").outlierSigmas(100))
            .with(CommonOptions.AUTO, auto);
    return Runs.run(network, request).warnings().stream()
        .filter(one -> one.code().equals("suspect-station"))
        .collect(Collectors.toMap(Notice::station, Notice::message));
  }

  /** What to add, by the years from the middle, under the words that it should bring. */
  private static Map<String, Function<Double, Enu>> faults() {
    Random random = new Random(1);
    Map<String, Function<Double, Enu>> faults = new TreeMap<>();
    faults.put("a change of equipment", t -> new Enu(t > 1 ? 25 : 0, 0, 0));
    faults.put("a spoilt stretch", t -> new Enu(0, 0, t > 2 && t < 2.25 ? 70 : 0));
    faults.put("subsidence or hydrology", t -> new Enu(0, 0, -3 * t * t));
    faults.put("a change of velocity", t -> new Enu(0, 5 * Math.abs(t), 0));
    faults.put("a seasonal signal", t -> new Enu(0, 0, 12 * t * Math.sin(2 * Math.PI * t)));
    faults.put("a noisy site", t -> new Enu(5 * random.nextGaussian(), 0, 0));
    faults.put(
        "a noisy period, mostly from 2005",
        t -> new Enu(t < 2 ? 8 * random.nextGaussian() : 0, 0, 0));
    faults.put(
        "an earthquake, with post-seismic motion",
        t -> new Enu(t > -1 ? 80 + 15 * Math.log1p((t + 1) / 0.3) : 0, 0, 0));
    return faults;
  }

  @Test
  void eachFaultGetsItsCause() {
    Network network = network(20);
    Map<String, String> wanted = new HashMap<>();
    for (Map.Entry<String, Function<Double, Enu>> fault : faults().entrySet()) {
      String id = "S00" + wanted.size();
      wanted.put(id, fault.getKey());
      network =
          Runs.plus(
              network, id, mjd -> fault.getValue().apply((mjd - MIDDLE_MJD) / Mjd.DAYS_PER_YEAR));
    }
    Map<String, String> messages = messages(network, false);
    assertAll(
        wanted.entrySet().stream()
            .map(
                one ->
                    () -> {
                      String message = messages.getOrDefault(one.getKey(), "");
                      assertTrue(
                          message.matches(".*Likely cause: .*" + one.getValue() + ".*"),
                          one + ": " + message);
                    }));
  }

  @Test
  void aStepThatSeveralStationsShareIsNotPutDownToEquipment() {
    Network network = network(8);
    for (String id : List.of("S000", "S001", "S002")) {
      network = Runs.withStep(network, id, MIDDLE_MJD, new Enu(30, 0, 0));
    }
    String message = messages(network, false).getOrDefault("S001", "");
    assertTrue(message.contains("as 3 stations step then. Run with --auto"), message);
  }

  @Test
  void afterTheSearchTheAdviceIsNotToSearch() {
    Network network =
        Runs.plus(
            network(3),
            "S000",
            mjd -> new Enu(0, 0, (mjd - MIDDLE_MJD) / 30 * Math.sin(2 * Math.PI * mjd / 365.25)));
    String message = messages(network, true).getOrDefault("S000", "");
    assertTrue(message.contains("events.csv"), message);
    assertFalse(message.contains("--auto"), message);
  }
}
