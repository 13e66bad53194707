package org.geocumul.workbench.driver;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/**
 * Runs the scenario that {@code -Ddriver.scenario} names, writes its verdict, and ends the host.
 */
public final class Driver implements IStartup {
  @Override
  public void earlyStartup() {
    new Thread(Driver::drive, "Test driver").start();
  }

  private static void drive() {
    String scenario = System.getProperty("driver.scenario");
    Path folder = Path.of(System.getProperty("driver.folder"));
    Robot robot = new Robot();
    String verdict = "passed";
    try {
      switch (scenario) {
        case "cumulate" -> new Scenarios(robot, folder).cumulateAndCorrect();
        case "example-model" -> new Scenarios(robot, folder).useExampleModel();
        case "repaint" -> verdict = new RepaintTimer(robot).measure(folder);
        case "cancel" -> verdict = new CancelTimer(robot).measure(folder);
        default -> throw new IllegalArgumentException("Unknown scenario " + scenario);
      }
    } catch (RuntimeException | AssertionError | LinkageError e) {
      verdict =
          e
              + "\n"
              + Stream.of(e.getStackTrace())
                  .map(frame -> "  at " + frame + "\n")
                  .collect(Collectors.joining())
              + robot.describeScreen();
      report(verdict);
      Runtime.getRuntime().halt(1);
    }
    report(verdict);
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench.getDisplay().asyncExec(workbench::close);
  }

  @SuppressWarnings("SystemOut")
  private static void report(String verdict) {
    System.out.println("Driver: " + verdict);
  }
}
