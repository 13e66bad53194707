package org.geocumul.tests.commandline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** Station names stay text in every file that is written, and on the terminal. */
class HostileNamesTest {
  private static final List<String> NAMES =
      List.of(
          "=1+1",
          "<SCRIPT>ALERT(1)</SCRIPT>",
          "../../ESCAPED",
          "\"><B ONCLICK='X'>&AMP;",
          "@A,B;C",
          "#\u202E\u009B2J");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cumulate --model acs-vario",
        "crossvalidate --models white,scs --keep-noise",
        "spectrum --model scs"
      })
  void namesSurviveAsText(String command) throws Exception {
    writeNetwork();
    Set<String> before = Product.files(folder, "").keySet();

    Product.Outcome outcome =
        Product.succeed(
            folder,
            command + " ~/all.csv --stations ~/places.csv --periods annual --out ~/a/b/out");

    Path out = folder.resolve("a/b/out");
    List<String> read =
        Product.OPERATIONS.open(out).findings().stations().stream()
            .map(span -> span.station().id())
            .toList();
    assertEquals(NAMES.size(), read.size());
    assertTrue(read.containsAll(NAMES.subList(0, 5)), read.toString());
    assertEquals(before.size() + Product.files(out, "").size(), Product.files(folder, "").size());
    assertFalse(Pattern.compile("[\u009B\u202E]").matcher(outcome.out() + outcome.err()).find());
    Product.files(out, ".csv")
        .forEach(
            (name, text) ->
                assertFalse(Pattern.compile("(?m)(^|,)\"?[=@]").matcher(text).find(), name));
    Product.files(out, ".html", ".svg")
        .forEach(
            (name, text) ->
                assertFalse(text.contains("<SCRIPT>") || text.contains("<B ONCLICK"), name));
    for (String name : Product.files(out, ".svg").keySet()) {
      Document chart =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(out.resolve(name).toFile());
      assertEquals("svg", chart.getDocumentElement().getTagName());
    }
  }

  private void writeNetwork() throws IOException {
    Product.succeed(folder, "simulate --out ~/plain --years 5 --count " + NAMES.size());
    List<String> places = new ArrayList<>(List.of("station,latitude,longitude"));
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < NAMES.size(); i++) {
      String cell = '"' + NAMES.get(i).replace("\"", "\"\"") + "\",";
      List<String> lines =
          Files.readAllLines(folder.resolve("plain/series/S00" + i + ".csv")).stream()
              .filter(line -> !line.startsWith("#"))
              .toList();
      if (rows.isEmpty()) {
        rows.add("station," + lines.get(0));
      }
      lines.stream().skip(1).forEach(line -> rows.add(cell + line));
      places.add(cell + (40 + i) + "," + (i * i));
    }
    Files.write(folder.resolve("all.csv"), rows);
    Files.write(folder.resolve("places.csv"), places);
  }
}
