package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Progress;
import org.geocumul.api.run.NetworkLoader;
import org.geocumul.api.run.Selection;
import org.geocumul.api.run.Sources;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Loads networks with the readers that bundles contribute to the extension registry. */
@Component(service = NetworkLoader.class)
public final class RegistryNetworkLoader implements NetworkLoader {
  private static final String TASK = "Reading";

  /** The rest of the heap is for the file in hand, and for what is computed from the data. */
  private static final double HEAP_SHARE = 0.7;

  private final IExtensionRegistry registry;

  @Activate
  public RegistryNetworkLoader(@Reference IExtensionRegistry registry) {
    this.registry = registry;
  }

  @Override
  public Loaded load(Sources sources, Selection selection, Progress progress) {
    if (sources.inputs().isEmpty()) {
      throw new InputException("No input was given. Name a file or a folder of positions.");
    }
    Filter filter = new Filter(selection);
    LoadWarnings warnings = new LoadWarnings();
    FileLoader files = new FileLoader(registry, sources.columns(), warnings);
    // Catalogues come first: a mistake in one should not wait for thousands of solutions.
    Catalogues catalogues = readCatalogues(sources, files, progress.part(TASK, 0, 0));
    ModelFiles models =
        ModelFiles.read(sources, files, Filter.ofStations(selection), progress.part(TASK, 0, 0));
    SelectedData data =
        new SelectedData(filter, (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));
    files.read(
        sources.inputs(),
        FileRole.DATA,
        filter,
        progress.part(TASK, 0, 0.95),
        (file, share) -> {
          data.take(file, share);
          catalogues.take(file, FileRole.DATA);
        });
    Network network =
        new NetworkAssembly(data, catalogues, models, selection, warnings)
            .build(sources, filter, progress);
    progress.report(TASK, 1);
    return new Loaded(network, files.files(), List.copyOf(warnings.all));
  }

  @Override
  public Inventory inspect(Sources sources, Progress progress) {
    LoadWarnings warnings = new LoadWarnings();
    FileLoader files = new FileLoader(registry, sources.columns(), warnings);
    Catalogues catalogues = readCatalogues(sources, files, progress.part(TASK, 0, 0));
    StationSpans spans = new StationSpans();
    Filter all = new Filter(Selection.ALL);
    ModelFiles.read(sources, files, all, progress.part(TASK, 0, 0));
    files.read(
        sources.inputs(), null, all, progress.part(TASK, 0, 1), (file, share) -> spans.take(file));
    var stations = spans.stations(catalogues, warnings);
    progress.report(TASK, 1);
    return new Inventory(files.files(), stations, List.copyOf(warnings.all));
  }

  private static Catalogues readCatalogues(Sources sources, FileLoader files, Progress progress) {
    Map<FileRole, List<Path>> given = new EnumMap<>(FileRole.class);
    given.put(FileRole.STATIONS, sources.stations());
    given.put(FileRole.DISCONTINUITIES, sources.discontinuities());
    given.put(FileRole.EARTHQUAKES, sources.earthquakes());
    given.put(FileRole.POST_SEISMIC, sources.postSeismic());
    given.put(FileRole.NOISE, Stream.ofNullable(sources.noise()).toList());
    given.put(FileRole.DATUM, Stream.ofNullable(sources.datum()).toList());
    Catalogues catalogues = new Catalogues();
    Filter all = new Filter(Selection.ALL);
    given.forEach(
        (role, paths) ->
            files.read(paths, role, all, progress, (file, share) -> catalogues.take(file, role)));
    return catalogues;
  }
}
