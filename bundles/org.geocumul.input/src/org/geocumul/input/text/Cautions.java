package org.geocumul.input.text;

import java.util.Collection;
import org.geocumul.api.input.InputSink;

/** Takes a reader's doubts about one file. Files with the same doubt are reported together. */
@FunctionalInterface
public interface Cautions {
  Cautions NONE = (code, subject, message) -> {};

  static Cautions of(InputSink sink) {
    return sink instanceof Cautions own ? own : (code, subject, text) -> sink.warn(code, text);
  }

  /**
   * For a message whose lines, dates or counts differ from file to file.
   *
   * @param subject all else that can differ, such as the names of columns; often nothing
   */
  void warn(String code, String subject, String message);

  /** The doubt is another file's too only if the whole message is. */
  default void warn(String code, String message) {
    warn(code, message, message);
  }

  /** If there are such names, the first few take the place of the message's {@code %s}. */
  default void warnOfAny(String code, Collection<?> names, String message) {
    if (!names.isEmpty()) {
      warn(code, Wording.format(message, Wording.some(names)));
    }
  }
}
