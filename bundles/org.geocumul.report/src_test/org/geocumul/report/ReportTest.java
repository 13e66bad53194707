package org.geocumul.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.comparison.ShortSeriesAnalysis;
import org.geocumul.analysis.noise.NoiseAnalysis;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.offsets.OffsetTable;
import org.geocumul.analysis.prediction.PredictionAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.analysis.stability.StabilityTables;
import org.geocumul.analysis.variogram.VariogramAnalysis;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Ecef;
import org.geocumul.api.Enu;
import org.geocumul.api.Exclusion;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Station;
import org.geocumul.api.result.Position;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class ReportTest {
  private static final List<String> HOSTILE =
      List.of(
          "<script>alert(1)</script>",
          "\"'><img src=x>&amp;",
          "../../up",
          "abcd",
          "ABCD",
          "abcd-2",
          "CON",
          "nul\u0000]]>\ud800",
          "Zürich\\:*?",
          "x".repeat(400));

  private static Document parse(String xml) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)));
  }

  private static Document page(Analysis analysis, Findings findings) throws Exception {
    return parse(Report.html(Samples.result(analysis, findings), Progress.NONE));
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static List<String> texts(Element parent, String tag) {
    return all(parent, tag).stream().map(Element::getTextContent).toList();
  }

  private static Element byId(Document page, String id) {
    return all(page.getDocumentElement(), "*").stream()
        .filter(element -> element.getAttribute("id").equals(id))
        .findFirst()
        .orElseThrow();
  }

  private static Element unpacked(Element figure) throws Exception {
    try (InputStream gzip =
        new GZIPInputStream(
            new ByteArrayInputStream(
                Base64.getDecoder().decode(figure.getAttribute("data-svg"))))) {
      return parse(new String(gzip.readAllBytes(), StandardCharsets.UTF_8)).getDocumentElement();
    }
  }

  @Test
  void stabilityHasASectionUnlessTheResultPredatesTheTest() {
    Findings tested = Samples.everything(List.of("AAAA", "BBBB", "CCCC"));
    String page = Report.html(Samples.result(CumulateAnalysis.INSTANCE, tested), Progress.NONE);
    assertTrue(page.contains("up 2.80 (too high). Unstable stations: 1 of 3 tested."));
    assertTrue(page.contains("data-name=\"stability"));

    Findings old =
        tested.with(StabilityTables.CHANGES, List.of()).with(StabilityTables.NETWORK, List.of());
    assertFalse(
        Report.html(Samples.result(CumulateAnalysis.INSTANCE, old), Progress.NONE)
            .contains("#stability"));
  }

  @Test
  void suspectStationsComeFirstAndLeadToTheirPlots() throws Exception {
    Solution solution =
        Samples.solution(List.of("AAAA", "BBBB"), 50)
            .approximation("Groups of 2 were solved apart.")
            .build();
    Document page =
        page(
            CumulateAnalysis.INSTANCE,
            Samples.findings(solution)
                .withWarnings(
                    List.of(
                        Notice.note("sample", "AAAA", "Fine."),
                        Notice.suspect("sample", "BBBB", "It jumps."),
                        Notice.suspect("sample", "", "Frames differ."))));
    Element first = all(page.getDocumentElement(), "section").get(0);
    assertEquals(List.of("BBBB", "It jumps."), texts(first, "td"));
    assertEquals("Frames differ.", texts(first, "p").get(0));
    Element station = byId(page, all(first, "a").get(0).getAttribute("href").substring(1));
    assertTrue(
        texts(unpacked(all(station, "figure").get(0)), "text")
            .contains("BBBB: positions and trajectory"));
    assertTrue(byId(page, "summary").getTextContent().contains("Groups of 2 were solved apart."));
  }

  @Test
  void theVelocityTableIsTheSameInEveryLocaleAndDropsAbsentComponents() throws Exception {
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Velocity velocity =
          Samples.velocity(Samples.station("A", 46.5, -7.25), Double.NaN, Double.NaN, -1.236);
      Velocity vertical =
          new Velocity(
              velocity.station(),
              1,
              Samples.START,
              Samples.END,
              velocity.mmPerYear(),
              new Enu(Double.NaN, Double.NaN, 0.1234),
              0);
      Document page =
          page(
              CumulateAnalysis.INSTANCE,
              Samples.findings(Solution.builder().velocities(List.of(vertical)).build()));
      assertEquals(
          List.of("A", "1", "2010-01-01", "2020-01-01", "46.500", "-7.250", "-1.24", "0.123"),
          texts(byId(page, "velocities"), "td"));
    } finally {
      Locale.setDefault(original);
    }
  }

  @Test
  void aStackTooShortForVelocitiesListsItsPositions() throws Exception {
    Position position =
        new Position(
            Station.named("A"),
            1,
            0,
            Samples.START,
            Samples.START + 2,
            Samples.START + 1,
            Samples.START + 1,
            new Enu(0, 0, 0),
            new Enu(1, 2, 3),
            new Ecef(4331296.84561, -567556.1, 4633134.12349));
    Element section =
        byId(
            page(
                CumulateAnalysis.INSTANCE,
                Samples.findings(Solution.builder().positions(List.of(position)).build())),
            "velocities");
    assertEquals(List.of("Positions"), texts(section, "h2"));
    assertEquals(
        List.of(
            "2010-01-02", "4331296.8456", "-567556.1000", "4633134.1235", "1.00", "2.00", "3.00"),
        texts(section, "td").subList(4, 11));
  }

  @Test
  void hostileNamesStayTextAndGetFilesOfTheirOwn(@TempDir Path folder) throws Exception {
    Findings plain = Samples.everything(HOSTILE);
    Findings findings =
        new Findings(
            plain.stations(),
            "<b>",
            "",
            plain.solution(),
            HOSTILE.stream().map(id -> Notice.suspect(id, id, id)).toList(),
            plain.tables());
    Report.write(Samples.result(CumulateAnalysis.INSTANCE, findings), folder, Progress.NONE);
    Element page = parse(Files.readString(folder.resolve(Report.PAGE))).getDocumentElement();
    assertEquals(1, all(page, "script").size());
    assertEquals(List.of(), all(page, "img"));
    assertTrue(texts(page, "td").containsAll(HOSTILE.subList(0, 7)));
    List<Path> files;
    try (Stream<Path> walk = Files.walk(folder)) {
      files = walk.filter(file -> file.toString().endsWith(".svg")).toList();
    }
    Set<String> names = new HashSet<>();
    Set<String> titles = new HashSet<>();
    for (Path file : files) {
      String name = file.getFileName().toString();
      assertEquals(folder.resolve(Report.FIGURES), file.getParent());
      assertTrue(
          name.matches("[a-z][A-Za-z0-9_-]{0,70}\\.svg")
              && names.add(name.toLowerCase(Locale.ROOT)),
          name);
      titles.add(parse(Files.readString(file)).getDocumentElement().getAttribute("aria-label"));
    }
    assertEquals(HOSTILE.size(), names.stream().filter(name -> name.startsWith("series-")).count());
    assertTrue(titles.contains("<script>alert(1)</script>: residuals"));
  }

  @Test
  void thePageLoadsNothingAndItsPolicyAdmitsItsScript() throws Exception {
    Document document = page(PredictionAnalysis.INSTANCE, Samples.everything(List.of("A", "B")));
    Element page = document.getDocumentElement();
    Set<String> anchors =
        all(page, "*").stream()
            .map(element -> "#" + element.getAttribute("id"))
            .collect(Collectors.toSet());
    for (Element element : all(page, "*")) {
      assertFalse(element.hasAttribute("src"));
      assertTrue(!element.hasAttribute("href") || anchors.contains(element.getAttribute("href")));
    }
    // An HTML parser keeps the CDATA marks that an XML parser drops.
    String script =
        texts(page, "script")
            .get(0)
            .replaceFirst("^/\\*", "/*<![CDATA[")
            .replaceFirst("\\*/$", "]]>*/");
    String hash =
        Base64.getEncoder()
            .encodeToString(
                MessageDigest.getInstance("SHA-256")
                    .digest(script.getBytes(StandardCharsets.UTF_8)));
    assertTrue(all(page, "meta").get(1).getAttribute("content").endsWith("'sha256-" + hash + "'"));
    assertEquals(
        "A: prediction",
        unpacked(all(byId(document, "station-1"), "figure").get(0)).getAttribute("aria-label"));
  }

  @Test
  void everyAnalysisHasAPageEvenWithoutFindings() throws Exception {
    for (Analysis analysis : Analyses.ALL) {
      Document page = page(analysis, Findings.NONE);
      assertEquals(analysis.names().command(), texts(byId(page, "settings"), "dd").get(0));
      assertFalse(page.getDocumentElement().getTextContent().contains("No unlisted step"));
    }
    Document search =
        page(OffsetAnalysis.INSTANCE, Findings.NONE.with(OffsetTable.OFFSETS, List.of()));
    assertEquals(List.of("No unlisted step was found."), texts(byId(search, "offsets"), "p"));
  }

  @Test
  void theSettingsAreThoseThatTheUserGave() throws Exception {
    Request request =
        new Request(ShortSeriesAnalysis.INSTANCE, Options.DEFAULTS)
            .with(CommonOptions.MIN_YEARS, 2.125)
            .with(
                CommonOptions.ADD_DISCONTINUITY,
                List.of(
                    new Discontinuity("A", Samples.START + 0.75, Discontinuity.Kind.POSITION, "")))
            .with(
                CommonOptions.EXCLUDE,
                List.of(
                    new Exclusion("A", Samples.START, Samples.START + 31),
                    new Exclusion("B", Double.NEGATIVE_INFINITY, Samples.START + 0.5)))
            .with(CommonOptions.EPOCH, Samples.START + 0.25)
            .with(CommonOptions.TIE_WITHIN, 1234.0)
            .with(CommonOptions.DATUM, Optional.of(Path.of("private", "frame.snx")))
            .with(ShortSeriesAnalysis.WINDOWS, 7);
    Result result = new Result(new RunRecord(request, "", List.of()), Findings.NONE);

    List<String> shown = texts(byId(parse(Report.html(result, Progress.NONE)), "settings"), "dd");

    assertTrue(
        shown.containsAll(
            List.of(
                "7",
                "2010-01-01T06:00:00",
                "1234",
                "2.125",
                "frame.snx",
                "A,2010-01-01T18:00:00,position",
                "A,2010-01-01,2010-01-31; B,,2010-01-01T12:00:00")),
        shown::toString);
  }

  @Test
  void variogramsClaimNoModel() throws Exception {
    assertFalse(
        texts(page(VariogramAnalysis.INSTANCE, Findings.NONE).getDocumentElement(), "dt")
            .contains("Model"));
    assertEquals(
        2,
        Collections.frequency(
            texts(page(NoiseAnalysis.INSTANCE, Findings.NONE).getDocumentElement(), "dt"),
            "Model"));
  }

  @Test
  void aLargeNetworkCostsUnderTwentyKilobytesAStation() {
    List<String> ids = IntStream.range(0, 160).mapToObj(i -> "S" + i).toList();
    String html =
        Report.html(
            Samples.result(
                CumulateAnalysis.INSTANCE, Samples.findings(Samples.solution(ids, 3650).build())),
            Progress.NONE);
    assertEquals(ids.size(), html.split("data-svg=\"").length - 1);
    assertTrue(html.length() < 20_000 * ids.size(), html.length() + " characters");
  }

  @Test
  void aCancelledReportWritesNothing(@TempDir Path folder) {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String task, double fraction) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    Result result = Samples.result(CumulateAnalysis.INSTANCE, Samples.everything(List.of("A")));
    assertThrows(CancellationException.class, () -> Report.write(result, folder, cancelled));
    assertFalse(Files.exists(folder.resolve(Report.PAGE)));
  }
}
