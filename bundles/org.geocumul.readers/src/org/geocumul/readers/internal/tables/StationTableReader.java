package org.geocumul.readers.internal.tables;

import java.util.List;
import java.util.stream.Stream;
import org.geocumul.api.Ecef;
import org.geocumul.api.Station;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.frames.Grs80;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.ReadingContext;
import org.geocumul.input.text.TableReader;
import org.geocumul.readers.internal.fields.Fields;

/** Coordinates by station: a table of the user's, or NGL's DataHoldings. */
public final class StationTableReader implements TableReader {
  static final String[] LATITUDE = {"latitude", "latitude_deg", "lat", "lat_deg"};
  static final String[] LONGITUDE = {
    "longitude", "longitude_deg", "lon", "lon_deg", "long", "long_deg"
  };
  static final String[] HEIGHT = {"height", "height_m", "hgt_m"};
  private static final List<String> GEOCENTRIC = List.of("x_m", "y_m", "z_m");

  @Override
  public boolean recognises(List<String> firstLines, ReadingContext context) {
    return TableKind.of(firstLines, context) == TableKind.STATIONS;
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    InputTable table =
        InputTable.withHeader(input, StationTableReader::isHeader, "station, latitude, longitude");
    boolean holdings = table.names().contains("staorigname");
    if (holdings) {
      // Its last column is free text, and mostly absent.
      table.ragged();
    }
    int station = StationColumn.of(table);
    int latitude = table.column(LATITUDE);
    int longitude = table.column(LONGITUDE);
    int height = table.column(HEIGHT);
    Hemispheres latitudes = Hemispheres.ofLatitude(table, latitude);
    Hemispheres longitudes = Hemispheres.ofLongitude(table, longitude);
    for (InputRow row : table) {
      Station named = Station.named(row.name(station));
      if (!hasAngles(table.names())) {
        Ecef position = new Ecef(row.number("x_m"), row.number("y_m"), row.number("z_m"));
        sink.station(Grs80.locate(named, Fields.onEarth(row, position)));
      } else if (Double.isNaN(row.number(latitude)) || Double.isNaN(row.number(longitude))) {
        Fields.warnOfNoCoordinates(sink, row, named.code());
      } else {
        within(row, latitude, 90, "latitude in degrees. Are latitude and longitude swapped?");
        within(row, longitude, 360, "longitude in degrees. Mend it.");
        sink.station(
            named.at(
                latitudes.degrees(row),
                longitudes.degrees(row),
                row.text(height).isEmpty()
                    ? Double.NaN
                    : within(row, height, 50_000, "height in metres. Mend it.")));
      }
    }
  }

  static boolean hasAngles(List<String> names) {
    return Stream.of(LATITUDE).anyMatch(names::contains)
        && Stream.of(LONGITUDE).anyMatch(names::contains);
  }

  static boolean isHeader(List<String> names) {
    if (!StationColumn.isAmong(names) || DiscontinuityTableReader.isHeader(names)) {
      return false;
    }
    boolean isSeries = TimeColumns.arePlainlyAmong(names) && ColumnChoice.hasPlainValues(names);
    return !isSeries && (hasAngles(names) || names.containsAll(GEOCENTRIC));
  }

  static double within(InputRow row, int column, double limit, String what) {
    double value = row.number(column);
    if (Math.abs(value) > limit) {
      throw row.error(column, "is no " + what);
    }
    return value;
  }
}
