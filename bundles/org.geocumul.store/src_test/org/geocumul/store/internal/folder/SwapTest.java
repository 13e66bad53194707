package org.geocumul.store.internal.folder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stops the exchange before each of its renames in turn, as a kill or a locked file would. */
class SwapTest {
  private static final List<String> OLD = List.of("a.csv", "figures/old.svg", "run.json", "z.csv");
  private static final List<String> NEW = List.of("a.csv", "b.csv", "figures/new.svg", "run.json");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8})
  void theFolderIsNeverMixedAndSettlesWhole(int renames) throws IOException {
    AtomicInteger left = new AtomicInteger(renames);
    Swap dying =
        new Swap(
            folder,
            folder.resolve(".geocumul"),
            (from, to) -> {
              if (left.getAndDecrement() <= 0) {
                throw new IOException("stopped");
              }
              Files.move(from, to);
            });
    write(folder, OLD, "old");
    write(dying.staged(), NEW, "new");

    assertThrows(IOException.class, () -> dying.replace(OLD));

    Map<String, String> between = visible();
    assertTrue(Set.copyOf(between.values()).size() <= 1, between.toString());
    assertEquals(renames == 0, between.containsKey("run.json"));

    FolderUpdate.recover(folder);

    boolean committed = renames > OLD.size();
    assertEquals(committed ? NEW : OLD, List.copyOf(visible().keySet()));
    assertEquals(Set.of(committed ? "new" : "old"), Set.copyOf(visible().values()));
  }

  private static void write(Path root, List<String> names, String text) throws IOException {
    Files.createDirectories(root.resolve("figures"));
    for (String name : names) {
      Files.writeString(root.resolve(name), text);
    }
  }

  private Map<String, String> visible() throws IOException {
    Map<String, String> content = new TreeMap<>();
    for (String name : FileTrees.names(folder)) {
      if (!name.startsWith(".")) {
        content.put(name, Files.readString(folder.resolve(name)));
      }
    }
    return content;
  }
}
