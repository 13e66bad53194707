package org.geocumul.cumulation.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.result.Solution;
import org.geocumul.cumulation.engine.Engine;

/** The service with the shipped models, and small networks made from formulas. */
final class Rig {
  static final Engine ENGINE = new StandardEngine(registry());

  /** Noon on a Sunday, the first day of a GPS week. */
  static final double START = Mjd.noonOf(LocalDate.of(2010, 1, 3));

  private Rig() {}

  static IExtensionRegistry registry() {
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    for (String name :
        List.of(
            "api",
            "model.classic",
            "model.empirical",
            "model.variogram",
            "model.flicker",
            "model.flickervario")) {
      try {
        contribute(
            registry,
            "org.geocumul." + name,
            Files.readString(Path.of("..", "org.geocumul." + name, "plugin.xml")));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return registry;
  }

  static void contribute(IExtensionRegistry registry, String bundle, String pluginXml) {
    registry.addContribution(
        new ByteArrayInputStream(pluginXml.getBytes(StandardCharsets.UTF_8)),
        ContributorFactorySimple.createContributor(bundle),
        false,
        bundle,
        null,
        null);
  }

  static Settings.Builder settings(String model) {
    return Settings.builder().model(model).periods("none").outlierSigmas(Double.POSITIVE_INFINITY);
  }

  static Solution solve(Network network, Settings.Builder settings) {
    return ENGINE.cumulate(network, settings.build(), Progress.NONE);
  }

  /** A vertical series with sigmas of 1 mm, by days from {@link #START}. */
  static StationSeries upSeries(String id, IntStream days, IntToDoubleFunction millimetres) {
    StationSeries.Builder series =
        StationSeries.builder(Station.named(id).at(45, 5 + id.charAt(0) * 1e-4, 0));
    days.forEach(
        day ->
            series.add(
                START + day,
                new Enu(Double.NaN, Double.NaN, millimetres.applyAsDouble(day)),
                new Enu(1, 1, 1)));
    return series.build();
  }

  static Discontinuity velocityBreak(String id, int day) {
    return new Discontinuity(id, START + day - 0.5, Discontinuity.Kind.VELOCITY, "");
  }

  static Discontinuity step(String id, int day) {
    return new Discontinuity(id, START + day - 0.5, Discontinuity.Kind.POSITION, "");
  }

  /** With a time that was fitted. */
  static Event relaxation(String id, Event.Kind kind, double day, double tauDays) {
    return Event.of(id, kind, START + day).withTau(new Event.Tau(tauDays, false));
  }

  static List<Notice> notices(Solution solution, String code) {
    return solution.notices().stream().filter(notice -> notice.code().equals(code)).toList();
  }

  static void assertWarns(Solution solution, String text) {
    assertTrue(
        solution.warnings().stream().anyMatch(warning -> warning.text().contains(text)),
        () -> text + " is not in " + solution.warnings());
  }

  static void assertRefused(String text, Network network, Settings.Builder settings) {
    String message =
        assertThrows(InputException.class, () -> solve(network, settings)).getMessage();
    assertTrue(message.contains(text), message);
  }
}
