package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.api.run.InputFile;
import org.geocumul.input.text.FileNames;
import org.geocumul.input.text.Limits;
import org.geocumul.input.text.ReadingContext;
import org.geocumul.input.text.ReadingContext.Given;
import org.geocumul.input.text.TextFile;
import org.geocumul.input.text.UnrecognisedException;
import org.geocumul.input.text.Wording;
import org.jspecify.annotations.Nullable;

/** Reads files one by one, checks that each is what it was given as, and keeps their record. */
final class FileLoader {
  private final ReaderRegistry readers;
  private final List<String> columns;
  private final LoadWarnings warnings;
  private final Map<Path, InputFile> files = new LinkedHashMap<>();
  private FileCautions cautions = new FileCautions();
  private boolean columnsUsed;
  private @Nullable Boolean columnsNeeded;

  FileLoader(IExtensionRegistry registry, List<String> columns, LoadWarnings warnings) {
    readers = new ReaderRegistry(registry, warnings);
    this.columns = columns;
    this.warnings = warnings;
  }

  /**
   * Hands over each file's content, and the share of files done. Without a role, any known file
   * will do.
   */
  void read(
      List<Path> paths,
      @Nullable FileRole role,
      Filter filter,
      Progress progress,
      ObjDoubleConsumer<FileContent> taker) {
    List<SourceFile> sources = SourceFile.under(paths, progress);
    Map<String, Path> copies = new HashMap<>();
    int taken = 0;
    cautions = new FileCautions();
    Function<SourceFile, ReadingContext> contexts = contexts(sources, role, progress);
    for (int index = 0; index < sources.size(); index++) {
      progress.advance((double) index / sources.size());
      SourceFile source = sources.get(index);
      String sha256 = source.sha256();
      // The name counts too, since it may be all that names the station.
      Path original = copies.putIfAbsent(sha256 + source.name(), source.path());
      if (original != null) {
        String message = "%s is a copy of %s, and is read once.";
        warnings.note("file-copy", "", message, source.path(), original);
        continue;
      }

      try {
        FileContent content = new FileContent(source.path(), filter);
        String format = readOne(source, contexts.apply(source), role, content);
        if (files.putIfAbsent(source.path(), content.summary(sha256, format)) == null) {
          content.cautions().forEach(caution -> cautions.add(source.path(), caution));
        }
        taker.accept(content, (index + 1.0) / sources.size());
        taken++;
      } catch (UnrecognisedException unknown) {
        if (source.named()) {
          throw unknown;
        }
        cautions.addSkipped(source.path(), unknown);
      } catch (OutOfMemoryError full) {
        throw tooLarge(source);
      }
    }
    if (taken == 0 && !paths.isEmpty()) {
      String why = cautions.firstSkipped();
      String wanted = role == null ? "data in a known format" : role.content();
      throw new InputException(paths.get(0), 0, "No file holds " + wanted + ". " + why);
    }
    // Without a role the files are inspected, and each is to show its own.
    warnings.all.addAll(role == null ? cautions.each() : cautions.merged());
    if (isData(role) && !columns.isEmpty() && !columnsUsed) {
      warnOfUnusedColumns(sources);
    }
  }

  List<InputFile> files() {
    return List.copyOf(files.values());
  }

  private static boolean isData(@Nullable FileRole role) {
    return role == null || role == FileRole.DATA;
  }

  private Function<SourceFile, ReadingContext> contexts(
      List<SourceFile> sources, @Nullable FileRole role, Progress progress) {
    FileNames names = new FileNames(sources.stream().map(SourceFile::name).toList());
    if (role == FileRole.MODEL) {
      // --columns describes the inputs, so it must not overrule a model's own header or unit.
      return source ->
          new ReadingContext(
              given(source),
              !columns.isEmpty() && needsColumns(source, progress) ? columns : List.of(),
              () -> false,
              names);
    }
    if (!isData(role)) {
      return source -> new ReadingContext(Given.AS_CATALOGUE, List.of(), () -> false, names);
    }
    BooleanSupplier need = () -> someNeedColumns(sources, progress);
    return source -> new ReadingContext(given(source), columns, need, names);
  }

  private static Given given(SourceFile series) {
    return series.named() ? Given.AS_INPUT : Given.IN_INPUT_FOLDER;
  }

  /** Whether some input can be read only with --columns. Few runs ask, so it is found out late. */
  private boolean someNeedColumns(List<SourceFile> sources, Progress progress) {
    if (columnsNeeded == null) {
      columnsNeeded = sources.stream().anyMatch(source -> needsColumns(source, progress));
    }
    return columnsNeeded;
  }

  private boolean needsColumns(SourceFile source, Progress progress) {
    progress.checkCancelled();
    try (TextFile text = TextFile.open(source.path())) {
      return readers.needsColumns(text.firstLines(), columns)
          && (source.named() || !prose(source, text, null).isEvident());
    } catch (InputException reportedInItsTurn) {
      return false;
    }
  }

  /** Returns the name of the file's format. */
  private String readOne(
      SourceFile source, ReadingContext context, @Nullable FileRole role, FileContent content) {
    if (!source.named() && Prose.isDocumentName(source.name())) {
      throw isProse(source);
    }
    try (TextFile text = TextFile.open(source.path(), context, Limits.DEFAULT)) {
      ReaderRegistry.Format format = null;
      try {
        format = readers.recognise(text).orElseThrow(() -> unknownFormat(source, role));
        if (!source.named()
            && Prose.mayBeQuoting(text.firstLines())
            && prose(source, text, format).isEvident()) {
          throw isProse(source);
        }
        readAs(format, text, source, role, content);
        return format.label();
      } catch (InputException failure) {
        throw !source.named() && prose(source, text, format).explainsFailure()
            ? isProse(source)
            : failure;
      }
    }
  }

  private void readAs(
      ReaderRegistry.Format format,
      TextFile text,
      SourceFile source,
      @Nullable FileRole role,
      FileContent content) {
    try {
      format.read(text, content);
    } catch (UnrecognisedException noSeries) {
      // Its advice is for a series, which a catalogue is not meant to be.
      throw isData(role) || role == FileRole.MODEL ? noSeries : unknownFormat(source, role);
    } catch (InputException unreadable) {
      // Without its magnitudes, a catalogue passes for a series of latitudes and longitudes.
      throw role == FileRole.EARTHQUAKES && format.fallback()
          ? unknownFormat(source, role)
          : unreadable;
    }
    checkRestIsIntact(text, content);
    String mismatch = role == null ? "" : role.mismatch(content, format.label());
    if (!mismatch.isEmpty()) {
      throw new UnrecognisedException(source.path(), mismatch);
    }
    ReadingContext context = ReadingContext.of(text);
    // Another party's reader cannot say that it follows the names: asking for them must do.
    columnsUsed |= context.columnsWereUsed() || (context.columnsWereAsked() && !format.isOurs());
  }

  private Prose prose(SourceFile source, TextFile text, ReaderRegistry.@Nullable Format format) {
    ReadingContext context = ReadingContext.of(text);
    return new Prose(
        source.name(),
        text.firstLines(),
        lines ->
            format != null
                && !format.fallback()
                && !lines.isEmpty()
                && readers.recognises(format, lines, context));
  }

  private static InputException isProse(SourceFile source) {
    return new UnrecognisedException(
        source.path(),
        "This seems to be a description, a listing or a log. If it is data, name it as an input of"
            + " its own.");
  }

  private void warnOfUnusedColumns(List<SourceFile> sources) {
    List<String> formats =
        sources.stream()
            .flatMap(source -> Stream.ofNullable(files.get(source.path())))
            .map(InputFile::format)
            .distinct()
            .toList();
    String message =
        "--columns was not used for any input (%s). It names all the columns of a plain table;"
            + " other formats have their own.";
    warnings.caution("columns-option-unused", "", message, Wording.some(formats));
  }

  /** A file is held whole before its days are selected, so --from and --to would not help. */
  private static InputException tooLarge(SourceFile source) {
    String message =
        "Java's heap of %d MB ran out while this file was read. Select fewer stations with --only,"
            + " or %s";
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new InputException(
        source.path(), 0, Wording.format(message, megabytes, Wording.MORE_MEMORY));
  }

  /** A reader may stop at a footer, but an archive's checksum comes after it. */
  private static void checkRestIsIntact(TextFile text, FileContent content) {
    String line = content.roles().isEmpty() ? null : text.nextLine();
    while (line != null) {
      line = text.nextLine();
    }
    if (text.firstLegacyLine() > 0) {
      content.fact("Encoding", "not UTF-8 from line " + text.firstLegacyLine() + ": Windows-1252");
      List<String> names = content.nonAsciiNames();
      if (!names.isEmpty()) {
        content.warn(
            "legacy-encoding",
            "It is not UTF-8, so these names were read as Windows-1252: "
                + Wording.some(names)
                + ". If one looks wrong, it matches no other file: save this one as UTF-8.");
      }
    }
  }

  private InputException unknownFormat(SourceFile source, @Nullable FileRole role) {
    String advice = (role == null ? FileRole.DATA : role).advice();
    String known = source.named() ? " Known formats: " + readers.labels() + "." : "";
    return new UnrecognisedException(
        source.path(), "The format is not recognised. " + advice + known);
  }
}
