package org.geocumul.ui.internal.wizard;

import org.eclipse.swt.widgets.Composite;
import org.geocumul.options.Option;

/** Sampling, the trajectory model and the reference frame. */
final class FramesPage extends FormPage {
  FramesPage(RunWizard wizard) {
    super(
        wizard,
        "Sampling and Frames",
        "Choose the epochs, the trajectory model and the reference frame.");
  }

  @Override
  void fill(Composite grid) {
    entries(grid, Option.Group.TRAJECTORY);
    heading(grid, Option.Group.FRAMES.title());
    entries(grid, Option.Group.FRAMES);
  }
}
