package org.geocumul.report;

/** A group of charts about the network: a section of the report, a page of the editor. */
public enum Topic {
  /** Horizontal velocities, vertical velocities, or else the stations' places. */
  MAPS("Maps"),
  COMPARISON("Model comparison"),
  VARIOGRAM("Variograms"),
  SPECTRUM("Spectra"),
  NOISE("Noise"),
  HELMERT("Helmert parameters"),
  SPANS("Data spans");

  private final String title;

  Topic(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
