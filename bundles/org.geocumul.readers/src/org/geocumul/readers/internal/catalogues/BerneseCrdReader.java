package org.geocumul.readers.internal.catalogues;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.frames.Grs80;
import org.geocumul.input.text.InputRow;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.fields.Headings;
import org.geocumul.readers.internal.fields.Recognition;

/** Bernese's CRD: a number, a name that may end in a DOMES number, X, Y, Z, and flags. */
public final class BerneseCrdReader implements InputReader {
  private static final Pattern HEADER =
      Headings.line("NUM STATION NAME X\\W+M\\W+Y\\W+M\\W+Z\\W+M");
  private static final String ROW = "a number, a name, X, Y and Z";

  @Override
  public boolean recognises(List<String> firstLines) {
    return Recognition.hasRowsUnder(firstLines, HEADER, BerneseCrdReader::isRow);
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    List<String> heading = Headings.through(input, HEADER, BerneseCrdReader::isRow, "the header");
    Headings.value(heading, "LOCAL GEODETIC DATUM", "(?!EPOCH)[\\w/.-]+").ifPresent(sink::frame);
    for (InputRow row : Headings.rows(input, BerneseCrdReader::isRow, ROW)) {
      int x = placeOfX(Fields.cells(row, BerneseCrdReader::isRow, ROW));
      Station station = station(row, x);
      if (IntStream.range(x, x + 3).allMatch(column -> row.number(column) == 0)) {
        Fields.warnOfNoCoordinates(sink, row, station.code());
      } else {
        sink.station(Grs80.locate(station, Fields.onEarth(row, Fields.position(row, x))));
      }
    }
  }

  /** After a code of 4 or 9 characters comes the marker's number. Other names are taken whole. */
  private static Station station(InputRow row, int x) {
    String name =
        IntStream.range(1, x)
            .filter(column -> !row.text(column).isEmpty())
            .mapToObj(row::name)
            .collect(Collectors.joining(" "));
    String domes = Fields.find(List.of(name), " (" + Headings.DOMES + ")").orElse("");
    String code =
        domes.isEmpty()
            ? name.replaceFirst("^(\\w{4}|\\w{4}\\d\\d[A-Z]{3}) .*", "$1")
            : name.substring(0, name.indexOf(" " + domes));
    return new Station(code, code, "", domes, Double.NaN, Double.NaN, Double.NaN);
  }

  private static int placeOfX(List<String> cells) {
    return Fields.firstDecimals(cells, 2, 3);
  }

  private static boolean isRow(List<String> cells) {
    return placeOfX(cells) >= 0 && cells.get(0).matches("\\d+") && !cells.get(1).isEmpty();
  }
}
