package org.geocumul.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geocumul.api.Component;

/** Sorts findings into groups that keep their order. */
public final class Groups {
  private Groups() {}

  public static <K, T> Map<K, List<T>> by(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** East, north, up. */
  public static <T> Map<Component, List<T>> byComponent(List<T> items, Function<T, Component> key) {
    return new TreeMap<>(by(items, key));
  }
}
