package org.geocumul.api.input;

import java.util.List;

/**
 * Reads one format of series, solutions or catalogues. Contribute one to the extension point {@code
 * org.geocumul.api.readers}. An instance may read several files at once.
 */
public interface InputReader {
  /** Whether a file that starts with these lines (up to 200) is in this format. */
  boolean recognises(List<String> firstLines);

  /** Reads from the first line, and throws {@link TextInput#error} on what it cannot use. */
  void read(TextInput input, InputSink sink);
}
