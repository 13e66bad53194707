package org.geocumul.input.internal;

import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.Notice;
import org.geocumul.input.text.Wording;

/** The warnings of one load, in order. A message is a pattern for {@link Wording#format}. */
final class LoadWarnings {
  final List<Notice> all = new ArrayList<>();

  void note(String code, String station, String message, Object... values) {
    all.add(Notice.note(code, station, Wording.format(message, values)));
  }

  void caution(String code, String station, String message, Object... values) {
    all.add(Notice.caution(code, station, Wording.format(message, values)));
  }

  void suspect(String code, String station, String message, Object... values) {
    all.add(Notice.suspect(code, station, Wording.format(message, values)));
  }
}
