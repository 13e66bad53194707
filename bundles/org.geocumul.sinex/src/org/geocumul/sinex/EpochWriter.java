package org.geocumul.sinex;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.geocumul.api.DataSpan;
import org.geocumul.api.Technique;
import org.geocumul.api.input.PositionSolution;

/** Writes one day's or week's positions, unconstrained. */
public final class EpochWriter {
  private EpochWriter() {}

  public static void write(
      PositionSolution solution,
      double spanDays,
      String frame,
      String comment,
      Instant created,
      Writer out)
      throws IOException {
    List<Stretch> stretches = new ArrayList<>();
    List<EstimateRow> rows = new ArrayList<>();
    for (PositionSolution.Entry entry : solution.entries()) {
      DataSpan data = new DataSpan(entry.mjd() - spanDays / 2, entry.mjd() + spanDays / 2);
      stretches.add(new Stretch(entry.station(), Technique.GNSS, 1, data, entry.mjd()));
      double[] position = EcefVector.array(entry.position());
      for (int axis = 0; axis < 3; axis++) {
        String type = "STA" + "XYZ".charAt(axis);
        double variance = solution.covarianceM2(rows.size(), rows.size());
        rows.add(
            new EstimateRow(
                type, entry.station().id(), 1, entry.mjd(), "m", position[axis], variance));
      }
    }
    SinexOutput file = new SinexOutput(out, stretches);
    file.start(created, rows.size(), "Station positions", frame, List.of(comment));
    file.sites();
    file.epochs();
    file.estimates(rows);
    if (solution.hasFullCovariance()) {
      file.startMatrix();
      double[] values = new double[rows.size()];
      for (int row = 0; row < values.length; row++) {
        for (int column = 0; column <= row; column++) {
          values[column] = solution.covarianceM2(row, column);
        }
        file.matrixRow(row, 0, values);
      }
      file.endMatrix();
    }
    file.end();
  }
}
