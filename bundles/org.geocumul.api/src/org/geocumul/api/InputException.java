package org.geocumul.api;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The user's files or request cannot be used. The message gives the cause and what to do. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final @Nullable String file;
  private final int line;

  public InputException(String message) {
    super(message);
    file = null;
    line = 0;
  }

  /** Line 0 stands for the file as a whole. */
  public InputException(Path file, int line, String message) {
    super(file + (line > 0 ? ", line " + line : "") + ": " + message);
    this.file = file.toString();
    this.line = line;
  }

  public Optional<String> file() {
    return Optional.ofNullable(file);
  }

  /** Counted from 1; 0 where no one line is at fault. */
  public int line() {
    return line;
  }
}
