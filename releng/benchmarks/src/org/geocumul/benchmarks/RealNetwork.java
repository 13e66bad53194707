package org.geocumul.benchmarks;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.geocumul.api.Network;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.jspecify.annotations.Nullable;

/** The manual's real networks; no stations named means all. */
record RealNetwork(
    String name, String folder, @Nullable String discontinuities, List<String> stations) {
  static final RealNetwork EUROPE =
      new RealNetwork("Europe", "europe", "soln_IGS_2025.snx", List.of());

  /** The 16 longest series between 17°S and 26°S, 39°W and 52°W. */
  static final RealNetwork BRAZIL =
      sirgas(
          "South-east Brazil",
          "VICO,RIOD,CHPI,PPTE,NEIA,POLI,ONRJ,UFPR,CEFE,MGUB,MGIN,RJCG,GOJA,MGBH,BATF,PRGU");

  /** The 4 longest between 12°N and 24°N, 59°W and 85°W. */
  static final RealNetwork CARIBBEAN = sirgas("Caribbean", "CRO1,SCUB,SMRT,GRE0");

  /** The 12 nearest to the network's median position. */
  static final RealNetwork WESTERN_US =
      new RealNetwork(
          "Western US",
          "westus",
          null,
          List.of("ELKO,P087,RUBY,P013,P083,P102,P007,P073,NEWS,P739,GOSH,EGAN".split(",", -1)));

  private static final Path DATA = Path.of(System.getProperty("geocumul.data", "data"));

  /** Says so if they are not. */
  static boolean arePresent(PrintStream out) {
    if (!Files.isDirectory(DATA)) {
      out.println("Skipped: no data in " + DATA + ". Set GEOCUMUL_DATA.");
    }
    return Files.isDirectory(DATA);
  }

  /** From the start of one year to the end of another. */
  Network load(Judged judged, int firstYear, int lastYear) {
    Path catalogues = DATA.resolve("catalogues");
    return judged.load(
        new Sources(
            List.of(DATA.resolve(folder)),
            List.of(catalogues.resolve(folder + "-stations.csv")),
            Stream.ofNullable(discontinuities).map(catalogues::resolve).toList(),
            List.of(),
            null,
            null,
            folder.equals("westus") ? List.of("date", "up_mm", "sigma_up_mm") : List.of()),
        new Selection(
            stations,
            LocalDate.of(firstYear, 1, 1),
            LocalDate.of(lastYear, 12, 31),
            0,
            List.of(),
            List.of(),
            List.of()));
  }

  private static RealNetwork sirgas(String name, String stations) {
    return new RealNetwork(name, "sirgas", "sirgas-jumps.csv", List.of(stations.split(",", -1)));
  }
}
