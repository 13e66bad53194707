package org.geocumul.analysis.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.geocumul.api.Earthquake;
import org.geocumul.api.Mjd;
import org.geocumul.api.Notice;
import org.geocumul.api.PostSeismicTerm;
import org.geocumul.api.result.Solution;
import org.geocumul.linalg.Workers;

/** What post-seismic motion a solution lacks, or cannot tell from a velocity. */
final class Aftermaths {
  private static final String POST_SEISMIC = "post-seismic motion";

  private final Map<String, StationFit> fits = new LinkedHashMap<>();
  private final Map<String, List<UnmodelledDecay>> decays = new HashMap<>();
  private final Set<String> modelled = new HashSet<>();
  private final Map<String, Notice> lateStarts = new LinkedHashMap<>();

  Aftermaths(Solution solution, List<Earthquake> catalogue, Workers workers) {
    List<StationFit> all = StationFit.all(solution);
    List<List<UnmodelledDecay>> found = workers.map(all, DecaySearch::in);
    List<PostSeismicTerm> seen = new ArrayList<>();
    for (int s = 0; s < all.size(); s++) {
      fits.put(all.get(s).id(), all.get(s));
      decays.put(all.get(s).id(), found.get(s));
      seen.addAll(Relaxations.estimated(all.get(s)));
      found.get(s).forEach(decay -> seen.addAll(decay.terms()));
    }
    solution.postSeismic().forEach(term -> modelled.add(term.station()));
    all.stream().filter(fit -> !fit.relaxations().isEmpty()).forEach(fit -> modelled.add(fit.id()));
    LateStarts late = new LateStarts(all, solution.postSeismic(), seen, catalogue);
    all.forEach(fit -> late.caution(fit).ifPresent(one -> lateStarts.put(fit.id(), one)));
  }

  /** Of decays, the worst first; then of velocities that start after an earthquake. */
  List<Notice> warnings(Remedy remedy) {
    Stream<Notice> ofDecays =
        fits.values().stream()
            .filter(fit -> !decays(fit.id()).isEmpty())
            .sorted(Comparator.comparingDouble(fit -> -decays(fit.id()).get(0).shift().severity()))
            .map(fit -> UnmodelledDecay.warning(fit, decays(fit.id()), remedy));
    return Stream.concat(ofDecays, lateStarts.values().stream()).toList();
  }

  /** Of motion that is not linear. */
  Optional<String> causeOf(SeriesProfile profile) {
    if (!decays(profile.station()).isEmpty()) {
      return Optional.of(POST_SEISMIC);
    }
    if (!profile.component().isHorizontal()) {
      return Optional.empty();
    }
    if (modelled.contains(profile.station())) {
      return Optional.of(POST_SEISMIC + " that its terms do not follow");
    }
    return lateStarts.containsKey(profile.station())
        ? Optional.of(POST_SEISMIC + " from an earlier earthquake")
        : Optional.empty();
  }

  /** The fast start of a relaxation looks like a step, and so does the end of rejected values. */
  Optional<String> causeOf(SeriesProfile profile, SeemingStep step) {
    if (decays(profile.station()).stream()
        .anyMatch(decay -> Math.abs(decay.step().mjd() - step.mjd()) < Mjd.DAYS_PER_YEAR)) {
      return Optional.of(POST_SEISMIC);
    }
    StationFit fit = fits.get(profile.station());
    return fit != null && DecaySearch.follows(fit, step)
        ? Optional.of("an earthquake, with " + POST_SEISMIC)
        : Optional.empty();
  }

  private List<UnmodelledDecay> decays(String station) {
    return decays.getOrDefault(station, List.of());
  }
}
