package org.geocumul.tests.promises;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The record of one release: a folder of {@code releases}, which docs/building.md describes. */
record Release(Path folder) {
  /** Where a release writes its results, since run.json holds absolute paths. */
  static final String WRITTEN_IN = "/tmp/geocumul-release";

  static Path checkout() {
    return Path.of(System.getProperty("geocumul.checkout"));
  }

  static List<Release> all() throws IOException {
    try (Stream<Path> paths = Files.list(checkout().resolve("releases"))) {
      return paths.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  /** The files under a folder, by their relative names with forward slashes. */
  static List<String> filesIn(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  String version() {
    return folder.getFileName().toString();
  }

  List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  /** The command lines of a file of "name: arguments", in their order. */
  Map<String, String> commandLines(String file) throws IOException {
    Map<String, String> named = new LinkedHashMap<>();
    for (String line : lines(file)) {
      String[] parts = line.split(": ", 2);
      if (named.put(parts[0], parts[1]) != null) {
        throw new IOException(folder.resolve(file) + " has two lines named " + parts[0]);
      }
    }
    return named;
  }

  /** Lays out the release's inputs and results as if it had written them in this folder. */
  void unpack(Path work) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("results.zip"))) {
      copy(zip.getPath("/"), work);
    }
    String here = work.toString().replace('\\', '/');
    for (String name : filesIn(work)) {
      if (name.endsWith("/run.json")) {
        Path run = work.resolve(name);
        Files.writeString(run, Files.readString(run).replace(WRITTEN_IN, here));
      }
    }
  }

  static void copy(Path from, Path to) throws IOException {
    for (String name : filesIn(from)) {
      Files.createDirectories(to.resolve(name).getParent());
      Files.copy(from.resolve(name), to.resolve(name));
    }
  }

  @Override
  public String toString() {
    return version();
  }
}
