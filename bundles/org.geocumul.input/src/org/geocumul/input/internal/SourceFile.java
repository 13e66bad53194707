package org.geocumul.input.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.input.text.TextFile;

/** A file to read: one that the user named, or one that was found in a folder. */
record SourceFile(Path path, boolean named) {
  /** The files under these paths, each once, in an order that does not depend on theirs. */
  static List<SourceFile> under(List<Path> paths, Progress progress) {
    List<SourceFile> files = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        files.addAll(new Finder(path, progress).find());
      } else if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new InputException(path, 0, "This is a pipe or a device. Save its data as a file.");
      } else {
        files.add(new SourceFile(path, true));
      }
    }
    Set<Path> seen = new HashSet<>();
    return files.stream()
        .sorted(Comparator.comparing(file -> !file.named()))
        .filter(file -> seen.add(file.absolute()))
        .sorted(Comparator.comparing(file -> file.absolute().toString()))
        .toList();
  }

  String name() {
    return String.valueOf(path.getFileName());
  }

  String sha256() {
    try (InputStream stream = new BufferedInputStream(Files.newInputStream(path), 1 << 16)) {
      return DigestUtils.sha256Hex(stream);
    } catch (IOException e) {
      throw TextFile.unreadable(path, 0, e);
    }
  }

  Path absolute() {
    return path.toAbsolutePath().normalize();
  }

  /** Passes over hidden entries, and the results of earlier runs. */
  private static final class Finder extends SimpleFileVisitor<Path> {
    private final Path root;
    private final Progress progress;
    private final List<SourceFile> files = new ArrayList<>();

    Finder(Path root, Progress progress) {
      this.root = root;
      this.progress = progress;
    }

    List<SourceFile> find() {
      try {
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
        return files;
      } catch (IOException e) {
        throw TextFile.unreadable(root, 0, e);
      }
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      progress.checkCancelled();
      boolean skipped = isHidden(folder) || Files.exists(folder.resolve("run.json"));
      return skipped && !folder.equals(root)
          ? FileVisitResult.SKIP_SUBTREE
          : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      progress.checkCancelled();
      if (!isHidden(file) && !attributes.isOther()) {
        files.add(new SourceFile(file, false));
      }
      return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
      if (failure instanceof FileSystemLoopException || (isHidden(file) && !file.equals(root))) {
        return FileVisitResult.CONTINUE;
      }
      throw TextFile.unreadable(file, 0, failure);
    }

    private static boolean isHidden(Path path) {
      return String.valueOf(path.getFileName()).startsWith(".");
    }
  }
}
