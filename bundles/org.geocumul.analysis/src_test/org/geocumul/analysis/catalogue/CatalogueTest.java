package org.geocumul.analysis.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Topic;
import org.geocumul.options.Option;
import org.geocumul.options.Options;
import org.junit.jupiter.api.Test;

/** What a new analysis or option must keep to, since the front ends find them by name. */
class CatalogueTest {

  @Test
  void noNameIsTakenTwice() {
    assertDistinct(Analyses.ALL.stream().map(one -> one.names().command()));
    assertDistinct(Analyses.topics().stream().map(Topic::id));
    assertDistinct(
        Analyses.topics().stream().map(topic -> topic.menuLabel().replaceFirst(".*&(.).*", "$1")));
    assertDistinct(
        Stream.concat(
            Stream.of("out", "settings", "quiet", "help", "version"),
            Analyses.options().stream().map(Option::key)));
    assertDistinct(Analyses.options().stream().map(Option::label));
    assertDistinct(
        Analyses.ALL.stream()
            .flatMap(one -> one.tables().stream())
            .distinct()
            .map(table -> table.file().name()));
  }

  @Test
  void everyDefaultPassesItsOwnCheck() {
    for (Option<?> option : Analyses.options()) {
      assertEquals(Options.DEFAULTS, Options.DEFAULTS.withTexts(option, option.defaultTexts()));
    }
  }

  @Test
  void theManualHasEveryCommandOptionAndFile() throws IOException {
    Path docs = Path.of("..", "..", "docs");
    String commands = Files.readString(docs.resolve("commands.md"));
    String output = Files.readString(docs.resolve("output.md"));
    for (Analysis analysis : Analyses.ALL) {
      assertTrue(
          commands.contains("`" + analysis.names().command() + " INPUT"),
          analysis.names().command());
      analysis
          .options()
          .forEach(
              option ->
                  assertTrue(commands.matches("(?s).*" + option.flag() + "[ `].*"), option.key()));
      analysis
          .tables()
          .forEach(
              table ->
                  assertTrue(output.contains("`" + table.file().name() + "`"), table.toString()));
    }
  }

  private static void assertDistinct(Stream<String> names) {
    List<String> all = names.toList();
    assertEquals(all.stream().distinct().toList(), all);
  }
}
