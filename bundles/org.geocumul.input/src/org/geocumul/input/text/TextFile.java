package org.geocumul.input.text;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedByInterruptException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.geocumul.api.InputException;
import org.geocumul.api.input.TextInput;
import org.jspecify.annotations.Nullable;

/** An open file of text. Every failure to read it is an {@link InputException}. */
public final class TextFile implements TextInput, AutoCloseable {
  /** The most lines that {@link #firstLines} gives. */
  public static final int HEAD_LINES = 200;

  private static final Pattern WEB_PAGE =
      Pattern.compile("(?i)\\s*<(!doctype html|html|head|body)\\b.*");

  private final Path path;
  private final ReadingContext context;
  private final InputStream stream;
  private final LineScanner scanner;
  private final List<String> head = new ArrayList<>();
  private int lineNumber;

  private TextFile(Path path, ReadingContext context, InputStream stream, Limits limits) {
    this.path = path;
    this.context = context;
    this.stream = stream;
    scanner = new LineScanner(path, stream, limits);
  }

  public static TextFile open(Path path) {
    return open(path, ReadingContext.alone(List.of()), Limits.DEFAULT);
  }

  public static TextFile open(Path path, ReadingContext context, Limits limits) {
    if (Files.isDirectory(path)) {
      throw new InputException(path, 0, "This is a folder. Give a file.");
    }
    InputStream stream = null;
    try {
      stream = Files.newInputStream(path);
      stream = Unpacking.text(path, stream);
      TextFile file = new TextFile(path, context, stream, limits);
      file.readHead();
      stream = null;
      return file;
    } catch (IOException e) {
      throw unreadable(path, 0, e);
    } finally {
      IOUtils.closeQuietly(stream);
    }
  }

  /** A small file, such as settings, with LF after each line. */
  public static String readAll(Path path) {
    try (TextFile file =
        open(path, ReadingContext.alone(List.of()), new Limits(64 << 20, 64 << 20))) {
      StringBuilder text = new StringBuilder();
      for (String line = file.nextLine(); line != null; line = file.nextLine()) {
        text.append(line).append('\n');
      }
      return text.toString();
    }
  }

  /** What to throw when reading a file failed. Line 0 stands for the file as a whole. */
  public static RuntimeException unreadable(Path path, int line, IOException failure) {
    if (failure instanceof ClosedByInterruptException) {
      return new CancellationException("Cancelled");
    }
    return new InputException(path, line, explain(failure));
  }

  @Override
  public List<String> firstLines() {
    return Collections.unmodifiableList(head);
  }

  /** The first line so far that was not UTF-8, and was read as Windows-1252; 0 if none was. */
  public int firstLegacyLine() {
    return scanner.firstLegacyLine();
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public @Nullable String nextLine() {
    if (lineNumber < head.size()) {
      return head.get(lineNumber++);
    }
    try {
      String line = scanner.next();
      lineNumber = scanner.count();
      return line;
    } catch (IOException e) {
      throw unreadable(path, lineNumber + 1, e);
    }
  }

  @Override
  public int lineNumber() {
    return lineNumber;
  }

  @Override
  public boolean lineWasEnded() {
    return lineNumber < scanner.count() || scanner.lastWasEnded();
  }

  @Override
  public List<String> givenColumns() {
    return context.columns();
  }

  ReadingContext context() {
    return context;
  }

  @Override
  public void close() {
    IOUtils.closeQuietly(stream);
  }

  private void readHead() throws IOException {
    while (head.size() < HEAD_LINES) {
      String line = scanner.next();
      if (line == null) {
        break;
      }
      head.add(line);
    }
    if (head.size() < HEAD_LINES && head.stream().allMatch(String::isBlank)) {
      throw new UnrecognisedException(path, "The file is empty. Fetch or export it again.");
    }
    if (head.stream().filter(line -> !line.isBlank()).limit(2).anyMatch(TextFile::startsWebPage)) {
      throw new UnrecognisedException(
          path, "The file is a web page, as a failed download leaves. Fetch it again.");
    }
  }

  private static boolean startsWebPage(String line) {
    return WEB_PAGE.matcher(line).matches();
  }

  private static String explain(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "There is no such file or folder. Check the path.";
    }
    if (failure instanceof AccessDeniedException) {
      return "Permission to read it is denied. Check its access rights.";
    }
    if (failure instanceof EOFException) {
      return "The compressed file is cut short. Fetch it again.";
    }
    if (failure instanceof CharacterCodingException) {
      return "The UTF-16 or UTF-32 text is cut short or damaged. Save it again, as UTF-8.";
    }
    return "The file is damaged or cannot be read ("
        + failure.getMessage()
        + "). Check it, or fetch it again.";
  }
}
