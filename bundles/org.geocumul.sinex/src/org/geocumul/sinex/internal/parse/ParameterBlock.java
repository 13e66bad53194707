package org.geocumul.sinex.internal.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.Wording;

/** The lines of one block of parameters, each index once. */
public final class ParameterBlock {
  private final NavigableMap<Integer, Estimate> byIndex = new TreeMap<>();
  private final Map<Estimate.Identity, Estimate> byIdentity = new HashMap<>();

  /** In the order of their indices. */
  public List<Estimate> all() {
    return List.copyOf(byIndex.values());
  }

  public boolean isEmpty() {
    return byIndex.isEmpty();
  }

  public boolean hasIndex(int index) {
    return byIndex.containsKey(index);
  }

  /** This block's line for a parameter of another block, whose order may differ. */
  public Optional<Estimate> matching(Estimate other) {
    Estimate sameIndex = byIndex.get(other.index());
    return sameIndex != null && sameIndex.identity().equals(other.identity())
        ? Optional.of(sameIndex)
        : Optional.ofNullable(byIdentity.get(other.identity()));
  }

  /** The sigma of the {@link #matching} line; 0 if there is none. */
  public double sigmaOf(Estimate other) {
    return matching(other).map(Estimate::sigma).orElse(0.0);
  }

  void add(Estimate estimate, TextInput input) {
    Estimate sameIndex = byIndex.putIfAbsent(estimate.index(), estimate);
    if (sameIndex != null) {
      String message = "index %s is also that of line %s. Give each parameter its own index.";
      throw input.error(Wording.format(message, estimate.index(), sameIndex.line()));
    }
    Estimate same = byIdentity.putIfAbsent(estimate.identity(), estimate);
    if (same != null && (estimate.isPosition() || estimate.isVelocity())) {
      String message =
          "%s of %s is also on line %s. Give each position its own point code or solution number.";
      throw input.error(Wording.format(message, estimate.type(), estimate.site(), same.line()));
    }
    if ((estimate.isPosition() && !estimate.unit().matches("m?"))
        || (estimate.isVelocity() && !estimate.unit().matches("(m/(y|yr|a))?"))) {
      String message = "%s is in '%s'. SINEX gives positions in m and velocities in m/y.";
      throw input.error(Wording.format(message, estimate.type(), estimate.unit()));
    }
  }
}
