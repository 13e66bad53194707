package org.geocumul.api.run;

import java.time.LocalDate;
import org.geocumul.api.Settings;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to repeat a run.
 *
 * @param until the last day to predict; null for a year after the data
 * @param rankNoise whether {@code noise} also ranks the temporal models by BIC
 */
public record Request(
    Operation operation,
    Sources sources,
    Selection selection,
    Settings settings,
    Comparison comparison,
    VariogramOptions variogram,
    OffsetOptions offsets,
    @Nullable LocalDate until,
    boolean rankNoise) {
  public static Request of(
      Operation operation, Sources sources, Selection selection, Settings settings) {
    return new Request(
        operation,
        sources,
        selection,
        settings,
        Comparison.DEFAULT,
        VariogramOptions.DEFAULT,
        OffsetOptions.DEFAULT,
        null,
        false);
  }
}
