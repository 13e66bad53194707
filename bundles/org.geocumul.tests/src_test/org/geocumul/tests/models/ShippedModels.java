package org.geocumul.tests.models;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.model.NoiseModel;
import org.geocumul.api.result.Velocity;
import org.geocumul.cumulation.engine.Engine;
import org.geocumul.cumulation.engine.EngineSession;
import org.geocumul.cumulation.internal.StandardEngine;
import org.geocumul.simulation.Simulation;

/** Fits and solves with the shipped models. */
final class ShippedModels {
  private static final Engine ENGINE =
      engine(
          "api",
          "model.classic",
          "model.empirical",
          "model.variogram",
          "model.flicker",
          "model.flickervario");
  private static final Settings SETTINGS =
      Settings.builder().periods("annual,semiannual").threads(1).build();

  private ShippedModels() {}

  static NoiseModel fit(Simulation simulation, String model) {
    Network network = simulation.build().network();
    try (EngineSession session = ENGINE.open(1)) {
      return session
          .fit(session.prepare(network, SETTINGS, Progress.NONE), model, Map.of(), Progress.NONE)
          .model();
    }
  }

  static List<Velocity> velocities(Network network, String model) {
    return ENGINE
        .cumulate(network, SETTINGS.toBuilder().model(model).build(), Progress.NONE)
        .velocities();
  }

  private static Engine engine(String... bundles) {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    for (String name : Stream.of(bundles).map("org.geocumul."::concat).toList()) {
      try (InputStream xml = Files.newInputStream(Path.of("..", name, "plugin.xml"))) {
        registry.addContribution(
            xml, ContributorFactorySimple.createContributor(name), false, name, null, null);
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
    }
    return new StandardEngine(registry);
  }
}
