package org.geocumul.input.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.geocumul.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputTableTest {
  private static final List<String> CLEAN = List.of("55289.5 -1.234", "55301.5 2500.5");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date,up_mm~2010-04-03,-1.234~2010-04-15,2500.5",
        "Date;Up (mm);~03.04.2010;-1,234;~~;;~15.04.2010;2.500,5;",
        "sep=;~A title, of 2010~~up mm;DATE~\u22121,234;4/3/2010~2\u00a0500,5;4/15/2010",
        "\"date\",\"up_mm\"~\"3 Apr 2010\",\"-1.234\"~\"April 15, 2010\",\"2,500.5\"",
        "date\tnote\tup_mm~20100403\t\t-1234e-3~20100415\ta b\t2.5005D+03",
        "date,up~yyyy-mm-dd,(mm)~2010-04-03,-1.234~2010-04-15,2500.5",
        "Date   Up [mm]~----   -------~2010-04-03 -1.234~2010-04-15 2500.5",
        "# date up_mm~10APR03 \t -1,234~% remark~  2010/04/15   2500,5",
        "# date and up_mm follow~date|up_mm~2010-04-03T12:00Z|-1.234~2010-04-15 14:00+02:00|2500.5",
        "date,up_mm,note~2010-04-03,-1.234,\"two~lines\"~date,up_mm,note~2010-04-15,2500.5",
        "```csv~date, up_mm ~2010-4-3 12:00 PM, -1.234~2010-04-15, \uff12500.5~```"
      })
  void aTableAsPeopleSaveItGivesTheCleanValues(String lines) throws IOException {
    assertEquals(CLEAN, read(lines));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "date,up_mm~03/04/2010,1~05/04/2010,2 | 2 | whether the day or the month",
        "date,up_mm~13/04/2010,1~04/14/2010,2 | 3 | another order",
        "date,up_mm~03/04/10,1 | 2 | not a date",
        "date,up_mm~2010-02-30,1 | 2 | not a date",
        "date,up_mm~40271,1 | 2 | a number, not a date",
        "date;up_mm~2010-04-03;1,234~2010-04-04;2 | 2 | ambiguous",
        "date;up_mm~2010-04-03;1,234~2010-04-04;2.5 | 2 | ambiguous",
        "date;up_mm~2010-04-03;1.234~2010-04-04;2,5 | 2 | ambiguous",
        "date,up_mm~2010-04-03,1,5 | 2 | has 3 cells",
        "date up_mm note~2010-04-03 1 | 2 | has 2 cells",
        "date,up_mm~2010-04-03 | 2 | cut short",
        "date,up_mm~2010-04-03,1 mm | 2 | not a number",
        "date,up_mm~2010-04-03,1f | 2 | not a number",
        "date,up_mm~#N/A,1 | 2 | not a date",
        "date,up_mm,note~2010-04-03,1,\"a~2010-04-04,2,~2010-04-05,3,b\" | 2 | never closed",
        "2010-04-03,1~date,up_mm~2010-04-04,1 | 1 | above the header",
        "date,up_mm,up_mm~2010-04-03,1,2 | 1 | both give",
        "date up~mm~2010-04-03 1 | 0 | No header",
        "date up_mm~mm~2010-04-03 1 | 2 | row of units",
        "day,height~2010-04-03,1 | 0 | No header"
      })
  void whatIsAmbiguousIsRefusedAtItsLine(String lines, int line, String cause) {
    InputException error = assertThrows(InputException.class, () -> read(lines));
    assertTrue(error.getMessage().contains(cause), error.getMessage());
    assertEquals(line, error.line());
  }

  @Test
  void aLastNumberThatLostDigitsIsNoticed() throws IOException {
    String rows = "date,up_mm" + "~20100403,13.83".repeat(20);
    assertEquals(20, read(rows).size());
    assertEquals(22, assertThrows(InputException.class, () -> read(rows + "~20100404,1")).line());
    assertEquals(21, read(rows + "~20100404,1~").size());
    assertEquals(22, read(rows + "~20100404,1.5~20100405,1").size());
  }

  @Test
  void anyDoubleSurvivesEitherDecimalMark() throws IOException {
    double[] values =
        new Random(3)
            .doubles(500)
            .map(u -> Math.tan(Math.PI * u) * Math.pow(10, 40 * u - 20))
            .toArray();
    String rows =
        Arrays.stream(values).mapToObj(value -> "~20100403;" + value).collect(Collectors.joining());
    List<String> expected = Arrays.stream(values).mapToObj(value -> "55289.5 " + value).toList();
    assertEquals(expected, read("date;up_mm" + rows));
    assertEquals(expected, read("date;up_mm" + rows.replace('.', ',')));
  }

  private List<String> read(String lines) throws IOException {
    try (TextFile file =
        TextFile.open(Files.writeString(folder.resolve("a"), lines.replace('~', '\n')))) {
      InputTable table = InputTable.withColumns(file, "date", "up_mm");
      List<String> rows = new ArrayList<>();
      table.forEach(
          row -> rows.add(row.date(table.column("date")).mjd(0.5) + " " + row.number("up_mm")));
      return rows;
    }
  }
}
