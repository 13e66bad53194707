package org.geocumul.input.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geocumul.api.InputException;
import org.geocumul.api.Progress;
import org.geocumul.api.run.Sources;

/** Reads the series of the models to subtract, and of the regressors. */
final class ModelFiles {
  final List<ModelSeries> subtracted = new ArrayList<>();
  final Map<String, ModelSeries> regressors = new LinkedHashMap<>();

  private final FileLoader files;
  private final Filter filter;
  private final Progress progress;

  private ModelFiles(FileLoader files, Filter filter, Progress progress) {
    this.files = files;
    this.filter = filter;
    this.progress = progress;
  }

  /** The filter must select no days: a value's span may reach beyond those of the data. */
  static ModelFiles read(Sources sources, FileLoader files, Filter filter, Progress progress) {
    ModelFiles models = new ModelFiles(files, filter, progress);
    if (!sources.subtracted().isEmpty() || !sources.regressors().isEmpty()) {
      models.readAll(sources);
    }
    return models;
  }

  private void readAll(Sources sources) {
    Map<Path, String> inputs = new HashMap<>();
    SourceFile.under(sources.inputs(), progress)
        .forEach(one -> inputs.put(one.absolute(), "the input"));
    // A file may be both subtracted and fitted, to see how far its scale is from 1.
    Map<Path, String> taken = new HashMap<>(inputs);
    for (Path path : sources.subtracted()) {
      subtracted.add(model("--subtract " + path.getFileName(), List.of(path), taken));
    }
    Map<String, List<Path>> byName = new LinkedHashMap<>();
    sources
        .regressors()
        .forEach(
            one -> byName.computeIfAbsent(one.name(), key -> new ArrayList<>()).add(one.path()));
    byName.forEach(
        (name, paths) -> regressors.put(name, model("--regressor " + name, paths, inputs)));
  }

  /** The map says what each file is already used for, and gains this model's files. */
  private ModelSeries model(String option, List<Path> paths, Map<Path, String> uses) {
    ModelSeries model = new ModelSeries(option);
    files.read(
        paths,
        FileRole.MODEL,
        filter,
        progress,
        (file, share) -> {
          String other = uses.put(new SourceFile(file.path, true).absolute(), option);
          if (other != null) {
            String cause = "It is part of " + option + ", and also of " + other + ".";
            throw new InputException(
                file.path, 0, cause + " Keep them in separate folders, and give each once.");
          }
          model.take(file);
        });
    model.complete();
    return model;
  }
}
