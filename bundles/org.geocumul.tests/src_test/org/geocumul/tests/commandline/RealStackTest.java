package org.geocumul.tests.commandline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Frames and post-seismic models of the IGS, used as a geodesist would. */
class RealStackTest {
  private static final Path DATA = Path.of(System.getProperty("geocumul.data", "absent"));
  private static final String EIGHT = " --only ALIC,BRAZ,DRAO,HRAO,IRKJ,KOKB,MAW1,ONSA";

  @TempDir Path folder;

  /** The data's own path may have spaces, which a command line here cannot. */
  private void copy(String... names) throws IOException {
    for (String name : names) {
      Path source = DATA.resolve(name);
      assumeTrue(Files.exists(source), "No real data in " + DATA);
      Files.copy(source, folder.resolve(source.getFileName().toString()));
    }
  }

  @Test
  void threeDaysStackOnAFrameAsPositionsOnly() throws IOException {
    copy(
        "sinex/IGS16P26.snx",
        "sinex/igs-days/igs22P22232.ssc",
        "sinex/igs-days/igs22P22233.ssc",
        "sinex/igs-days/igs22P22234.ssc");
    String days = "~/igs22P22232.ssc ~/igs22P22233.ssc ~/igs22P22234.ssc";
    Product.Outcome outcome =
        Product.succeed(
            folder,
            "cumulate " + days + EIGHT + " --helmert TRS --datum ~/IGS16P26.snx --out ~/out");
    assertTrue(outcome.err().contains("Positions only"), outcome.err());
    // Both are IGS frames; the stations have moved by decimetres since the reference's epoch.
    assertArrayEquals(
        new double[3], SinexStackTest.column(folder.resolve("out/helmert.csv"), "tz_mm"), 15);
    assertArrayEquals(
        new double[3], SinexStackTest.column(folder.resolve("out/helmert.csv"), "rz_mas"), 0.5);
  }

  @Test
  void cksvFitsBetterWithItsPostSeismicModel() throws IOException {
    copy("formats/CKSV_igs.xyz", "catalogues/soln_IGS_2025.snx", "catalogues/psd_IGS20.snx");
    String line =
        "cumulate ~/CKSV_igs.xyz --discontinuities ~/soln_IGS_2025.snx --model white --outliers"
            + " off";
    Product.succeed(folder, line + " --out ~/without");
    Product.succeed(folder, line + " --psd ~/psd_IGS20.snx --out ~/with");
    assertTrue(residualMm("with") < 0.9 * residualMm("without"));
  }

  private double residualMm(String result) {
    return SinexStackTest.rms(
        Arrays.stream(
            SinexStackTest.column(folder.resolve(result).resolve("residuals.csv"), "residual_mm")));
  }
}
