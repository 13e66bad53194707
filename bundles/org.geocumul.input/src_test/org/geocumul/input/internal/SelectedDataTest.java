package org.geocumul.input.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.geocumul.api.Ecef;
import org.geocumul.api.InputException;
import org.geocumul.api.Station;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.api.run.Selection;
import org.junit.jupiter.api.Test;

class SelectedDataTest {
  private static final long BUDGET_BYTES = 1_000_000;

  @Test
  void aSelectionFitsWhereTheWholeInputIsRefused() {
    Selection few =
        new Selection(List.of("S1", "S2"), null, null, 0, List.of(), List.of(), List.of());
    assertEquals(50, read(few, 50).solutions().size());
    // The matrix of 100 stations takes 361,200 bytes, and their positions 25,000: 18.4 MB in all.
    String message = assertThrows(InputException.class, () -> read(Selection.ALL, 50)).getMessage();
    assertTrue(message.contains("about 19 MB") && message.contains("the first 3."), message);
  }

  private static SelectedData read(Selection selection, int files) {
    Filter filter = new Filter(selection);
    List<PositionSolution.Entry> entries =
        IntStream.range(0, 100)
            .mapToObj(
                n ->
                    new PositionSolution.Entry(
                        Station.named("S" + n), 58849, new Ecef(6378137, n, 0)))
            .toList();
    FileContent file = new FileContent(Path.of("a"), filter);
    file.solution(PositionSolution.withCovariance(58849, entries, new double[300 * 301 / 2]));
    SelectedData data = new SelectedData(filter, BUDGET_BYTES);
    IntStream.range(0, files).forEach(n -> data.take(file, (n + 1.0) / files));
    return data;
  }
}
