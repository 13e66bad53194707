package org.geocumul.input.internal;

/** What the user gave a file for. */
enum FileRole {
  DATA("", "series or solutions", ""),
  STATIONS("--stations", "coordinates", "A table needs station, latitude and longitude columns."),
  DISCONTINUITIES(
      "--discontinuities",
      "discontinuities",
      "A table needs station and date columns, and kind if it also has displacements."),
  POST_SEISMIC("--psd", "post-seismic models", "They are read from SINEX and ITRF's psd.dat."),
  NOISE("--noise", "noise parameters", "Give the noise.csv of an earlier run."),
  DATUM("--datum", "reference positions", "Give a SINEX solution or ITRF's SSC table.");

  private final String option;
  private final String content;
  private final String advice;

  FileRole(String option, String content, String advice) {
    this.option = option;
    this.content = content;
    this.advice = advice;
  }

  String option() {
    return option;
  }

  String content() {
    return content;
  }

  String advice() {
    return advice;
  }
}
