package org.geocumul.readers.internal.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geocumul.api.Ecef;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.Technique;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.frames.Grs80;
import org.geocumul.input.positions.AbsoluteSeries;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;
import org.geocumul.readers.internal.fields.Fields;
import org.geocumul.readers.internal.tables.SeriesColumns;

/** SINEX-TMS: one station's series, in the columns that a block of the file declares. */
public final class SinexTmsReader implements InputReader {
  private static final String TITLE = "%=TMS";
  private static final String DATA = "TIMESERIES/DATA";

  /** The plain table's names for the format's columns; lengths still lack their unit. */
  private static final Map<String, String> NAMES =
      Map.of(
          "yyyy_mm_dd", "date",
          "sig_e", "sigma_east",
          "sig_n", "sigma_north",
          "sig_u", "sigma_up",
          "sig_east", "sigma_east",
          "sig_north", "sigma_north",
          "sig_up", "sigma_up",
          "sig_x", "sigma_x",
          "sig_y", "sigma_y",
          "sig_z", "sigma_z");

  @Override
  public boolean recognises(List<String> firstLines) {
    return firstLines.stream().limit(10).anyMatch(line -> line.startsWith(TITLE));
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    Map<String, List<String>> blocks = blocksBeforeData(input);
    sink.fact("Blocks", String.join(", ", blocks.keySet()));
    List<String> reference = only(input, blocks, "TIMESERIES/REF_COORDINATE");
    List<String> site = only(input, blocks, "SITE/ID");
    Station station = station(input, site, reference);
    if (!sink.wants(station.code())) {
      return;
    }
    Stream.of(site, reference)
        .filter(words -> words.size() > 3)
        .flatMap(words -> Technique.ofLetter(words.get(3)).stream())
        .findFirst()
        .ifPresent(sink::technique);
    Fields.find(
            blocks.getOrDefault("TIMESERIES/DESCRIPTION", List.of()), "REFERENCE SYSTEM[: ]+(\\S+)")
        .or(() -> reference.size() > 8 ? Optional.of(reference.get(8)) : Optional.empty())
        .ifPresent(sink::frame);
    List<String> names = columnNames(blocks.getOrDefault("TIMESERIES/COLUMNS", List.of()));
    Predicate<List<String>> isRow =
        cells -> cells.size() == names.size() && !cells.get(0).startsWith("*");
    InputTable table =
        InputTable.withoutHeader(input, names, isRow, "the " + names.size() + " columns declared")
            .endingAt("-" + DATA)
            .withComments("*");
    SeriesColumns columns = new SeriesColumns(table);
    if (columns.isGeocentric()) {
      AbsoluteSeries series = new AbsoluteSeries();
      table.forEach(row -> columns.add(row, series));
      sink.series(series.build(station));
    } else {
      StationSeries.Builder series = relativeTo(input, station, reference);
      table.forEach(row -> columns.add(row, series));
      sink.series(series.build());
    }
    for (String line = input.nextLine(); line != null; line = input.nextLine()) {
      Fields.refuseSecondHeading(input, line.startsWith(TITLE));
    }
  }

  private static Map<String, List<String>> blocksBeforeData(TextInput input) {
    Map<String, List<String>> blocks = new LinkedHashMap<>();
    List<String> block = new ArrayList<>();
    for (String line = input.nextLine(); line != null; line = input.nextLine()) {
      if (line.startsWith("+")) {
        String title = line.substring(1).strip();
        block = blocks.computeIfAbsent(title, key -> new ArrayList<>());
        if (title.equals(DATA)) {
          return blocks;
        }
      } else if (line.startsWith(" ") && !line.isBlank()) {
        block.add(line);
      }
    }
    throw input.error("The file ends before +" + DATA + ". It is cut short: fetch it again.");
  }

  /** The words of a block's one line, or none. */
  private static List<String> only(
      TextInput input, Map<String, List<String>> blocks, String title) {
    List<String> lines = blocks.getOrDefault(title, List.of());
    if (lines.size() > 1) {
      throw Fields.fileError(
          input, title + " has several lines, and one is expected. Split the file.");
    }
    return lines.isEmpty() ? List.of() : words(lines.get(0));
  }

  private static Station station(TextInput input, List<String> site, List<String> reference) {
    List<String> naming = site.isEmpty() ? reference : site;
    Station named = Fields.station(naming.isEmpty() ? Fields.fileStem(input) : naming.get(0));
    String point = naming.size() > 1 && naming.get(1).length() <= 2 ? naming.get(1) : "";
    String domes =
        site.stream().filter(word -> word.matches("\\d{5}[MS]\\d{3}")).findFirst().orElse("");
    return new Station(named.id(), named.code(), point, domes, Double.NaN, Double.NaN, Double.NaN);
  }

  private static StationSeries.Builder relativeTo(
      TextInput input, Station station, List<String> reference) {
    if (reference.isEmpty()) {
      return StationSeries.builder(station);
    }
    Ecef origin = Fields.origin(input, reference.stream().skip(5).limit(3));
    return StationSeries.builder(Grs80.locate(station, origin)).origin(origin);
  }

  private static List<String> columnNames(List<String> lines) {
    List<String> names = new ArrayList<>();
    for (String line : lines) {
      List<String> words = words(line);
      String name = Lines.columnName(words.size() > 1 ? words.get(1) : "");
      boolean isLength = words.size() > 2 && words.get(2).matches("m|mm");
      names.add(NAMES.getOrDefault(name, name) + (isLength ? "_" + words.get(2) : ""));
    }
    return names;
  }

  private static List<String> words(String line) {
    return List.of(line.strip().split("\\s+", -1));
  }
}
