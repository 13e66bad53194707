package org.geocumul.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geocumul.api.Enu;
import org.geocumul.api.Progress;
import org.geocumul.api.StationSeries;

/** Writes a simulated network as the files that a user would have, with the truth beside them. */
public final class SimulationFiles {
  /** The sub-folder to give as input. */
  public static final String SERIES = "series";

  public static final String STATIONS = "stations.csv";
  public static final String DISCONTINUITIES = "discontinuities.csv";
  public static final String TRUTH = "truth.csv";
  public static final String TRUE_HELMERT = "truth-helmert.csv";
  public static final String TRUE_ACCELERATIONS = "truth-accelerations.csv";

  /** In the layout of a result's events, for {@code --discontinuities}. */
  public static final String TRUE_EVENTS = "truth-events.csv";

  /** For {@code --earthquakes}. */
  public static final String EARTHQUAKES = "earthquakes.csv";

  /** The sub-folder for {@code --subtract}. */
  public static final String LOADING = "loading";

  /** The true frame, for {@code --datum}. */
  public static final String REFERENCE = "reference.snx";

  static final String NOTICE = "Simulated by Geocumul: these are not measurements.";

  /** How the positions are written. */
  public enum Format {
    /** A table for each station. */
    CSV,
    /** A solution for each epoch. */
    SINEX
  }

  private SimulationFiles() {}

  /**
   * What {@code simulate} and {@code demo} start from: a regional weekly network with flicker
   * noise, gaps, late starts, listed offsets and outliers; for SINEX, full covariance and shifting
   * frames too.
   */
  public static Simulation typical(long seed, Format format) {
    Simulation simulation =
        Simulation.seeded(seed)
            .coloured(new ColouredNoise.PowerLaw(new Enu(2.5, 2.5, 8), 1))
            .white(new Enu(0.7, 0.7, 2), 1)
            .whiteKernel(new SpatialKernel(0.4, 20))
            .amplitudeSpread(0.15)
            .sigmaSpread(0.15)
            .gaps(0.03, 0.5)
            .lateStarts(0.25)
            .offsets(0.5, 0)
            .outliers(0.002);
    return format == Format.SINEX
        ? simulation.region(Region.GLOBAL).fullCovariance().shiftingFrames(5)
        : simulation;
  }

  /** The folder is created if need be. The same network gives the same bytes. */
  public static void write(SimulatedNetwork network, Format format, Path folder, Progress progress)
      throws IOException {
    Path series = Files.createDirectories(folder.resolve(SERIES));
    Truth truth = network.truth();
    SimulatedTables.stations(truth, folder.resolve(STATIONS));
    SimulatedTables.discontinuities(truth, folder.resolve(DISCONTINUITIES));
    SimulatedTables.velocities(network, folder.resolve(TRUTH));
    if (network.isEventful()) {
      writeEvents(truth, folder);
    }
    if (format == Format.SINEX) {
      SimulatedTables.helmert(truth, folder.resolve(TRUE_HELMERT));
      SimulatedSinex.reference(network, folder.resolve(REFERENCE));
      SimulatedSinex.solutions(network, series, progress);
      return;
    }
    for (int s = 0; s < network.series().size(); s++) {
      progress.advance((double) s / network.series().size());
      StationSeries station = network.series().get(s);
      SimulatedTables.series(station, series.resolve(station.station().id() + ".csv"));
    }
  }

  private static void writeEvents(Truth truth, Path folder) throws IOException {
    EventFiles.events(truth, folder.resolve(TRUE_EVENTS));
    if (!truth.earthquakes().isEmpty()) {
      EventFiles.earthquakes(truth, folder.resolve(EARTHQUAKES));
    }
    if (!truth.accelerating().isEmpty()) {
      EventFiles.accelerations(truth, folder.resolve(TRUE_ACCELERATIONS));
    }
    for (StationSeries load : truth.loading()) {
      Path loads = Files.createDirectories(folder.resolve(LOADING));
      EventFiles.load(load, loads.resolve(load.station().id() + ".csv"));
    }
  }
}
