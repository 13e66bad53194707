package org.geocumul.cli.internal.terminal;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A command line to copy into a shell in the current folder. */
public final class ShellWords {
  private ShellWords() {}

  public static String join(List<String> arguments) {
    String here = Path.of("").toAbsolutePath() + File.separator;
    return arguments.stream()
        .map(
            word ->
                word.startsWith(here) && !word.startsWith(here + "-")
                    ? word.substring(here.length())
                    : word)
        .map(ShellWords::quoted)
        .collect(Collectors.joining(" ", "geocumul ", ""));
  }

  private static String quoted(String word) {
    if (File.separatorChar == '\\') {
      return word.matches("[\\w\\\\:./-]+") ? word : '"' + word + '"';
    }
    return word.matches("[\\w:.,=/-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
