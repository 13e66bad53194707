package org.geocumul.options;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.geocumul.api.AddedWhite;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Enu;
import org.geocumul.api.Exclusion;
import org.geocumul.api.InputException;
import org.geocumul.api.run.AddedRelaxation;
import org.geocumul.api.run.Instants;

/** A user's corrections to the catalogues and to the stations' weights, as text. */
final class CorrectionTypes {
  private static final OptionType<Discontinuity.Kind> KIND =
      OptionTypes.choice(Discontinuity.Kind.class, "position", "Position", "velocity", "Velocity");

  static final OptionType<List<Discontinuity>> BREAKS =
      OptionType.of(
              "BREAK", CorrectionTypes::parseDiscontinuity, CorrectionTypes::formatDiscontinuity)
          .several(OptionType.Shape.REPEATED);

  static final OptionType<List<Exclusion>> STRETCHES =
      OptionType.of("STRETCH", CorrectionTypes::parseExclusion, CorrectionTypes::formatExclusion)
          .several(OptionType.Shape.REPEATED);

  private static final OptionType<AddedRelaxation.Form> FORM =
      OptionTypes.choice(
          AddedRelaxation.Form.class, "log", "Logarithm", "exp", "Exponential", "log+exp", "Both");

  private static final OptionType<Double> TAU = OptionTypes.number("TAU_DAYS");

  static final OptionType<List<AddedRelaxation>> RELAXATIONS =
      OptionType.of(
              "RELAXATION", CorrectionTypes::parseRelaxation, CorrectionTypes::formatRelaxation)
          .several(OptionType.Shape.REPEATED);

  private static final OptionType<List<Double>> MILLIMETRES =
      OptionTypes.number("MM").several(OptionType.Shape.LIST);

  static final OptionType<List<AddedWhite>> WHITE =
      OptionType.of("STATION,MM", CorrectionTypes::parseWhite, CorrectionTypes::formatWhite)
          .several(OptionType.Shape.REPEATED);

  private CorrectionTypes() {}

  private static String formatWhite(AddedWhite item) {
    Enu sigma = item.sigmaMm();
    List<String> sizes =
        MILLIMETRES.formatter().apply(List.of(sigma.east(), sigma.north(), sigma.up()));
    int count = Set.copyOf(sizes).size() == 1 ? 1 : 3;
    return CommaList.join(
        Stream.concat(Stream.of(item.station()), sizes.stream().limit(count)).toList());
  }

  private static AddedWhite parseWhite(String text) {
    List<String> parts = CommaList.split(text);
    if ((parts.size() != 2 && parts.size() != 4) || parts.get(0).isEmpty()) {
      throw new InputException(
          "Write '" + text + "' as STATION,MM or STATION,EAST,NORTH,UP, as in ONSA,2,2,6.");
    }
    List<Double> given = MILLIMETRES.parser().apply(parts.subList(1, parts.size()));
    List<Double> sizes = given.size() == 3 ? given : Collections.nCopies(3, given.get(0));
    return new AddedWhite(parts.get(0), new Enu(sizes.get(0), sizes.get(1), sizes.get(2)));
  }

  private static String formatRelaxation(AddedRelaxation item) {
    List<String> parts =
        List.of(
            item.station(),
            Instants.format(item.mjd()),
            FORM.formatter().apply(item.form()).get(0),
            String.join("+", TAU.several(OptionType.Shape.LIST).formatter().apply(item.tauDays())));
    return CommaList.join(item.tauDays().isEmpty() ? parts.subList(0, 3) : parts);
  }

  private static AddedRelaxation parseRelaxation(String text) {
    List<String> parts = CommaList.split(text);
    if (parts.size() < 2 || parts.size() > 4 || parts.get(0).isEmpty()) {
      throw new InputException(
          "Write '" + text + "' as STATION,DATE[,SHAPE[,TAU_DAYS]], as in CONZ,2010-02-27,log,30.");
    }
    AddedRelaxation.Form form =
        parts.size() > 2 && !parts.get(2).isEmpty()
            ? FORM.parser().apply(parts.subList(2, 3))
            : AddedRelaxation.Form.LOG;
    return new AddedRelaxation(
        parts.get(0),
        Instants.parse(parts.get(1)),
        form,
        parts.size() > 3 ? parseTaus(parts.get(3), form.terms().size()) : List.of());
  }

  /** One time serves all the terms. */
  private static List<Double> parseTaus(String text, int terms) {
    List<String> each = Stream.of(text.split("(?<![eE])\\+", -1)).map(String::strip).toList();
    if (each.size() > terms) {
      throw OptionType.refusal("one relaxation time, or two for log+exp", text);
    }
    List<Double> days =
        TAU.where(AddedRelaxation::isUsableTau, "a relaxation time " + AddedRelaxation.TAU_RANGE)
            .several(OptionType.Shape.LIST)
            .parser()
            .apply(each);
    return days.size() == terms ? days : Collections.nCopies(terms, days.get(0));
  }

  private static String formatDiscontinuity(Discontinuity item) {
    List<String> parts =
        List.of(
            item.station(),
            Instants.format(item.mjd()),
            KIND.formatter().apply(item.kind()).get(0),
            item.cause());
    return CommaList.join(item.cause().isEmpty() ? parts.subList(0, 3) : parts);
  }

  private static Discontinuity parseDiscontinuity(String text) {
    List<String> parts = CommaList.split(text);
    if (parts.size() < 2 || parts.size() > 4 || parts.get(0).isEmpty()) {
      throw new InputException("Write '" + text + "' as STATION,DATE or STATION,DATE,velocity.");
    }
    return new Discontinuity(
        parts.get(0),
        Instants.parse(parts.get(1)),
        parts.size() > 2 ? KIND.parser().apply(parts.subList(2, 3)) : Discontinuity.Kind.POSITION,
        parts.size() > 3 ? parts.get(3) : "");
  }

  /** A bare last day is included, as it is for {@code --to}; an open end is empty. */
  private static String formatExclusion(Exclusion item) {
    double to = item.toMjd();
    return CommaList.join(
        List.of(item.station(), bound(item.fromMjd()), bound(to == Math.floor(to) ? to - 1 : to)));
  }

  private static Exclusion parseExclusion(String text) {
    List<String> parts = CommaList.split(text);
    if (parts.size() != 3 || parts.get(0).isEmpty()) {
      throw new InputException("Write '" + text + "' as STATION,FIRST-DAY,LAST-DAY.");
    }
    String last = parts.get(2);
    double from = parts.get(1).isEmpty() ? Double.NEGATIVE_INFINITY : Instants.parse(parts.get(1));
    double to =
        last.isEmpty()
            ? Double.POSITIVE_INFINITY
            : Instants.parse(last) + (Instants.isDate(last) ? 1 : 0);
    if (to <= from) {
      throw new InputException("'" + text + "' ends before it starts.");
    }
    return new Exclusion(parts.get(0), from, to);
  }

  private static String bound(double mjd) {
    return Double.isInfinite(mjd) ? "" : Instants.format(mjd);
  }
}
