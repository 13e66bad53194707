package org.geocumul.ui.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geocumul.api.Enu;
import org.geocumul.api.Settings;
import org.geocumul.api.Station;
import org.geocumul.api.run.Findings;
import org.geocumul.api.run.InputFile;
import org.geocumul.api.run.OffsetCandidate;
import org.geocumul.api.run.Operation;
import org.geocumul.api.run.Request;
import org.geocumul.api.run.Result;
import org.geocumul.api.run.RunRecord;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.api.run.StationSpan;
import org.geocumul.ui.internal.form.Corrections;

/** Results without figures, for the tests of what surrounds them. */
public final class Results {
  static final OffsetCandidate FIRST =
      new OffsetCandidate("A", 55_100, Enu.ABSENT, Enu.ABSENT, 30, 20);
  static final OffsetCandidate SECOND =
      new OffsetCandidate("B", 55_200, Enu.ABSENT, Enu.ABSENT, 40, 20);

  /** Its two stations have data from 2009-06-18 to 2010-06-18. */
  public static Stored stored(
      Path folder, Operation operation, Settings settings, Corrections corrections, Path input) {
    Request request =
        corrections.applyTo(
            Request.of(operation, Sources.of(List.of(input)), Selection.ALL, settings));
    InputFile file =
        new InputFile(
            input, "checksum of " + input.getFileName(), "", "", 2, 0, 0, Map.of(), List.of());
    Findings findings =
        Findings.builder()
            .stations(
                Stream.of("A", "B")
                    .map(id -> new StationSpan(Station.named(id), 55_000.5, 55_365.5, 366))
                    .toList())
            .offsets(operation == Operation.OFFSETS ? List.of(FIRST, SECOND) : List.of())
            .build();
    return new Stored(folder, new Result(new RunRecord(request, "", List.of(file)), findings), "");
  }

  static Stored stored(Operation operation, Corrections corrections) {
    return stored(
        Path.of("out"), operation, Settings.builder().build(), corrections, Path.of("in.csv"));
  }
}
