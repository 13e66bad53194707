package org.geocumul.tests.promises;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Compares what a release offered with what is offered today, each as a fact to a line. Most facts
 * may only be added. Demands on third parties, such as abstract methods, may only be dropped.
 */
final class Promises {
  /** Ends the fact that third parties implement a type, or write an element or a setting. */
  static final String OPEN = " is open to third parties";

  static final String DEMANDS = " demands ";

  private static final Pattern BOUND = Pattern.compile("(.* demands at (least|most) )(\\S+)");

  private Promises() {}

  static List<String> broken(Collection<String> released, Collection<String> today) {
    List<String> breaches = new ArrayList<>();
    released.stream()
        .filter(fact -> !fact.contains(DEMANDS) && !today.contains(fact))
        .forEach(fact -> breaches.add("Lost: " + fact));
    today.stream()
        .filter(fact -> fact.contains(DEMANDS))
        .filter(demand -> released.contains(demand.split(DEMANDS)[0] + OPEN))
        .filter(demand -> released.stream().noneMatch(old -> implies(old, demand)))
        .forEach(demand -> breaches.add("New: " + demand));
    return breaches;
  }

  /** Whether all that meets the old demand meets the new one. */
  private static boolean implies(String old, String demand) {
    Matcher bound = BOUND.matcher(demand);
    if (!bound.matches() || !old.startsWith(bound.group(1))) {
      return old.equals(demand);
    }
    double was = Double.parseDouble(old.substring(bound.end(1)));
    double is = Double.parseDouble(bound.group(3));
    return bound.group(2).equals("least") ? is <= was : is >= was;
  }
}
