package org.geocumul.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.junit.jupiter.api.Test;

/** What version 1.0.0 wrote must open for good. */
class FormatOneTest {
  private static final Path FIXTURES =
      Path.of("src_test/org/geocumul/store/format1").toAbsolutePath();

  @Test
  void aResultOpens() {
    Findings findings = StoredResults.read(FIXTURES.resolve("simulated")).findings();

    Solution solution = findings.solution().orElseThrow();
    assertEquals("scs", solution.model());
    assertEquals(
        new Enu(19.018013, 16.967743, -1.260247), solution.velocities().get(1).mmPerYear());
    assertEquals(6, solution.series().size());
    assertEquals(findings.stations().get(1).count(), solution.series().get(5).size());
    assertTrue(
        findings.warnings().stream().noneMatch(warning -> warning.message().contains(".csv")));
  }

  @Test
  void everyTableOpens() {
    Findings findings = StoredResults.read(FIXTURES.resolve("madeup")).findings();

    assertEquals(
        SampleResults.describe(SampleResults.everything("=MADE,UP")),
        SampleResults.describe(findings));
  }

  @Test
  void settingsKeepTheirMeaning() {
    Request request = StoredResults.readSettings(FIXTURES.resolve("settings.json")).request();

    assertEquals(
        new Sources(
            files("series"),
            files("stations.csv"),
            files("discontinuities.csv"),
            files("psd.snx"),
            FIXTURES.resolve("noise.csv"),
            FIXTURES.resolve("reference.snx"),
            List.of("date", "up_mm")),
        request.sources());
    assertEquals(
        new Selection(
            List.of("S000", "S001"),
            LocalDate.of(2005, 2, 1),
            LocalDate.of(2007, 12, 31),
            2.5,
            List.of(new Discontinuity("S000", 53736.25, Discontinuity.Kind.VELOCITY, "slow slip")),
            List.of(new Discontinuity("S001", 53736, Discontinuity.Kind.POSITION, "")),
            List.of(new Exclusion("S001", 54101, 54132))),
        request.selection());
    Settings s = request.settings();
    assertEquals(
        "[WEEKLY, Infinity, acs-vario, {kernel=matern}, annual, 53736.0, JOINT, TR, [S000], [[S000,"
            + " S001]], 50.0, 30, 2]",
        List.of(
                s.sampling(),
                s.outlierSigmas(),
                s.model(),
                s.modelSettings(),
                s.periods(),
                s.referenceMjd(),
                s.components(),
                s.helmert(),
                s.datumStations(),
                s.velocityTies(),
                s.tieWithinMetres(),
                s.neighbourhood(),
                s.threads())
            .toString());
  }

  private static List<Path> files(String name) {
    return List.of(FIXTURES.resolve(name));
  }
}
