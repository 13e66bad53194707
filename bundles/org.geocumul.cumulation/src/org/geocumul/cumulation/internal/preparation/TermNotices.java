package org.geocumul.cumulation.internal.preparation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.Settings;
import org.geocumul.api.run.StationSpan;
import org.geocumul.cumulation.prepared.PostSeismic;
import org.geocumul.cumulation.prepared.PreparedStation;
import org.geocumul.cumulation.trajectory.Acceleration;
import org.geocumul.cumulation.trajectory.Regression;
import org.geocumul.cumulation.trajectory.Relaxation;
import org.geocumul.cumulation.trajectory.TermChoice;

/** Says what relaxations, accelerations and regressors mean for the numbers that come out. */
final class TermNotices {
  private final List<PreparedStation> stations;
  private final TermChoice.Rules rules;
  private final List<Notice> notices = new ArrayList<>();

  private TermNotices(List<PreparedStation> stations, TermChoice.Rules rules) {
    this.stations = stations;
    this.rules = rules;
  }

  static List<Notice> of(
      List<PreparedStation> stations, TermChoice.Rules rules, PostSeismic postSeismic) {
    TermNotices all = new TermNotices(stations, rules);
    all.ofUnknownNames();
    all.ofPositionsOnly();
    all.ofAccelerations();
    all.ofRegressors();
    stations.forEach(station -> all.ofTwoModels(station, postSeismic));
    return all.notices;
  }

  private void ofUnknownNames() {
    String unknown =
        rules.settings().accelerations().stream()
            .filter(name -> !name.equals(Acceleration.EVERY_STATION))
            .filter(name -> stations.stream().noneMatch(one -> one.id().equalsIgnoreCase(name)))
            .distinct()
            .collect(Collectors.joining(", "));
    if (!unknown.isEmpty()) {
      notices.add(
          Notice.caution(
              "acceleration-unmatched",
              "",
              "--acceleration has no effect for "
                  + unknown
                  + ": no station with usable data has that id."));
    }
  }

  private void ofPositionsOnly() {
    boolean isAsked =
        !rules.settings().accelerations().isEmpty()
            || stations.stream()
                .map(station -> station.sampled().asked())
                .anyMatch(asked -> !asked.relaxations().isEmpty() || !asked.regressors().isEmpty());
    if (isAsked && !rules.withVelocities()) {
      notices.add(
          Notice.caution(
              "terms-unused",
              "",
              "No relaxation, acceleration or regressor is fitted to data that are"
                  + " too short for a velocity."));
    }
  }

  private void ofAccelerations() {
    List<PreparedStation> curved =
        stations.stream().filter(one -> !one.termsOf(Acceleration.class).isEmpty()).toList();
    if (curved.isEmpty()) {
      return;
    }
    double epoch = rules.referenceMjd();
    boolean isInDatum =
        rules.settings().helmert() != Settings.Helmert.NONE
            && curved.get(0).termsOf(Acceleration.class).get(0).needsDatum();
    notices.add(
        Notice.note(
            "acceleration-epoch",
            "",
            "At stations with an acceleration, every segment's velocity is that of "
                + Mjd.toDate(epoch)
                + ". For another date, add the acceleration in terms.csv times the"
                + " years since, or give --epoch."
                + (isInDatum ? " The datum fixes the acceleration that the stations share." : "")));
    for (PreparedStation station : curved) {
      StationSpan span = station.span();
      if (epoch < span.startMjd() || epoch > span.endMjd()) {
        notices.add(
            Notice.caution(
                "velocity-extrapolated",
                station.id(),
                ("Its acceleration carries the velocity to %s, outside its data of %s to %s. For"
                        + " the velocity that it had, give an --epoch within them.")
                    .formatted(
                        Mjd.toDate(epoch),
                        Mjd.toDate(span.startMjd()),
                        Mjd.toDate(span.endMjd()))));
      }
    }
  }

  private void ofRegressors() {
    stations.stream()
        .flatMap(station -> station.termsOf(Regression.class).stream())
        .map(Regression::name)
        .distinct()
        .sorted()
        .map(
            name ->
                "The regressor "
                    + name
                    + " is fitted about its mean over each series, so positions include"
                    + " that mean, and velocities leave out its trend."
                    + " Nothing is predicted where it has no values.")
        .forEach(text -> notices.add(Notice.note("regressor-mean", "", text)));
  }

  private void ofTwoModels(PreparedStation station, PostSeismic known) {
    if (!known.termsOf(station.id()).isEmpty() && !station.termsOf(Relaxation.class).isEmpty()) {
      notices.add(
          Notice.note(
              "psd-and-relaxation",
              station.id(),
              "Its post-seismic motion is the sum of a known model and the estimated relaxations,"
                  + " whose amplitudes are only what that model leaves."));
    }
  }
}
