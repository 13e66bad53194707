package org.geocumul.readers.internal.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geocumul.api.Component;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.InputRow;
import org.geocumul.input.text.InputTable;
import org.geocumul.input.text.Lines;

/** The noise.csv of an earlier run, perhaps edited. */
public final class NoiseTableReader implements InputReader {
  private static final List<String> REQUIRED = List.of("station", "component", "white_scale");

  @Override
  public boolean recognises(List<String> firstLines) {
    return Lines.haveHeader(firstLines, names -> names.containsAll(REQUIRED));
  }

  @Override
  public void read(TextInput input, InputSink sink) {
    InputTable table = InputTable.withColumns(input, REQUIRED.toArray(String[]::new));
    Map<String, Integer> lines = new HashMap<>();
    for (InputRow row : table) {
      String code = row.name(table.column("station"));
      Component component = component(row, table.column("component"));
      String series = code + " " + component.label();
      Integer earlier = lines.put(series, row.line());
      if (earlier != null) {
        throw row.error(series + " is also on line " + earlier + ". Remove one of the rows.");
      }
      sink.noise(
          new SeriesNoise(
              code,
              component,
              size(row, table.column("white_scale")),
              size(row, table.column("coloured_mm", "colored_mm")),
              size(row, table.column("tau_days")),
              size(row, table.column("own_tau_days")),
              size(row, table.column("spectral_index")),
              size(row, table.column("powerlaw_amplitude")),
              size(row, table.column("random_walk_amplitude")),
              size(row, table.column("weather_mm")),
              size(row, table.column("step_days")),
              row.text("remark")));
    }
  }

  private static Component component(InputRow row, int column) {
    for (Component component : Component.values()) {
      if (component.label().equalsIgnoreCase(row.text(column))) {
        return component;
      }
    }
    throw row.error(column, "is no component. Write east, north or up.");
  }

  /** NaN where the cell is empty. */
  private static double size(InputRow row, int column) {
    double value = row.number(column);
    if (value < 0 || Double.isInfinite(value)) {
      throw row.error(column, "is negative or infinite. Mend it, or leave the cell empty.");
    }
    return value;
  }
}
