package org.geocumul.input.text;

import java.nio.file.Path;
import org.geocumul.api.InputException;

/** A file is intact, but of a kind that holds no lines of data: a picture, an archive. */
public final class NotTextException extends InputException {
  private static final long serialVersionUID = 1L;

  NotTextException(Path file, String message) {
    super(file, 0, message);
  }
}
