package org.geocumul.input.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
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
        walk(path, files, progress);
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
    try (InputStream stream = Files.newInputStream(path)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[1 << 16];
      for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
        digest.update(buffer, 0, read);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException e) {
      throw TextFile.unreadable(path, 0, e);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  private Path absolute() {
    return path.toAbsolutePath().normalize();
  }

  private static void walk(Path root, List<SourceFile> files, Progress progress) {
    try {
      Files.walkFileTree(
          root,
          Set.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new Finder(root, files, progress));
    } catch (IOException e) {
      throw TextFile.unreadable(root, 0, e);
    }
  }

  /** Passes over hidden entries, and the results of earlier runs. */
  private static final class Finder extends SimpleFileVisitor<Path> {
    private final Path root;
    private final List<SourceFile> files;
    private final Progress progress;

    Finder(Path root, List<SourceFile> files, Progress progress) {
      this.progress = progress;
      this.root = root;
      this.files = files;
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
