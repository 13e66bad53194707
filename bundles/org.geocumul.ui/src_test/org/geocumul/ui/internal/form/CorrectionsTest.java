package org.geocumul.ui.internal.form;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.junit.jupiter.api.Test;

class CorrectionsTest {
  private static final int DAYS = 6;

  /** The catalogue lists the even days, at noon; the user toggles days, at midnight. */
  @Property(tries = 200, seed = "1")
  void togglingGivesWhatASetWouldHold(
      @ForAll List<@IntRange(max = DAYS - 1) Integer> beforeTheRun,
      @ForAll List<@IntRange(max = DAYS - 1) Integer> afterTheRun) {
    List<Discontinuity> catalogue = List.of(step(0.5), step(2.5), step(4.5));
    Set<Integer> expected = days(catalogue);
    Corrections applied = toggle(Corrections.NONE, beforeTheRun, expected);
    Set<Integer> atTheRun = Set.copyOf(expected);
    Corrections now = toggle(applied, afterTheRun, expected);

    assertEquals(expected, days(now.applyTo(catalogue)));
    assertEquals(expected, days(now.since(applied).applyTo(applied.applyTo(catalogue))));
    assertEquals(
        IntStream.range(0, DAYS)
            .filter(day -> expected.contains(day) != atTheRun.contains(day))
            .count(),
        now.differencesFrom(applied));
  }

  @Test
  void includingAStretchAgainIsAChange() {
    Exclusion stretch = new Exclusion("A", 1, 2);
    Corrections applied = Corrections.NONE.exclude(stretch).exclude(stretch);

    assertEquals(1, applied.size());
    assertEquals(1, applied.include(stretch).differencesFrom(applied));
  }

  @Test
  void movingAStepWithinItsDayIsAChange() {
    Corrections applied = Corrections.NONE.add(step(3));
    Corrections now = applied.remove(step(3)).addAnew(step(3.75));

    assertEquals(2, now.differencesFrom(applied));
    assertEquals(List.of(step(3.75)), now.since(applied).applyTo(List.of(step(3))));
  }

  private static Corrections toggle(Corrections start, List<Integer> days, Set<Integer> present) {
    Corrections corrections = start;
    for (Integer day : days) {
      boolean adding = !present.remove(day) && present.add(day);
      corrections = adding ? corrections.add(step(day)) : corrections.remove(step(day));
    }
    return corrections;
  }

  private static Set<Integer> days(List<Discontinuity> steps) {
    return steps.stream()
        .map(step -> (int) step.mjd())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Discontinuity step(double mjd) {
    return new Discontinuity("A", mjd, Discontinuity.Kind.POSITION, "");
  }
}
