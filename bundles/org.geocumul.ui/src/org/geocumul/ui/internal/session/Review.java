package org.geocumul.ui.internal.session;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geocumul.analysis.offsets.OffsetCandidate;
import org.geocumul.api.Discontinuity;
import org.geocumul.ui.internal.form.Corrections;

/**
 * All that can be undone in an editor: corrections, and the offset candidates that were rejected.
 */
public record Review(Corrections corrections, Set<Discontinuity> rejected) {
  /** What the user has made of a candidate. */
  public enum Decision {
    UNDECIDED,
    ACCEPTED,
    REJECTED
  }

  public Review {
    rejected = Set.copyOf(rejected);
  }

  public static Discontinuity stepOf(OffsetCandidate candidate) {
    return new Discontinuity(
        candidate.station(), candidate.mjd(), Discontinuity.Kind.POSITION, "offset search");
  }

  public Decision decisionOn(OffsetCandidate candidate) {
    Discontinuity step = stepOf(candidate);
    if (corrections.adds(step)) {
      return Decision.ACCEPTED;
    }
    return rejected.contains(step) ? Decision.REJECTED : Decision.UNDECIDED;
  }

  public Review decide(List<OffsetCandidate> candidates, Decision decision) {
    Corrections next = corrections;
    Set<Discontinuity> refused = new HashSet<>(rejected);
    for (OffsetCandidate candidate : candidates) {
      Discontinuity step = stepOf(candidate);
      if (next.adds(step) != (decision == Decision.ACCEPTED)) {
        next = decision == Decision.ACCEPTED ? next.addAnew(step) : next.remove(step);
      }
      if (decision == Decision.REJECTED) {
        refused.add(step);
      } else {
        refused.remove(step);
      }
    }
    return new Review(next, refused);
  }

  public Review with(Corrections value) {
    return new Review(value, rejected);
  }
}
