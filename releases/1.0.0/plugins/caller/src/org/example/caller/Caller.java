package org.example.caller;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.geocumul.api.Component;
import org.geocumul.api.CumulationService;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** On starting, cumulates a simulated network through the service, into caller/velocities.csv. */
public final class Caller implements BundleActivator {
  private static final double START_MJD = 55_000.5;
  private static final double STEP_MJD = 55_700;

  /** A caller's own progress, with only the methods that it must have. */
  private record Silent(boolean isCancelled) implements Progress {
    @Override
    public void report(String task, double fraction) {}
  }

  @Override
  public void start(BundleContext context) throws IOException {
    CumulationService service =
        context.getService(context.getServiceReference(CumulationService.class));
    Network network = simulate();
    Settings settings =
        Settings.builder()
            .model("flicker")
            .modelSettings(Map.of("index", "0.8"))
            .sampling(Settings.Sampling.WEEKLY)
            .periods("annual")
            .velocityTies(List.of(List.of("CAL0", "CAL1")))
            .build();

    if (service.models().stream().map(ModelDescription::id).noneMatch(settings.model()::equals)) {
      throw new IllegalStateException("The service does not list " + settings.model());
    }
    Settings unknown = settings.toBuilder().model("pink").build();
    expect(InputException.class, () -> service.cumulate(network, unknown, Progress.NONE));
    expect(
        CancellationException.class, () -> service.cumulate(network, settings, new Silent(true)));
    write(service.cumulate(network, settings, new Silent(false)));
  }

  @Override
  public void stop(BundleContext context) {}

  private static Network simulate() {
    Random random = new Random(1);
    List<StationSeries> series = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      StationSeries.Builder rows =
          StationSeries.builder(Station.named("CAL" + i).at(46 + i, 7 + i, 900));
      double wander = 0;
      for (double mjd = START_MJD; mjd < START_MJD + 1461; mjd += 3) {
        double years = (mjd - START_MJD) / 365.25;
        double step = i == 2 && mjd > STEP_MJD ? 15 : 0;
        wander = 0.95 * wander + 0.4 * random.nextGaussian();
        Enu displacement =
            new Enu(
                20 * years + wander + random.nextGaussian(),
                16 * years - wander + random.nextGaussian(),
                years
                    + step
                    + 3 * (Math.cos(2 * Math.PI * years) + wander + random.nextGaussian()));
        rows.add(mjd, displacement, new Enu(1, 1, 3));
      }
      series.add(rows.build());
    }
    return Network.of(series)
        .withDiscontinuities(
            List.of(new Discontinuity("CAL2", STEP_MJD, Discontinuity.Kind.POSITION, "antenna")));
  }

  private static void write(Solution solution) throws IOException {
    List<String> rows = new ArrayList<>(List.of("station,component,mm_yr,sigma_mm_yr"));
    for (Velocity velocity : solution.velocities()) {
      for (Component component : Component.values()) {
        rows.add(
            String.join(
                ",",
                velocity.station().id(),
                component.name(),
                Double.toString(velocity.mmPerYear().get(component)),
                Double.toString(velocity.sigmaMmPerYear().get(component))));
      }
    }
    Files.write(Files.createDirectories(Path.of("caller")).resolve("velocities.csv"), rows);
  }

  private static void expect(Class<? extends RuntimeException> kind, Runnable call) {
    try {
      call.run();
    } catch (RuntimeException e) {
      if (kind.isInstance(e)) {
        return;
      }
      throw e;
    }
    throw new IllegalStateException("The service threw no " + kind.getSimpleName());
  }
}
