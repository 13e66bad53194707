package org.geocumul.workbench.driver;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.geocumul.analysis.Request;
import org.geocumul.api.Component;
import org.geocumul.api.CumulationService;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Mjd;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.result.Solution;
import org.geocumul.api.result.Velocity;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.operations.Operations;
import org.geocumul.options.CommonOptions;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** What a user does in the host, checked against the cumulation service called directly. */
final class Scenarios {
  /** Half of the last decimal that velocities.csv must have. */
  private static final double STORED_MM_YR = 5.1e-5;

  private static final double SHOWN_MM_YR = 0.005 + STORED_MM_YR;

  private final Robot robot;
  private final Path folder;

  Scenarios(Robot robot, Path folder) {
    this.robot = robot;
    this.folder = folder;
  }

  void cumulateAndCorrect() {
    Sources sources =
        CommonOptions.sources(service(Operations.class).example(folder.resolve("data")).options());
    List<String> stations = fillWizard(sources);
    Settings settings = settings("acs-vario", Map.of());
    Solution plain = solve(sources, stations, List.of(), settings);
    IEditorPart editor = editor("first");
    checkVelocities(editor, plain);

    Velocity second = plain.velocities().get(1);
    LocalDate day = Mjd.toDate((second.startMjd() + second.endMjd()) / 2);
    addDiscontinuity(editor, day);
    Discontinuity step =
        new Discontinuity(second.station().id(), Mjd.startOf(day), Discontinuity.Kind.POSITION, "");
    Solution corrected = solve(sources, stations, List.of(step), settings);
    check(
        Math.abs(corrected.velocities().get(1).mmPerYear().up() - second.mmPerYear().up())
            > 10 * STORED_MM_YR,
        "the step changes the velocity");
    robot.menu("Geodesy", "Run Again");
    robot.awaitTrue("a clean editor", () -> !editor.isDirty());
    checkVelocities(editor, corrected);

    robot.tab("Variogram");
    robot.press("Compute…");
    robot.press("Finish");
    robot.awaitText("From the folder first-variogram");
    for (String page :
        List.of(
            "Map",
            "Slopes",
            "Stability",
            "Events",
            "Offsets",
            "Corrections",
            "Noise",
            "Spectrum",
            "Model Comparison",
            "Prediction",
            "Network",
            "Warnings",
            "Run",
            "Velocities")) {
      robot.tab(page);
      robot.run(() -> editor.getSite().getShell().update());
    }
  }

  /** In a later launch, with the example model installed. */
  void useExampleModel() {
    Request earlier = service(Operations.class).open(folder.resolve("first")).run().request();
    editor("first");
    robot.menu("Geodesy", "Cumulate…");
    check(
        robot.read("Files or folders").equals(lines(earlier.get(CommonOptions.INPUTS))),
        "the wizard remembers its inputs");
    robot.press("Next >");
    robot.press("Next >");
    robot.choose("Model", "cauchy");
    String range =
        service(CumulationService.class).models().stream()
            .filter(model -> model.id().equals("cauchy"))
            .findFirst()
            .orElseThrow()
            .settings()
            .get(0)
            .label();
    robot.type(range, "far");
    robot.awaitText("'range-km' takes a number");
    robot.type(range, "321");
    robot.press("Next >");
    robot.press("Next >");
    robot.press("Next >");
    robot.type("Result folder", folder.resolve("second").toString());
    robot.press("Finish");
    checkVelocities(
        editor("second"),
        solve(
            CommonOptions.sources(earlier.options()),
            earlier.get(CommonOptions.ONLY),
            List.of(),
            settings("cauchy", Map.of("range-km", "321"))));
    replaceFromOutside(editor("second"), earlier);
  }

  /** As when the user runs the command line, and comes back to the window. */
  private void replaceFromOutside(IEditorPart editor, Request request) {
    Solution newer =
        service(Operations.class)
            .run(request, folder.resolve("second"), Progress.NONE)
            .findings()
            .solution()
            .orElseThrow();
    robot.run(() -> editor.getSite().getShell().notifyListeners(SWT.Activate, new Event()));
    robot.awaitTrue(
        "the newer result", () -> editor.getAdapter(Solution.class).model().equals(newer.model()));
    checkVelocities(editor, newer);
  }

  /** Leaves the first station out, and returns the others. */
  private List<String> fillWizard(Sources sources) {
    robot.menu("Geodesy", "Cumulate…");
    robot.type("Files or folders", folder.resolve("absent").toString());
    robot.awaitText("absent does not exist");
    check(!robot.canPress("Finish"), "a missing input blocks the wizard");
    robot.type("Files or folders", lines(sources.inputs()));
    robot.type("Coordinates", lines(sources.stations()));
    robot.type("Discontinuities", lines(sources.discontinuities()));
    robot.press("Next >");
    Table table = robot.table();
    List<String> stations =
        robot.cells(table).stream()
            .skip(1)
            .map(row -> Objects.requireNonNull(row.get("Station")))
            .toList();
    robot.clickRow(table, 0, true);
    robot.press("Next >");
    robot.choose("Model", "acs-vario");
    robot.press("Next >");
    robot.type("Relaxations", "S000");
    robot.awaitText("STATION,DATE");
    robot.type("Relaxations", "");
    robot.press("Next >");
    robot.choose("Sampling", "Weekly");
    robot.type("Periodic terms", "annual");
    robot.press("Next >");
    robot.type("Result folder", folder.resolve("first").toString());
    robot.press("Finish");
    return stations;
  }

  private void addDiscontinuity(IEditorPart editor, LocalDate day) {
    robot.clickRow(robot.table(), 1, false);
    robot.press("Add Discontinuity…");
    robot.type("First day after it", day.toString());
    robot.press("OK");
    robot.awaitTrue("a dirty editor", editor::isDirty);
    robot.menu("Edit", "Undo Add Discontinuity");
    robot.awaitTrue("the undoing", () -> !editor.isDirty());
    robot.press("Redo");
    robot.awaitTrue("the redoing", editor::isDirty);
  }

  private IEditorPart editor(String title) {
    Supplier<Optional<IEditorPart>> active =
        () ->
            Optional.ofNullable(
                PlatformUI.getWorkbench()
                    .getWorkbenchWindows()[0]
                    .getActivePage()
                    .getActiveEditor());
    return robot.await(
        "the editor '" + title + "'",
        () ->
            active
                .get()
                .filter(
                    editor ->
                        editor.getTitle().equals(title)
                            && editor.getAdapter(Solution.class) != null));
  }

  private void checkVelocities(IEditorPart editor, Solution expected) {
    List<Velocity> held = robot.ui(() -> editor.getAdapter(Solution.class)).velocities();
    List<Map<String, String>> shown = robot.cells(robot.table());
    int count = expected.velocities().size();
    check(
        count > 2 && held.size() == count && shown.size() == count,
        "the editor has the service's " + count + " velocities");
    for (int i = 0; i < count; i++) {
      Velocity truth = expected.velocities().get(i);
      Map<String, String> row = shown.get(i);
      check(truth.station().id().equals(row.get("Station")), row + " is " + truth.station().id());
      for (Component axis : Component.values()) {
        String title = List.of("East", "North", "Up").get(axis.ordinal());
        near(truth.mmPerYear().get(axis), held.get(i).mmPerYear().get(axis), STORED_MM_YR);
        near(
            truth.sigmaMmPerYear().get(axis), held.get(i).sigmaMmPerYear().get(axis), STORED_MM_YR);
        near(truth.mmPerYear().get(axis), Double.parseDouble(row.get(title)), SHOWN_MM_YR);
        near(
            truth.sigmaMmPerYear().get(axis),
            Double.parseDouble(row.get("σ " + axis.label())),
            SHOWN_MM_YR);
      }
    }
  }

  private static Solution solve(
      Sources sources, List<String> stations, List<Discontinuity> added, Settings settings) {
    Selection selection = new Selection(stations, null, null, 0, added, List.of(), List.of());
    Network network =
        service(NetworkLoader.class).load(sources, selection, Progress.NONE).network();
    return service(CumulationService.class).cumulate(network, settings, Progress.NONE);
  }

  private static Settings settings(String model, Map<String, String> modelSettings) {
    return Settings.builder()
        .model(model)
        .modelSettings(modelSettings)
        .sampling(Settings.Sampling.WEEKLY)
        .periods("annual")
        .build();
  }

  private static <T> T service(Class<T> type) {
    BundleContext context = FrameworkUtil.getBundle(Scenarios.class).getBundleContext();
    return context.getService(
        Objects.requireNonNull(context.getServiceReference(type), type.getName()));
  }

  private static String lines(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining("\n"));
  }

  private static void near(double expected, double actual, double tolerance) {
    check(
        Math.abs(expected - actual) <= tolerance,
        "the editor's " + actual + " is the service's " + expected);
  }

  private static void check(boolean holds, String claim) {
    if (!holds) {
      throw new AssertionError("Not so: " + claim);
    }
  }
}
