package org.geocumul.store.internal.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geocumul.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  private static final FolderLock.Locker NO_LOCKS =
      channel -> {
        throw new IOException("Function not implemented");
      };

  @TempDir Path folder;

  @Test
  void anotherProcessKeepsUsOutAndKeepsItsFile() throws IOException {
    assertTrue(FolderLock.tryAcquire(folder, channel -> null).isEmpty());
    assertEquals(List.of("lock"), FileTrees.names(folder));

    FolderLock.tryAcquire(folder).orElseThrow().close();

    assertEquals(List.of(), FileTrees.names(folder));
  }

  @Test
  void aMarkerServesWhereThereAreNoLocks() throws IOException {
    FolderLock lock = FolderLock.tryAcquire(folder, NO_LOCKS).orElseThrow();
    assertEquals(List.of("lock", "running"), FileTrees.names(folder));
    lock.close();
    Files.createFile(folder.resolve("running"));

    String message =
        assertThrows(InputException.class, () -> FolderLock.tryAcquire(folder, NO_LOCKS))
            .getMessage();

    assertTrue(message.contains("running: Another run"), message);
  }
}
