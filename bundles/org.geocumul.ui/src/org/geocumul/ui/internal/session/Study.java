package org.geocumul.ui.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.Warning;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.OffsetCandidate;
import org.geocumul.api.run.Operations;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Result;
import org.geocumul.api.run.RunRecord;
import org.geocumul.api.run.Sources;
import org.geocumul.ui.internal.form.Corrections;
import org.geocumul.ui.internal.form.Field;
import org.geocumul.ui.internal.form.Form;

/** A result, with the analyses of the same data and settings that lie beside it. */
public final class Study {
  /** What changes the data or the fit; the paths do not, as checksums stand for them. */
  private static final List<Field> DECISIVE =
      List.of(
          Field.COLUMNS,
          Field.ONLY,
          Field.FROM,
          Field.TO,
          Field.MIN_YEARS,
          Field.SAMPLING,
          Field.PERIODS,
          Field.OUTLIERS,
          Field.EPOCH,
          Field.COMPONENTS,
          Field.HELMERT,
          Field.DATUM_STATIONS,
          Field.TIES,
          Field.TIE_METRES,
          Field.NEIGHBOURHOOD);

  private final Stored main;
  private final Map<Analysis, Stored> companions = new EnumMap<>(Analysis.class);
  private final Map<Analysis, Path> passedOver = new EnumMap<>(Analysis.class);
  private final Result merged;

  /** Leaves out the others that were computed from other data or settings. */
  public Study(Stored main, List<Stored> others) {
    this.main = main;
    Findings.Builder findings = main.result().findings().toBuilder();
    Set<Notice> warnings = new LinkedHashSet<>(main.result().findings().warnings());
    for (Stored other : others) {
      Analysis analysis = Analysis.of(other.request().operation());
      if (analysis != Analysis.of(main.request().operation()) && agrees(other, analysis)) {
        companions.put(analysis, other);
        findings = analysis.copy(other.result().findings(), findings);
        warnings.addAll(standingWarnings(other));
      } else {
        passedOver.put(analysis, other.folder());
      }
    }
    merged = new Result(mergedRun(), findings.warnings(List.copyOf(warnings)).build());
  }

  public static Study read(Operations operations, Path folder, Progress progress) {
    Stored main = Stored.read(operations, folder);
    List<Stored> others = new ArrayList<>();
    for (Analysis analysis : Analysis.values()) {
      progress.checkCancelled();
      Path beside = analysis.folderBeside(folder);
      if (Stored.existsIn(beside)) {
        readCompanion(operations, beside).ifPresent(others::add);
      }
    }
    return new Study(main, others);
  }

  public Stored main() {
    return main;
  }

  /** The main result, completed by the others. */
  public Result merged() {
    return merged;
  }

  /** Where the editor's figures for an analysis come from; empty if it has none. */
  public Optional<Stored> source(Analysis analysis) {
    return Optional.ofNullable(companions.get(analysis))
        .or(() -> Optional.of(main).filter(stored -> analysis.isIn(stored.result())));
  }

  /** The folder that holds this analysis, but of other data or settings. */
  public Optional<Path> passedOver(Analysis analysis) {
    return Optional.ofNullable(passedOver.get(analysis));
  }

  /** Whether a part is a search from before steps were accepted: only its candidates still hold. */
  public boolean predatesSteps(Stored part) {
    return !stepsSince(part).isEmpty();
  }

  /** Whether another run has replaced one of its folders since they were read. */
  public boolean isReplaced() {
    return parts().stream().anyMatch(Stored::isReplaced);
  }

  /** The main result first. */
  public List<Stored> parts() {
    return Stream.concat(Stream.of(main), companions.values().stream()).toList();
  }

  /**
   * A damaged neighbour must not keep the result from opening: its page offers to compute it anew.
   */
  private static Optional<Stored> readCompanion(Operations operations, Path folder) {
    try {
      return Optional.of(Stored.read(operations, folder));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private List<Discontinuity> stepsSince(Stored part) {
    return Corrections.of(main.request().selection())
        .since(Corrections.of(part.request().selection()))
        .added();
  }

  /** A station that has been given a step since is suspect only if the later run finds it so. */
  private List<Notice> standingWarnings(Stored part) {
    List<String> corrected = stepsSince(part).stream().map(Discontinuity::station).toList();
    return part.result().findings().warnings().stream()
        .filter(
            warning ->
                warning.level() != Warning.Level.SUSPECT || !corrected.contains(warning.station()))
        .toList();
  }

  /** The charts of a comparison say how it was made, which only its own request knows. */
  private RunRecord mergedRun() {
    RunRecord run = main.result().run();
    Request own = run.request();
    Request request =
        new Request(
            own.operation(),
            own.sources(),
            own.selection(),
            own.settings(),
            companions.getOrDefault(Analysis.COMPARISON, main).request().comparison(),
            own.variogram(),
            own.offsets(),
            own.until(),
            own.rankNoise());
    return new RunRecord(request, run.programVersion(), run.inputs());
  }

  private boolean agrees(Stored other, Analysis analysis) {
    Form ours = Form.of(main.request(), main.folder());
    Form theirs = Form.of(other.request(), other.folder());
    Corrections since = ours.corrections();
    if (analysis == Analysis.OFFSETS) {
      // A list of candidates outlives the acceptance of some of them.
      for (OffsetCandidate candidate : other.result().findings().offsets()) {
        Discontinuity step = Review.stepOf(candidate);
        since = since.adds(step) ? since.remove(step) : since;
      }
    }
    return since.differencesFrom(theirs.corrections()) == 0
        && DECISIVE.stream().allMatch(field -> ours.get(field).equals(theirs.get(field)))
        && (ours.comparesModels()
            || theirs.comparesModels()
            || sameModel(main.request().settings(), other.request().settings()))
        && checksums(main).equals(checksums(other))
        && roles(main.request().sources()).equals(roles(other.request().sources()));
  }

  /** One SINEX file can serve for coordinates, discontinuities or the datum. */
  private static List<Boolean> roles(Sources sources) {
    return List.of(
        sources.stations().isEmpty(),
        sources.discontinuities().isEmpty(),
        sources.postSeismic().isEmpty(),
        sources.datum() == null);
  }

  private static boolean sameModel(Settings first, Settings second) {
    return first.model().equals(second.model())
        && first.modelSettings().equals(second.modelSettings());
  }

  private static List<String> checksums(Stored stored) {
    return stored.result().run().inputs().stream().map(InputFile::sha256).sorted().toList();
  }
}
