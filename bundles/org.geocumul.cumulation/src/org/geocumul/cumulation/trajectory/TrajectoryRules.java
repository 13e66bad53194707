package org.geocumul.cumulation.trajectory;

import java.util.List;
import org.geocumul.api.Period;

/** What the trajectories of a run have in common. */
public record TrajectoryRules(
    double referenceMjd, List<Period> periods, double stepDays, boolean withVelocities) {}
