package org.geocumul.ui.internal.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.geocumul.api.run.Operations;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Result;

/**
 * A result as it was read from its folder.
 *
 * @param stamp tells whether another run has replaced it since
 */
public record Stored(Path folder, Result result, String stamp) {
  public static final String RUN_FILE = "run.json";

  public static Stored read(Operations operations, Path folder) {
    String stamp = stampOf(folder);
    return new Stored(folder, operations.open(folder), stamp);
  }

  public static boolean existsIn(Path folder) {
    return Files.isRegularFile(folder.resolve(RUN_FILE));
  }

  public Request request() {
    return result.run().request();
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
