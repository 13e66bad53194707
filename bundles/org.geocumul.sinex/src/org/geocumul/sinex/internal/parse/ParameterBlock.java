package org.geocumul.sinex.internal.parse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.geocumul.api.input.TextInput;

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

  void add(Estimate estimate, TextInput input) {
    Estimate sameIndex = byIndex.putIfAbsent(estimate.index(), estimate);
    if (sameIndex != null) {
      throw input.error(
          "index "
              + estimate.index()
              + " is also that of line "
              + sameIndex.line()
              + ". Give each parameter its own index.");
    }
    Estimate same = byIdentity.putIfAbsent(estimate.identity(), estimate);
    if (same != null && (estimate.isPosition() || estimate.isVelocity())) {
      throw input.error(
          estimate.type()
              + " of "
              + estimate.site()
              + " is also on line "
              + same.line()
              + ". Give each position its own point code or solution number.");
    }
    if ((estimate.isPosition() && !estimate.unit().matches("m?"))
        || (estimate.isVelocity() && !estimate.unit().matches("(m/(y|yr|a))?"))) {
      throw input.error(
          estimate.type()
              + " is in '"
              + estimate.unit()
              + "'. SINEX gives positions in m and velocities in m/y.");
    }
  }
}
