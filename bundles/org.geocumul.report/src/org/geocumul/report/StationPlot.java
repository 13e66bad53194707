package org.geocumul.report;

/** A chart about one station, with a panel for each component. */
public enum StationPlot {
  /** Less a straight line, with the fit, discontinuities, outliers and offset candidates. */
  SERIES("Series"),
  RESIDUALS("Residuals"),
  /** Trajectory, coloured noise and white noise. */
  SPLIT("Noise split"),
  PREDICTION("Prediction"),
  SPECTRUM("Spectrum");

  private final String title;

  StationPlot(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
