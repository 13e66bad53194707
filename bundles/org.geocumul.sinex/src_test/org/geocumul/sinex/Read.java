package org.geocumul.sinex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.geocumul.api.Discontinuity;
import org.geocumul.api.Exclusion;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.ReferenceFrame;
import org.geocumul.api.SeriesNoise;
import org.geocumul.api.Station;
import org.geocumul.api.StationSeries;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.PositionSolution;
import org.geocumul.sinex.internal.read.SinexReader;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Everything that the reader reported of a text. */
final class Read implements InputSink {
  final List<PositionSolution> solutions = new ArrayList<>();
  final List<Station> stations = new ArrayList<>();
  final List<Discontinuity> discontinuities = new ArrayList<>();
  final List<Exclusion> exclusions = new ArrayList<>();
  final List<PostSeismicTerm> postSeismic = new ArrayList<>();
  final List<ReferenceFrame.Segment> segments = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final Map<String, String> facts = new HashMap<>();
  private final List<String> only;

  private Read(List<String> only) {
    this.only = only;
  }

  static Read of(String text, String... only) {
    Read read = new Read(List.of(only));
    new SinexReader().read(new Text(text), read);
    return read;
  }

  PositionSolution only() {
    assertEquals(1, solutions.size());
    return solutions.get(0);
  }

  List<String> codes() {
    return only().entries().stream().map(entry -> entry.station().code()).toList();
  }

  RealVector values() {
    return new ArrayRealVector(
        only().entries().stream()
            .map(PositionSolution.Entry::position)
            .flatMapToDouble(p -> DoubleStream.of(p.xMetres(), p.yMetres(), p.zMetres()))
            .toArray());
  }

  RealMatrix covariance() {
    int order = 3 * only().entries().size();
    RealMatrix matrix = MatrixUtils.createRealMatrix(order, order);
    for (int i = 0; i < order * order; i++) {
      matrix.setEntry(i / order, i % order, only().covarianceM2(i / order, i % order));
    }
    return matrix;
  }

  /** Positions within a distance, and the covariance within a share of its norm. */
  void assertSolution(RealVector values, double metres, RealMatrix covariance, double share) {
    assertArrayEquals(values.toArray(), values().toArray(), metres);
    assertEquals(
        0,
        covariance.subtract(covariance()).getFrobeniusNorm() / covariance.getFrobeniusNorm(),
        share);
  }

  void assertWarned(String words) {
    assertTrue(warnings.stream().anyMatch(warning -> warning.contains(words)), warnings::toString);
  }

  @Override
  public boolean wants(String code) {
    return only.isEmpty() || only.contains(code);
  }

  @Override
  public void series(StationSeries series) {
    fail("SINEX holds no series");
  }

  @Override
  public void noise(SeriesNoise noise) {
    fail("SINEX holds no noise");
  }

  @Override
  public void solution(PositionSolution solution) {
    solutions.add(solution);
  }

  @Override
  public void station(Station station) {
    stations.add(station);
  }

  @Override
  public void discontinuity(Discontinuity discontinuity, String point) {
    discontinuities.add(discontinuity);
  }

  @Override
  public void exclusion(Exclusion exclusion, String point) {
    exclusions.add(exclusion);
  }

  @Override
  public void postSeismic(PostSeismicTerm term, String point) {
    postSeismic.add(term);
  }

  @Override
  public void frameSegment(Station station, ReferenceFrame.Segment segment) {
    segments.add(segment);
  }

  @Override
  public void frame(String name) {
    facts.put("frame", name);
  }

  @Override
  public void fact(String name, String value) {
    facts.put(name, value);
  }

  @Override
  public void warn(String message) {
    fail("A warning lacks its code: " + message);
  }

  @Override
  public void warn(String code, String message) {
    warnings.add(message);
  }
}
