package org.geocumul.ui.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.Findings;
import org.geocumul.analysis.Request;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.RunRecord;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.offsets.OffsetCandidate;
import org.geocumul.analysis.offsets.OffsetTable;
import org.geocumul.api.Enu;
import org.geocumul.api.Station;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.StationSpan;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.geocumul.ui.internal.form.Corrections;

/** Results without figures, for the tests of what surrounds them. */
public final class Results {
  static final OffsetCandidate FIRST =
      new OffsetCandidate("A", 55_100, Enu.ABSENT, Enu.ABSENT, 30, 20);
  static final OffsetCandidate SECOND =
      new OffsetCandidate("B", 55_200, Enu.ABSENT, Enu.ABSENT, 40, 20);

  /** Its two stations have data from 2009-06-18 to 2010-06-18. */
  public static StoredResult stored(
      Path folder, Analysis analysis, Options options, Corrections corrections, Path input) {
    Request request =
        corrections.applyTo(
            new Request(analysis, options)
                .repeatedAs(analysis, Map.of())
                .with(CommonOptions.INPUTS, List.of(input)));
    InputFile file =
        new InputFile(
            input, "checksum of " + input.getFileName(), "", "", 2, 0, 0, Map.of(), List.of());
    Findings findings =
        Findings.NONE.withStations(
            Stream.of("A", "B")
                .map(id -> new StationSpan(Station.named(id), 55_000.5, 55_365.5, 366))
                .toList());
    if (analysis.equals(OffsetAnalysis.INSTANCE)) {
      findings = findings.with(OffsetTable.OFFSETS, List.of(FIRST, SECOND));
    }
    return new StoredResult(
        folder, new Result(new RunRecord(request, "", List.of(file)), findings), "");
  }

  static StoredResult stored(Analysis analysis, Corrections corrections) {
    return stored(Path.of("out"), analysis, Options.DEFAULTS, corrections, Path.of("in.csv"));
  }
}
