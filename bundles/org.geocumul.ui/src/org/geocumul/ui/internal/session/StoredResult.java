package org.geocumul.ui.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.Topic;
import org.geocumul.operations.Operations;

/**
 * A result as it was read from its folder.
 *
 * @param stamp tells whether another run has replaced it since
 */
public record StoredResult(Path folder, Result result, String stamp) {
  public static final String RUN_FILE = "run.json";

  public static StoredResult read(Operations operations, Path folder) {
    String stamp = stampOf(folder);
    return new StoredResult(folder, operations.open(folder), stamp);
  }

  public static boolean existsIn(Path folder) {
    return Files.isRegularFile(folder.resolve(RUN_FILE));
  }

  public Request request() {
    return result.run().request();
  }

  public Topic topic() {
    return request().analysis().topic();
  }

  /** Where another topic of its data goes: beside it, because a new run replaces its folder. */
  public Path folderBeside(Topic other) {
    return folder.resolveSibling(folder.getFileName() + "-" + other.id());
  }

  public boolean isReplaced() {
    return !stamp.equals(stampOf(folder));
  }

  private static String stampOf(Path folder) {
    try {
      BasicFileAttributes file =
          Files.readAttributes(folder.resolve(RUN_FILE), BasicFileAttributes.class);
      return file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
    } catch (IOException e) {
      return "";
    }
  }
}
