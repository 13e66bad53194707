package org.geocumul.ui.internal.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.geocumul.api.Progress;
import org.junit.jupiter.api.Test;

class MonitorProgressTest {
  private int ticks;
  private final IProgressMonitor monitor =
      new NullProgressMonitor() {
        @Override
        public void worked(int work) {
          ticks += work;
        }
      };
  private final Progress progress = new MonitorProgress("Run", monitor);

  @Test
  void theBarNeitherGoesBackNorOverflows() {
    DoubleStream.of(0.5, 0.25, Double.NaN).forEach(progress::advance);
    assertEquals(MonitorProgress.TICKS / 2, ticks);

    progress.advance(1.5);
    assertEquals(MonitorProgress.TICKS, ticks);
  }

  @Test
  void cancellingTheJobStopsThePartsOfTheWork() {
    monitor.setCanceled(true);

    assertThrows(
        CancellationException.class, () -> progress.part("Noise", 0, 0.5).silent().advance(0));
  }
}
