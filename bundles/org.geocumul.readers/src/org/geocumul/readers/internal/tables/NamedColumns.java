package org.geocumul.readers.internal.tables;

import java.util.List;
import java.util.function.Predicate;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.Lines;

/** Lets {@code --columns} overrule a format whose rows other programs write too. */
public final class NamedColumns {
  private NamedColumns() {}

  /** Reads the file as a plain table if the user named as many columns as its rows have. */
  public static boolean read(TextInput input, InputSink sink, Predicate<List<String>> isRow) {
    int named = input.givenColumns().size();
    boolean fit =
        Lines.haveRow(input.firstLines(), cells -> cells.size() == named && isRow.test(cells));
    if (fit) {
      new PlainTableReader().read(input, sink);
    }
    return fit;
  }
}
