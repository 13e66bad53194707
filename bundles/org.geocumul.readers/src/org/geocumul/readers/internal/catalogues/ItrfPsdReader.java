package org.geocumul.readers.internal.catalogues;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numerals;
import org.geocumul.input.text.SinexTime;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Headings;
import org.geocumul.readers.internal.fields.Recognition;

/**
 * ITRF's psd.dat. An earthquake takes three lines, for east, north and up, and the first names the
 * station. Each has a model's number, then an amplitude (mm) and a time (years) for each term.
 */
public final class ItrfPsdReader implements InputReader {
  private static final PostSeismicTerm.Shape LOG = PostSeismicTerm.Shape.LOGARITHMIC;
  private static final PostSeismicTerm.Shape EXP = PostSeismicTerm.Shape.EXPONENTIAL;

  /** By model number. ITRF2020 added the last. */
  private static final List<List<PostSeismicTerm.Shape>> MODELS =
      List.of(
          List.of(),
          List.of(LOG),
          List.of(EXP),
          List.of(LOG, EXP),
          List.of(EXP, EXP),
          List.of(LOG, LOG));

  private static final int EPOCH = 3;
  private static final String FIRST = "a code, point, DOMES number, epoch, E and a model";

  @Override
  public boolean recognises(List<String> firstLines) {
    return Lines.haveRow(firstLines, ItrfPsdReader::isFirst)
        && Recognition.hasRows(
            firstLines,
            cells ->
                isFirst(cells) || String.join(" ", cells).strip().matches("(?i)[NU] \\d\\b.*"));
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    Iterator<InputRow> rows = Headings.rows(input, ItrfPsdReader::isFirst, FIRST).iterator();
    Map<String, List<PostSeismicTerm>> earthquakes = new HashMap<>();
    while (rows.hasNext()) {
      InputRow first = rows.next();
      if (!isFirst(Fields.cells(first))) {
        throw first.error("An earthquake must start here, with " + FIRST + ". Mend the line.");
      }
      List<PostSeismicTerm> terms = new ArrayList<>(terms(first, first, EPOCH + 1, Component.EAST));
      for (Component component : List.of(Component.NORTH, Component.UP)) {
        if (!rows.hasNext()) {
          throw input.error("The file ends within an earthquake's three lines. Fetch it again.");
        }
        InputRow row = rows.next();
        int letter =
            IntStream.range(0, row.size())
                .filter(at -> !row.text(at).isEmpty())
                .findFirst()
                .orElse(0);
        terms.addAll(terms(first, row, letter, component));
        // Relaxation times have four decimals.
        if (!input.lineWasEnded() && row.text(row.size() - 1).matches("\\d+[.,]\\d{0,3}")) {
          throw row.error(
              "The file seems cut short. Fetch it again, or end the line if it is whole.");
        }
      }
      String key = first.name(0) + " " + first.text(1) + " " + Fields.yearDaySecond(first, EPOCH);
      List<PostSeismicTerm> earlier = earthquakes.putIfAbsent(key, terms);
      if (earlier == null) {
        terms.forEach(term -> sink.postSeismic(term, first.text(1)));
      } else if (!earlier.equals(terms)) {
        throw first.error("This station has another model of this earthquake above. Remove one.");
      }
    }
  }

  /** The column is that of the component's letter. */
  private static List<PostSeismicTerm> terms(
      InputRow first, InputRow row, int column, Component component) {
    String letter = component.name().substring(0, 1);
    if (!row.text(column).equalsIgnoreCase(letter)) {
      throw row.error(column, "must be " + letter + ": an earthquake has lines for E, N and U.");
    }
    int model = row.integer(column + 1);
    if (model < 0 || model >= MODELS.size()) {
      throw row.error(column + 1, "is no model from 0 to 5. Give the models in SINEX.");
    }
    double mjd = Fields.epoch(first, EPOCH, Fields.yearDaySecond(first, EPOCH));
    List<PostSeismicTerm> terms = new ArrayList<>();
    int next = column + 2;
    for (PostSeismicTerm.Shape shape : MODELS.get(model)) {
      double tauYears = row.finiteNumber(next + 1);
      if (tauYears <= 0) {
        throw row.error(next + 1, "is no relaxation time. It must be above zero.");
      }
      terms.add(
          new PostSeismicTerm(
              first.name(0), component, shape, mjd, row.finiteNumber(next), tauYears));
      next += 2;
    }
    for (; next < row.size(); next++) {
      if (Numerals.isNumber(row.text(next)) && row.number(next) != 0) {
        throw row.error(next, "is more than model " + model + " takes. Mend the line.");
      }
    }
    return terms;
  }

  private static boolean isFirst(List<String> cells) {
    return cells.size() > EPOCH + 2
        && SinexTime.isInFull(cells.get(EPOCH))
        && cells.get(EPOCH + 1).equalsIgnoreCase("E")
        && cells.get(EPOCH + 2).matches("\\d");
  }
}
