package org.geocumul.store.internal.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;

/**
 * Exchanges one set of files in a folder for another, by renames alone.
 *
 * <ol>
 *   <li>The old files move to {@code previous}, their manifest first.
 *   <li>{@code staged} is renamed {@code incoming}. This is the commit.
 *   <li>The new files move into the folder, their manifest last.
 * </ol>
 *
 * So the folder never holds files of both sets, and has a manifest only while a set is whole. From
 * wherever the process stopped, {@link #settle} goes back to the old set, or on to the new one.
 */
final class Swap {
  /** Renames a file or folder, and fails rather than replace one. */
  interface Mover {
    void move(Path from, Path to) throws IOException;
  }

  private final Path folder;
  private final Path staged;
  private final Path previous;
  private final Path incoming;
  private final Mover mover;

  Swap(Path folder, Path workFolder, Mover mover) {
    this.folder = folder;
    this.mover = mover;
    staged = workFolder.resolve("staged");
    previous = workFolder.resolve("previous");
    incoming = workFolder.resolve("incoming");
  }

  Path staged() {
    return staged;
  }

  boolean wasInterrupted() {
    return FileTrees.exists(previous) || FileTrees.exists(incoming);
  }

  void replace(Collection<String> oldNames) throws IOException {
    for (String name : oldNames.stream().sorted(manifestLast().reversed()).toList()) {
      move(name, folder, previous);
    }
    mover.move(staged, incoming);
    settle();
  }

  void settle() throws IOException {
    if (FileTrees.exists(incoming)) {
      moveIntoFolder(incoming);
      discardPrevious();
      FileTrees.delete(incoming);
    } else if (FileTrees.exists(previous)) {
      moveIntoFolder(previous);
      FileTrees.delete(previous);
    }
    FileTrees.delete(staged);
  }

  private void discardPrevious() throws IOException {
    if (FileTrees.exists(previous)) {
      FileTrees.names(previous).stream()
          .filter(name -> name.contains("/"))
          .map(name -> folder.resolve(name.substring(0, name.lastIndexOf('/'))))
          .distinct()
          .forEach(FileTrees::deleteIfEmpty);
      FileTrees.delete(previous);
    }
  }

  private void moveIntoFolder(Path source) throws IOException {
    for (String name : FileTrees.names(source).stream().sorted(manifestLast()).toList()) {
      move(name, source, folder);
    }
  }

  private void move(String name, Path from, Path to) throws IOException {
    Files.createDirectories(to.resolve(name.substring(0, Math.max(0, name.lastIndexOf('/')))));
    mover.move(from.resolve(name), to.resolve(name));
  }

  private static Comparator<String> manifestLast() {
    return Comparator.comparing(name -> name.endsWith(".json"));
  }
}
