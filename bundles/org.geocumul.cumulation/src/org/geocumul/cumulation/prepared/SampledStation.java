package org.geocumul.cumulation.prepared;

import java.util.List;
import org.geocumul.api.Component;
import org.geocumul.api.DataSpan;
import org.geocumul.api.StationSeries;
import org.geocumul.cumulation.trajectory.AskedTerms;
import org.geocumul.cumulation.trajectory.Breaks;

/** A station with at most one row for each slot of the grid, and a sigma for every value. */
public final class SampledStation {
  private final StationSeries rows;
  private final long[] slots;
  private final List<DataSpan> merged;
  private final Breaks breaks;
  private final AskedTerms asked;
  private final PostSeismic postSeismic;

  public SampledStation(
      StationSeries rows,
      long[] slots,
      List<DataSpan> merged,
      Breaks breaks,
      AskedTerms asked,
      PostSeismic postSeismic) {
    this.rows = rows;
    this.slots = slots;
    this.merged = merged;
    this.breaks = breaks;
    this.asked = asked;
    this.postSeismic = postSeismic;
  }

  public StationSeries rows() {
    return rows;
  }

  public String id() {
    return rows.station().id();
  }

  public long slot(int row) {
    return slots[row];
  }

  /** The epochs of the first and last input rows of which this row is the mean. */
  public DataSpan inputEpochs(int row) {
    return merged.get(row);
  }

  public Breaks breaks() {
    return breaks;
  }

  public AskedTerms asked() {
    return asked;
  }

  /** Puts back the known motion that was subtracted from the rows, for the user to see. */
  public double restoredMm(Component component, double mjd, double millimetres) {
    return millimetres + postSeismic.displacementMm(id(), component, mjd);
  }
}
