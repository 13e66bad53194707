package org.geocumul.ui.internal.wizard;

import org.eclipse.swt.widgets.Composite;
import org.geocumul.ui.internal.form.Form;

/** The search for events, and the motion that a trajectory has beside its line and seasons. */
final class EventsPage extends FormPage {
  EventsPage(RunWizard wizard) {
    super(
        wizard,
        "Events and Loading",
        "Search for steps and earthquakes, and add post-seismic motion or a model's series.");
    Form.EVENT_OPTIONS.forEach(this::claim);
  }

  @Override
  void fill(Composite grid) {
    Form.EVENT_OPTIONS.forEach(option -> entry(grid, option));
  }
}
