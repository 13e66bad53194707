package org.geocumul.ui.internal.export;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.geocumul.api.InputException;
import org.geocumul.api.run.InputFile;
import org.geocumul.report.Report;
import org.geocumul.ui.internal.session.StoredResult;
import org.geocumul.ui.internal.session.Study;

/** Writes exports whole or not at all, and never over the files that a result is made of. */
public final class ExportFiles {
  /** Fills a file. */
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  /** One of a result's own files. */
  public record Source(StoredResult result, String name) {
    public void copyTo(Path file) throws IOException {
      Files.copy(result.folder().resolve(name), file);
      if (result.isReplaced()) {
        throw new InputException(
            result.folder() + " has changed since it was opened. Open the result again.");
      }
    }
  }

  private ExportFiles() {}

  /** Each name once, from the folder whose figures the editor shows; velocities first. */
  public static List<Source> find(Study study, String extension) throws IOException {
    Map<String, Source> sources =
        new TreeMap<>(
            Comparator.comparing((String name) -> !name.startsWith("velocities"))
                .thenComparing(Comparator.naturalOrder()));
    for (StoredResult part : study.parts()) {
      String own = part.request().command();
      String glob = (study.predatesSteps(part) ? own : "*") + extension;
      try (DirectoryStream<Path> files = Files.newDirectoryStream(part.folder(), glob)) {
        for (Path file : files) {
          String name = file.getFileName().toString();
          if (name.startsWith(own) || !sources.containsKey(name)) {
            sources.put(name, new Source(part, name));
          }
        }
      }
    }
    return List.copyOf(sources.values());
  }

  public static void write(Study study, Path target, Content content) throws IOException {
    if (Files.exists(target)) {
      refuseOwnFiles(study, target);
    }
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      content.writeTo(draft);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void refuseOwnFiles(Study study, Path target) throws IOException {
    for (InputFile input : study.main().result().run().inputs()) {
      if (Files.exists(input.path()) && Files.isSameFile(input.path(), target)) {
        throw new InputException(target + " is an input of this result. Choose another name.");
      }
    }
    if (isInAResult(target)) {
      throw new InputException(target + " is part of a result. Choose another folder.");
    }
  }

  /** Of any result, since a run refuses to replace one whose files were changed. */
  private static boolean isInAResult(Path file) {
    String name = file.getFileName().toString();
    Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
    return StoredResult.existsIn(folder)
        ? name.equals(Report.PAGE) || name.matches(".*\\.(csv|snx|json)")
        : name.endsWith(".svg")
            && folder.endsWith(Report.FIGURES)
            && StoredResult.existsIn(folder.resolve(".."));
  }
}
