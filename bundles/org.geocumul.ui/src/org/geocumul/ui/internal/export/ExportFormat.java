package org.geocumul.ui.internal.export;

/** What a result can be exported as. */
public enum ExportFormat {
  CSV("Table as &CSV…", ".csv"),
  SINEX("Solution as SINE&X…", ".snx"),
  HTML("Report as &HTML…", ".html"),
  SVG("Chart as &SVG…", ".svg"),
  PNG("Chart as &PNG…", ".png");

  private final String label;
  private final String extension;

  ExportFormat(String label, String extension) {
    this.label = label;
    this.extension = extension;
  }

  public String label() {
    return label;
  }

  String extension() {
    return extension;
  }
}
