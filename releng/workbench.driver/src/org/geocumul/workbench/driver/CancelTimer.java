package org.geocumul.workbench.driver;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;

/** Runs a result again, once to the end and then cancelled at each tenth of that time. */
final class CancelTimer {
  private static final int PARTS = 10;

  private final Robot robot;

  CancelTimer(Robot robot) {
    this.robot = robot;
  }

  String measure(Path result) {
    robot.open(result);
    robot.table();
    long whole = nanosUntilEnd(start());
    StringBuilder report =
        new StringBuilder("the run takes " + whole / 1_000_000 + " ms; ms to stop, at each tenth:");
    for (int part = 1; part < PARTS; part++) {
      Job job = start();
      long due = System.nanoTime() + whole * part / PARTS;
      while (System.nanoTime() < due && job.getState() != Job.NONE) {
        LockSupport.parkNanos(10_000_000);
      }
      boolean over = job.cancel();
      report.append(' ').append(over ? "over" : Long.toString(nanosUntilEnd(job) / 1_000_000));
    }
    return report.toString();
  }

  private Job start() {
    robot.awaitTrue("the earlier jobs' end", () -> jobs().findAny().isEmpty());
    // The editor reads a finished run only after a turn of the event loop.
    LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
    robot.awaitTrue("the reading's end", () -> jobs().findAny().isEmpty());
    robot.press("Run Again");
    return robot.await("the run", () -> jobs().findFirst());
  }

  private static Stream<Job> jobs() {
    return Stream.of(Job.getJobManager().find("org.geocumul.ui"));
  }

  private static long nanosUntilEnd(Job job) {
    long start = System.nanoTime();
    try {
      job.join();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    return System.nanoTime() - start;
  }
}
