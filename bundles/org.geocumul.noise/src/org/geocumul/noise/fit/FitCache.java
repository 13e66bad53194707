package org.geocumul.noise.fit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Remembers fits by the content of the series and of the model, so that a network that changed in
 * one station pays for that one. It holds no observations. Any thread may use it.
 */
public final class FitCache {
  /** About a kilobyte each; the least recently used go first. */
  private static final int CAPACITY = 50_000;

  private final Map<Key, Object> entries = new LinkedHashMap<>(16, 0.75f, true);

  private record Key(String content, Record question) {}

  <T> T get(String content, Record question, Class<T> type, Supplier<T> answer) {
    Key key = new Key(content, question);
    synchronized (entries) {
      Object known = entries.get(key);
      if (known != null) {
        return type.cast(known);
      }
    }
    T computed = answer.get();
    synchronized (entries) {
      entries.put(key, computed);
      if (entries.size() > CAPACITY) {
        entries.remove(entries.keySet().iterator().next());
      }
    }
    return computed;
  }
}
