package org.geocumul.input.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.geocumul.api.InputException;
import org.geocumul.api.Notice;
import org.geocumul.api.input.InputReader;
import org.geocumul.api.input.InputSink;
import org.geocumul.api.input.TextInput;
import org.geocumul.input.text.ReadingContext;
import org.geocumul.input.text.TableReader;

/** The readers that are installed as one load starts. A broken one does not stop the others. */
final class ReaderRegistry {
  private static final String EXTENSION_POINT = "org.geocumul.api.readers";

  /** A reader, with what its extension says of it. */
  record Format(String label, String bundle, boolean fallback, InputReader reader) {
    boolean isOurs() {
      return bundle.startsWith("org.geocumul.");
    }

    void read(TextInput input, InputSink sink) {
      try {
        reader.read(input, sink);
      } catch (InputException | CancellationException expected) {
        throw expected;
      } catch (RuntimeException | LinkageError fault) {
        String cause = failure(label, bundle, fault);
        if (isOurs()) {
          throw new IllegalStateException(input.error(cause).getMessage(), fault);
        }
        InputException error = input.error(cause + " Report this to its authors.");
        error.initCause(fault);
        throw error;
      }
    }
  }

  private final List<Format> formats = new ArrayList<>();
  private final LoadWarnings warnings;

  ReaderRegistry(IExtensionRegistry registry, LoadWarnings warnings) {
    this.warnings = warnings;
    for (IConfigurationElement element : registry.getConfigurationElementsFor(EXTENSION_POINT)) {
      String label = Objects.requireNonNullElse(element.getAttribute("label"), "unnamed format");
      String bundle = element.getContributor().getName();
      try {
        InputReader reader = (InputReader) element.createExecutableExtension("class");
        boolean fallback = Boolean.parseBoolean(element.getAttribute("fallback"));
        formats.add(new Format(label, bundle, fallback, reader));
      } catch (CoreException | RuntimeException | LinkageError fault) {
        warnOfBroken(label, bundle, fault);
      }
    }
    formats.sort(Comparator.comparing(Format::label).thenComparing(Format::bundle));
  }

  Optional<Format> recognise(TextInput input) {
    return recognise(input, false).or(() -> recognise(input, true));
  }

  /** Whether the file is a table that only these names make readable. */
  boolean needsColumns(List<String> firstLines, List<String> columns) {
    return formats.stream()
        .anyMatch(
            format ->
                format.reader() instanceof TableReader tables
                    && tables.needsColumns(firstLines, columns));
  }

  String labels() {
    return formats.stream().map(Format::label).collect(Collectors.joining(", "));
  }

  private Optional<Format> recognise(TextInput input, boolean fallback) {
    ReadingContext context = ReadingContext.of(input);
    List<Format> found =
        formats.stream()
            .filter(format -> format.fallback() == fallback)
            .filter(format -> recognises(format, input.firstLines(), context))
            .toList();
    if (found.size() > 1) {
      String both =
          found.stream()
              .map(format -> format.label() + " (" + format.bundle() + ")")
              .collect(Collectors.joining(" and as "));
      throw new InputException(
          input.path(),
          0,
          "The file can be read as "
              + both
              + ". Keep one kind of data in it, or uninstall a reader.");
    }
    return found.stream().findFirst();
  }

  boolean recognises(Format format, List<String> firstLines, ReadingContext context) {
    try {
      return format.reader() instanceof TableReader tables
          ? tables.recognises(firstLines, context)
          : format.reader().recognises(firstLines);
    } catch (RuntimeException | LinkageError fault) {
      warnOfBroken(format.label(), format.bundle(), fault);
      return false;
    }
  }

  private void warnOfBroken(String label, String bundle, Throwable fault) {
    Notice warning =
        Notice.caution("reader-failed", "", failure(label, bundle, fault) + " It was passed over.");
    if (!warnings.all.contains(warning)) {
      warnings.all.add(warning);
    }
  }

  private static String failure(String label, String bundle, Throwable fault) {
    return "The reader for " + label + " of bundle " + bundle + " failed (" + fault + ").";
  }
}
