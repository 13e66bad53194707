package org.geocumul.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geocumul.distribution.Installation.Outcome;
import org.geocumul.distribution.probe.FailingActivator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the sh start script")
class DropInsTest {
  private static final String NAME = "Bundle-SymbolicName";

  private Installation installation;

  @BeforeEach
  void install(@TempDir Path folder) throws IOException {
    installation = Installation.in(folder);
  }

  @Test
  void theExampleModelIsListedAndFollowsItsSetting() throws Exception {
    assertFalse(installation.geocumul("models").succeeded().out().contains("cauchy"));
    Path plugins = Path.of(System.getProperty("geocumul.example.site"), "plugins");
    Files.copy(Installation.list(plugins).get(0), installation.dropIns().resolve("cauchy.jar"));

    String models = installation.geocumul("models").succeeded().out();

    assertTrue(models.contains("cauchy") && models.contains("range-km"), models);
    installation.simulate(5, 4);
    assertNotEquals(velocitiesWithRange("10"), velocitiesWithRange("3000"));
  }

  @Test
  void eachBrokenDropInIsNamedAndHarmsNothing() throws Exception {
    String models = installation.geocumul("models").succeeded().out();
    Map<String, String> causes = writeBrokenDropIns(installation.dropIns());

    Outcome outcome = installation.geocumul("models").succeeded();

    assertEquals(models, outcome.out());
    List<String> warnings = outcome.err().lines().toList();
    assertEquals(causes.size(), warnings.size(), outcome.err());
    causes.forEach(
        (jar, cause) ->
            assertTrue(
                warnings.stream().anyMatch(line -> line.contains(jar) && line.contains(cause)),
                jar + " in " + outcome.err()));
  }

  private String velocitiesWithRange(String km) throws Exception {
    installation
        .geocumul(Installation.CUMULATE + "--out out --model cauchy --set range-km=" + km)
        .succeeded();
    return Files.readString(installation.work().resolve("out/velocities.csv"));
  }

  /** Returns, for each jar's name, the words that its warning must have. */
  private static Map<String, String> writeBrokenDropIns(Path folder) throws IOException {
    Files.writeString(folder.resolve("text.jar"), "not an archive");
    Jars.write(folder.resolve("plain.jar"), Map.of(), Map.of());
    Jars.write(
        folder.resolve("needy.jar"),
        Map.of(NAME, "needy", "Import-Package", "org.absent"),
        Map.of());
    Jars.write(
        folder.resolve("unclosed.jar"),
        Map.of(NAME, "unclosed;singleton:=true"),
        Map.of("plugin.xml", "<plugin>\n<extension>"));
    Jars.write(
        folder.resolve("shared.jar"), Map.of(NAME, "shared"), Map.of("plugin.xml", "<plugin/>"));
    Jars.write(
        folder.resolve("throwing.jar"),
        Map.of(
            NAME,
            "throwing",
            "Bundle-Activator",
            FailingActivator.class.getName(),
            "Import-Package",
            "org.osgi.framework"),
        Map.of(),
        FailingActivator.class);
    Jars.write(
        folder.resolve("twin.jar"),
        Map.of(NAME, "org.geocumul.api;singleton:=true", "Bundle-Version", "9"),
        Map.of());
    return Map.of(
        "text.jar", "cannot be read as a jar",
        "plain.jar", "no OSGi bundle",
        "needy.jar", "org.absent",
        "unclosed.jar", "plugin.xml, line 2",
        "shared.jar", "singleton",
        "throwing.jar", "no licence key",
        "twin.jar", "org.geocumul.api");
  }
}
