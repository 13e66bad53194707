package org.geocumul.store;

import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.solution.EstimateTables;
import org.geocumul.analysis.solution.EventTables;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.geocumul.store.internal.ResultTables;
import org.geocumul.store.internal.folder.FolderUpdate;
import org.geocumul.store.internal.json.RunJson;

/**
 * A folder that one run is writing. Nothing in it changes before the commit, and no file that an
 * earlier run did not write is ever replaced or removed.
 */
public final class OutputFolder implements Closeable {
  /** Hidden, so that the folder can be given as input. */
  private static final String SIMULATION_MANIFEST = ".simulation.json";

  private final Path folder;
  private final FolderUpdate update;

  private OutputFolder(Path folder, FolderUpdate update) {
    this.folder = folder;
    this.update = update;
  }

  /**
   * Finds now, before anything is computed, whatever would stop the result from being written.
   *
   * @param otherFiles what the caller will stage besides the tables; a folder ends with a slash
   */
  public static OutputFolder forResult(Path folder, Request request, Set<String> otherFiles)
      throws IOException {
    List<Path> inputs = request.options().files();
    for (Path input : inputs) {
      if (Files.isDirectory(input)
          && Files.isDirectory(folder)
          && Files.isSameFile(input, folder)) {
        throw new InputException(
            folder,
            0,
            "This is an input folder, where a later run would take the results for data. Choose"
                + " another output folder, such as one inside it.");
      }
    }
    FolderUpdate update = FolderUpdate.begin(folder, StoredResults.RUN_FILE, inputs);
    try {
      Set<String> names = new TreeSet<>(ResultTables.fileNames(request.analysis()));
      // Only these options fill these tables, and users give their own files such names.
      Options options = request.options();
      if (options.isDefault(CommonOptions.EARTHQUAKES)) {
        names.remove(EventTables.EARTHQUAKES.file().name());
      }
      if (options.isDefault(CommonOptions.ACCELERATION)
          && options.isDefault(CommonOptions.REGRESSOR)) {
        names.remove(EstimateTables.TERMS.file().name());
      }
      names.addAll(otherFiles);
      // The figures' names depend on the data: the earlier result's are the best guess.
      update.listedNames().stream().filter(name -> name.contains("/")).forEach(names::add);
      update.requireReplaceable(names);
      return new OutputFolder(folder, update);
    } catch (IOException | RuntimeException e) {
      update.close();
      throw e;
    }
  }

  public static OutputFolder forSimulation(Path folder) throws IOException {
    return new OutputFolder(folder, FolderUpdate.begin(folder, SIMULATION_MANIFEST, List.of()));
  }

  /** What to tell the user when writing to a folder failed. */
  public static RuntimeException unwritable(Path folder, IOException failure) {
    if (failure instanceof ClosedByInterruptException) {
      return new CancellationException("Cancelled");
    }
    String cause = failure.getMessage();
    if (failure instanceof AccessDeniedException denied) {
      cause = "permission denied for " + denied.getFile();
    } else if (failure instanceof FileAlreadyExistsException taken) {
      cause = taken.getFile() + " is in the way";
    }
    InputException error =
        new InputException(
            folder,
            0,
            "Cannot write here ("
                + cause
                + "). Check the free space and the access rights, and close programs that have its"
                + " files open; or choose another place. Earlier results are kept.");
    error.initCause(failure);
    return error;
  }

  /** That of the result that a commit would replace. */
  public Optional<Analysis> earlierAnalysis() {
    return update.manifest().map(RunJson::readAnalysis);
  }

  /** Where the new files go until the commit. */
  public Path staging() {
    return update.staging();
  }

  /** Survives a failure or a kill; a commit removes it. */
  public Path resumeFolder() {
    return update.resumeFolder();
  }

  /**
   * Adds the tables and run.json to what is staged, and replaces the earlier result. If a file is
   * in the way by now, the finished work goes to a subfolder, which the error names.
   */
  public void commit(Result result, Progress progress) throws IOException {
    progress.advance(0);
    ResultTables.write(staging(), result.findings(), progress);
    progress.advance(0.7);
    update.seal(RunJson.write(result), progress);
    try {
      update.commit();
    } catch (InputException clash) {
      throw withWorkKept(clash);
    } catch (IOException e) {
      RuntimeException failure = unwritable(folder, e);
      throw failure instanceof InputException obstacle ? withWorkKept(obstacle) : failure;
    }
  }

  private InputException withWorkKept(InputException obstacle) {
    return update
        .setAside()
        .map(place -> " The work is not lost: the new result is whole in " + place + ".")
        .map(remark -> new InputException(obstacle.getMessage() + remark))
        .orElse(obstacle);
  }

  /** Replaces the earlier simulation with what is staged. */
  public void commitSimulation(Progress progress) throws IOException {
    update.seal(new JsonObject(), progress);
    update.commit();
  }

  @Override
  public void close() throws IOException {
    update.close();
  }
}
