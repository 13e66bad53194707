package org.geocumul.sinex.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.Cautions;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.SinexFile;
import org.geocumul.sinex.internal.parse.SinexParser;

/** Reads SINEX solutions, normal equations, frames, discontinuities and post-seismic models. */
public final class SinexReader implements InputReader {
  private static final Pattern OPENING =
      Pattern.compile("%=SNX|\\+SOLUTION/DISCONTINUITY", Pattern.CASE_INSENSITIVE);

  /** What the formats that borrow SINEX's blocks have, and a solution has not. */
  private static final Pattern OTHER_FORMAT =
      Pattern.compile("%=|\\+(TIMESERIES|TROP|BIAS/(SOL|DES))", Pattern.CASE_INSENSITIVE);

  private static final Pattern SOLUTION_BLOCK =
      Pattern.compile("\\+SOLUTION/(ESTIMATE|EPOCHS|NORMAL)", Pattern.CASE_INSENSITIVE);
  private static final Pattern EARLY_BLOCK =
      Pattern.compile("\\+(FILE/REFERENCE|SITE/ID)", Pattern.CASE_INSENSITIVE);
  private static final Pattern APRIORI_BLOCK =
      Pattern.compile("\\+SOLUTION/APRIORI", Pattern.CASE_INSENSITIVE);

  /**
   * Lists of discontinuities often come without a header, and a solution may have lost it. The
   * first lines of a large one show its stations only; if a priori values follow those at once, it
   * is a station's series, as the IDS writes them.
   */
  @Override
  public boolean recognises(List<String> firstLines) {
    if (has(firstLines, OPENING)) {
      return firstLines.stream().noneMatch(line -> line.startsWith("%=TMS"));
    }
    return !has(firstLines, OTHER_FORMAT)
        && (has(firstLines, SOLUTION_BLOCK)
            || (has(firstLines, EARLY_BLOCK) && !has(firstLines, APRIORI_BLOCK)));
  }

  private static boolean has(List<String> lines, Pattern start) {
    return lines.stream().anyMatch(line -> start.matcher(line).lookingAt());
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    SinexFile file =
        SinexParser.parse(input, partial -> needsMatrices(partial, sink), Cautions.of(sink));
    if (file.parameters().isEmpty()
        && file.validities().isEmpty()
        && file.sites().isEmpty()
        && !file.blocks().contains("SOLUTION/DISCONTINUITY")) {
      throw input.error(
          "the file ends without stations, estimates or discontinuities. It may be cut short: get"
              + " it again.");
    }
    FileSummary.report(file, sink);
    Markers markers = new Markers(file, sink);
    markers.catalogue().forEach(sink::station);
    Discontinuities.report(file, sink);
    PostSeismicModels.report(file, sink);
    List<Marker> published = markers.of(file.estimates());
    FrameSegments.report(file, markers, published, sink);
    if (hasVelocities(file)) {
      sink.fact(
          "Use",
          "a multi-year solution: it serves as --datum or --stations, not as one epoch of a stack");
    } else {
      new EpochSolution(file, markers, sink).report(published);
    }
  }

  private static boolean hasVelocities(SinexFile file) {
    return file.parameters().all().stream().anyMatch(Estimate::isVelocity);
  }

  /** A frame's matrix can take gigabytes, and a datum does not use it. */
  private static boolean needsMatrices(SinexFile file, InputSink sink) {
    return file.parameters().isEmpty()
        || (!hasVelocities(file)
            && file.parameters().all().stream()
                .anyMatch(p -> p.isPosition() && sink.wants(file.realName(p.site()).code())));
  }
}
