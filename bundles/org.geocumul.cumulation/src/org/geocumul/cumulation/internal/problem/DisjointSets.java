package org.geocumul.cumulation.internal.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Groups of indices that were joined, directly or through others. */
final class DisjointSets {
  private final int[] parent;

  DisjointSets(int count) {
    parent = IntStream.range(0, count).toArray();
  }

  void join(int first, int second) {
    parent[root(first)] = root(second);
  }

  boolean areJoined(int first, int second) {
    return root(first) == root(second);
  }

  /** The items of each group, in their own order. */
  <T> List<List<T>> groups(List<T> items) {
    Map<Integer, List<T>> groups = new LinkedHashMap<>();
    for (int i = 0; i < parent.length; i++) {
      groups.computeIfAbsent(root(i), key -> new ArrayList<>()).add(items.get(i));
    }
    return List.copyOf(groups.values());
  }

  private int root(int index) {
    int at = index;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
