package org.geocumul.ui.internal.form;

import java.nio.file.Files;
import java.nio.file.Path;
import org.geocumul.api.InputException;
import org.geocumul.options.OptionTypes;

/** Paths as a user of the workbench types them. */
final class TypedPaths {

  private TypedPaths() {}

  static Path existing(String text) {
    Path path = full(text);
    if (!Files.exists(path)) {
      throw new InputException(path + " does not exist.");
    }
    return path;
  }

  /** Relative paths are refused: a workbench has no working folder that its user can see. */
  static Path full(String text) {
    Path path =
        OptionTypes.parsePath(
            text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text);
    if (!path.isAbsolute()) {
      throw new InputException("Give the full path of '" + text + "'.");
    }
    return path.normalize();
  }
}
