package org.geocumul.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.geocumul.api.AddedWhite;
import org.geocumul.api.Enu;
import org.geocumul.api.run.AddedRelaxation;
import org.geocumul.api.run.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrajectoryOptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*,20100227 | *,2010-02-27,log",
        "A, 2010-02-27 06:34, EXP, 1e+2 | A,2010-02-27T06:34:00,exp,100",
        "A,2010-02-27,,30 | A,2010-02-27,log,30",
        "A,2010-02-27,log+exp,30 | A,2010-02-27,log+exp,30+30",
        "A,2010-02-27,log+exp,0.5 + 400 | A,2010-02-27,log+exp,0.5+400"
      })
  void aRelaxationIsSpeltOut(String given, String stored) {
    Options options = Options.DEFAULTS.withTexts(CommonOptions.RELAXATION, List.of(given));

    assertEquals(List.of(stored), options.texts(CommonOptions.RELAXATION));
  }

  @Property(tries = 100, seed = "3")
  void aRelaxationReadsBackExactly(
      @ForAll @DoubleRange(min = 40_000, max = 70_000) @Scale(9) double mjd,
      @ForAll AddedRelaxation.Form form,
      @ForAll @DoubleRange(min = 0.001, max = 1e6) @Scale(6) double tau) {
    var given =
        List.of(
            new AddedRelaxation("A,B", mjd, form, Collections.nCopies(form.terms().size(), tau)));

    Options options = Options.DEFAULTS.with(CommonOptions.RELAXATION, given);

    assertEquals(given, CommonOptions.selection(options).relaxations());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A | STATION,DATE[,SHAPE[,TAU_DAYS]]",
        "A,2010-02-27,30 | log or exp or log+exp",
        "A,2010-02-27,log,0 | from 0.001",
        "A,2010-02-27,log, | Give a number",
        "A,2010-02-27,log,30+400 | two for log+exp",
        "A,2010-02-27,log+exp,30,400 | STATION,DATE[,SHAPE[,TAU_DAYS]]"
      })
  void aBadRelaxationIsRefused(String given, String advice) {
    assertRefused(CommonOptions.RELAXATION, given, advice);
  }

  @Test
  void addedWhiteNoiseHasOneSizeOrThree() {
    Options options =
        Options.DEFAULTS.withTexts(
            CommonOptions.ADD_WHITE, List.of("*, 2.50", "A,1,0,3e1", "B,4,4,4"));

    assertEquals(List.of("*,2.5", "A,1,0,30", "B,4"), options.texts(CommonOptions.ADD_WHITE));
    assertEquals(
        List.of(
            new AddedWhite("*", new Enu(2.5, 2.5, 2.5)), new AddedWhite("A", new Enu(1, 0, 30))),
        options.settings().addedWhite().subList(0, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A | STATION,MM or STATION,EAST,NORTH,UP",
        "A,1,5 | STATION,MM or STATION,EAST,NORTH,UP",
        ",5 | STATION,MM or STATION,EAST,NORTH,UP",
        "A,1,,3 | Give a number",
        "A,5mm | Give a number",
        "A,-5 | a number of 0 or more",
        "A,1,1,1e5 | from 0 to 10000 mm"
      })
  void badWhiteNoiseIsRefused(String given, String advice) {
    assertRefused(CommonOptions.ADD_WHITE, given, advice);
  }

  @Test
  void theEngineIsToldOfTheSearchAndTheAccelerations() {
    Options options =
        Options.DEFAULTS
            .with(CommonOptions.AUTO, true)
            .with(CommonOptions.ACCELERATION, List.of("A"));

    assertTrue(options.settings().auto() && CommonOptions.selection(options).auto());
    assertEquals(List.of("A"), options.settings().accelerations());
  }

  @Test
  void aRegressorsPathIsAFileLikeAnyOther() {
    Path base = Path.of("project").toAbsolutePath();
    Path file = base.resolve("models").resolve("a=b");
    List<String> resolved = CommonOptions.REGRESSOR.resolve(List.of("air = models/a=b"), base);

    Options options = Options.DEFAULTS.withTexts(CommonOptions.REGRESSOR, resolved);

    assertEquals(
        List.of(new Sources.Named("air", file)), CommonOptions.sources(options).regressors());
    assertEquals(List.of(file), options.files());
    assertEquals("air=a=b", options.describe(CommonOptions.REGRESSOR));
    List.of("models/air", "air=", "=air", "a,b=air")
        .forEach(text -> assertRefused(CommonOptions.REGRESSOR, text, "NAME=PATH"));
  }

  private static void assertRefused(Option<?> option, String text, String advice) {
    String message =
        assertThrows(OptionException.class, () -> option.parse(List.of(text))).reason();
    assertTrue(message.contains(advice), message);
  }
}
