package org.geocumul.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleException;

/** Runs one command and exits with its status. */
public final class Main {
  private static final int OUR_FAULT = 1;
  private static final int SECONDS_TO_CANCEL = 10;

  private Main() {}

  public static void main(String[] arguments) throws URISyntaxException {
    CountDownLatch finished = new CountDownLatch(1);
    Thread command = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> cancel(command, finished), "cancel"));
    int status;
    try {
      status = run(home(), arguments);
    } finally {
      finished.countDown();
    }
    System.exit(status);
  }

  private static int run(Path home, String[] arguments) {
    try (Container container = Container.open()) {
      container.startAll(home.resolve("bundles"));
      DropIns dropIns = new DropIns(container, System.err);
      dropIns.addIfPresent(home.resolve("dropins"));
      String userFolder = System.getenv("GEOCUMUL_DROPINS");
      if (userFolder != null && !userFolder.isEmpty()) {
        dropIns.add(Path.of(userFolder));
      }
      dropIns.start();
      return container.command().applyAsInt(arguments);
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

  /** On Ctrl-C the virtual machine ends when this returns, so it gives the command time to tidy. */
  private static void cancel(Thread command, CountDownLatch finished) {
    if (finished.getCount() == 0) {
      return;
    }
    command.interrupt();
    try {
      if (!finished.await(SECONDS_TO_CANCEL, TimeUnit.SECONDS)) {
        System.err.println("Stopped without waiting for the current step.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
