package org.geocumul.ui.internal.form;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.geocumul.api.Station;
import org.geocumul.options.CommaList;
import org.geocumul.options.CommonOptions;
import org.geocumul.table.Numbers;

/** Which of the inputs' stations a form has chosen. */
public final class StationChoice {
  private final Form form;
  private final List<Station> stations;
  private final Set<String> chosenIds = new TreeSet<>();

  /** The form may name stations by id or by code, in any letter case, as the command line may. */
  public StationChoice(Form form, List<Station> stations) {
    this.form = form;
    this.stations = stations;
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    names.addAll(CommaList.items(form.get(CommonOptions.ONLY)));
    for (Station station : stations) {
      if (names.contains(Form.EVERY_STATION)
          || names.contains(station.id())
          || names.contains(station.code())) {
        chosenIds.add(station.id());
      }
    }
  }

  public boolean isChosen(Station station) {
    return chosenIds.contains(station.id());
  }

  public void choose(List<Station> some, boolean chosen) {
    some.stream().map(Station::id).forEach(chosen ? chosenIds::add : chosenIds::remove);
    form.set(
        CommonOptions.ONLY,
        chosenIds.size() == stations.size()
            ? Form.EVERY_STATION
            : CommaList.join(List.copyOf(chosenIds)));
  }

  public String summary() {
    return chosenIds.size() + " of " + Numbers.count(stations.size(), "station") + " chosen";
  }
}
