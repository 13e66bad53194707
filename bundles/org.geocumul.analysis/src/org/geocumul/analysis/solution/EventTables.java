package org.geocumul.analysis.solution;

import java.util.Locale;
import java.util.function.Function;
import org.geocumul.api.Component;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Enu;
import org.geocumul.api.Event;
import org.geocumul.api.result.EventEstimate;
import org.geocumul.table.Column;
import org.geocumul.table.Columns;
import org.geocumul.table.CsvRow;
import org.geocumul.table.Numbers;
import org.geocumul.table.Table;

/** What happened at the stations. Both files can be given back as input. */
public final class EventTables {
  private static final int DECIMALS = 6;
  private static final int LONGEST_CAUSE = 100;

  public static final Table<EventEstimate> EVENTS =
      events(new Columns<>())
          .titled(
              "Events",
              "In mm, or mm/yr for a change of velocity. A relaxation's size is the A of"
                  + " A ln(1 + Δt/τ) or of A (1 − exp(−Δt/τ)).")
          .writtenEvenIfEmpty();
  public static final Table<Earthquake> EARTHQUAKES = earthquakes(new Columns<>());

  private EventTables() {}

  private static Table<EventEstimate> events(Columns<EventEstimate> columns) {
    var station = columns.station(row -> row.event().station());
    var start = columns.bound("date", Double.NEGATIVE_INFINITY, row -> row.event().mjd());
    start.shown("Date");
    var kind = columns.choice("kind", Event.Kind.class, row -> row.event().kind());
    columns.text("source", row -> row.event().status().isFound() ? "found" : "listed");
    var id = columns.text("event", row -> row.event().id());
    var size = columns.enu("*_mm", DECIMALS, row -> length(row, row.size()));
    var sigma = columns.enu("sigma_*_mm", DECIMALS, row -> length(row, row.sigma()));
    var tau = columns.number("tau_days", row -> row.event().tau().days());
    var cause = columns.text("cause", row -> row.event().cause());
    var sigmaTau = columns.number("sigma_tau_days", EventEstimate::sigmaTauDays);
    var rate = columns.enu("*_mm_yr", DECIMALS, row -> rate(row, row.size()));
    var sigmaRate = columns.enu("sigma_*_mm_yr", DECIMALS, row -> rate(row, row.sigma()));
    var end = lastDate(columns);
    columns.integer("use", row -> row.event().isUsed() ? 1 : 0);
    var status = columns.choice("decision", Event.Status.class, row -> row.event().status());
    var statistic = columns.fixed("statistic", 3, row -> row.event().evidence().statistic());
    var threshold = columns.fixed("threshold", 3, row -> row.event().evidence().threshold());
    show(columns);
    return columns.table(
        "events.csv",
        row -> {
          boolean isRate = kind.in(row) == Event.Kind.VELOCITY;
          return new EventEstimate(
              new Event(
                  station.in(row),
                  kind.in(row),
                  start.in(row),
                  kind.in(row) == Event.Kind.EXCLUSION ? end.apply(row) : Double.NaN,
                  new Event.Tau(tau.in(row), !tau.in(row).isNaN() && !(sigmaTau.in(row) > 0)),
                  status.in(row),
                  new Event.Evidence(statistic.in(row), threshold.in(row)),
                  id.in(row),
                  cause.in(row)),
              (isRate ? rate : size).in(row),
              (isRate ? sigmaRate : sigma).in(row),
              sigmaTau.in(row));
        });
  }

  /** People see one set of sizes, whatever their unit. */
  private static void show(Columns<EventEstimate> columns) {
    columns.show(Column.text("Kind", row -> kind(row.event())));
    columns.show(
        Column.text("Decision", row -> row.event().status().name().toLowerCase(Locale.ROOT)));
    for (Component axis : Component.values()) {
      columns.show(Column.number(Numbers.title(axis), 1, row -> row.size().get(axis)));
      columns.show(
          Column.<EventEstimate>number("σ " + axis.label(), 1, row -> row.sigma().get(axis))
              .as(Column.Kind.SIGMA));
    }
    columns.show(Column.number("τ (days)", 1, row -> row.event().tau().days()));
    columns.show(Column.number("σ τ", 1, EventEstimate::sigmaTauDays).as(Column.Kind.SIGMA));
    columns.show(Column.date("Last day", row -> lastIncluded(row.event().endMjd())));
    columns.show(
        Column.<EventEstimate>number("Δχ²", 1, row -> row.event().evidence().statistic())
            .explained("The drop in χ² that it brought in the search")
            .detail());
    columns.show(
        Column.<EventEstimate>number("Needed", 1, row -> row.event().evidence().threshold())
            .explained("The drop in χ² that it had to bring")
            .detail());
    columns.show(Column.<EventEstimate>text("Event", row -> row.event().id()).detail());
    columns.show(Column.text("Cause", row -> shortened(row.event().cause())));
  }

  /** A list may name every aftershock of a day. */
  private static String shortened(String cause) {
    return cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + "…" : cause;
  }

  private static String kind(Event event) {
    return switch (event.kind()) {
      case POSITION -> "step";
      case VELOCITY -> "velocity";
      case LOG -> "log";
      case EXP -> "exp";
      case EXCLUSION -> "exclusion";
    };
  }

  /** As in {@code --exclude}: a bare day is included, and an open end is empty. */
  private static Function<CsvRow, Double> lastDate(Columns<EventEstimate> columns) {
    var last =
        columns.bound(
            "last_date", Double.POSITIVE_INFINITY, row -> lastIncluded(row.event().endMjd()));
    return row -> last.in(row) == Math.floor(last.in(row)) ? last.in(row) + 1 : last.in(row);
  }

  private static double lastIncluded(double endMjd) {
    return endMjd == Math.floor(endMjd) ? endMjd - 1 : endMjd;
  }

  private static Enu length(EventEstimate row, Enu value) {
    return row.event().kind() == Event.Kind.VELOCITY ? Enu.ABSENT : value;
  }

  private static Enu rate(EventEstimate row, Enu value) {
    return row.event().kind() == Event.Kind.VELOCITY ? value : Enu.ABSENT;
  }

  /** Under the names that the USGS gives its columns. */
  private static Table<Earthquake> earthquakes(Columns<Earthquake> columns) {
    var id = columns.text("id", Earthquake::id);
    var time = columns.instant("time", Earthquake::mjd);
    var latitude = columns.number("latitude", Earthquake::latitudeDeg);
    var longitude = columns.number("longitude", Earthquake::longitudeDeg);
    var magnitude = columns.number("mag", Earthquake::magnitude);
    return columns.table(
        "earthquakes.csv",
        row ->
            new Earthquake(
                id.in(row), time.in(row), latitude.in(row), longitude.in(row), magnitude.in(row)));
  }
}
