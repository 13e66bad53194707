package org.geocumul.readers.internal.series;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.frames.PlateFixedFrames;

/** NGL's rows are alike in every frame: only a name such as ZIMM.EU.tenv3 tells it. */
final class NglFileName {
  /** NGL's plates. */
  private static final String PLATES =
      "AF|AN|AR|AU|BU|CA|CO|EU|IN|MA|NA|NB|NZ|OK|ON|PA|PM|PS|SA|SB|SC|SL|SO|SU|WL";

  /** Several codes are also words, so after anything but a dot they count in capitals only. */
  private static final Pattern PLATE =
      Pattern.compile("(?<=.)(?:\\.(?i:(" + PLATES + "))|[-_ ](" + PLATES + "))(?![A-Za-z0-9])");

  /** Where NGL puts the plate, two capitals are one even if the list lacks them. */
  private static final Pattern OTHER_PLATE = Pattern.compile(".\\.([A-Z]{2})\\.t(?:env|xyz)");

  private static final Pattern FRAME =
      Pattern.compile("(?i).[-_. ](NA12|IG[SBC]\\d\\d|ITRF\\d{4})(?![A-Z0-9])");

  private NglFileName() {}

  static void reportFrame(TextInput input, InputSink sink) {
    String name = String.valueOf(input.path().getFileName());
    Matcher plate = PLATE.matcher(name);
    Matcher frame = FRAME.matcher(name);
    if (plate.find() || plate.usePattern(OTHER_PLATE).find(0)) {
      String code = plate.group(1) != null ? plate.group(1) : plate.group(2);
      sink.frame(PlateFixedFrames.name(code.toUpperCase(Locale.ROOT)));
    } else if (frame.find()) {
      sink.frame(
          frame.group(1).toUpperCase(Locale.ROOT).replace("IGB", "IGb").replace("IGC", "IGc"));
    }
  }
}
