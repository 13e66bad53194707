package org.geocumul.store.internal.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.geocumul.api.InputException;
import org.jspecify.annotations.Nullable;

/** Keeps other runs out of a folder. The operating system releases it if the process dies. */
final class FolderLock implements Closeable {
  /** On POSIX, closing any channel to a file drops the whole process's lock on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  /** Takes the operating system's lock; null if another process has it. */
  interface Locker {
    @Nullable FileLock tryLock(FileChannel channel) throws IOException;
  }

  private static final String MARKER = "running";

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Empty if another run has it. The work folder's parent must be a real path. */
  static Optional<FolderLock> tryAcquire(Path workFolder) throws IOException {
    return tryAcquire(workFolder, FileChannel::tryLock);
  }

  static Optional<FolderLock> tryAcquire(Path workFolder, Locker locker) throws IOException {
    Path file = workFolder.resolve("lock");
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    boolean acquired = false;
    try {
      Files.createDirectories(workFolder);
      Files.write(file, new byte[0], StandardOpenOption.CREATE);
      Object identity = identity(file);
      channel = FileChannel.open(file, StandardOpenOption.WRITE);
      // A run that ends deletes its lock file, and a lock on a deleted file keeps no one out.
      acquired =
          lockOrMark(channel, locker, workFolder.resolve(MARKER))
              && Objects.equals(identity, identity(file));
      return acquired ? Optional.of(new FolderLock(file, channel)) : Optional.empty();
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } finally {
      if (!acquired) {
        release(file, channel);
      }
    }
  }

  @Override
  public void close() throws IOException {
    try {
      Files.deleteIfExists(file);
      Files.deleteIfExists(file.resolveSibling(MARKER));
    } finally {
      release(file, channel);
    }
  }

  /** Some cluster file systems have no locks. A marker file serves there, but outlives a kill. */
  private static boolean lockOrMark(FileChannel channel, Locker locker, Path marker)
      throws IOException {
    try {
      return locker.tryLock(channel) != null;
    } catch (IOException noLocks) {
      try {
        Files.createFile(marker);
        return true;
      } catch (FileAlreadyExistsException taken) {
        throw new InputException(
            marker,
            0,
            "Another run is writing to this folder, or one was killed. If none is running, delete"
                + " this file.");
      }
    }
  }

  private static void release(Path file, @Nullable FileChannel channel) throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      HELD.remove(file);
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }
}
