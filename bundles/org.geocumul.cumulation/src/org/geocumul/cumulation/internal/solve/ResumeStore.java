package org.geocumul.cumulation.internal.solve;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.geocumul.api.Notice;

/**
 * Keeps finished neighbourhoods on disk. A file is named by a digest of all that its result depends
 * on, this format included, so one from other data or another version is never found.
 */
public final class ResumeStore {
  private static final String FORMAT = "geocumul neighbourhood 3";

  private final Path folder;
  private final AtomicInteger reused = new AtomicInteger();
  private final AtomicReference<String> failure = new AtomicReference<>("");

  public ResumeStore(Path folder) {
    this.folder = folder;
  }

  /** The type is a record of numbers and arrays of them; the key holds all that it depends on. */
  public <R extends Serializable> R resumeOr(Class<R> type, List<Object> key, Supplier<R> solve) {
    Path file = folder.resolve(digest(key) + ".group");
    Optional<R> kept = read(file, type);
    if (kept.isPresent()) {
      reused.incrementAndGet();
      return kept.get();
    }
    R result = solve.get();
    write(result, file);
    return result;
  }

  public List<Notice> warnings() {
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
  private static <R> Optional<R> read(Path file, Class<R> type) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      int length = bytes.length - Long.BYTES;
      if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
        return Optional.empty();
      }
      ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes));
      in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(type.getName() + ";!*"));
      return Optional.ofNullable(in.readObject()).filter(type::isInstance).map(type::cast);
    } catch (IOException | ClassNotFoundException unusable) {
      return Optional.empty();
    }
  }

  private void write(Serializable result, Path file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(result);
      out.flush();
      long checksum = checksum(bytes.toByteArray(), bytes.size());
      bytes.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(checksum).array());
      Files.createDirectories(folder);
      Files.write(file, bytes.toByteArray());
    } catch (IOException unwritable) {
      failure.set(unwritable.toString());
    }
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return crc.getValue();
  }

  private static String digest(List<Object> key) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (ObjectOutputStream out =
          new ObjectOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest))) {
        out.writeObject(List.of(FORMAT, key));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException | IOException impossible) {
      throw new IllegalStateException("A problem is plain data, and Java has SHA-256", impossible);
    }
  }
}
