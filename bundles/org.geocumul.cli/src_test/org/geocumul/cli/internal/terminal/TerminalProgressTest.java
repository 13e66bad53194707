package org.geocumul.cli.internal.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.geocumul.api.Progress;
import org.junit.jupiter.api.Test;

class TerminalProgressTest {
  private final StringWriter err = new StringWriter();
  private long seconds;

  @Test
  void aLogGetsALineEveryTenSeconds() {
    Progress progress = progress(false);
    progress.announce("About 25 s.");
    for (seconds = 0; seconds <= 25; seconds++) {
      progress.report(seconds == 0 ? "Solving" : "", seconds / 25.0);
    }

    assertEquals(
        List.of("About 25 s.", " 40% Solving", " 80% Solving"), err.toString().lines().toList());
  }

  @Test
  void aTerminalGetsABarThatAMessageErases() {
    Progress progress = progress(true);
    seconds = 1;
    progress.report("Solving", 0.5);
    progress.announce("Hello");

    String bar = "[############------------]  50% Solving";
    assertEquals(
        "\r" + bar + "\r\r" + " ".repeat(bar.length()) + "\rHello" + System.lineSeparator(),
        err.toString());
  }

  private Progress progress(boolean interactive) {
    return new TerminalProgress(
        new Terminal(new StringWriter(), err, interactive),
        false,
        new AtomicBoolean(),
        () -> TimeUnit.SECONDS.toNanos(seconds));
  }
}
