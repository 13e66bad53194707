package org.geocumul.input.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.geocumul.api.Component;
import org.geocumul.api.InputSolution;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.api.input.TextInput;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.geocumul.frames.Grs80;
import org.geocumul.input.positions.Uncertainty;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Solutions come from a reader of this test's own, so that their covariance is known. */
public class SolutionsTest {
  private static final NetworkLoader LOADER = loader();

  @TempDir Path folder;

  /** Reads "toy MJD FRAME", then a line of "CODE POINT DOMES LATITUDE LONGITUDE" a station. */
  public static final class ToyReader implements InputReader {
    @Override
    public boolean recognises(List<String> firstLines) {
      return firstLines.get(0).startsWith("toy ");
    }

    @Override
    public void read(TextInput input, InputSink sink) {
      String[] head = input.nextLine().split(" ");
      double mjd = Double.parseDouble(head[1]);
      List<PositionSolution.Entry> entries = new ArrayList<>();
      for (String line = input.nextLine(); line != null; line = input.nextLine()) {
        String[] words = line.split(" ");
        Station station =
            new Station(
                words[0],
                words[0],
                words[1],
                words[2],
                Double.parseDouble(words[3]),
                Double.parseDouble(words[4]),
                mjd / 1000);
        entries.add(new PositionSolution.Entry(station, mjd, Grs80.position(station)));
      }
      RealMatrix covariance = covarianceM2(3 * entries.size());
      double[] triangle =
          IntStream.range(0, 3 * entries.size())
              .mapToObj(row -> Arrays.stream(covariance.getRow(row), 0, row + 1))
              .flatMapToDouble(row -> row)
              .toArray();
      sink.frame(head[2]);
      if (head[2].equals("DOUBTFUL")) {
        sink.warn("Plain.");
        sink.warn("toy-doubt", "Coded.");
      }
      sink.solution(PositionSolution.withCovariance(mjd, entries, triangle));
    }
  }

  @Test
  void theKeptCovarianceEqualsTheDenseRotation() {
    String stations = "AAAA A - 10 20\nBBBB A - -40 170\nCCCC A - 89 -100\nDDDD A - 5 5\n";
    write("1", "toy 58849 IGS14\n" + stations);
    write("0", "toy 58856 IGS20\n" + stations);
    Network network = load(only("AAAA", "CCCC", "DDDD")).network();
    RealMatrix rotation = MatrixUtils.createRealMatrix(9, 12);
    rotation.setSubMatrix(axes(10, 20), 0, 0);
    rotation.setSubMatrix(axes(89, -100), 3, 6);
    rotation.setSubMatrix(axes(5, 5), 6, 9);
    RealMatrix expected =
        rotation.multiply(covarianceM2(12)).multiplyTransposed(rotation).scalarMultiply(1e6);
    InputSolution solution = network.solutions().get(1);
    assertEquals(List.of("AAAA", "CCCC", "DDDD"), solution.stations());
    assertEquals(58856, solution.stationMjd(1));
    for (int k = 0; k < 81; k++) {
      assertEquals(expected.getEntry(k / 9, k % 9), solution.covarianceMm2(k / 9, k % 9), 1e-8);
    }
    StationSeries polar = network.series().get(1);
    Uncertainty sigmas = Uncertainty.of(polar, 1);
    assertArrayEquals(
        new double[] {0, 0, 7},
        Stream.of(Component.values()).mapToDouble(c -> polar.displacementMm(1, c)).toArray(),
        1e-5);
    assertEquals(expected.getEntry(4, 4), sigmas.secondMm() * sigmas.secondMm(), 1e-8);
    assertEquals(
        expected.getEntry(3, 5), sigmas.firstMm() * sigmas.thirdMm() * sigmas.firstThird(), 1e-8);
    assertEquals("IGS14, IGS20", polar.frame());
  }

  @Test
  void markersThatShareACodeStayApart() {
    write("0", "toy 58849 F\nPPPP A 1M1 0 0\nPPPP B 1M2 0 0\nDDDD A 2M1 1 1\nSAME A 3M1 2 2\n");
    write("1", "toy 58850 F\nDDDD A 2M2 1 1\nSAME A --------- 2 2\n");
    var loaded = load(Selection.ALL);
    assertEquals(List.of("DDDD_2M1", "DDDD_2M2", "PPPP_A", "PPPP_B", "SAME"), ids(loaded));
    assertEquals(2, loaded.network().series().get(4).size());
    assertWarned(loaded, "SAME: \"SAME A\" in some files is taken as the marker \"SAME A 3M1\"");
    assertEquals(List.of("PPPP_A", "PPPP_B"), ids(load(only("PPPP"))));
    var one = load(only("pppp_b"));
    assertEquals(List.of("PPPP_B"), ids(one));
    assertEquals(List.of("PPPP_B"), one.network().solutions().get(0).stations());
    assertEquals(1, one.network().solutions().size());
  }

  @Test
  void anotherPartysWarningsKeepTheirCodeOrGetOne() {
    write("0", "toy 58849 DOUBTFUL\nAAAA A - 0 0\n");
    write("1", "toy 58850 DOUBTFUL\nAAAA A - 0 0\n");
    var loaded = load(Selection.ALL);
    assertEquals(
        List.of(
            Notice.caution("reader", "", "2 files (0, 1): Plain."),
            Notice.caution("toy-doubt", "", "2 files (0, 1): Coded.")),
        loaded.warnings());
    assertEquals(List.of("Plain.", "Coded."), loaded.files().get(0).warnings());
  }

  @Test
  void aRowBelongsToOneSolution() {
    write("0", "toy 58849 F\nAAAA A - 0 0\nBBBB A - 1 1\n");
    write("1", "toy 58849 F\nAAAA A - 0 0\nCCCC A - 2 2\n");
    write("2", "toy 58850 F\nAAAA A - 0 0\nBBBB A - 1 1\nCCCC A - 2 2\n");
    write("3", "toy 58851 F\nAAAA A - 0 0\nBBBB A - 50 1\n");
    var loaded = load(Selection.ALL);
    assertEquals(
        "[[AAAA, BBBB], [CCCC], [AAAA, BBBB, CCCC], [AAAA]]",
        loaded.network().solutions().stream().map(InputSolution::stations).toList().toString());
    assertWarned(loaded, "AAAA: Of the duplicate rows at 1 epoch");
    assertWarned(loaded, "BBBB: Left out 1 epoch (first on 2020-01-03) more than 1 km");
  }

  @Test
  void theDatumIsMatchedByCodePointAndDomes() {
    Path input = write("0", "toy 58849 F\nAAAA A 1M1 0 0\nAAAA B 1M2 0 0\nCCCC A 3M1 2 2\n");
    Path datum = write("1", "toy 58000 REF\nAAAA B 1M2 0 0\nCCCC A 3M9 2 2\n");
    Sources sources =
        new Sources(List.of(input), List.of(), List.of(), List.of(), null, datum, List.of());
    var loaded = LOADER.load(sources, Selection.ALL, Progress.NONE);
    ReferenceFrame frame = loaded.network().reference().orElseThrow();
    assertEquals("REF", frame.name());
    assertEquals(
        List.of("AAAA_B"), frame.segments().stream().map(ReferenceFrame.Segment::station).toList());
    assertWarned(loaded, "CCCC: The datum's marker of this code has another DOMES number");
  }

  @Test
  void aModelIsTakenOffSolutionsAndThoseBeyondItAreLeftOut() throws IOException {
    List<Path> days =
        IntStream.range(0, 3)
            .mapToObj(
                day ->
                    write("d" + day, "toy " + (58849 + day) + " F\nAAAA A - 0 0\nBBBB A - 1 1\n"))
            .toList();
    // The toy stations rise by 1 mm a day, and so does this model of one of them.
    List<Path> model = List.of(folder.resolve("model"));
    Files.createDirectory(model.get(0));
    write("model/0", "toy 58849 F\nAAAA A - 0 0\n");
    write("model/1", "toy 58850 F\nAAAA A - 0 0\n");
    List<Path> none = List.of();
    Sources sources =
        new Sources(days, none, none, none, null, null, List.of(), none, model, List.of());

    var loaded = LOADER.load(sources, Selection.ALL, Progress.NONE);

    StationSeries corrected = loaded.network().series().get(0);
    assertEquals(0.5, corrected.displacementMm(0, Component.UP), 1e-5);
    assertEquals(0.5, corrected.displacementMm(1, Component.UP), 1e-5);
    assertEquals(
        "[[AAAA, BBBB], [AAAA, BBBB], [BBBB]]",
        loaded.network().solutions().stream().map(InputSolution::stations).toList().toString());
    assertWarned(loaded, "their mean was taken as its zero");
  }

  private NetworkLoader.Loaded load(Selection selection) {
    return LOADER.load(Sources.of(List.of(folder)), selection, Progress.NONE);
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Selection only(String... names) {
    return new Selection(List.of(names), null, null, 0, List.of(), List.of(), List.of());
  }

  private static List<String> ids(NetworkLoader.Loaded loaded) {
    return loaded.network().series().stream().map(series -> series.station().id()).toList();
  }

  private static void assertWarned(NetworkLoader.Loaded loaded, String part) {
    assertTrue(
        loaded.warnings().stream().anyMatch(warning -> warning.text().contains(part)),
        () -> part + " is not in " + loaded.warnings());
  }

  private static NetworkLoader loader() {
    String xml =
        """
        <?eclipse version="3.4"?>
        <plugin>
          <extension-point id="org.geocumul.api.readers" name="Readers"/>
          <extension point="org.geocumul.api.readers"><reader id="toy" label="toy" class="%s"/></extension>
        </plugin>"""
            .formatted(ToyReader.class.getName());
    IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
    registry.addContribution(
        new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
        ContributorFactorySimple.createContributor("org.example.toy"),
        false,
        "toy",
        null,
        null);
    return new RegistryNetworkLoader(registry);
  }

  private static RealMatrix covarianceM2(int order) {
    Random random = new Random(order);
    RealMatrix root = MatrixUtils.createRealMatrix(order, order + 3);
    for (int row = 0; row < order; row++) {
      root.setRow(row, random.doubles(order + 3, -1e-3, 1e-3).toArray());
    }
    return root.multiplyTransposed(root);
  }

  private static double[][] axes(double latitudeDeg, double longitudeDeg) {
    double sinLat = Math.sin(Math.toRadians(latitudeDeg));
    double cosLat = Math.cos(Math.toRadians(latitudeDeg));
    double sinLon = Math.sin(Math.toRadians(longitudeDeg));
    double cosLon = Math.cos(Math.toRadians(longitudeDeg));
    return new double[][] {
      {-sinLon, cosLon, 0},
      {-sinLat * cosLon, -sinLat * sinLon, cosLat},
      {cosLat * cosLon, cosLat * sinLon, sinLat}
    };
  }
}
