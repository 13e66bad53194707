package org.geocumul.report.internal.figure;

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
  static <T> Map<Component, List<T>> byComponent(List<T> items, Function<T, Component> key) {
    return new TreeMap<>(by(items, key));
  }

  public static String name(Component component) {
    return component.name().charAt(0) + component.label().substring(1);
  }
}
