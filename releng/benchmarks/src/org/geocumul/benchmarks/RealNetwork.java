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
      westus("Western US", "ELKO,P087,RUBY,P013,P083,P102,P007,P073,NEWS,P739,GOSH,EGAN");

  /** The 12 longest of each region. */
  static final List<RealNetwork> MORE_OF_SIRGAS =
      List.of(
          sirgas(
              "North-east Brazil", "BRAZ,IMPZ,RECF,CRAT,BOMJ,SAVO,SSA1,SALU,PEPE,TOPL,BRFT,PBCG"),
          sirgas("Río de la Plata", "LPGS,POAL,SMAR,IGM1,UNRO,UYMO,IMBT,SCLA,UYRO,SCCH,UYTA,SVIC"),
          sirgas("Mexico", "GUAT,MDO1,INEG,CHET,COL2,MEXI,MERI,OAX2,TOL2,MTY2,TAMP,VIL2"),
          sirgas("Northern Andes", "BOGA,BOGT,MARA,CALI,CUCU,TUNA,PSTO,SAMA,PERA,BUEN,MEDE,VIVI"));

  /** The 12 nearest to each place that are in no network before it. */
  static final List<RealNetwork> MORE_OF_THE_WEST =
      List.of(
          westus("45°N 120°W", "SPRA,COND,P063,UKIA,P448,P386,P450,GOBS,REDM,PDTN,WMSG,P389"),
          westus("44°N 111°W", "P684,P360,IDBY,P707,P717,P720,P715,P460,P683,P681,P718,P678"),
          westus("34.5°N 116°W", "OPBL,AGMT,P598,IMPS,P611,P625,P626,P621,P470,P623,MAT2,P583"),
          westus("39°N 121.5°W", "SUTB,P276,P146,P336,P309,P344,P150,SVIN,P224,P335,P339,P183"),
          westus("37°N 110°W", "P011,P012,P008,MC09,MC04,P028,RG20,SUNS,CAST,P009,MC05,P029"),
          westus("48°N 116°W", "P024,KOOT,P025,SPN5,MTFV,PLS5,COLV,SPRG,LWST,MSOL,BCCG,IDNP"),
          westus("33°N 108°W", "RG06,RG07,AZSF,CDVV,RG01,SG33,P027,P015,NMLG,AZGL,P034,RG03"),
          westus("42°N 123°W", "P370,P154,P368,P155,P737,P380,PTSG,P060,P672,P371,P169,P332"),
          westus("37°N 118°W", "P468,P094,P727,P092,P644,P464,P571,P627,BEPK,TONO,P636,P725"));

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

  private static RealNetwork westus(String name, String stations) {
    return new RealNetwork(name, "westus", null, List.of(stations.split(",", -1)));
  }

  private static RealNetwork sirgas(String name, String stations) {
    return new RealNetwork(name, "sirgas", "sirgas-jumps.csv", List.of(stations.split(",", -1)));
  }
}
