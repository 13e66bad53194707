package org.geocumul.operations;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Enu;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.Stages;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.geocumul.simulation.Aftermath;
import org.geocumul.simulation.ColouredNoise;
import org.geocumul.simulation.Region;
import org.geocumul.simulation.SimulatedNetwork;
import org.geocumul.simulation.Simulation;
import org.geocumul.simulation.SimulationFiles;
import org.geocumul.store.OutputFolder;

/** Writes simulated networks. */
public final class Simulations {
  private static final double LISTED_OFFSETS = 0.5;
  private static final ColouredNoise AR1 =
      new ColouredNoise.Autoregressive(new Enu(1.2, 1.2, 3.5), 20);

  /**
   * A simulation on disk.
   *
   * @param request what cumulates it
   * @param trueVelocity the truth that an estimate aims at, in mm/yr
   */
  public record Written(Request request, Function<Velocity, Enu> trueVelocity) {}

  private Simulations() {}

  /** Replaces an earlier simulation in the folder, and no other file. */
  public static Written write(SimulationPlan plan, Path folder, Progress progress) {
    SimulationFiles.Format format =
        plan.sinex() ? SimulationFiles.Format.SINEX : SimulationFiles.Format.CSV;
    try (OutputFolder output = OutputFolder.forSimulation(folder)) {
      Stages stages = new Stages(progress);
      stages.next("Simulating", 0.3).report("", 0);
      SimulatedNetwork network = recipe(plan, format).build();
      SimulationFiles.write(network, format, output.staging(), stages.next("Writing", 0.6));
      output.commitSimulation(progress);
      return new Written(request(plan, folder), network.truth()::velocityOf);
    } catch (IOException e) {
      throw OutputFolder.unwritable(folder, e);
    }
  }

  private static Simulation recipe(SimulationPlan plan, SimulationFiles.Format format) {
    SimulationPlan.Events events = plan.events();
    Simulation recipe =
        SimulationFiles.typical(plan.seed(), format)
            .stations(plan.stations())
            .years(plan.years())
            .shortSeries(plan.shortSeries(), SimulationPlan.SHORT_YEARS)
            .offsets(LISTED_OFFSETS, plan.unlistedOffsets())
            .earthquakes(events.earthquakes(), Aftermath.valueOf(events.decay().name()))
            .snow(events.snowShare())
            .failingAntennas(events.failingAntennaShare())
            .velocityChanges(events.velocityChangeShare())
            .accelerations(events.accelerationShare());
    if (events.loading()) {
      recipe.loading();
    }
    if (plan.daily()) {
      recipe.daily();
    }
    if (plan.global()) {
      recipe.region(Region.GLOBAL);
    }
    return switch (plan.noise()) {
      case FLICKER -> recipe;
      case AR1 -> recipe.coloured(AR1);
      case WHITE -> recipe.coloured();
    };
  }

  private static Request request(SimulationPlan plan, Path folder) {
    Request request =
        new Request(CumulateAnalysis.INSTANCE, Options.DEFAULTS)
            .with(CommonOptions.INPUTS, List.of(folder.resolve(SimulationFiles.SERIES)))
            .with(
                CommonOptions.DISCONTINUITIES,
                List.of(folder.resolve(SimulationFiles.DISCONTINUITIES)))
            .with(CommonOptions.PERIODS, "annual,semiannual");
    return plan.sinex()
        ? request
            .with(CommonOptions.HELMERT, Settings.Helmert.TRS)
            .with(CommonOptions.DATUM, Optional.of(folder.resolve(SimulationFiles.REFERENCE)))
        : request.with(CommonOptions.STATIONS, List.of(folder.resolve(SimulationFiles.STATIONS)));
  }
}
