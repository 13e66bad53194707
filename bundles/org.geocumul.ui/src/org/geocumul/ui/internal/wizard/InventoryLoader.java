package org.geocumul.ui.internal.wizard;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Sources;
import org.geocumul.api.run.StationSpan;
import org.geocumul.table.Numbers;
import org.geocumul.ui.internal.work.Failures;
import org.geocumul.ui.internal.work.Plugin;
import org.geocumul.ui.internal.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stations of the inputs in the background, starting again whenever the inputs change.
 */
final class InventoryLoader {
  private static final int TYPING_PAUSE_MILLIS = 400;

  private final Runnable listener;
  private @Nullable Sources wanted;
  private @Nullable Job job;
  private NetworkLoader.@Nullable Inventory inventory;
  private String failure = "";

  InventoryLoader(Runnable listener) {
    this.listener = listener;
  }

  void want(Sources sources) {
    if (sources.equals(wanted)) {
      return;
    }
    stop();
    wanted = sources;
    inventory = null;
    failure = "";
    if (!sources.inputs().isEmpty()) {
      job =
          new Work<>(
                  "Reading the inputs",
                  progress -> Plugin.service(NetworkLoader.class).inspect(sources, progress),
                  found -> finish(sources, found, ""))
              .onFailure(
                  thrown -> {
                    Failures.log("Reading the inputs", thrown);
                    finish(sources, null, Failures.cause(thrown));
                  });
      job.schedule(TYPING_PAUSE_MILLIS);
    }
    listener.run();
  }

  void stop() {
    wanted = null;
    if (job != null) {
      job.cancel();
      job = null;
    }
  }

  List<StationSpan> stations() {
    return inventory == null ? List.of() : inventory.stations();
  }

  Optional<String> failure() {
    return Optional.of(failure).filter(text -> !text.isEmpty());
  }

  String summary() {
    if (job != null) {
      return "Reading the inputs…";
    }
    if (inventory == null) {
      return "";
    }
    List<StationSpan> stations = stations();
    if (stations.isEmpty()) {
      return "These files hold no station's positions.";
    }
    long unplaced = stations.stream().filter(span -> !span.station().isLocated()).count();
    return Numbers.count(stations.size(), "station")
        + " from "
        + Numbers.date(stations.stream().mapToDouble(StationSpan::startMjd).min().orElseThrow())
        + " to "
        + Numbers.date(stations.stream().mapToDouble(StationSpan::endMjd).max().orElseThrow())
        + (unplaced == 0
            ? "."
            : ", " + unplaced + " without coordinates: add a catalogue of them below.");
  }

  private void finish(Sources sources, NetworkLoader.@Nullable Inventory found, String cause) {
    if (sources.equals(wanted)) {
      job = null;
      inventory = found;
      failure = cause;
      listener.run();
    }
  }
}
