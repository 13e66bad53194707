package org.geocumul.operations.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.comparison.ComparisonAnalysis;
import org.geocumul.analysis.comparison.CrossValidationAnalysis;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.CumulationService;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Warning;
import org.geocumul.api.model.ModelDescription;
import org.geocumul.api.model.SettingDescription;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.operations.Operations;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.OptionException;
import org.geocumul.options.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderOperationsTest {
  @TempDir Path folder;

  private final List<Request> analysed = new ArrayList<>();
  private List<String> frames = List.of("IGS20");
  private List<InputFile> files = List.of();
  private Findings findings = Findings.NONE;
  private int loads;
  private Path resumeFolder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "cumulate | model | flickr | --model: There is no model 'flickr'. Installed: scs, acs-vario,"
            + " flicker-vario.",
        "cumulate | model | cauchy | org.example: cauchy has no class.",
        "cumulate | set | kernel=matern | flicker-vario has no setting 'kernel'",
        "crossvalidate | set | kernel=cubic | takes gaussian or matern",
        "crossvalidate | set | colour=red | None of the compared models has the setting 'colour'",
        "shortseries | models | flickr | There is no model 'flickr'",
        "shortseries | tie | A,B | --tie: shortseries cannot go with ties",
      })
  void aBadRequestIsRefusedBeforeLoading(
      String command, String key, String value, String expected) {
    Option<?> option =
        Analyses.options().stream().filter(one -> one.key().equals(key)).findFirst().orElseThrow();
    Request request = request(Analyses.named(command).orElseThrow(), option, value);

    String message = assertThrows(InputException.class, () -> run(request)).getMessage();

    assertTrue(message.contains(expected), message);
    assertEquals(0, loads);
    assertFalse(Files.exists(out()));
  }

  @Test
  void aPeriodThatEndsBeforeItStartsIsRefused() {
    Request request =
        request(CumulateAnalysis.INSTANCE, CommonOptions.TO, "2010-01-01")
            .with(CommonOptions.FROM, Optional.of(LocalDate.of(2010, 1, 2)));
    assertEquals("to", assertThrows(OptionException.class, () -> run(request)).key());
  }

  @Test
  void aComparisonTakesASettingThatOneModelHas() {
    run(request(CrossValidationAnalysis.INSTANCE, CommonOptions.SET, "kernel=matern"));

    assertEquals(Map.of("kernel", "matern"), analysed.get(0).get(CommonOptions.SET));
  }

  @Test
  void anImpossibleFolderIsFoundBeforeLoading() throws IOException {
    Files.writeString(out(), "a file");

    assertThrows(
        InputException.class,
        () -> run(request(CumulateAnalysis.INSTANCE, CommonOptions.MODEL, "scs")));

    assertEquals(0, loads);
  }

  @Test
  void mixedFramesAreSuspectUnlessTransformed() {
    frames = List.of("IGS14, IGS20", "igs20", "");

    List<Notice> warnings =
        run(request(CumulateAnalysis.INSTANCE, CommonOptions.HELMERT, "none"))
            .findings()
            .warnings();

    assertEquals(Warning.Level.SUSPECT, warnings.get(0).level());
    assertTrue(warnings.get(0).message().contains("(IGS14, IGS20)"), warnings.get(0).message());
    frames = List.of("IGS14, IGS20", "igs14, igs20", "");
    assertEquals(
        List.of(),
        run(request(CumulateAnalysis.INSTANCE, CommonOptions.HELMERT, "TRS"))
            .findings()
            .warnings());
    frames = List.of("IGS14", "NAM14");
    assertEquals(
        Warning.Level.SUSPECT,
        run(request(CumulateAnalysis.INSTANCE, CommonOptions.HELMERT, "TRS"))
            .findings()
            .warnings()
            .get(0)
            .level(),
        "no transformation of an epoch puts two series in one frame");
    frames = List.of("IGS20", "igs20", "");
    assertEquals(
        List.of(),
        run(request(CumulateAnalysis.INSTANCE, CommonOptions.HELMERT, "none"))
            .findings()
            .warnings());
  }

  @Test
  void aRepeatNamesTheInputsThatDiffer() {
    Request request = request(CumulateAnalysis.INSTANCE, CommonOptions.MODEL, "scs");
    RunRecord earlier =
        new RunRecord(
            request, "", List.of(file("edited", "1"), file("gone", "2"), file("old/moved", "3")));
    files = List.of(file("edited", "4"), file("added", "5"), file("new/moved", "3"));

    operations().repeat(earlier, request, out(), Progress.NONE);

    List<String> names =
        operations().open(out()).findings().warnings().stream()
            .map(w -> w.message().split(": ")[1])
            .toList();
    assertEquals(List.of("edited.", "added.", "gone."), names);
  }

  @Test
  void aRunResumesFromWithinItsResultFolder() throws IOException {
    run(request(CumulateAnalysis.INSTANCE, CommonOptions.NEIGHBOURHOOD, "30"));
    assertTrue(resumeFolder.startsWith(out().toRealPath()));
  }

  @Test
  void aSolutionThatSinexCannotHoldIsWarnedOf() {
    double in2060 = Mjd.ofDecimalYear(2060);
    Enu one = new Enu(1, 1, 1);
    Position position =
        new Position(
            Station.named("A").at(0, 0, 0),
            1,
            0,
            in2060,
            in2060,
            in2060,
            in2060,
            one,
            one,
            new Ecef(6378137, 0, 0));
    findings =
        Findings.NONE.withSolution(
            Solution.builder().referenceMjd(in2060).positions(List.of(position)).build());

    Result result = run(request(CumulateAnalysis.INSTANCE, CommonOptions.MODEL, "scs"));

    assertFalse(Files.exists(out().resolve("solution.snx")));
    assertTrue(
        result.findings().warnings().get(0).message().startsWith("solution.snx is not written"));
  }

  @Test
  void velocitiesWithoutAnyListOfDiscontinuitiesGetACaution() {
    Enu one = new Enu(1, 1, 1);
    Velocity velocity = new Velocity(Station.named("A"), 1, 55000, 56000, one, one, 0);
    findings = Findings.NONE.withSolution(Solution.builder().velocities(List.of(velocity)).build());

    List<Notice> warnings =
        run(request(CumulateAnalysis.INSTANCE, CommonOptions.MODEL, "scs")).findings().warnings();

    assertEquals(Warning.Level.CAUTION, warnings.get(0).level());
    assertTrue(warnings.get(0).message().startsWith("No discontinuities were given"));
    assertEquals(
        List.of(),
        run(request(CumulateAnalysis.INSTANCE, CommonOptions.DISCONTINUITIES, "none.csv"))
            .findings()
            .warnings());
    assertEquals(
        List.of(),
        run(request(CumulateAnalysis.INSTANCE, CommonOptions.AUTO, "true")).findings().warnings());
    assertEquals(
        List.of(),
        run(request(OffsetAnalysis.INSTANCE, CommonOptions.MODEL, "scs")).findings().warnings());
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Result run(Request request) {
    return operations().run(request, out(), Progress.NONE);
  }

  private Request request(Analysis analysis, Option<?> option, String value) {
    return new Request(
        analysis,
        Options.DEFAULTS
            .with(CommonOptions.INPUTS, List.of(folder.resolve("data")))
            .withTexts(option, option.resolve(List.of(value), folder)));
  }

  private InputFile file(String name, String checksum) {
    return new InputFile(
        folder.resolve(name), checksum, "table", "", 1, 55000, 56000, Map.of(), List.of());
  }

  private Operations operations() {
    return new FolderOperations(
        new Loader(),
        new Models(),
        (network, request, resume, progress) -> {
          resumeFolder = resume;
          analysed.add(request);
          return findings;
        });
  }

  private final class Loader implements NetworkLoader {
    @Override
    public Loaded load(Sources sources, Selection selection, Progress progress) {
      loads++;
      return new Loaded(
          Network.of(
              frames.stream()
                  .map(frame -> StationSeries.builder(Station.named("A")).frame(frame).build())
                  .toList()),
          files,
          List.of());
    }

    @Override
    public Inventory inspect(Sources sources, Progress progress) {
      throw new UnsupportedOperationException();
    }
  }

  private static final class Models implements CumulationService {
    @Override
    public List<ModelDescription> models() {
      SettingDescription kernel =
          new SettingDescription(
              "kernel",
              "",
              "",
              SettingDescription.Type.CHOICE,
              "gaussian",
              List.of("gaussian", "matern"),
              0,
              0);
      return ComparisonAnalysis.MODELS.defaultValue().stream()
          .map(
              id ->
                  new ModelDescription(
                      id, id, "", "bundle", id.equals("acs-vario") ? List.of(kernel) : List.of()))
          .toList();
    }

    @Override
    public List<String> refusedModels() {
      return List.of("org.example: cauchy has no class.");
    }

    @Override
    public Solution cumulate(Network network, Settings settings, Progress progress) {
      throw new UnsupportedOperationException();
    }
  }
}
