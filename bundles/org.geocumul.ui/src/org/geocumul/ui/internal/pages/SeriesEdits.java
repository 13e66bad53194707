package org.geocumul.ui.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Shell;
import org.geocumul.analysis.offsets.OffsetCandidate;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.table.Numbers;
import org.geocumul.ui.internal.session.CorrectionEntries;
import org.geocumul.ui.internal.session.EditorSession;
import org.geocumul.ui.internal.session.Review;
import org.geocumul.ui.internal.widgets.EntryDialog;

/** The dialogs and menu items that correct one station's series. */
final class SeriesEdits {
  private final Shell shell;
  private final EditorSession session;

  SeriesEdits(Shell shell, EditorSession session) {
    this.shell = shell;
    this.session = session;
  }

  /** Offers what can be done at an epoch, and to the marks between two others. */
  void fillMenu(IMenuManager menu, String station, double mjd, double fromMjd, double toMjd) {
    DoublePredicate near = epoch -> epoch >= fromMjd && epoch <= toMjd;
    for (OffsetCandidate candidate : session.openCandidates()) {
      if (candidate.station().equals(station) && near.test(candidate.mjd())) {
        String which = " Offset of " + Numbers.date(candidate.mjd());
        menu.add(
            ChartPane.action(
                "Accept" + which,
                () -> session.decide(List.of(candidate), Review.Decision.ACCEPTED)));
        menu.add(
            ChartPane.action(
                "Reject" + which,
                () -> session.decide(List.of(candidate), Review.Decision.REJECTED)));
      }
    }
    for (Discontinuity step : session.discontinuities(station)) {
      if (near.test(step.mjd())) {
        menu.add(removal(step));
      }
    }
    for (Exclusion stretch : session.review().corrections().excluded()) {
      if (stretch.station().equals(station) && stretch.covers(mjd)) {
        menu.add(
            ChartPane.action(
                "Include " + CorrectionRow.days(stretch) + " Again",
                () -> session.correct("Include Stretch", old -> old.include(stretch))));
      }
    }
    menu.add(ChartPane.action("Add &Discontinuity…", () -> askDiscontinuity(station, mjd)));
    menu.add(ChartPane.action("&Exclude a Stretch…", () -> askExclusion(station, mjd, mjd)));
  }

  private IAction removal(Discontinuity step) {
    String kind = step.kind() == Discontinuity.Kind.POSITION ? "Position" : "Velocity";
    Optional<String> whyKept = session.whyKept(step);
    IAction action =
        ChartPane.action(
            "Remove %s Discontinuity of %s%s"
                .formatted(
                    kind, Numbers.date(step.mjd()), whyKept.map(" (%s)"::formatted).orElse("")),
            () -> session.correct("Remove Discontinuity", old -> old.remove(step)));
    action.setEnabled(whyKept.isEmpty());
    return action;
  }

  void askDiscontinuity(String station, double mjd) {
    CorrectionEntries drafts = new CorrectionEntries(session, station);
    new EntryDialog<>(shell, "Add Discontinuity to " + station, drafts::discontinuity)
        .entry("First day after it", Numbers.date(mjd))
        .choice("What changes", "position", "velocity")
        .entry("Cause (optional)", "")
        .ask()
        .ifPresent(step -> session.correct("Add Discontinuity", old -> old.addAnew(step)));
  }

  void askExclusion(String station, double fromMjd, double toMjd) {
    CorrectionEntries drafts = new CorrectionEntries(session, station);
    new EntryDialog<>(shell, "Exclude Data of " + station, drafts::exclusion)
        .entry("First day", Numbers.date(fromMjd))
        .entry("Last day", Numbers.date(toMjd))
        .ask()
        .ifPresent(stretch -> session.correct("Exclude Stretch", old -> old.exclude(stretch)));
  }
}
