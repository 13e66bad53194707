package org.geocumul.readers;

import static org.geocumul.readers.Loading.assertWarned;
import static org.geocumul.readers.Loading.load;
import static org.geocumul.readers.Loading.write;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.geocumul.api.StationSeries;
import org.geocumul.frames.PlateFixedFrames;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NglFramesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "TEST.EU.tenv3, EU-plate-fixed",
    "TEST.WL.tenv, WL-plate-fixed",
    "TEST.NA.txyz2, NA-plate-fixed",
    "test.pa.tenv3.txt, PA-plate-fixed",
    "TEST.OK.tenv3.gz, OK-plate-fixed",
    "TEST.SA (1).tenv3, SA-plate-fixed",
    "TEST_AU.tenv3, AU-plate-fixed",
    "TEST.IGS14.NA.tenv3, NA-plate-fixed",
    "TEST.AM.tenv3, AM-plate-fixed",
    "TEST.NA12.rapid.tenv3, NA12",
    "TEST.IGS14.tenv3, IGS14",
    "test.igb08.txyz2, IGb08",
    "TEST.tenv3, ''",
    "NA12.tenv3, ''",
    "EU.tenv3, ''",
    "TEST_ok.tenv3, ''",
    "TEST.NAME.tenv3, ''"
  })
  void theFilesNameGivesTheFrame(String name, String frame) {
    String sample = name.contains("txyz2") ? "txyz2" : name.contains("tenv3") ? "tenv3" : "tenv";
    StationSeries series =
        Loading.series(write(folder, name, FormatSamples.text("test." + sample)));
    assertEquals("TEST", series.station().id());
    assertEquals(frame, series.frame());
  }

  @ParameterizedTest
  @CsvSource({
    "NA-plate-fixed, NA", "NA12, NA", "NAM08, NA", "nam14, NA", "SNARF, NA", "NAD83(2011), NA",
    "NAD83(PA11), PA", "ETRF2000, EU", "EURA_I14, EU", "ANT14, AN", "NUBI_I14, NUBI", "IGS14, ''",
    "ITRF2020, ''", "IGb08, ''", "DPOD2014, ''", "'', ''"
  })
  void aFramesNameGivesItsPlate(String frame, String plate) {
    assertEquals(plate, PlateFixedFrames.plate(frame));
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEST.tenv3", "TEST.IGS14.tenv3", "TEST.NA.tenv3"})
  void aStationIsNotJoinedAcrossPlates(String name) {
    String text = FormatSamples.text("test.tenv3");
    write(folder, "TEST.EU.tenv3", text.replaceFirst("TEST 20JAN02.*\n", ""));
    write(folder, name, text.replaceFirst("TEST 20JAN01.*\n", ""));
    write(folder, "ELSE.tenv3", text.replace("TEST", "ELSE"));
    var loaded = load(folder);

    assertEquals(List.of("ELSE"), Loading.ids(loaded));
    assertWarned(loaded, "not all fixed to the same plate");
  }
}
