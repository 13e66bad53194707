package org.geocumul.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;

/** Runs one command and exits with its status. */
public final class Main {
  private static final int OUR_FAULT = 1;
  private static final int BAD_USAGE = 2;

  private Main() {}

  public static void main(String[] arguments) throws URISyntaxException {
    int status;
    try (Cancellation cancellation = Cancellation.onShutdown()) {
      status = run(home(), arguments, cancellation);
    }
    System.exit(status);
  }

  private static int run(Path home, String[] arguments, Cancellation cancellation) {
    Path storage;
    try {
      storage = Files.createTempDirectory("geocumul-");
    } catch (IOException e) {
      System.err.println(
          "geocumul: The temporary folder "
              + System.getProperty("java.io.tmpdir")
              + " cannot be written. Name another in TMPDIR (TMP on Windows).");
      return BAD_USAGE;
    }
    try (Container container = Container.open(storage)) {
      container.startAll(home.resolve("bundles"));
      DropIns dropIns = new DropIns(container, System.err);
      dropIns.addIfPresent(home.resolve("dropins"));
      String userFolder = System.getenv("GEOCUMUL_DROPINS");
      if (userFolder != null && !userFolder.isEmpty()) {
        dropIns.add(Path.of(userFolder));
      }
      dropIns.start();
      ToIntFunction<String[]> command = container.command();
      return cancellation.run(() -> command.applyAsInt(arguments));
    } catch (IOException | BundleException e) {
      System.err.println("Geocumul could not start from " + home + ": " + e.getMessage());
      return OUR_FAULT;
    }
  }

  /** The folder above lib/launcher.jar. */
  private static Path home() throws URISyntaxException {
    Path jar = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return jar.resolveSibling("..").normalize();
  }
}
