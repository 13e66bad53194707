package org.geocumul.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geocumul.distribution.Installation.Outcome;
import org.geocumul.distribution.probe.SurveyReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A reader that imports only promised packages works as the manual says. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the sh start script")
class DropInReaderTest {
  private static final String PLUGIN_XML =
      """
      <plugin>
        <extension point="org.geocumul.api.readers">
          <reader id="org.example.survey" label="Survey log" class="%s"/>
        </extension>
      </plugin>
      """;

  private Installation installation;

  @BeforeEach
  void install(@TempDir Path folder) throws IOException {
    installation = Installation.in(folder);
    Jars.write(
        installation.dropIns().resolve("survey.jar"),
        Map.of(
            "Bundle-SymbolicName", "org.example.survey;singleton:=true",
            "Import-Package", "org.geocumul.api,org.geocumul.api.input"),
        Map.of("plugin.xml", PLUGIN_XML.formatted(SurveyReader.class.getName())),
        SurveyReader.class);
  }

  @Test
  void itsRowsAreSortedAndCumulated() throws Exception {
    // 3 mm in every 1,461 days
    cumulate("SURVEY pier", "52922:6", "50000:0", "54383:9", "51461:3", "55844:12").succeeded();

    List<String> rows = Files.readAllLines(installation.work().resolve("out/velocities.csv"));
    String[] pier = rows.get(1).split(",");
    assertEquals("PIER", pier[0]);
    int up = List.of(rows.get(0).split(",")).indexOf("up_mm_yr");
    assertEquals(0.75, Double.parseDouble(pier[up]), 1e-4);
  }

  @Test
  void itsErrorsNameTheLineAndItsFaultsTheBundle() throws Exception {
    Outcome refused = cumulate("SURVEY pier", "50000:0", "50001:");
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("pier.log, line 3: A height must"), refused.err());

    Outcome failed = cumulate("SURVEY pier", "50000:high");
    assertEquals(2, failed.status());
    assertTrue(failed.err().contains("org.example.survey"), failed.err());
  }

  private Outcome cumulate(String... lines) throws Exception {
    Files.write(installation.work().resolve("pier.log"), List.of(lines));
    return installation.geocumul("cumulate pier.log --model white --out out");
  }
}
