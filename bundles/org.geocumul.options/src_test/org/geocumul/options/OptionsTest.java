package org.geocumul.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Settings;
import org.geocumul.api.run.Instants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
  @Property(seed = "3", tries = 3000)
  void anyEpochReadsBackExactly(@ForAll @LongRange(min = 0, max = 1L << 53) long draw) {
    double mjd = 40_000 + 30_000 * (draw / 0x1p53);

    assertEquals(mjd, Instants.parse(Instants.format(mjd)));
  }

  @ParameterizedTest
  @CsvSource({
    "2000-01-01,51544",
    "20000101,51544",
    "2000/1/1,51544",
    "2000-01-01T12:00:00Z,51544.5",
    "2000-01-01 06:00,51544.25",
    "2000.5,51727"
  })
  void epochsAreRead(String text, double mjd) {
    assertEquals(mjd, Instants.parse(text));
  }

  @Test
  void anExclusionIncludesItsLastDay() {
    Options options =
        Options.DEFAULTS.withTexts(
            CommonOptions.EXCLUDE, List.of("A,2000-01-01,2000-01-01", "B,,2000-01-01T12:00:00"));
    assertEquals(
        List.of(
            new Exclusion("A", 51544, 51545),
            new Exclusion("B", Double.NEGATIVE_INFINITY, 51544.5)),
        CommonOptions.selection(options).excluded());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "from | 03/04/2010 | is not a date",
        "to | 2010-02-30 | is not a date",
        "from | 2010.3 | without a time",
        "epoch | 0001-01-01 | The year of",
        "min-years | 2,5 | decimal point",
        "min-years | NaN | Give a number",
        "outliers | 1 | at least 2",
        "helmert | R | none or T or TR or TRS",
        "threads | -1 | whole number",
        "neighbourhood | 1 | two stations",
        "periods | yearly | Unknown period",
        "set | kernel | KEY=VALUE",
        "tie | A, | two stations",
        "exclude | A,2011-01-01,2010-01-01 | ends before",
        "add-discontinuity | A | STATION,DATE",
        "only | ' ' | empty value",
      })
  void aBadValueNamesItsOption(String key, String value, String expected) {
    String message =
        assertThrows(
                OptionException.class, () -> Options.DEFAULTS.withTexts(named(key), List.of(value)))
            .getMessage();
    assertTrue(message.startsWith("--" + key + ": ") && message.contains(expected), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "outliers | 5.0",
        "helmert | NONE",
        "datum | Internal",
        "threads | 0.0",
        "min-years | 0e0"
      })
  void theDefaultSpeltOtherwiseIsStillTheDefault(String key, String value) {
    assertEquals(Options.DEFAULTS, Options.DEFAULTS.withTexts(named(key), List.of(value)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e20", "123456789012345e99", "1e-99"})
  void aNumberOfAnySizeReadsBack(String text) {
    assertEquals(
        Double.parseDouble(text),
        Options.DEFAULTS
            .withTexts(CommonOptions.MIN_YEARS, List.of(text))
            .get(CommonOptions.MIN_YEARS));
  }

  @Test
  void aFileMayHaveTheNameOfTheDefaultWord() {
    Path file = Path.of("internal").toAbsolutePath();
    assertEquals(
        List.of(file),
        Options.DEFAULTS.with(CommonOptions.DATUM, Optional.of(Path.of("internal"))).files());
    assertEquals(List.of("internal"), CommonOptions.DATUM.resolve(List.of("internal"), file));
  }

  @Test
  void eachValueReachesItsSetting() {
    Map<Option<?>, List<String>> given = new HashMap<>();
    for (String pair :
        List.of(
            "model scs",
            "set a=1",
            "sampling weekly",
            "periods none",
            "outliers off",
            "epoch 2000-01-02",
            "components joint",
            "helmert tr",
            "datum-stations A",
            "tie A,B",
            "tie-within 7",
            "neighbourhood 30",
            "threads 3")) {
      given.put(named(pair.split(" ")[0]), List.of(pair.split(" ")[1]));
    }
    Settings s = Options.DEFAULTS.withAll(given).settings();
    assertEquals(
        "[scs, {a=1}, WEEKLY, none, Infinity, 51545.0, JOINT, TR, [A], [[A, B]], 7.0, 30, 3]",
        List.of(
                s.model(),
                s.modelSettings(),
                s.sampling(),
                s.periods(),
                s.outlierSigmas(),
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

  @Property(seed = "5", tries = 2000)
  void anyTextIsRefusedOrReadsBackAsItWasWritten(
      @ForAll @IntRange(max = 1000) int pick, @ForAll("texts") String text) {
    Option<?> option = CommonOptions.all().get(pick % CommonOptions.all().size());
    Options once;
    try {
      once = Options.DEFAULTS.withTexts(option, List.of(text));
    } catch (OptionException e) {
      assertEquals(option.key(), e.key());
      return;
    }
    assertEquals(once, Options.DEFAULTS.withTexts(option, once.texts(option)));
    assertNotNull(once.describe(option));
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "2015",
            "-",
            "01",
            ".",
            ",",
            "\\",
            "A",
            "=",
            " ",
            "e",
            "9",
            "T",
            ":",
            "off",
            "/",
            "\0",
            "2015-01-31",
            "velocity")
        .list()
        .ofMaxSize(5)
        .map(parts -> String.join("", parts));
  }

  private static Option<?> named(String key) {
    return CommonOptions.all().stream()
        .filter(one -> one.key().equals(key))
        .findFirst()
        .orElseThrow();
  }
}
