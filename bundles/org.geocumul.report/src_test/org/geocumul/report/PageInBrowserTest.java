package org.geocumul.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.Progress;
import org.geocumul.api.result.Solution;
import org.junit.jupiter.api.Test;

/** The page's script and style, in a real browser. */
class PageInBrowserTest {
  private static String html(Findings findings) {
    return Report.html(Samples.result(CumulateAnalysis.INSTANCE, findings), Progress.NONE);
  }

  /** Stations S0 to S7, whose vertical rates sort otherwise as text than as numbers. */
  private static String network() {
    double[] up = {10, -2, 9, -11, 0.5, 100, -0.3, 2};
    List<String> ids = IntStream.range(0, up.length).mapToObj(i -> "S" + i).toList();
    Solution.Builder solution = Samples.solution(ids, 100);
    solution.velocities(
        IntStream.range(0, up.length)
            .mapToObj(i -> Samples.velocity(Samples.station(ids.get(i), 45, i), -20, -15, up[i]))
            .toList());
    return html(Samples.findings(solution.build()));
  }

  @Test
  void aTableSortsByValueAndFilters() throws Exception {
    String script =
        """
        const table = document.querySelector("#velocities table");
        const shown = () => [...table.tBodies[0].rows]
            .filter((row) => row.offsetHeight > 0).map((row) => row.cells[0].textContent).join(" ");
        const up = [...table.querySelectorAll("th")].find((header) => header.textContent === "Up");
        up.click();
        const rising = shown();
        up.click();
        const falling = shown();
        const filter = document.querySelector("#velocities input");
        filter.value = "s4";
        filter.dispatchEvent(new Event("input"));
        return [rising, falling, shown()].join("; ");
        """;
    assertEquals(
        "S3 S1 S6 S4 S7 S2 S0 S5; S5 S0 S2 S7 S4 S6 S1 S3; S4",
        Browser.evaluate(network(), script));
  }

  @Test
  void aStationsLinkOpensItsOwnPlot() throws Exception {
    String script =
        """
        document.querySelectorAll(".station").forEach((station) => station.open = false);
        [...document.querySelectorAll("td a")].find((link) => link.textContent === "S6").click();
        let plot;
        while (!(plot = document.querySelector(".station[open] > figure > svg"))) {
          await new Promise((resume) => setTimeout(resume, 20));
        }
        return [...plot.querySelectorAll("text")].map((text) => text.textContent)
            .filter((text) => /S[0-9]/.test(text)).join("; ");
        """;
    assertEquals("S6: positions and trajectory", Browser.evaluate(network(), script));
  }

  @Test
  void noColumnIsCutOffOnPaper() throws Exception {
    // A4 less margins of 15 mm.
    String script =
        """
        [...document.styleSheets[0].cssRules].find((rule) => rule.media?.mediaText === "print")
            .media.mediaText = "all";
        document.body.style.width = "180mm";
        document.querySelectorAll("details").forEach((details) => details.open = true);
        return [...document.querySelectorAll("table")]
            .filter((table) => table.offsetWidth > table.parentElement.offsetWidth)
            .map((table) => table.tHead.innerText).join("; ");
        """;
    assertEquals("", Browser.evaluate(network(), script));
    assertEquals("", Browser.evaluate(html(Samples.everything(List.of("ABCD", "EFGH"))), script));
  }
}
