package org.geocumul.store.internal.folder;

import com.google.gson.JsonObject;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.store.internal.json.Manifest;
import org.geocumul.store.internal.json.Node;

/**
 * One run's hold on its output folder. A file there is ours to replace only if the folder's
 * manifest lists it with the checksum that it still has, and the run does not read it.
 */
public final class FolderUpdate implements Closeable {
  private static final String WORK_FOLDER = ".geocumul";
  private static final String ASIDE = "new-result";

  private final Path folder;
  private final List<Path> created;
  private final FolderLock lock;
  private final Swap swap;
  private final String manifestName;
  private final List<Path> inputs;

  private FolderUpdate(
      Path folder, List<Path> created, FolderLock lock, String manifestName, List<Path> inputs) {
    this.folder = folder;
    this.created = created;
    this.lock = lock;
    this.manifestName = manifestName;
    this.inputs = inputs;
    swap = swapIn(folder);
  }

  /** Creates and locks the folder, and finishes what a killed run left half done. */
  public static FolderUpdate begin(Path given, String manifestName, List<Path> inputs)
      throws IOException {
    List<Path> created = new ArrayList<>();
    Path existing = given.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      created.add(existing);
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new InputException(
          existing, 0, "This is a file, where the output needs a folder. Choose another.");
    }
    Files.createDirectories(given.toAbsolutePath());
    Path folder = given.toRealPath();
    FolderLock lock =
        FolderLock.tryAcquire(folder.resolve(WORK_FOLDER))
            .orElseThrow(
                () ->
                    new InputException(
                        given,
                        0,
                        "Another run is writing to this folder. Wait for it to end, or choose"
                            + " another output folder."));
    FolderUpdate update = new FolderUpdate(folder, created, lock, manifestName, inputs);
    try {
      update.swap.settle();
      Files.createDirectory(update.staging());
      return update;
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  /** For readers: makes the folder whole, if a run was killed while it exchanged the files. */
  public static void recover(Path given) throws IOException {
    if (swapIn(given).wasInterrupted()) {
      Path folder = given.toRealPath();
      Optional<FolderLock> lock = FolderLock.tryAcquire(folder.resolve(WORK_FOLDER));
      if (lock.isPresent()) {
        try {
          swapIn(folder).settle();
        } finally {
          lock.get().close();
        }
        FileTrees.deleteIfEmpty(folder.resolve(WORK_FOLDER));
      }
    }
  }

  public Path staging() {
    return swap.staged();
  }

  /** Outlasts a run that does not commit. */
  public Path resumeFolder() {
    return folder.resolve(WORK_FOLDER).resolve("resume");
  }

  /** That of the files that are in the folder now. */
  public Optional<Node> manifest() {
    return Optional.of(folder.resolve(manifestName)).filter(FileTrees::exists).map(Manifest::read);
  }

  /** The files that the folder's manifest lists, whatever has happened to them since. */
  public Set<String> listedNames() {
    return listed().keySet();
  }

  /**
   * Refuses to go on unless each of these files is absent or ours, in a folder that can be written.
   * A name that ends with a slash is such a folder.
   *
   * @return all the files that are ours
   */
  public Set<String> requireReplaceable(Collection<String> names) throws IOException {
    Map<String, String> listed = listed();
    Set<String> ours = new TreeSet<>();
    for (Map.Entry<String, String> entry : listed.entrySet()) {
      Path file = folder.resolve(entry.getKey());
      if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && !isInput(file)
          && FileTrees.sha256(file).equals(entry.getValue())) {
        ours.add(entry.getKey());
      }
    }
    for (String name : names) {
      Path file = folder.resolve(name);
      requireWritable(folder.resolve(name.substring(0, name.lastIndexOf('/') + 1)));
      if (!name.endsWith("/") && FileTrees.exists(file) && !ours.contains(name)) {
        throw inTheWay(file, listed.containsKey(name));
      }
    }
    if (FileTrees.exists(folder.resolve(manifestName))) {
      ours.add(manifestName);
    }
    return ours;
  }

  /** Completes what is staged with its manifest. This is the last chance to cancel. */
  public void seal(JsonObject manifest, Progress progress) throws IOException {
    Map<String, String> checksums = new TreeMap<>();
    for (String name : FileTrees.names(staging())) {
      progress.checkCancelled();
      checksums.put(name, FileTrees.sha256(staging().resolve(name)));
      FileTrees.flush(staging().resolve(name));
    }
    Manifest.write(staging().resolve(manifestName), manifest, checksums);
    FileTrees.flush(staging().resolve(manifestName));
    progress.checkCancelled();
  }

  /** Exchanges our old files for the sealed ones. */
  public void commit() throws IOException {
    List<String> names =
        FileTrees.names(staging()).stream().filter(name -> !name.equals(manifestName)).toList();
    swap.replace(requireReplaceable(names));
    FileTrees.delete(resumeFolder());
  }

  /** After a commit that failed, moves the sealed files to a new subfolder, if it can. */
  public Optional<Path> setAside() {
    Path place = folder.resolve(ASIDE);
    for (int copy = 2; FileTrees.exists(place); copy++) {
      place = folder.resolve(ASIDE + "-" + copy);
    }
    try {
      return Optional.of(Files.move(staging(), place));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Without a commit, leaves the folder as it was found, but for work to resume from. */
  @Override
  public void close() throws IOException {
    try (lock) {
      swap.settle();
      FileTrees.deleteIfEmpty(resumeFolder());
    }
    FileTrees.deleteIfEmpty(folder.resolve(WORK_FOLDER));
    created.forEach(FileTrees::deleteIfEmpty);
  }

  private Map<String, String> listed() {
    try {
      return manifest().map(Manifest::files).orElse(Map.of());
    } catch (InputException e) {
      throw new InputException(
          "The output folder's "
              + manifestName
              + " does not say which files may be replaced. Choose another output folder, or move"
              + " that file away. "
              + e.getMessage());
    }
  }

  private void requireWritable(Path place) throws IOException {
    if (FileTrees.exists(place) && !Files.isDirectory(place)) {
      throw inTheWay(place, false);
    }
    // Files.isWritable wrongly refuses some Windows shares.
    if (FileTrees.exists(place) && !place.toFile().canWrite()) {
      throw new AccessDeniedException(place.toString());
    }
  }

  private boolean isInput(Path file) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(input) && Files.exists(file) && Files.isSameFile(input, file)) {
        return true;
      }
    }
    return false;
  }

  private InputException inTheWay(Path file, boolean listed) throws IOException {
    String cause =
        isInput(file)
            ? "This file is an input of the run"
            : listed
                ? "This file was changed after the run that wrote it"
                : "This file is not part of an earlier result";
    return new InputException(
        file,
        0,
        cause
            + ", and the new result would replace it. Choose another output folder, or "
            + (isInput(file)
                ? "rename the file and give its new name."
                : "give the file another name."));
  }

  private static Swap swapIn(Path folder) {
    return new Swap(folder, folder.resolve(WORK_FOLDER), Files::move);
  }
}
