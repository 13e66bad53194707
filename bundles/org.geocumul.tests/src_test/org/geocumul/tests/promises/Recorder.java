package org.geocumul.tests.promises;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Run by {@code releases/record}, with a release's bundles on the class path and not today's. */
final class Recorder {
  private static final Path WORK = Path.of(Release.WRITTEN_IN);

  private final String startScript;

  private Recorder(String startScript) {
    this.startScript = startScript;
  }

  /** Takes the release's checkout, its start script, and the folder of its record. */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Path checkout = Path.of(arguments[0]);
    Recorder recorder = new Recorder(arguments[1]);
    Release release = new Release(Path.of(arguments[2]));
    Path folder = release.folder();

    Files.write(folder.resolve("java.txt"), JavaSurface.of(checkout));
    Files.write(folder.resolve("extensions.txt"), DeclaredSurface.of(checkout));
    Release.copy(folder.resolve("given"), WORK.resolve("given"));
    for (String line : release.commandLines("runs.txt").values()) {
      if (recorder.run(line).status() != 0) {
        throw new IOException("The release refuses " + line);
      }
    }
    pack(folder.resolve("results.zip"));
    Files.write(
        folder.resolve("commands.txt"),
        CommandSurface.of(recorder::run, release.commandLines("calls.txt"), WORK));
  }

  /** Leaves out the report and its charts, which are most of the bytes and are never read back. */
  private static void pack(Path archive) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (String name : Release.filesIn(WORK)) {
        if (!name.matches(".*\\.(html|svg)")) {
          zip.putNextEntry(new ZipEntry(name));
          Files.copy(WORK.resolve(name), zip);
        }
      }
    }
  }

  private CommandSurface.Answer run(String line) {
    List<String> command = new ArrayList<>(List.of(startScript));
    command.addAll(List.of(line.replace(" ~/", " " + WORK + "/").split(" ")));
    System.err.println("geocumul " + line);
    try {
      Process process =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new CommandSurface.Answer(process.onExit().join().exitValue(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
