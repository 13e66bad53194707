package org.geocumul.readers.internal.fields;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.geocumul.api.input.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * Lines whose names and remarks have lost the marks that a table takes for separators or quotes.
 */
record Unpunctuated(TextInput input) implements TextInput {
  private static final Pattern AFTER_WORD = Pattern.compile("(?<=[^\\s,;\"])[,;]+(?=\\h|$)");

  static String line(String line) {
    String words = AFTER_WORD.matcher(line).replaceAll("");
    boolean isOpen = words.chars().filter(c -> c == '"').count() % 2 == 1;
    return isOpen ? words.replace("\"", "") : words;
  }

  @Override
  public @Nullable String nextLine() {
    String line = input.nextLine();
    return line == null ? null : line(line);
  }

  @Override
  public Path path() {
    return input.path();
  }

  @Override
  public int lineNumber() {
    return input.lineNumber();
  }

  @Override
  public boolean lineWasEnded() {
    return input.lineWasEnded();
  }

  @Override
  public List<String> firstLines() {
    return input.firstLines();
  }

  @Override
  public List<String> givenColumns() {
    return input.givenColumns();
  }
}
