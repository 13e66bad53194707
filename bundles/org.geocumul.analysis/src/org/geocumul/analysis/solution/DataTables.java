package org.geocumul.analysis.solution;

import org.geocumul.api.Discontinuity;
import org.geocumul.api.Mjd;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.result.ExcludedValue;
import org.geocumul.api.result.Outlier;
import org.geocumul.api.run.StationSpan;
import org.geocumul.table.Column;
import org.geocumul.table.Columns;
import org.geocumul.table.Table;

/** What went into a run, and what it rejected. No name is one that users give their catalogues. */
public final class DataTables {
  public static final Table<StationSpan> SPANS =
      spans(new Columns<>()).titled("Span of each station", "").writtenEvenIfEmpty();
  public static final Table<Outlier> OUTLIERS = outliers(new Columns<>()).writtenEvenIfEmpty();
  public static final Table<ExcludedValue> EXCLUDED = excluded(new Columns<>());
  public static final Table<Discontinuity> DISCONTINUITIES = discontinuities(new Columns<>());
  public static final Table<PostSeismicTerm> POST_SEISMIC = postSeismic(new Columns<>());

  private DataTables() {}

  private static Table<StationSpan> spans(Columns<StationSpan> columns) {
    var id = columns.station(span -> span.station().id());
    columns.show(Column.text("DOMES", span -> span.station().domes()));
    columns.show(Column.number("Latitude", 4, span -> span.station().latitudeDeg()));
    columns.show(Column.number("Longitude", 4, span -> span.station().longitudeDeg()));
    var start = columns.epoch("start", "start_mjd", StationSpan::startMjd).shown("From");
    var end = columns.epoch("end", "end_mjd", StationSpan::endMjd).shown("To");
    columns.show(
        Column.number("Years", 1, span -> (span.endMjd() - span.startMjd()) / Mjd.DAYS_PER_YEAR));
    var count = columns.integer("epochs", StationSpan::count).shown("Epochs");
    var station = StationColumns.of(columns, id, StationSpan::station);
    return columns.table(
        "spans.csv",
        row -> new StationSpan(station.apply(row), start.in(row), end.in(row), count.in(row)));
  }

  private static Table<Outlier> outliers(Columns<Outlier> columns) {
    var station = columns.station(Outlier::station);
    var component = columns.component(Outlier::component);
    var mjd = columns.epoch("date", "mjd", Outlier::mjd);
    var observed = columns.fixed("observed_mm", 4, Outlier::observedMm);
    var residual = columns.fixed("residual_mm", 4, Outlier::residualMm);
    var sigmas = columns.fixed("robust_sigmas", 2, Outlier::robustSigmas);
    return columns.table(
        "outliers.csv",
        row ->
            new Outlier(
                station.in(row),
                component.in(row),
                mjd.in(row),
                observed.in(row),
                residual.in(row),
                sigmas.in(row)));
  }

  private static Table<ExcludedValue> excluded(Columns<ExcludedValue> columns) {
    var station = columns.station(ExcludedValue::station);
    var component = columns.component(ExcludedValue::component);
    var mjd = columns.epoch("date", "mjd", ExcludedValue::mjd);
    var observed = columns.fixed("observed_mm", 4, ExcludedValue::observedMm);
    return columns.table(
        "excluded_values.csv",
        row ->
            new ExcludedValue(station.in(row), component.in(row), mjd.in(row), observed.in(row)));
  }

  private static Table<Discontinuity> discontinuities(Columns<Discontinuity> columns) {
    var station = columns.station(Discontinuity::station);
    var mjd = columns.instant("date", Discontinuity::mjd);
    var kind = columns.choice("kind", Discontinuity.Kind.class, Discontinuity::kind);
    var cause = columns.text("cause", Discontinuity::cause);
    return columns.table(
        "applied_discontinuities.csv",
        row -> new Discontinuity(station.in(row), mjd.in(row), kind.in(row), cause.in(row)));
  }

  private static Table<PostSeismicTerm> postSeismic(Columns<PostSeismicTerm> columns) {
    var station = columns.station(PostSeismicTerm::station);
    var component = columns.component(PostSeismicTerm::component);
    var shape = columns.choice("shape", PostSeismicTerm.Shape.class, PostSeismicTerm::shape);
    var mjd = columns.epoch("date", "mjd", PostSeismicTerm::eventMjd);
    var amplitude = columns.number("amplitude_mm", PostSeismicTerm::amplitudeMm);
    var tau = columns.number("tau_years", PostSeismicTerm::tauYears);
    return columns.table(
        "applied_postseismic.csv",
        row ->
            new PostSeismicTerm(
                station.in(row),
                component.in(row),
                shape.in(row),
                mjd.in(row),
                amplitude.in(row),
                tau.in(row)));
  }
}
