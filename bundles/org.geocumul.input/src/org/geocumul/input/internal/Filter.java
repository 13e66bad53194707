package org.geocumul.input.internal;

import java.time.LocalDate;
import java.util.List;
import java.util.TreeSet;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.run.Selection;
import org.geocumul.input.text.FileNames;
import org.geocumul.input.text.Wording;

/** The stations and days that the user selected. */
final class Filter {
  private final List<String> only;
  private final double fromMjd;
  private final double endMjd;

  Filter(Selection selection) {
    only = selection.only().stream().map(MarkerName::spelled).toList();
    LocalDate from = selection.from();
    LocalDate to = selection.to();
    fromMjd = from == null ? Double.NEGATIVE_INFINITY : Mjd.startOf(from);
    endMjd = to == null ? Double.POSITIVE_INFINITY : Mjd.startOf(to) + 1;
    if (fromMjd >= endMjd) {
      throw new InputException("--from " + from + " is after --to " + to + ". Swap them.");
    }
  }

  /** The same stations, on all days. */
  static Filter ofStations(Selection selection) {
    return new Filter(
        new Selection(selection.only(), null, null, 0, List.of(), List.of(), List.of()));
  }

  /** Ids are known only when all is read, so this lets through every code that may get one. */
  boolean mayWant(String code) {
    if (only.isEmpty()) {
      return true;
    }
    String spelled = MarkerName.spelled(code);
    String shortCode = FileNames.shortCode(spelled);
    return only.stream()
        .anyMatch(
            name ->
                name.equals(spelled)
                    || name.equals(shortCode)
                    || name.startsWith(spelled + "_")
                    || FileNames.shortCode(name).equals(spelled));
  }

  boolean wants(String id, MarkerName marker) {
    return only.isEmpty() || Listing.names(id, marker).stream().anyMatch(only::contains);
  }

  /** An epoch that is no number passes, to be counted as invalid. */
  boolean covers(double mjd) {
    return !(mjd < fromMjd || mjd >= endMjd);
  }

  void requireKnown(Identities identities) {
    TreeSet<String> unknown = new TreeSet<>(only);
    identities
        .ids()
        .forEach(id -> Listing.names(id, identities.marker(id)).forEach(unknown::remove));
    if (!unknown.isEmpty()) {
      throw new InputException(
          "--only names "
              + Wording.some(unknown)
              + ", which no input holds. The command inspect lists the stations.");
    }
  }
}
