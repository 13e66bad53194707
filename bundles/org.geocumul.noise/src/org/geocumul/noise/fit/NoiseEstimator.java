package org.geocumul.noise.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geocumul.api.Component;
import org.geocumul.api.Progress;
import org.geocumul.noise.fit.NoiseFamily.Outcome;
import org.geocumul.noise.fit.NoiseFamily.Shape;
import org.geocumul.noise.fit.RatioProfile.Variances;

/**
 * Estimates each series' shape, then its two variances, and falls back on the network where a
 * series cannot tell.
 *
 * @param pooled draws even a clean fit toward the network
 */
record NoiseEstimator(NoiseFamily family, boolean pooled) {
  private record Fit(CachedSeries series, Shape shape, Optional<RatioProfile> profile) {}

  /** What the series of one component have in common. */
  private record Peers(List<RatioProfile> profiles, double[] prior) {
    double median(ToDoubleFunction<Variances> part) {
      return Medians.of(
          profiles.stream()
              .map(profile -> profile.posteriorMean(prior))
              .mapToDouble(part)
              .toArray());
    }
  }

  List<Outcome> run(List<CachedSeries> network, FitTasks tasks, Progress progress) {
    if (network.isEmpty()) {
      return List.of();
    }
    double split = family instanceof Ar1Family ? 0.75 : 0.3;
    List<Shape> shapes = family.shapes(network, tasks, progress.part("", 0, split));
    List<Fit> fits =
        tasks.map(
            IntStream.range(0, network.size()).boxed().toList(),
            progress.part("", split, 1),
            i -> fit(network.get(i), shapes.get(i), progress));
    List<Peers> peers = new ArrayList<>();
    for (Component component : Component.values()) {
      List<RatioProfile> profiles =
          fits.stream()
              .filter(fit -> fit.series().component() == component)
              .flatMap(fit -> fit.profile().stream())
              .toList();
      peers.add(new Peers(profiles, RatioPrior.of(profiles)));
    }
    return fits.stream()
        .map(fit -> settle(fit, peers.get(fit.series().component().ordinal())))
        .toList();
  }

  private Fit fit(CachedSeries series, Shape shape, Progress progress) {
    Optional<CachedSeries> noisy = Optional.of(series).filter(CachedSeries::showsNoise);
    return new Fit(
        series, shape, noisy.map(one -> one.profile(family.unitColour(shape), progress)));
  }

  private Outcome settle(Fit fit, Peers peers) {
    if (fit.profile().isEmpty()) {
      return borrow(fit, peers);
    }
    RatioProfile profile = fit.profile().get();
    boolean network = RatioPrior.learnsFrom(peers.profiles());
    boolean clean = profile.showsColour() && profile.showsWhite();
    Variances variances =
        clean && !(pooled && network) ? profile.mostLikely() : profile.posteriorMean(peers.prior());
    FitTrouble unseen =
        profile.showsColour()
            ? FitTrouble.noWhiteNoise(network)
            : FitTrouble.noColouredNoise(network);
    return describe(fit, variances, clean ? FitTrouble.NONE : unseen);
  }

  private Outcome borrow(Fit fit, Peers peers) {
    if (peers.profiles().isEmpty()) {
      double sigma = fit.series().typicalSigmaMm();
      return describe(fit, new Variances(sigma * sigma, sigma * sigma), FitTrouble.GUESSED);
    }
    Variances medians =
        new Variances(peers.median(Variances::white), peers.median(Variances::coloured));
    return describe(fit, medians, FitTrouble.BORROWED);
  }

  private Outcome describe(Fit fit, Variances variances, FitTrouble trouble) {
    Shape shape = fit.shape().with(fit.shape().trouble().and(trouble));
    double whiteScale = Math.sqrt(variances.white()) / fit.series().typicalSigmaMm();
    return family.describe(shape, whiteScale, variances.coloured());
  }
}
