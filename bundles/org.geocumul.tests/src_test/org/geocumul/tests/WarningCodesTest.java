package org.geocumul.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Scripts go by the codes, so the manual and the source must have the same. */
class WarningCodesTest {

  private static final Path BUNDLES = Path.of("..");
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z0-9-]+)` \\| ([^|]+) \\|");

  /** A call or an enum constant whose first argument is a code. */
  private static final Pattern SITE =
      Pattern.compile(
          "\\b(note|caution|suspect|warn\\w*|Caution|Notice|remarks\\.add|[A-Z_]+(?=\\(\\s*\"[a-z0-9-]+\",\\s*(?:Warning\\.)?(?:Level|NOTE|CAUTION)))\\(\\s*\"([a-z0-9-]+)\",");

  private static final Map<String, String> LEVELS = new TreeMap<>();
  private static String source;

  @BeforeAll
  static void read() throws IOException {
    String page = Files.readString(BUNDLES.resolve("../docs/warnings.md"));
    ROW.matcher(page.substring(page.indexOf("| Code |")))
        .results()
        .forEach(
            row ->
                LEVELS.merge(
                    row.group(1),
                    row.group(2).toLowerCase(Locale.ROOT),
                    (one, other) -> one + " " + other));
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.walk(BUNDLES)) {
      for (Path file : files.filter(WarningCodesTest::isSource).toList()) {
        all.append(Files.readString(file));
      }
    }
    source = all.toString();
  }

  @Test
  void everyCodeIsInTheManualWithItsLevel() {
    List<MatchResult> sites = SITE.matcher(source).results().toList();
    assertTrue(sites.size() > 100, sites.size() + " sites");
    for (MatchResult site : sites) {
      String levels = LEVELS.get(site.group(2));
      assertNotNull(levels, site.group(2));
      assertTrue(
          !site.group(1).matches("note|caution|suspect") || levels.contains(site.group(1)),
          site.group(2));
    }
  }

  @Test
  void everyCodeOfTheManualIsStillGiven() {
    assertEquals(
        List.of(),
        LEVELS.keySet().stream().filter(code -> !source.contains('"' + code + '"')).toList());
  }

  private static boolean isSource(Path file) {
    return file.toString().endsWith(".java") && file.getName(2).toString().equals("src");
  }
}
