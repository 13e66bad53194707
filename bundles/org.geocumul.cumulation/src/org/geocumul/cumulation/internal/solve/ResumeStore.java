package org.geocumul.cumulation.internal.solve;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.geocumul.api.Notice;
import org.geocumul.cumulation.prepared.PreparedSeries;
import org.geocumul.solver.LinearSystem;
import org.geocumul.solver.Noise;
import org.geocumul.solver.Observations;

/**
 * Keeps finished neighbourhoods on disk. A file is named by a digest of all that its result depends
 * on, this format included, so one from other data or another version is never found.
 */
final class ResumeStore {
  private static final String FORMAT = "geocumul neighbourhood 2";

  private final Path folder;
  private final AtomicInteger reused = new AtomicInteger();
  private final AtomicReference<String> failure = new AtomicReference<>("");

  ResumeStore(Path folder) {
    this.folder = folder;
  }

  PartResult resumeOr(Systems systems, Part part, Supplier<PartResult> solve) {
    Path file = folder.resolve(digest(systems, part) + ".group");
    Optional<PartResult> kept = read(file);
    if (kept.isPresent()) {
      reused.incrementAndGet();
      return kept.get();
    }
    PartResult result = solve.get();
    write(result, file);
    return result;
  }

  List<Notice> warnings() {
    List<Notice> warnings = new ArrayList<>();
    if (reused.get() > 0) {
      warnings.add(
          Notice.note(
              "resumed",
              "",
              reused.get() + " systems were taken from an interrupted run on the same data."));
    }
    if (!"".equals(failure.get())) {
      warnings.add(
          Notice.caution(
              "resume-failed",
              "",
              "Finished neighbourhoods could not be kept for resuming: " + failure.get()));
    }
    return warnings;
  }

  /** A file that is missing or damaged only means solving again. */
  private static Optional<PartResult> read(Path file) {
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      if (bytes.capacity() < Long.BYTES || bytes.getLong() != checksum(bytes)) {
        return Optional.empty();
      }
      List<double[]> arrays = new ArrayList<>();
      while (bytes.hasRemaining()) {
        double[] array = new double[bytes.getInt()];
        Arrays.setAll(array, i -> bytes.getDouble());
        arrays.add(array);
      }
      return arrays.isEmpty() ? Optional.empty() : Optional.of(new PartResult(arrays));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private void write(PartResult result, Path file) {
    ByteBuffer bytes =
        ByteBuffer.allocate(
            Long.BYTES
                + result.arrays().stream()
                    .mapToInt(array -> Integer.BYTES + Double.BYTES * array.length)
                    .sum());
    bytes.position(Long.BYTES);
    for (double[] array : result.arrays()) {
      bytes.putInt(array.length);
      Arrays.stream(array).forEach(bytes::putDouble);
    }
    bytes.putLong(0, checksum(bytes));
    try {
      Files.createDirectories(folder);
      Files.write(file, bytes.array());
    } catch (IOException unwritable) {
      failure.set(unwritable.toString());
    }
  }

  private static long checksum(ByteBuffer bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes.slice(Long.BYTES, bytes.capacity() - Long.BYTES));
    return crc.getValue();
  }

  private static String digest(Systems systems, Part part) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(
          (FORMAT
                  + systems.constraints(part).onParameters()
                  + part.wanted().stream()
                      .map(series -> systems.segmentsOf(series.station().id()).quantities(series))
                      .toList())
              .getBytes(StandardCharsets.UTF_8));
      LinearSystem system = systems.system(part);
      Consumer<double[]> add =
          values -> {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
            bytes.asDoubleBuffer().put(values);
            digest.update(bytes);
          };
      describeSeries(part, add);
      describeNoise(system, add);
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java platform has SHA-256", impossible);
    }
  }

  private static void describeSeries(Part part, Consumer<double[]> add) {
    for (PreparedSeries series : part.members()) {
      double[] row = new double[series.parameterCount() + 2];
      for (int i = 0; i < series.size(); i++) {
        series.designRow(i, row);
        row[row.length - 2] = series.valueMm(i);
        row[row.length - 1] = (double) series.slot(i);
        add.accept(row);
      }
    }
  }

  private static void describeNoise(LinearSystem system, Consumer<double[]> add) {
    Noise noise = system.noise();
    Observations observations = system.observations();
    int count = observations.seriesCount();
    add.accept(noise.tauDays());
    add.accept(
        IntStream.range(0, noise.tauDays().length * count * count)
            .mapToDouble(
                i -> noise.layerCovariance(i / (count * count), i / count % count, i % count))
            .toArray());
    for (int epoch = 0; epoch < system.epochCount(); epoch++) {
      int size = observations.seriesAt(epoch).length;
      Noise.White white =
          noise.white(epoch, observations.seriesAt(epoch), observations.rowsAt(epoch));
      double[] values = new double[size * (size + 1) / 2 + 1];
      int at = 0;
      for (int a = 0; a < size; a++) {
        for (int b = 0; b <= a; b++) {
          values[at++] = white.get(a, b);
        }
      }
      values[at] = system.mjd(epoch);
      add.accept(values);
    }
  }
}
