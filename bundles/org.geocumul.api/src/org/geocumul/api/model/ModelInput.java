package org.geocumul.api.model;

import java.util.List;
import java.util.function.IntConsumer;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Warning;

/** What a model may know of the network. Geocumul implements this, and may add methods. */
public interface ModelInput {
  /** By station, then east, north and up; only the components that were observed. */
  List<ResidualSeries> series();

  /** The network's epochs, increasing and not always evenly spaced. */
  double[] epochsMjd();

  ModelSettings settings();

  /** Whether the user gave a setting, perhaps with the value that it has by default. */
  default boolean isSettingGiven(String key) {
    return false;
  }

  /** Whether the formal covariance V already links stations, as that of a SINEX matrix does. */
  boolean hasCovarianceBetweenStations();

  /**
   * Fits each series alone by restricted maximum likelihood, or takes the noise that the user gave.
   */
  TemporalFit fitEachSeries(TemporalModel model, Progress progress);

  /** Runs tasks 0 to count − 1 on the threads that the user allowed, and waits for them. */
  void inParallel(int count, IntConsumer task);

  /** Puts a warning in front of the user, with the result. Its code is {@code model}. */
  void warn(Warning warning);

  /** The same, with a code of the model's choosing. */
  default void warn(Notice notice) {
    warn(notice.warning());
  }
}
