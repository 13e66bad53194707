package org.geocumul.sinex.internal.read;

import java.util.List;
import java.util.regex.Pattern;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.sinex.internal.parse.Estimate;
import org.geocumul.sinex.internal.parse.SinexFile;
import org.geocumul.sinex.internal.parse.SinexParser;

/** Reads SINEX solutions, normal equations, frames, discontinuities and post-seismic models. */
public final class SinexReader implements InputReader {
  private static final Pattern OPENING =
      Pattern.compile("%=SNX|\\+SOLUTION/DISCONTINUITY", Pattern.CASE_INSENSITIVE);

  /** Lists of discontinuities often come without a header. */
  @Override
  public boolean recognises(List<String> firstLines) {
    return firstLines.stream().noneMatch(line -> line.startsWith("%=TMS"))
        && firstLines.stream().anyMatch(line -> OPENING.matcher(line).lookingAt());
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    SinexFile file = SinexParser.parse(input, partial -> needsMatrices(partial, sink));
    if (file.parameters().isEmpty()
        && file.validities().isEmpty()
        && file.sites().isEmpty()
        && !file.blocks().contains("SOLUTION/DISCONTINUITY")) {
      throw input.error(
          "the file ends without stations, estimates or discontinuities. It may be cut short: get"
              + " it again.");
    }
    Facts.report(file, sink);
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
