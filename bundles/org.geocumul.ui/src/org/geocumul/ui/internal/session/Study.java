package org.geocumul.ui.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.analysis.Topic;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.offsets.OffsetCandidate;
import org.geocumul.analysis.offsets.OffsetTable;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Warning;
import org.geocumul.api.run.InputFile;
import org.geocumul.operations.Operations;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.Options;
import org.geocumul.ui.internal.form.Corrections;

/** A result, with the analyses of the same data and settings that lie beside it. */
public final class Study {

  private final StoredResult main;
  private final Map<Topic, StoredResult> companions = new LinkedHashMap<>();
  private final Map<Topic, Path> passedOver = new HashMap<>();
  private final Result merged;

  /** Leaves out the others that were computed from other data or settings. */
  public Study(StoredResult main, List<StoredResult> others) {
    this.main = main;
    Findings findings = main.result().findings();
    Options options = main.request().options();
    List<Notice> warnings = new ArrayList<>(findings.warnings());
    for (StoredResult other : others) {
      Analysis analysis = other.request().analysis();
      if (!other.topic().equals(main.topic()) && agrees(other)) {
        companions.put(other.topic(), other);
        findings = analysis.addTo(findings, other.result().findings());
        // Its charts may say how it was made.
        List<Option<?>> own = new ArrayList<>(analysis.ownOptions());
        own.removeAll(main.request().analysis().options());
        options = options.taking(own, other.request().options());
        warnings.addAll(standingWarnings(other));
      } else {
        passedOver.put(other.topic(), other.folder());
      }
    }
    RunRecord run = main.result().run();
    merged =
        new Result(
            new RunRecord(
                new Request(main.request().analysis(), options),
                run.programVersion(),
                run.inputs()),
            findings.withWarnings(warnings));
  }

  public static Study read(Operations operations, Path folder, Progress progress) {
    StoredResult main = StoredResult.read(operations, folder);
    List<StoredResult> others = new ArrayList<>();
    for (Topic topic : Analyses.topics()) {
      progress.checkCancelled();
      Path beside = main.folderBeside(topic);
      if (StoredResult.existsIn(beside)) {
        readCompanion(operations, beside).ifPresent(others::add);
      }
    }
    return new Study(main, others);
  }

  public StoredResult main() {
    return main;
  }

  /** The main result, completed by the others. */
  public Result merged() {
    return merged;
  }

  /** Where the editor's figures for a topic come from; empty if it has none. */
  public Optional<StoredResult> source(Topic topic) {
    boolean isOwn =
        main.topic().equals(topic)
            || Analyses.of(topic).stream().anyMatch(one -> one.isIn(main.result().findings()));
    return Optional.ofNullable(companions.get(topic))
        .or(() -> Optional.of(main).filter(stored -> isOwn));
  }

  /** The folder that holds this topic, but of other data or settings. */
  public Optional<Path> passedOver(Topic topic) {
    return Optional.ofNullable(passedOver.get(topic));
  }

  /** Whether a part is a search from before steps were accepted: only its candidates still hold. */
  public boolean predatesSteps(StoredResult part) {
    return !stepsSince(part).isEmpty();
  }

  /** Whether another run has replaced one of its folders since they were read. */
  public boolean isReplaced() {
    return parts().stream().anyMatch(StoredResult::isReplaced);
  }

  /** The main result first. */
  public List<StoredResult> parts() {
    return Stream.concat(Stream.of(main), companions.values().stream()).toList();
  }

  /**
   * A damaged neighbour must not keep the result from opening: its page offers to compute it anew.
   */
  private static Optional<StoredResult> readCompanion(Operations operations, Path folder) {
    try {
      return Optional.of(StoredResult.read(operations, folder));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private List<Discontinuity> stepsSince(StoredResult part) {
    return Corrections.of(main.request()).since(Corrections.of(part.request())).added();
  }

  /** A station that has been given a step since is suspect only if the later run finds it so. */
  private List<Notice> standingWarnings(StoredResult part) {
    List<String> corrected = stepsSince(part).stream().map(Discontinuity::station).toList();
    return part.result().findings().warnings().stream()
        .filter(
            warning ->
                warning.level() != Warning.Level.SUSPECT || !corrected.contains(warning.station()))
        .toList();
  }

  private boolean agrees(StoredResult other) {
    Corrections since = Corrections.of(main.request());
    // A list of candidates outlives the acceptance of some of them.
    for (OffsetCandidate candidate : other.result().findings().rows(OffsetTable.OFFSETS)) {
      Discontinuity step = Review.stepOf(candidate);
      since = since.adds(step) ? since.remove(step) : since;
    }
    return since.differencesFrom(Corrections.of(other.request())) == 0
        && decisive(other.request().analysis()).stream().allMatch(option -> agreesIn(option, other))
        && checksums(main).equals(checksums(other));
  }

  /** The options that both take and that change a result, the corrections aside. */
  private List<Option<?>> decisive(Analysis other) {
    List<Option<?>> options = new ArrayList<>(main.request().analysis().options());
    options.retainAll(other.options());
    options.removeAll(Corrections.OPTIONS);
    options.removeIf(option -> !option.changesResult());
    if (!options.contains(CommonOptions.MODEL)) {
      // A comparison has models, and so settings, of its own.
      options.remove(CommonOptions.SET);
    }
    return options;
  }

  /**
   * Checksums stand for paths, but one SINEX file can serve for coordinates, breaks or the datum.
   */
  private boolean agreesIn(Option<?> option, StoredResult other) {
    Options ours = main.request().options();
    Options theirs = other.request().options();
    return option.shape().namesFiles()
        ? ours.isDefault(option) == theirs.isDefault(option)
        : ours.texts(option).equals(theirs.texts(option));
  }

  private static List<String> checksums(StoredResult stored) {
    return stored.result().run().inputs().stream().map(InputFile::sha256).sorted().toList();
  }
}
