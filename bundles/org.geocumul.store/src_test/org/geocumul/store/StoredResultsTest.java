package org.geocumul.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.offsets.OffsetTable;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.api.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredResultsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ONSA",
        "=cmd|' /C calc'!A0",
        "'=x",
        "'t Harde",
        "a,\"b\";c",
        "#1",
        "two\r\nlines",
        "-1",
        "Ålesund 東京"
      })
  void everyPartReadsBack(String name) throws IOException {
    Result written = SampleResults.of(CumulateAnalysis.INSTANCE, SampleResults.everything(name));
    SampleResults.store(written, folder);

    Result read = StoredResults.read(folder);

    assertEquals(
        SampleResults.describe(written.findings()), SampleResults.describe(read.findings()));
    assertEquals(written.run().inputs(), read.run().inputs());
    assertEquals("1.0.0", read.run().programVersion());
    assertEquals(written.run().request(), read.run().request());
  }

  @Test
  void tablesStartWithThePromisedColumns() throws IOException {
    SampleResults.store(
        SampleResults.of(OffsetAnalysis.INSTANCE, SampleResults.everything("=A1")), folder);

    assertStarts(
        "velocities.csv",
        "station,segment,start,end,latitude,longitude,east_mm_yr,north_mm_yr,up_mm_yr,sigma_east_mm_yr,sigma_north_mm_yr,sigma_up_mm_yr,corr_east_north,",
        "'=A1,2,2009-06-18,2012-03-14,57.395296000,-11.925514000,17.210000,14.610000,-2.800000,0.040000,0.050000,0.160000,-0.015000,");
    assertStarts(
        "noise.csv",
        "station,component,white_scale,coloured_mm,tau_days,own_tau_days,spectral_index,powerlaw_amplitude,random_walk_amplitude,weather_mm,step_days,remark",
        "'=A1,up,1.25,3.5,20.5,21.5,0.9,0.00000000000015,,2.5,7,'=A1");
    assertStarts(
        "crossvalidation.csv",
        "model,station,component,count,rms_mm,",
        "scs,'=A1,north,52,4.125000,");
    assertStarts(
        "shortseries.csv",
        "model,station,component,windows,mean_abs_error_mm_yr,z_rms,",
        "scs,'=A1,up,7,0.875000,1.062500,");
    assertStarts(
        "offsets.csv",
        "station,date,east_mm,north_mm,up_mm,statistic,",
        "'=A1,2010-10-31,1.0000,-2.0000,3.0000,45.500,");
  }

  @Test
  void aSearchThatFindsNothingStillWritesItsTable() throws IOException {
    SampleResults.store(
        SampleResults.of(
            OffsetAnalysis.INSTANCE, Findings.NONE.with(OffsetTable.OFFSETS, List.of())),
        folder);

    assertEquals(List.of("offsets.csv", "spans.csv"), StoredResults.fileNames(folder));
    assertTrue(StoredResults.read(folder.resolve("run.json")).findings().solution().isEmpty());
  }

  @Test
  void editedAndMissingTablesAreWarnedOf() throws IOException {
    storeSample();
    edit("velocities.csv", "17.21", "99.21");
    Files.delete(folder.resolve("residuals.csv"));

    List<Notice> warnings = StoredResults.read(folder).findings().warnings();

    assertEquals(
        Notice.caution(
            "result-file-missing", "", "residuals.csv is no longer in the result's folder."),
        warnings.get(0));
    assertEquals(Warning.Level.SUSPECT, warnings.get(1).level());
    assertTrue(warnings.get(1).message().startsWith("velocities.csv was changed"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "velocities.csv | 17.21 | 17,21 | line 2: The row has 20 cells",
        "velocities.csv | 17.21 | abc | line 2: 'abc0000' is not a valid east_mm_yr",
        "velocities.csv | up_mm_yr,s | vertical,s | The column up_mm_yr is missing",
        "run.json | \"format_version\": 2 | \"format_version\": 3 | A later Geocumul wrote this, in"
            + " format 3",
        "run.json | \"spans.csv\" | \"../spans.csv\" | names '../spans.csv'",
      })
  void damageIsRefusedByName(String file, String from, String to, String expected)
      throws IOException {
    storeSample();
    edit(file, from, to);

    String message =
        assertThrows(InputException.class, () -> StoredResults.read(folder)).getMessage();

    assertTrue(message.contains(file) && message.contains(expected), message);
  }

  private void storeSample() throws IOException {
    SampleResults.store(
        SampleResults.of(CumulateAnalysis.INSTANCE, SampleResults.everything("ONSA")), folder);
  }

  private void edit(String name, String from, String to) throws IOException {
    Files.writeString(
        folder.resolve(name), Files.readString(folder.resolve(name)).replace(from, to));
  }

  private void assertStarts(String name, String header, String row) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(name));
    assertTrue(lines.get(0).startsWith(header), lines.get(0));
    assertTrue(lines.get(1).startsWith(row), lines.get(1));
  }
}
