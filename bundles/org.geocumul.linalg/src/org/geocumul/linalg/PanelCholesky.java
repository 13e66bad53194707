package org.geocumul.linalg;

import java.util.function.IntFunction;
import org.geocumul.api.Progress;

/**
 * Factors and inverts large symmetric matrices panel by panel: on every thread, and never long
 * between two chances to cancel.
 */
public final class PanelCholesky {
  private static final int PANEL = 192;

  private PanelCholesky() {}

  /** As {@link Matrix#factor}. */
  public static boolean factor(Matrix lower, Workers workers, Progress progress) {
    int order = lower.rows();
    for (int start = 0; start < order; start += PANEL) {
      int first = start;
      int width = Math.min(PANEL, order - first);
      int rest = order - first - width;
      Matrix pivot = lower.block(first, first, width, width);
      if (!pivot.factor()) {
        return false;
      }
      Matrix below = lower.block(first + width, first, rest, width);
      Matrix trailing = lower.block(first + width, first + width, rest, rest);
      workers.forEach(
          panels(rest),
          panel ->
              below
                  .block(panel * PANEL, 0, width(rest, panel), width)
                  .divide(Division.RIGHT_TRANSPOSED, pivot));
      workers.forEach(
          panels(rest),
          panel -> {
            progress.checkCancelled();
            subtractGram(trailing, below, panel);
          });
      progress.advance(1 - Math.pow((double) rest / order, 3));
    }
    return true;
  }

  /** As {@link Matrix#invertFactored}. */
  public static void invertFactored(Matrix lower, Workers workers, Progress progress) {
    int order = lower.rows();
    if (order <= PANEL) {
      lower.invertFactored();
      return;
    }
    // The inverse from row j down, in column j, needs the factor from j on only. So a wave of
    // panels may overwrite its part of the factor once all of them are done.
    try (Arena arena = new Arena()) {
      int wave = Math.min(workers.threads(), panels(order));
      Matrix scratch = arena.matrix(order, wave * PANEL);
      for (int start = 0; start < panels(order); start += wave) {
        int first = start;
        int count = Math.min(wave, panels(order) - first);
        IntFunction<Matrix> result =
            lane ->
                scratch.block(
                    0, lane * PANEL, order - (first + lane) * PANEL, width(order, first + lane));
        workers.forEach(count, lane -> invertPanel(lower, result.apply(lane), progress));
        for (int lane = 0; lane < count; lane++) {
          Matrix panel = result.apply(lane);
          lower
              .block(order - panel.rows(), order - panel.rows(), panel.rows(), panel.columns())
              .copyFrom(panel);
        }
        progress.advance(1 - Math.pow(1 - (double) (first + count) / panels(order), 3));
      }
    }
    lower.mirrorLower();
  }

  private static void subtractGram(Matrix trailing, Matrix below, int panel) {
    int first = panel * PANEL;
    int width = width(trailing.rows(), panel);
    int rest = trailing.rows() - first - width;
    Matrix own = below.block(first, 0, width, below.columns());
    trailing.block(first, first, width, width).addGram(-1, own);
    trailing
        .block(first + width, first, rest, width)
        .addProduct(-1, below.block(first + width, 0, rest, below.columns()), Factors.A_BT, own);
  }

  private static void invertPanel(Matrix lower, Matrix panel, Progress progress) {
    int first = lower.rows() - panel.rows();
    Matrix factor = lower.block(first, first, panel.rows(), panel.rows());
    panel.clear();
    for (int i = 0; i < panel.columns(); i++) {
      panel.set(i, i, 1);
    }
    panel.divide(Division.LEFT, factor);
    progress.checkCancelled();
    panel.divide(Division.LEFT_TRANSPOSED, factor);
  }

  private static int panels(int order) {
    return (order + PANEL - 1) / PANEL;
  }

  private static int width(int order, int panel) {
    return Math.min(PANEL, order - panel * PANEL);
  }
}
