package org.geocumul.cumulation.internal.solve;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.geocumul.api.InputException;
import org.geocumul.api.Mjd;
import org.geocumul.api.Progress;
import org.geocumul.api.Settings;
import org.geocumul.cumulation.engine.FittedNoise;
import org.geocumul.cumulation.prepared.PreparedNetwork;
import org.geocumul.linalg.Workers;
import org.geocumul.solver.Adjustment;
import org.geocumul.solver.Constraints;
import org.geocumul.solver.LinearSystem;
import org.geocumul.solver.Plan;
import org.geocumul.solver.SingularException;

/** The linear systems of a network under a noise model, and the running of them. */
public final class Systems {
  private final PreparedNetwork network;
  private final FittedNoise noise;
  private final Workers workers;
  private final Ties ties;
  private final Map<String, Segments> segments = new HashMap<>();
  private final Datum datum;
  private final Partition.Parts parts;

  public Systems(PreparedNetwork network, FittedNoise noise, Workers workers) {
    this.network = network;
    this.noise = noise;
    this.workers = workers;
    ties = new Ties(network);
    network
        .members()
        .forEach(station -> segments.put(station.id(), new Segments(station, network)));
    datum = new Datum(network, segments);
    parts = Partition.of(network, ties, Partition.linksOf(network, noise));
  }

  PreparedNetwork network() {
    return network;
  }

  FittedNoise noise() {
    return noise;
  }

  Ties ties() {
    return ties;
  }

  Datum datum() {
    return datum;
  }

  Segments segmentsOf(String station) {
    return Objects.requireNonNull(segments.get(station));
  }

  List<Part> parts() {
    return parts.all();
  }

  boolean isApproximate() {
    return parts.approximate();
  }

  LinearSystem system(Part part) {
    return part.system(network, new PartNoise(part, network, noise));
  }

  Constraints constraints(Part part) {
    return datum.constraints(part, ties.conditions(part));
  }

  Adjustment adjust(Part part, Progress progress) {
    return new Adjustment(system(part), constraints(part), workers, progress);
  }

  /** Work on one part. */
  interface Task<R> {
    R run(Part part, Progress progress);
  }

  /** Runs a task on each part, the costliest first. The results keep the parts' order. */
  <R> List<R> run(List<Part> chosen, Progress progress, Task<R> task) {
    if (chosen.isEmpty()) {
      return List.of();
    }
    List<Plan> plans = workers.map(chosen, part -> new Plan(system(part)));
    Cost cost = new Cost(plans, workers.threads());
    cost.requireFit(network.settings());
    double[] flops = plans.stream().mapToDouble(Plan::flops).toArray();
    SharedProgress shared = new SharedProgress(progress, flops);
    List<Integer> order =
        IntStream.range(0, flops.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -flops[i]))
            .toList();
    try {
      List<R> results =
          (cost.allowsSideBySide() ? workers : Workers.SERIAL)
              .map(order, i -> task.run(chosen.get(i), shared.of(i)));
      return IntStream.range(0, flops.length)
          .boxed()
          .sorted(Comparator.comparing(order::get))
          .map(results::get)
          .toList();
    } catch (SingularException singular) {
      throw explain(singular);
    }
  }

  private InputException explain(SingularException singular) {
    InputException explained =
        new InputException(
            switch (singular.place()) {
              case NOISE ->
                  "The noise covariance is not positive definite on "
                      + Mjd.toDate(singular.mjd())
                      + network
                          .solutionAt(network.grid().slot(singular.mjd()))
                          .map(solution -> " (" + solution.name() + ")")
                          .orElse("")
                      + ". Check that input's covariance, or leave it out.";
              case EPOCH_PARAMETERS ->
                  "The stations of "
                      + Mjd.toDate(singular.mjd())
                      + " lie too close together, or on one line, to determine a Helmert"
                      + " transformation. Use --helmert T, or leave that epoch out.";
              case NORMAL_EQUATIONS, CONSTRAINTS ->
                  network.settings().helmert() == Settings.Helmert.NONE
                      ? "The trajectories cannot be determined: the weights of the data differ too"
                          + " widely. Look for sigmas near zero, or give fewer --periods."
                      : "The frame cannot be determined. Either too few stations link some epochs"
                          + " to the others, as when all have a discontinuity on one date, or the"
                          + " datum stations lie too close together. Add stations, or estimate"
                          + " fewer parameters (--helmert T).";
            });
    explained.initCause(singular);
    return explained;
  }
}
