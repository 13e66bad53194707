package org.geocumul.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.BufferedReader;
import java.io.File;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens a page in a headless Chromium from the PATH; without one, the test is skipped. */
final class Browser {
  private static final Pattern ANSWER = Pattern.compile("ANSWER<([^>]*)>");
  private static final String PROBE =
      """
      <script nonce="probe">
      (async () => { %s })().catch((error) => error)
          .then((answer) => console.log("ANSWER<" + encodeURIComponent(answer) + ">"));
      </script></body>
      """;

  private Browser() {}

  /** What the body of an async function returns in the page, whose own policy stays in force. */
  static String evaluate(String html, String script) throws Exception {
    // Not a @TempDir, whose removal would race with Chromium's helper processes.
    Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "browser");
    Path page = folder.resolve("report.html");
    Files.writeString(
        page,
        html.replace("script-src ", "script-src 'nonce-probe' ")
            .replace("</body>", PROBE.formatted(script)));
    Process browser =
        new ProcessBuilder(command(page, folder.resolve("profile")))
            .redirectErrorStream(true)
            .start();
    // A script that never answers must end the test, not hang the build.
    CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(() -> kill(browser));
    StringBuilder log = new StringBuilder();
    try (BufferedReader output = browser.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        Matcher answer = ANSWER.matcher(line);
        if (answer.find()) {
          return URLDecoder.decode(answer.group(1), UTF_8);
        }
        log.append(line).append('\n');
      }
      return fail("The browser gave no answer:\n" + log);
    } finally {
      browser.destroy();
      if (!browser.waitFor(10, TimeUnit.SECONDS)) {
        kill(browser);
      }
    }
  }

  private static List<String> command(Path page, Path profile) {
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-quic",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--enable-logging=stderr",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium's sandbox does not start as root.
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    return command;
  }

  private static Path chromium() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> Path.of(folder, "chromium"))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseGet(() -> abort("No chromium on the PATH"));
  }

  private static void kill(Process browser) {
    List<ProcessHandle> children = browser.descendants().toList();
    browser.toHandle().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
