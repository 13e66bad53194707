package org.geocumul.sinex;

import java.io.IOException;
import java.io.Writer;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geocumul.api.Mjd;
import org.geocumul.api.Station;
import org.geocumul.api.Technique;
import org.geocumul.input.text.SinexTime;
import org.geocumul.input.text.Wording;

/** Writes the blocks that every file has. The text is ASCII. */
final class SinexOutput {
  static final int MAX_PARAMETERS = 99_999;

  /** Of a line, after its leading blank. */
  static final int WIDTH = 79;

  private static final Pattern COMMENT_LINE =
      Pattern.compile("\\S(?:.{0," + (WIDTH - 2) + "}\\S)?(?= |$)|\\S{" + WIDTH + "}");
  private static final long TENTHS_PER_DEGREE = 36_000;
  private static final String MATRIX = "SOLUTION/MATRIX_ESTIMATE L COVA";

  private final Writer out;
  private final List<Stretch> stretches;
  private final List<Station> stations;
  private final Map<String, Technique> techniques = new HashMap<>();
  private final SiteNames names;
  private final StringBuilder text = new StringBuilder();

  SinexOutput(Writer out, List<Stretch> stretches) {
    this(out, stretches, List.of());
  }

  /**
   * The {@code common} stations have the same codes in every file, whatever {@code more} it has.
   */
  SinexOutput(Writer out, List<Stretch> common, List<Stretch> more) {
    this.out = out;
    stretches = Stream.concat(common.stream(), more.stream()).toList();
    stations = stationsOf(stretches);
    stretches.forEach(stretch -> techniques.put(stretch.station().id(), stretch.technique()));
    names = new SiteNames(stationsOf(common));
    names.add(stationsOf(more));
  }

  private static List<Station> stationsOf(List<Stretch> stretches) {
    return stretches.stream().map(Stretch::station).distinct().toList();
  }

  /** Accents are dropped, and what else is not printable ASCII becomes a question mark. */
  static String ascii(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replaceAll("\\s+", " ")
        .replaceAll("[^ -~]", "?")
        .strip();
  }

  SiteNames names() {
    return names;
  }

  char techniqueOf(String station) {
    return techniques.getOrDefault(station, Technique.GNSS).letter();
  }

  /** The header, and the blocks of text. */
  void start(Instant created, int parameters, String content, String frame, List<String> comments)
      throws IOException {
    double startMjd = stretches.stream().mapToDouble(s -> s.data().startMjd()).min().orElseThrow();
    double endMjd = stretches.stream().mapToDouble(s -> s.data().endMjd()).max().orElseThrow();
    out.write(
        Wording.format(
            "%%=SNX 2.02 GCL %s GCL %s %s %c %05d 2 S\n",
            SinexTime.format(Mjd.of(LocalDateTime.ofInstant(created, ZoneOffset.UTC))),
            SinexTime.format(startMjd),
            SinexTime.format(endMjd),
            techniques.values().stream().reduce(Technique::and).orElseThrow().letter(),
            parameters));
    List<String> reference =
        new ArrayList<>(List.of("OUTPUT             " + content, "SOFTWARE           Geocumul"));
    if (!ascii(frame).isEmpty()) {
      reference.add(Wording.format("REFERENCE FRAME    %.60s", ascii(frame)));
    }
    block("FILE/REFERENCE", "INFO_TYPE_________ INFO" + "_".repeat(56), reference);
    List<String> lines = new ArrayList<>();
    for (String comment : comments) {
      COMMENT_LINE.matcher(ascii(comment)).results().forEach(line -> lines.add(line.group()));
    }
    lines.addAll(names.comments());
    block("FILE/COMMENT", "", lines);
  }

  void sites() throws IOException {
    block(
        "SITE/ID",
        "CODE PT __DOMES__ T _STATION DESCRIPTION__ APPROX_LON_ APPROX_LAT_ _APP_H_",
        stations.stream().filter(Station::isLocated).map(this::siteLine).toList());
  }

  void epochs() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Stretch stretch : stretches) {
      lines.add(
          Wording.format(
              "%s %4d %c %s %s %s",
              names.columns(stretch.station().id()),
              stretch.solution(),
              stretch.technique().letter(),
              SinexTime.format(stretch.data().startMjd()),
              SinexTime.format(stretch.data().endMjd()),
              SinexTime.format(stretch.meanMjd())));
    }
    block("SOLUTION/EPOCHS", "CODE PT SOLN T _DATA_START_ __DATA_END__ _MEAN_EPOCH_", lines);
  }

  /** A block without lines is left out. */
  void block(String name, String columns, List<String> lines) throws IOException {
    if (!lines.isEmpty()) {
      out.write("+" + name + "\n" + (columns.isEmpty() ? "" : "*" + columns + "\n"));
      for (String line : lines) {
        out.write(" " + line + "\n");
      }
      out.write("-" + name + "\n");
    }
  }

  void estimates(List<EstimateRow> rows) throws IOException {
    parameters("SOLUTION/ESTIMATE", "__ESTIMATED VALUE____", rows, EstimateRow::variance);
  }

  /** The estimates again, with no sigma: no constraint, so there is nothing to remove. */
  void apriori(List<EstimateRow> rows) throws IOException {
    parameters("SOLUTION/APRIORI", "__APRIORI VALUE______", rows, row -> 0);
  }

  private void parameters(
      String name,
      String valueTitle,
      List<EstimateRow> rows,
      ToDoubleFunction<EstimateRow> variance)
      throws IOException {
    List<String> lines = new ArrayList<>();
    for (EstimateRow row : rows) {
      StringBuilder line =
          new StringBuilder(
              Wording.format(
                  "%5d %-6s %s %4s %s %-4s 2 ",
                  lines.size() + 1,
                  row.type(),
                  names.columns(row.station()),
                  row.solution() == 0 ? "----" : row.solution(),
                  SinexTime.format(row.mjd()),
                  row.unit()));
      Scientific.appendValue(line, row.value()).append(' ');
      lines.add(Scientific.appendSigma(line, Math.sqrt(variance.applyAsDouble(row))).toString());
    }
    block(
        name,
        "INDEX TYPE__ CODE PT SOLN _REF_EPOCH__ UNIT S " + valueTitle + " _STD_DEV___",
        lines);
  }

  void startMatrix() throws IOException {
    out.write(
        "+"
            + MATRIX
            + "\n*PARA1 PARA2 ____PARA2+0__________ ____PARA2+1__________ ____PARA2+2__________\n");
  }

  /**
   * Writes a row from the column of the first value up to its diagonal; both count from 0. Three
   * zeros together are left out.
   */
  void matrixRow(int row, int firstColumn, double[] values) throws IOException {
    text.setLength(0);
    int count = row - firstColumn + 1;
    for (int first = 0; first < count; first += 3) {
      int end = Math.min(first + 3, count);
      while (end > first && values[end - 1] == 0) {
        end--;
      }
      if (end > first) {
        appendIndex(row + 1);
        appendIndex(firstColumn + first + 1);
        for (int column = first; column < end; column++) {
          Scientific.appendValue(text.append(' '), values[column]);
        }
        text.append('\n');
      }
    }
    out.append(text);
  }

  void endMatrix() throws IOException {
    out.write("-" + MATRIX + "\n");
  }

  void end() throws IOException {
    out.write("%ENDSNX\n");
  }

  private void appendIndex(int index) {
    for (int limit = MAX_PARAMETERS + 1; limit > index; limit /= 10) {
      text.append(' ');
    }
    text.append(index);
  }

  private String siteLine(Station station) {
    long longitude =
        Math.floorMod(
            Math.round(station.longitudeDeg() * TENTHS_PER_DEGREE), 360 * TENTHS_PER_DEGREE);
    return Wording.format(
        "%s %-9.9s %c %-22.22s %s %s %7.1f",
        names.columns(station.id()),
        station.domes().isEmpty() ? "---------" : ascii(station.domes()),
        techniqueOf(station.id()),
        ascii(station.id()),
        angle(longitude),
        angle(Math.round(station.latitudeDeg() * TENTHS_PER_DEGREE)),
        Double.isNaN(station.heightMetres()) ? 0 : station.heightMetres());
  }

  /** From tenths of a second of arc, so that rounding never gives 60 seconds. */
  private static String angle(long tenths) {
    long size = Math.abs(tenths);
    return Wording.format(
        "%3s %2d %4.1f",
        (tenths < 0 ? "-" : "") + size / TENTHS_PER_DEGREE,
        size / 600 % 60,
        (double) (size % 600) / 10);
  }
}
