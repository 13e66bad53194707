package org.geocumul.operations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import org.geocumul.api.InputException;
import org.geocumul.store.OutputFolder;
import org.geocumul.store.StoredResults;

/** Copies a result's tables, SINEX file, report and figures to where the user wants them. */
public final class Exports {
  private Exports() {}

  /** Such as {@code velocities.csv}, {@code solution.snx} and {@code report.html}. */
  public static List<String> files(Path folder) {
    return StoredResults.fileNames(folder);
  }

  /** Replaces the target in one step, so that a failure leaves it as it was. */
  public static void copy(Path folder, String name, Path target) {
    Path source = folder.resolve(name);
    if (!files(folder).contains(name) || !Files.isRegularFile(source)) {
      throw new InputException(folder, 0, "This result has no " + name + ".");
    }
    Path partial = target.resolveSibling("." + UUID.randomUUID() + ".partial");
    try {
      try {
        Files.copy(source, partial);
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException e) {
      throw OutputFolder.unwritable(target, e);
    }
  }
}
