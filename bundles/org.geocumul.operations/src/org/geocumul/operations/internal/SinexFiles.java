package org.geocumul.operations.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.geocumul.analysis.Request;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.options.CommonOptions;
import org.geocumul.sinex.SinexContent;
import org.geocumul.sinex.SinexWriter;

/** The SINEX files of a result folder, as {@code --sinex} asks for them. */
final class SinexFiles {
  private static final String BEYOND_THE_FORMAT =
      "the format cannot hold this solution's dates or its number of parameters.";

  private final Settings.Sinex choice;
  private final boolean asksForRelaxations;

  SinexFiles(Request request) {
    choice = request.get(CommonOptions.SINEX);
    asksForRelaxations =
        request.get(CommonOptions.AUTO) || !request.get(CommonOptions.RELAXATION).isEmpty();
  }

  /** Estimated relaxations always get their own file, which needs no absolute coordinates. */
  private List<SinexContent> asked(boolean withRelaxations) {
    return switch (choice) {
      case WHOLE ->
          withRelaxations
              ? List.of(SinexContent.WHOLE, SinexContent.POST_SEISMIC)
              : List.of(SinexContent.WHOLE);
      case SPLIT -> List.of(SinexContent.values());
      case OFF -> List.of();
    };
  }

  /** The files that {@link #write} is likely to make. */
  List<String> names() {
    return asked(asksForRelaxations).stream().map(SinexContent::fileName).toList();
  }

  /**
   * Series without absolute coordinates are ordinary, unless the user asked for more than usual.
   */
  Optional<Notice> whyNone(Solution solution) {
    if (choice == Settings.Sinex.OFF) {
      return Optional.empty();
    }
    SinexWriter writer = new SinexWriter(solution);
    if (writer.hasRelaxations() && !writer.contents().contains(SinexContent.POST_SEISMIC)) {
      return notWritten(
          writer.canWrite() ? SinexContent.POST_SEISMIC.fileName() : "SINEX", BEYOND_THE_FORMAT);
    }
    if (writer.canWrite()) {
      return Optional.empty();
    }
    boolean absolute = solution.positions().stream().anyMatch(one -> one.absolute() != null);
    if (!absolute && choice == Settings.Sinex.WHOLE) {
      return Optional.empty();
    }
    String cause =
        absolute
            ? BEYOND_THE_FORMAT
            : "the inputs have no absolute coordinates, which --sinex split needs.";
    return notWritten(SinexContent.WHOLE.fileName(), cause);
  }

  private static Optional<Notice> notWritten(String what, String cause) {
    return Optional.of(Notice.caution("sinex-not-written", "", what + " is not written: " + cause));
  }

  void write(Solution solution, Path folder) throws IOException {
    Instant created = Instant.now();
    SinexWriter writer = new SinexWriter(solution);
    for (SinexContent content : writer.contents()) {
      if (asked(writer.hasRelaxations()).contains(content)) {
        try (Writer out =
            Files.newBufferedWriter(folder.resolve(content.fileName()), StandardCharsets.UTF_8)) {
          writer.write(content, created, out);
        }
      }
    }
  }
}
