package org.geocumul.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.analysis.solution.EventTables;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.input.text.TextFile;
import org.geocumul.store.internal.ResultTables;
import org.geocumul.store.internal.folder.FileTrees;
import org.geocumul.store.internal.folder.FolderUpdate;
import org.geocumul.store.internal.json.Manifest;
import org.geocumul.store.internal.json.Node;
import org.geocumul.store.internal.json.RunJson;
import org.geocumul.table.CsvFile;

/** Reads result folders. Each method takes a folder or the run.json in it. */
public final class StoredResults {
  public static final String RUN_FILE = "run.json";

  private StoredResults() {}

  /** Everything but the solution's covariance. A table that is edited or gone gets a warning. */
  public static Result read(Path location) {
    Path runFile = runFile(location);
    Path folder = FileTrees.folderOf(runFile);
    Node root = Manifest.read(runFile);
    RunRecord run = RunJson.readRecord(root);
    Findings outline = RunJson.readFindings(root);
    List<Notice> warnings = new ArrayList<>();
    Set<String> present = new TreeSet<>();
    Manifest.files(root)
        .forEach(
            (name, checksum) -> {
              if (name.endsWith(".csv") && isPresent(folder, name, checksum, warnings)) {
                present.add(name);
              }
            });
    passOverRewrittenEvents(folder, present, warnings);
    warnings.addAll(outline.warnings());
    Findings findings = ResultTables.read(folder, present, outline);
    return new Result(run, findings.withWarnings(warnings));
  }

  /** Also takes a copy of run.json, or a file with only its version, command and settings. */
  public static RunRecord readSettings(Path location) {
    return RunJson.readRecord(Manifest.read(runFile(location)));
  }

  /** The result's files, relative to its folder, without run.json. */
  public static List<String> fileNames(Path location) {
    return List.copyOf(Manifest.files(Manifest.read(runFile(location))).keySet());
  }

  private static boolean isPresent(
      Path folder, String name, String checksum, List<Notice> warnings) {
    Path file = folder.resolve(name);
    try {
      if (!FileTrees.sha256(file).equals(checksum)) {
        warnings.add(changed(name));
      }
      return true;
    } catch (NoSuchFileException e) {
      warnings.add(
          Notice.caution(
              "result-file-missing", "", name + " is no longer in the result's folder."));
      return false;
    } catch (IOException e) {
      throw TextFile.unreadable(file, 0, e);
    }
  }

  /** Users edit this table as an input, which may take forms that a result's table never has. */
  private static void passOverRewrittenEvents(
      Path folder, Set<String> present, List<Notice> warnings) {
    CsvFile<?> events = EventTables.EVENTS.file();
    if (warnings.contains(changed(events.name()))) {
      try {
        events.read(folder, row -> {});
      } catch (InputException e) {
        present.remove(events.name());
        warnings.add(
            Notice.caution(
                "result-file-missing",
                "",
                events.name()
                    + " is no longer in the form of a result, so its events are not shown."));
      }
    }
  }

  private static Notice changed(String name) {
    return Notice.suspect(
        "result-file-changed",
        "",
        name + " was changed after the run: its numbers may not be the run's.");
  }

  private static Path runFile(Path location) {
    boolean isFolder = Files.isDirectory(location);
    Path file = isFolder ? location.resolve(RUN_FILE) : location;
    try {
      FolderUpdate.recover(FileTrees.folderOf(file));
    } catch (IOException e) {
      throw OutputFolder.unwritable(location, e);
    }
    if (isFolder && !Files.exists(file)) {
      throw new InputException(
          location,
          0,
          "There is no " + RUN_FILE + " here. Choose a folder that a run has written.");
    }
    return file;
  }
}
