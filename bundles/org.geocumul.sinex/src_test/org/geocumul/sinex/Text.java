package org.geocumul.sinex;

import java.nio.file.Path;
import java.util.List;
import org.geocumul.api.input.TextInput;

/** A string as a reader's input. */
final class Text implements TextInput {
  private final String[] lines;
  private int number;

  Text(String text) {
    lines = text.split("\r?\n", -1);
  }

  @Override
  public Path path() {
    return Path.of("sample.snx");
  }

  @Override
  public String nextLine() {
    boolean done =
        number == lines.length || (number == lines.length - 1 && lines[number].isEmpty());
    return done ? null : lines[number++];
  }

  @Override
  public int lineNumber() {
    return number;
  }

  @Override
  public boolean lineWasEnded() {
    return number < lines.length;
  }

  @Override
  public List<String> firstLines() {
    return List.of(lines).subList(0, Math.min(200, lines.length));
  }

  @Override
  public List<String> givenColumns() {
    return List.of();
  }
}
