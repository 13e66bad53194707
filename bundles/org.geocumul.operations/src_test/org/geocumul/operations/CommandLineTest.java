package org.geocumul.operations;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class CommandLineTest {
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRealShellReadsBackEveryArgument() throws IOException {
    List<String> arguments =
        List.of(
            "--only",
            "A,B",
            "two words",
            "it's",
            "\"q\"",
            "$HOME",
            "`date`",
            "*",
            "~",
            "#1",
            "a;b&c",
            "back\\slash",
            "",
            "k=v",
            "{a,b}",
            "line\nbreak");
    String script = "geocumul() { printf '%s|' \"$@\"; }; " + CommandLine.forPosixShell(arguments);
    try (InputStream output = new ProcessBuilder("sh", "-c", script).start().getInputStream()) {
      assertEquals(
          String.join("|", arguments) + "|",
          new String(output.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void powerShellGetsListsAndPathsQuoted() {
    assertEquals(
        "geocumul cumulate --only 'A,B' 'C:\\it''s $here'",
        CommandLine.forPowerShell(List.of("cumulate", "--only", "A,B", "C:\\it's $here")));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void pathsInTheCurrentFolderAreRelativeUnlessTheyWouldReadAsOptions() {
    String dashed = Path.of("-x").toAbsolutePath().toString();
    assertEquals(
        "geocumul 'my data'",
        CommandLine.forThisFolder(List.of(Path.of("my data").toAbsolutePath().toString())));
    assertEquals(
        CommandLine.forPosixShell(List.of(dashed)), CommandLine.forThisFolder(List.of(dashed)));
  }
}
