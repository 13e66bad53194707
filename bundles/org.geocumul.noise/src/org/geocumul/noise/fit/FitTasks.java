package org.geocumul.noise.fit;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.linalg.Workers;

/**
 * The threads of a fit, and where its warnings go. Only the calling thread warns, so their order is
 * fixed.
 */
record FitTasks(Workers workers, Consumer<Notice> warnings) {
  <T, R> List<R> map(List<T> items, Progress progress, Function<T, R> task) {
    AtomicInteger done = new AtomicInteger();
    return workers.map(
        items,
        item -> {
          progress.checkCancelled();
          R result = task.apply(item);
          progress.advance(done.incrementAndGet() / (double) items.size());
          return result;
        });
  }
}
