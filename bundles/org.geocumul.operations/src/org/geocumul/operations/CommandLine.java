package org.geocumul.operations;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Quotes arguments so that a shell hands them on unchanged. */
public final class CommandLine {
  private CommandLine() {}

  public static String forPosixShell(List<String> arguments) {
    return join(
        arguments, "[\\w@%+:,./-][\\w@%+=:,./-]*", word -> "'" + word.replace("'", "'\\''") + "'");
  }

  /** PowerShell reads an unquoted comma as an array, and curly quotes as straight ones. */
  public static String forPowerShell(List<String> arguments) {
    return join(
        arguments, "(--)?[A-Za-z][\\w-]*", word -> "'" + word.replaceAll("['‘’‚‛]", "$0$0") + "'");
  }

  /** For the shell that started this program, with paths relative to the current folder. */
  public static String forThisFolder(List<String> arguments) {
    String here = Path.of("").toAbsolutePath() + File.separator;
    UnaryOperator<String> relative =
        word ->
            word.startsWith(here) && !word.startsWith(here + "-")
                ? word.substring(here.length())
                : word;
    List<String> words = arguments.stream().map(relative).toList();
    return File.separatorChar == '\\'
        ? join(words, "[\\w\\\\:./-]+", word -> '"' + word + '"')
        : forPosixShell(words);
  }

  private static String join(List<String> arguments, String harmless, UnaryOperator<String> quote) {
    return arguments.stream()
        .map(word -> word.matches(harmless) ? word : quote.apply(word))
        .collect(Collectors.joining(" ", "geocumul ", ""));
  }
}
