package org.geocumul.readers.internal.series;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.positions.Epochs;
import org.geocumul.input.text.Cautions;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.input.text.Numerals;
import org.geocumul.input.text.ReadingContext;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.tables.PlainTableReader;

/**
 * Hector's mom: MJD, observation and perhaps model, for one component. The file states neither unit
 * nor component, so these follow Hector's custom for GNSS unless the user names the columns.
 */
public final class HectorMomReader implements InputReader {
  private static final String TITLE = "^\\s*#\\s*(sampling period)\\s+\\d";
  private static final Pattern NAME =
      Pattern.compile("(.+?)[_.-](?:(0|E|EAST)|(1|N|NORTH)|(2|U|UP))(?:\\..*)?");
  private static final Pattern EVENT =
      Pattern.compile("(?i)\\s*#\\s*(offset|break|log|exp|tanh)\\s+(\\d\\S*).*");

  /** Day-to-day changes are above this in millimetres, and far below it in metres. */
  private static final double LEAST_CHANGE_MM = 0.05;

  private record Layout(String code, Component component, double toMm, boolean unitGiven) {}

  @Override
  public boolean recognises(List<String> firstLines) {
    return Fields.find(firstLines, TITLE).isPresent()
        && !Lines.haveHeader(firstLines, PlainTableReader::isComplete);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    Layout layout = layout(input);
    if (!sink.wants(layout.code())) {
      return;
    }
    Predicate<List<String>> isRow = cells -> cells.size() <= 3 && Fields.areNumbers(cells, 0, 2);
    InputTable table =
        InputTable.withoutHeader(input, List.of(), isRow, "an MJD and one or two values");
    for (int index = 0; index < table.preamble().size(); index++) {
      event(input, index + 1, table.preamble().get(index), layout.code(), sink);
    }
    table.onComment(
        line -> {
          Fields.refuseSecondHeading(input, Fields.find(List.of(line), TITLE).isPresent());
          event(input, input.lineNumber(), line, layout.code(), sink);
        });
    StationSeries.Builder builder = StationSeries.builder(Station.named(layout.code()));
    for (InputRow row : table) {
      double[] mm = {Double.NaN, Double.NaN, Double.NaN};
      mm[layout.component().ordinal()] = layout.toMm() * row.number(1);
      builder.add(Fields.mjd(row, 0), new Enu(mm[0], mm[1], mm[2]), Enu.ABSENT);
    }
    StationSeries series = builder.build();
    if (!layout.unitGiven()) {
      refuseMetres(input, series, layout.component());
    }
    sink.fact("Component", layout.component().label() + (layout.toMm() == 1 ? ", mm" : ", m"));
    sink.series(series);
  }

  private static Layout layout(TextInput input) {
    Matcher name = NAME.matcher(Fields.fileName(input));
    boolean named = name.matches();
    String code = named ? name.group(1) : Fields.fileStem(input);
    List<String> given = input.givenColumns().stream().map(Lines::columnName).toList();
    String column = given.size() > 1 && given.get(0).equals("mjd") ? given.get(1) : "";
    boolean unitGiven = column.matches("(east|north|up)_mm?");
    if (unitGiven) {
      ReadingContext.of(input).useColumns();
    }
    for (Component component : Component.values()) {
      boolean isIt =
          named
              ? name.group(2 + component.ordinal()) != null
              : unitGiven && column.startsWith(component.label());
      if (isIt) {
        double toMm = unitGiven && column.endsWith("_m") ? Fields.MM_PER_METRE : 1;
        return new Layout(code, component, toMm, unitGiven);
      }
    }
    throw Fields.fileError(
        input,
        "A mom file does not say which component it holds. End its name in _0, _1 or _2 for east,"
            + " north or up, or give --columns mjd,up_mm.");
  }

  private static void refuseMetres(TextInput input, StationSeries series, Component component) {
    double[] changes =
        IntStream.range(1, series.size())
            .mapToDouble(
                row ->
                    series.displacementMm(row, component)
                        - series.displacementMm(row - 1, component))
            .map(Math::abs)
            .filter(change -> change > 0)
            .sorted()
            .toArray();
    if (changes.length > 0 && changes[changes.length / 2] < LEAST_CHANGE_MM) {
      throw Fields.fileError(
          input,
          "A mom file states no unit, and these values change too little for millimetres. Give"
              + " --columns mjd,up_m for metres, or mjd,up_mm.");
    }
  }

  private static void event(TextInput input, int line, String text, String code, InputSink sink) {
    Matcher event = EVENT.matcher(text);
    if (!event.matches()) {
      return;
    }
    String word = event.group(1).toLowerCase(Locale.ROOT);
    double mjd = Numerals.parse(event.group(2));
    if (!Epochs.isPlausible(mjd)) {
      throw new InputException(
          input.path(), line, Lines.quote(event.group(2)) + " is no MJD. Mend the line.");
    }
    if (word.equals("offset") || word.equals("break")) {
      Discontinuity.Kind kind =
          word.equals("offset") ? Discontinuity.Kind.POSITION : Discontinuity.Kind.VELOCITY;
      sink.discontinuity(new Discontinuity(code, mjd, kind, "mom " + word), "");
    } else {
      String message =
          "Its " + word + " term of " + Mjd.toDate(mjd) + " is not applied: use --psd.";
      Cautions.of(sink).warn("heading-events-unused", word, message);
    }
  }
}
