package org.geocumul.input.internal;

import java.util.Collections;
import java.util.Set;

/** What the user gave a file for. */
enum FileRole {
  DATA(
      "",
      "series or solutions",
      "A table needs a header with date, mjd or year, and values such as up_mm."),
  MODEL(
      "--subtract or --regressor",
      "series",
      "A table needs a header with date, mjd or year, and values such as up_mm."),
  STATIONS("--stations", "coordinates", "A table needs station, latitude and longitude columns."),
  DISCONTINUITIES(
      "--discontinuities",
      "discontinuities",
      "A table needs station and date columns, and kind if it also has displacements."),
  EARTHQUAKES(
      "--earthquakes",
      "earthquakes",
      "A table needs time, latitude, longitude and mag columns, as the USGS exports them."),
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

  /** Why a file cannot play this role; empty if it can. */
  String mismatch(FileContent file, String format) {
    Set<FileRole> roles = file.roles();
    if (isServedBy(file)) {
      return "";
    }
    if (this == DATA && roles.contains(DATUM)) {
      return "This is a multi-year solution, with velocities: it cannot be stacked. Give daily or"
          + " weekly solutions as input, and this file as --datum or --stations.";
    }
    boolean notSelected = file.declinedAny() && Set.of(STATIONS).containsAll(roles);
    if (notSelected || (roles.isEmpty() && (this == DISCONTINUITIES || this == EARTHQUAKES))) {
      return "";
    }
    String cause = "The file (" + format + ") holds no " + content + ". ";
    boolean isMixUp =
        roles.contains(EARTHQUAKES) || (this == EARTHQUAKES && roles.contains(DISCONTINUITIES));
    if (this != DATA && !isMixUp) {
      return cause + "It was given as " + option + ". " + advice;
    }
    // The last role tells most, since files of other catalogues often list coordinates too.
    return roles.isEmpty()
        ? cause + "Check that it is complete."
        : cause + "It is a catalogue: give it as " + Collections.max(roles).option + ".";
  }

  private boolean isServedBy(FileContent file) {
    boolean positions = file.roles().contains(DATUM) || !file.solutions.isEmpty();
    return file.roles().contains(this == MODEL ? DATA : this)
        || (positions && (this == STATIONS || this == DATUM));
  }
}
