package org.geocumul.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Standard output and error. Text from files cannot reach them as control characters. */
public final class Terminal {
  /** Controls, and the format characters that reorder text. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private int statusLength;

  /** An interactive terminal has a status line that can be redrawn. */
  public Terminal(Writer out, Writer err, boolean interactive) {
    this.out = new PrintWriter(out, true);
    this.err = new PrintWriter(err, true);
    this.interactive = interactive;
  }

  @SuppressWarnings("SystemConsoleNull") // It is null for a pipe on Java 17, and again from 25.
  public static Terminal system() {
    Console console = System.console();
    Charset charset = console == null ? UTF_8 : console.charset();
    // Only a PrintWriter passes errors on. A pipe's reader may stop early, as head does.
    boolean toFile = device(1).filter(name -> name.startsWith("/")).isPresent();
    return new Terminal(
        toFile
            ? new PrintWriter(System.out, false, charset)
            : new OutputStreamWriter(System.out, charset),
        new OutputStreamWriter(System.err, charset),
        !"dumb".equals(System.getenv("TERM")) && errorIsTerminal(console != null));
  }

  static String printable(String text) {
    return UNSAFE.matcher(text).replaceAll("?");
  }

  /** A line of the result, on standard output. */
  public synchronized void print(String line) {
    status("");
    out.println(printable(line));
  }

  /** A line about the run, on standard error. */
  public synchronized void tell(String line) {
    status("");
    err.println(printable(line));
  }

  public synchronized boolean hasLostOutput() {
    return out.checkError();
  }

  boolean isInteractive() {
    return interactive;
  }

  /** Overwrites with spaces, as not every terminal knows the escape that clears a line. */
  synchronized void status(String text) {
    if (statusLength > 0 || !text.isEmpty()) {
      err.print(
          "\r" + printable(text) + " ".repeat(Math.max(0, statusLength - text.length())) + "\r");
      err.flush();
      statusLength = text.length();
    }
  }

  /** Java only tells of standard input and output; Linux tells of standard error. */
  private static boolean errorIsTerminal(boolean hasConsole) {
    return device(2).map(name -> name.matches("/dev/(pts/|tty).*")).orElse(hasConsole);
  }

  private static Optional<String> device(int descriptor) {
    try {
      return Optional.of(Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
