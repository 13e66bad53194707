package org.geocumul.cumulation.internal.prepare;

import org.geocumul.api.StationSeries;

/** A station with at most one row for each slot of the grid, and a sigma for every value. */
public final class SampledStation {
  private final StationSeries rows;
  private final long[] slots;
  private final Breaks breaks;

  SampledStation(StationSeries rows, long[] slots, Breaks breaks) {
    this.rows = rows;
    this.slots = slots;
    this.breaks = breaks;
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

  public Breaks breaks() {
    return breaks;
  }
}
