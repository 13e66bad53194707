package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.geocumul.api.InputException;
import org.geocumul.api.Network;
import org.geocumul.api.Notice;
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
    List<Notice> warnings = new ArrayList<>();
    Intake intake = new Intake(registry, sources.columns(), warnings);
    // Catalogues come first: a mistake in one should not wait for thousands of solutions.
    Catalogues catalogues = readCatalogues(sources, intake, progress.part(TASK, 0, 0));
    Observations data =
        new Observations(filter, (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory()));
    intake.read(
        sources.inputs(),
        Role.DATA,
        filter,
        progress.part(TASK, 0, 0.95),
        (file, share) -> {
          data.take(file, share);
          catalogues.take(file, Role.DATA);
        });
    Network network =
        new Assembly(data, catalogues, selection, warnings).build(sources, filter, progress);
    progress.report(TASK, 1);
    return new Loaded(network, intake.files(), List.copyOf(warnings));
  }

  @Override
  public Inventory inspect(Sources sources, Progress progress) {
    List<Notice> warnings = new ArrayList<>();
    Intake intake = new Intake(registry, sources.columns(), warnings);
    Catalogues catalogues = readCatalogues(sources, intake, progress.part(TASK, 0, 0));
    Census census = new Census();
    Filter all = new Filter(Selection.ALL);
    intake.read(
        sources.inputs(), null, all, progress.part(TASK, 0, 1), (file, share) -> census.take(file));
    var stations = census.stations(catalogues, warnings);
    progress.report(TASK, 1);
    return new Inventory(intake.files(), stations, List.copyOf(warnings));
  }

  private static Catalogues readCatalogues(Sources sources, Intake intake, Progress progress) {
    Map<Role, List<Path>> given = new EnumMap<>(Role.class);
    given.put(Role.STATIONS, sources.stations());
    given.put(Role.DISCONTINUITIES, sources.discontinuities());
    given.put(Role.POST_SEISMIC, sources.postSeismic());
    given.put(Role.NOISE, Stream.ofNullable(sources.noise()).toList());
    given.put(Role.DATUM, Stream.ofNullable(sources.datum()).toList());
    Catalogues catalogues = new Catalogues();
    Filter all = new Filter(Selection.ALL);
    given.forEach(
        (role, paths) ->
            intake.read(paths, role, all, progress, (file, share) -> catalogues.take(file, role)));
    return catalogues;
  }
}
