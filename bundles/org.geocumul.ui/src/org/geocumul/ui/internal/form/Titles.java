package org.geocumul.ui.internal.form;

import org.geocumul.api.run.Operation;

/** The workbench's words for the operations. */
public final class Titles {
  private Titles() {}

  /** As the Geodesy menu has it. */
  public static String command(Operation operation) {
    return switch (operation) {
      case CUMULATE -> "Cumulate";
      case CROSSVALIDATE, SHORTSERIES -> "Compare Models";
      case PREDICT -> "Predict";
      case NOISE -> "Estimate Noise";
      case VARIOGRAM -> "Variogram";
      case SPECTRUM -> "Spectrum";
      case OFFSETS -> "Find Offsets";
    };
  }

  public static String outcome(Operation operation) {
    return switch (operation) {
      case CUMULATE -> "Cumulation";
      case CROSSVALIDATE -> "Cross-validation";
      case SHORTSERIES -> "Short-series test";
      case PREDICT -> "Prediction";
      case NOISE -> "Noise estimate";
      case VARIOGRAM -> "Variogram";
      case SPECTRUM -> "Spectrum";
      case OFFSETS -> "Offset search";
    };
  }
}
