package org.geocumul.ui.internal.form;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.InstalledModels;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.comparison.CrossValidationAnalysis;
import org.geocumul.analysis.comparison.ShortSeriesAnalysis;
import org.geocumul.analysis.noise.NoiseAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class FormTest {
  private static final SettingDescription RANGE =
      new SettingDescription(
          "range-km", "Range", "", SettingDescription.Type.NUMBER, "500", List.of(), 1, 9000);
  private static final List<ModelDescription> MODELS =
      List.of(
          new ModelDescription("plain", "Plain", "", "a.b", List.of()),
          new ModelDescription("ranged", "Ranged", "", "a.b", List.of(RANGE)));

  private static final InstalledModels INSTALLED = new InstalledModels(MODELS, List.of());

  @TempDir Path folder;

  @ParameterizedTest
  @FieldSource("org.geocumul.analysis.catalogue.Analyses#ALL")
  void aRequestSurvivesTheWizardUntouched(Analysis analysis) throws IOException {
    Request request = elaborate(analysis);
    FormReading reading = new FormReading(Form.of(request, folder.resolve("out")), INSTALLED);

    assertEquals(Map.of(), reading.problems());
    assertEquals(request, reading.request());
    assertEquals(folder.resolve("out"), reading.folder());
  }

  @Test
  void entriesRememberedFromOtherDataAreListed() {
    Form earlier = new Form(CumulateAnalysis.INSTANCE);
    earlier.set(CommonOptions.TO, "2015-12-31");
    earlier.set(CommonOptions.MODEL, "ranged");
    earlier.set(CommonOptions.THREADS, "2");
    earlier.set(CommonOptions.SINEX, "off");
    earlier.set(CommonOptions.PERIODS, " ");
    earlier.modelSettings("ranged").put("range-km", "80");
    FormMemory memory = new FormMemory(new DialogSettings("root"));
    memory.remember(earlier);

    Form later = memory.recall(CumulateAnalysis.INSTANCE, MODELS);
    later.set(CommonOptions.INPUTS, folder.toString());

    assertEquals(
        "Set on the next pages — To: 2015-12-31; Model: ranged; SINEX files: off; Range: 80.",
        Departures.describe(later, MODELS));
    assertEquals(
        "Set on the next pages — To: 2015-12-31.",
        Departures.describe(memory.recall(CrossValidationAnalysis.INSTANCE, MODELS), MODELS));
  }

  @Test
  void aModelThatIsSubtractedOnALaterPageIsListed() {
    Form form = new Form(CumulateAnalysis.INSTANCE);
    form.set(CommonOptions.SUBTRACT, "/air");

    assertEquals(
        "Set on the next pages — Series to subtract: /air.", Departures.describe(form, MODELS));
  }

  @Test
  void aMethodThatIsAskedForIsNotReplacedByTheLastOne() {
    FormMemory memory = new FormMemory(new DialogSettings("root"));
    memory.remember(new Form(CrossValidationAnalysis.INSTANCE));
    assertEquals(
        ShortSeriesAnalysis.INSTANCE,
        memory.recall(ShortSeriesAnalysis.INSTANCE, MODELS).analysis());
  }

  @Test
  void aRunWithTheDefaultsListsNoEntry() {
    Request request =
        new Request(CumulateAnalysis.INSTANCE, Options.DEFAULTS)
            .with(CommonOptions.INPUTS, List.of(folder));

    assertEquals("", Departures.describe(Form.of(request, folder), MODELS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cumulate|inputs|' '|There is no input",
        "cumulate|inputs|series.csv|full path",
        "cumulate|stations|~/no such catalogue.csv|does not exist",
        "cumulate|only|''|Choose at least one",
        "cumulate|from|03/04/2010|year, month, day",
        "cumulate|from|2010-02-30|not a date",
        "cumulate|from|2010.3|without a time",
        "cumulate|to|1999-12-31|before the first",
        "cumulate|min-years|2,5|decimal point",
        "cumulate|model|gone|no model 'gone'",
        "cumulate|periods|anual|Unknown period",
        "cumulate|outliers|1|at least 2",
        "cumulate|tie|A,B; C|two stations",
        "cumulate|relaxation|A,2010-02-27,log; B|STATION,DATE",
        "cumulate|regressor|air=~/no such model|does not exist",
        "cumulate|threads|-1|whole number",
        "predict|sinex|all|whole or split or off",
        "crossvalidate|models|ranged,gone|no model 'gone'",
        "crossvalidate|models|ranged,common-mode|cannot go with",
        "crossvalidate|set|range-km=0|takes a number",
        "crossvalidate|set|sill=1|None of the compared",
        "shortseries|weeks|0|from 8",
        "variogram|classes|201|from 1 to 200",
        "offsets|false-alarm|0.6|from 1e-9 to 0.5",
      })
  void aFaultIsLaidToItsOwnEntry(String command, String key, String text, String cause)
      throws IOException {
    Form form = Form.of(elaborate(Analyses.named(command).orElseThrow()), folder.resolve("out"));
    form.set(option(key), text);
    Map<String, String> problems = new FormReading(form, INSTALLED).problems();
    assertEquals(Set.of(key), problems.keySet());
    assertTrue(problems.get(key).contains(cause), problems.toString());
  }

  @Property(tries = 300, seed = "1")
  void nothingThatCanBeTypedEscapesAsAnException(
      @ForAll int pick, @ForAll int entry, @ForAll String text) {
    Analysis analysis = Analyses.ALL.get(Math.floorMod(pick, Analyses.ALL.size()));
    Option<?> option = analysis.options().get(Math.floorMod(entry, analysis.options().size()));
    Form form = new Form(analysis);
    form.setFolder(System.getProperty("java.io.tmpdir"));
    form.set(option, text);
    new FormReading(form, INSTALLED)
        .problems()
        .forEach((key, problem) -> assertTrue(problem.startsWith(option(key).label())));
  }

  /** Version 1.0.0 stored each entry under these names, and in these forms. */
  @Test
  void whatTheReleaseRememberedComesBackWhole() throws IOException {
    Request expected = elaborate(CumulateAnalysis.INSTANCE);
    String file = folder.resolve("a & b.csv").toString();
    DialogSettings root = new DialogSettings("root");
    IDialogSettings stored = root.addNewSection("wizard");
    stored.put("version", "1");
    stored.put("INPUTS", new String[] {folder.toString(), file});
    Stream.of("COORDINATES", "DISCONTINUITIES", "POST_SEISMIC", "NOISE", "DATUM")
        .forEach(key -> stored.put(key, new String[] {file}));
    """
    COLUMNS date,up_mm|ONLY A,C\\,1|FROM 2000-01-02|TO 2020-03-04|MIN_YEARS 2.5|MODEL ranged
    SAMPLING weekly|PERIODS annual,13.66|OUTLIERS off|EPOCH 2010-01-01T03:00:00|COMPONENTS joint
    HELMERT trs|DATUM_STATIONS A,B|TIES A,B; C\\,1,D|TIE_METRES 12.5|THREADS 3|NEIGHBOURHOOD 40
    METHOD shortseries|MODELS ranged,plain|SHARED_SETTINGS range-km=9,a=b|RANK_NOISE true
    KEEP_NOISE true|FALSE_ALARM 0.00001|OUTPUT:cumulate here|OUTPUT:compare there
    """
        .lines()
        .flatMap(line -> Stream.of(line.split("\\|")))
        .map(entry -> entry.split(" ", 2))
        .forEach(entry -> stored.put(entry[0], new String[] {entry[1]}));
    stored.addNewSection("model:ranged").put("range-km", "321.5");
    FormMemory memory = new FormMemory(root);

    Form form = memory.recall(CumulateAnalysis.INSTANCE, MODELS);
    Form comparison = memory.recall(CrossValidationAnalysis.INSTANCE, MODELS);

    assertEquals(
        Corrections.NONE
            .applyTo(
                new Request(
                    expected.analysis(),
                    expected
                        .options()
                        .taking(Form.EVENT_OPTIONS, Options.DEFAULTS)
                        .taking(List.of(CommonOptions.ADD_WHITE), Options.DEFAULTS)))
            .with(CommonOptions.SINEX, Settings.Sinex.WHOLE),
        new FormReading(form, INSTALLED).request());
    assertEquals(List.of("here", "there"), List.of(form.folder(), comparison.folder()));
    assertEquals(ShortSeriesAnalysis.INSTANCE, comparison.analysis());
    assertEquals(
        Map.of("range-km", "9", "a", "b"),
        new FormReading(comparison, INSTALLED).request().get(CommonOptions.SET));
    assertEquals(
        List.of("ranged,plain", "true", "true", "0.00001"),
        Stream.of("models", "keep-noise", "rank", "false-alarm")
            .map(key -> form.get(option(key)))
            .toList());
  }

  @Test
  void theResultCannotGoIntoAnInputOrBelowAFile() throws IOException {
    Request request = elaborate(CumulateAnalysis.INSTANCE);
    for (Path output : List.of(folder, folder.resolve("a & b.csv/out"))) {
      assertEquals(
          Set.of(FormReading.FOLDER_KEY),
          new FormReading(Form.of(request, output), INSTALLED).problems().keySet());
    }
  }

  @Test
  void otherInputsStartFromAllTheirStations() {
    List<Station> stations = Stream.of("A,1", "B", "C").map(Station::named).toList();
    Form form = new Form(CumulateAnalysis.INSTANCE);
    new StationChoice(form, stations).choose(stations.subList(1, 2), false);
    assertEquals(
        List.of("A,1", "C"), new FormReading(form, INSTALLED).request().get(CommonOptions.ONLY));

    form.set(CommonOptions.INPUTS, folder.toString());
    assertEquals("3 of 3 stations chosen", new StationChoice(form, stations).summary());
  }

  @Test
  void entriesComeBackFromTheSettingsFile() throws IOException {
    Form form = Form.of(elaborate(CumulateAnalysis.INSTANCE), folder.resolve("out"));
    form.modelSettings("ranged").put("dropped", "1");
    FormMemory memory = new FormMemory(saved(form));
    Form recalled = memory.recall(CumulateAnalysis.INSTANCE, MODELS);

    Analyses.options()
        .forEach(option -> assertEquals(form.get(option), recalled.get(option), option.key()));
    assertEquals(form.folder(), recalled.folder());
    assertEquals(Map.of("range-km", "321.5"), recalled.modelSettings("ranged"));
    assertEquals(Corrections.NONE, recalled.corrections());
    assertNotEquals(form.folder(), memory.recall(NoiseAnalysis.INSTANCE, MODELS).folder());
  }

  @Test
  void entriesOfAnotherVersionAreIgnored() throws IOException {
    IDialogSettings settings = saved(Form.of(elaborate(CumulateAnalysis.INSTANCE), folder));
    settings.getSection("wizard").put("version", "2");

    assertEquals(
        "",
        new FormMemory(settings)
            .recall(CumulateAnalysis.INSTANCE, MODELS)
            .get(CommonOptions.INPUTS));
  }

  private static IDialogSettings saved(Form form) throws IOException {
    DialogSettings written = new DialogSettings("root");
    new FormMemory(written).remember(form);
    StringWriter file = new StringWriter();
    written.save(file);
    DialogSettings read = new DialogSettings("root");
    read.load(new StringReader(file.toString()));
    return read;
  }

  private static Option<?> option(String key) {
    return Analyses.options().stream()
        .filter(one -> one.key().equals(key))
        .findFirst()
        .orElseThrow();
  }

  /** Nothing in it that the analysis takes is at its default. */
  private Request elaborate(Analysis analysis) throws IOException {
    String file = Files.writeString(folder.resolve("a & b.csv"), "").toString();
    Map<Option<?>, List<String>> given = new HashMap<>();
    given.put(CommonOptions.INPUTS, List.of(folder.toString(), file));
    Stream.of("stations", "discontinuities", "psd", "noise", "datum", "earthquakes", "subtract")
        .forEach(key -> given.put(option(key), List.of(file)));
    given.put(CommonOptions.REGRESSOR, List.of("air=" + file, "water=" + folder));
    """
 columns date up_mm|only A C,1|from 2000-01-02|to 2020-03-04|min-years 2.5|model ranged
 add-discontinuity A,2009-06-18,velocity,earthquake|remove-discontinuity A,2009-06-18
 exclude A,2009-09-26,2010-01-03|set range-km=321.5|sampling weekly|periods annual,13.66
 outliers off|epoch 2010-01-01T03:00:00|components joint|helmert TRS|datum-stations A B
 tie A,B C\\,1,D|tie-within 12.5|threads 3|neighbourhood 40|sinex split|models ranged plain
 years 3|windows 4|weeks 52|keep-noise true|classes 7|resamples 41|density-weights true
 false-alarm 1e-5|until 2030-01-01|rank true|auto true|acceleration A *
 relaxation *,2010-02-27,log+exp,20+600 A,2015-09-16|add-white *,2 A,1,1,3.5
 """
        .lines()
        .flatMap(line -> Stream.of(line.split("\\|")))
        .map(entry -> List.of(entry.split(" ")))
        .forEach(words -> given.put(option(words.get(0)), words.subList(1, words.size())));
    if (analysis.equals(ShortSeriesAnalysis.INSTANCE)) {
      given.keySet().removeAll(List.of(CommonOptions.TIE, CommonOptions.TIE_WITHIN));
    }
    return new Request(analysis, Options.DEFAULTS.withAll(given)).repeatedAs(analysis, Map.of());
  }
}
