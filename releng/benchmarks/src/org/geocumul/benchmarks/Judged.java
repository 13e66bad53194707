package org.geocumul.benchmarks;

import java.io.IOException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.internal.EnginePipeline;
import org.geocumul.api.Component;
import org.geocumul.api.Enu;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.StationSeries;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.cumulation.internal.StandardEngine;
import org.geocumul.input.internal.RegistryNetworkLoader;

/** Loads and analyses networks in this process, for the benchmarks that measure accuracy. */
final class Judged {
  private final IExtensionRegistry registry;

  Judged() throws IOException {
    registry = Installed.registry();
  }

  Network load(Sources sources, Selection selection) {
    return new RegistryNetworkLoader(registry).load(sources, selection, Progress.NONE).network();
  }

  Findings run(Network network, Request request) {
    return new EnginePipeline(new StandardEngine(registry))
        .run(network, request, null, Progress.NONE);
  }

  /** Adds to each station's values from an epoch on. NaN removes a component. */
  static StationSeries shifted(StationSeries series, double fromMjd, Enu mm) {
    StationSeries.Builder shifted = StationSeries.builder(series.station());
    for (int row = 0; row < series.size(); row++) {
      double[] values = new double[3];
      double[] sigmas = new double[3];
      for (Component component : Component.values()) {
        double shift = series.mjd(row) >= fromMjd ? mm.get(component) : 0;
        values[component.ordinal()] = series.displacementMm(row, component) + shift;
        sigmas[component.ordinal()] = series.sigmaMm(row, component);
      }
      shifted.add(
          series.mjd(row),
          new Enu(values[0], values[1], values[2]),
          new Enu(sigmas[0], sigmas[1], sigmas[2]));
    }
    return shifted.build();
  }
}
