package org.geocumul.analysis.comparison;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.InstalledModels;
import org.geocumul.analysis.Result;
import org.geocumul.analysis.Run;
import org.geocumul.analysis.Topic;
import org.geocumul.api.Event;
import org.geocumul.api.Notice;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.api.Warning;
import org.geocumul.cumulation.engine.Engine;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Option;
import org.geocumul.options.OptionException;
import org.geocumul.options.OptionTypes;
import org.geocumul.options.Options;

/** What the ways to compare models share. */
public abstract class ComparisonAnalysis implements Analysis {

  public static final Option<List<String>> MODELS =
      Option.of(
              "models",
              "Models",
              OptionTypes.list("ID,ID")
                  .where(ids -> Set.copyOf(ids).size() == ids.size(), "each model once")
                  .offering(Map.of(Engine.COMMON_MODE, "Common-mode filter")),
              List.of("scs", "acs-vario", Settings.DEFAULT_MODEL))
          .namingModels()
          .help("The models to compare; the first is the baseline.");
  public static final Option<Boolean> KEEP_NOISE =
      Option.of(
              "keep-noise",
              "Keep the noise model fitted to all the data",
              OptionTypes.flag(),
              false)
          .help("Keep the noise model fitted to the whole data: quick, and a little optimistic.");

  /** The option that says how many cases of each station are tried. */
  abstract Option<Integer> cases();

  @Override
  public Topic topic() {
    return new Topic(
        "comparison", "Model Comparison", "Compare &Models", "comparison of covariance models");
  }

  @Override
  public List<Option<?>> options() {
    return Analysis.super.options().stream()
        .filter(option -> !option.equals(CommonOptions.MODEL))
        .toList();
  }

  @Override
  public void check(Options options, InstalledModels models) {
    List<String> ids = options.get(MODELS);
    models.checkSettings(
        ids.stream()
            .filter(id -> !id.equals(Engine.COMMON_MODE))
            .map(id -> models.find(MODELS, id))
            .toList(),
        options);
    // The filter puts a station's values into all the others, and these options bring them back.
    boolean hasHelmert = !options.isDefault(CommonOptions.HELMERT);
    if (ids.contains(Engine.COMMON_MODE) && (hasHelmert || hasTies(options))) {
      throw new OptionException(
          MODELS,
          "common-mode fits each station alone, so it cannot go with "
              + (hasHelmert ? "--helmert" : "--tie or --tie-within")
              + ". Drop one or the other.");
    }
  }

  @Override
  public Optional<Warning> remark(Result result) {
    return isIn(result.findings()) && result.run().request().get(KEEP_NOISE)
        ? Optional.of(
            Warning.caution(
                "",
                "Quick comparison (--keep-noise): the noise models were fitted to the whole data, the"
                    + " removed values included."))
        : Optional.empty();
  }

  static boolean hasTies(Options options) {
    return !options.isDefault(CommonOptions.TIE) || !options.isDefault(CommonOptions.TIE_WITHIN);
  }

  Comparison comparison(Options options) {
    return new Comparison(options.get(MODELS), options.get(cases()), options.get(KEEP_NOISE));
  }

  /** Prepares the data, and checks what each contender will cost. */
  Trial trial(Run run, Progress progress) {
    Comparison comparison = comparison(run.options());
    run.refuseNameOfPooledRows();
    if (!run.network().givenNoise().isEmpty() && !comparison.keepNoise()) {
      run.warn(
          Notice.caution(
              "given-noise-not-strict",
              "",
              "The amplitudes of --noise are not fitted again. If they come from these data,"
                  + " they have seen the removed values, and the comparison is not strict."));
    }
    int neighbourhood = run.settings().neighbourhood();
    if (neighbourhood > 0 && neighbourhood < run.network().series().size()) {
      run.warn(
          Notice.caution(
              "scored-in-neighbourhoods",
              "",
              "Models that link stations are scored in neighbourhoods of "
                  + neighbourhood
                  + ", not with the whole network, so they may gain less than they could."));
    }
    PreparedNetwork whole = run.prepared();
    if (run.settings().auto() || run.network().events().stream().anyMatch(Event::isRelaxation)) {
      run.warn(
          Notice.note(
              "events-kept",
              "",
              "Every model and case has the events and relaxation times of the whole series. Only"
                  + " their sizes are estimated without the removed values."));
    }
    List<Contender> contenders =
        comparison.models().stream().map(id -> Contenders.named(id, run)).toList();
    int atOnce =
        contenders.stream().mapToInt(one -> one.checkCost(whole, progress)).min().orElseThrow();
    return new Trial(
        run.session(), run.settled(), whole, comparison, contenders, atOnce, run::warn);
  }
}
