package org.geocumul.ui.internal.pages;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.geocumul.ui.internal.session.Analysis;
import org.geocumul.ui.internal.session.Session;
import org.geocumul.ui.internal.session.Stored;
import org.geocumul.ui.internal.session.Study;
import org.geocumul.ui.internal.widgets.Controls;

/** Says where a page's figures come from, and offers to compute those that the result lacks. */
final class OfferBar implements Pane {
  private final Session session;
  private final Analysis analysis;
  private final Composite bar;
  private final Label text;
  private final Button button;
  private final Composite content;

  OfferBar(Composite parent, Session session, Analysis analysis, Consumer<Analysis> compute) {
    this.session = session;
    this.analysis = analysis;
    bar = Controls.bar(parent, 2);
    button = Controls.button(bar, "", () -> compute.accept(analysis));
    text = Controls.note(bar, "");
    content = Controls.panel(parent, 1);
  }

  /** Where the page's own controls go. */
  Composite content() {
    return content;
  }

  @Override
  public void update(Session.Change change) {
    Optional<Stored> source = session.study().source(analysis);
    boolean own =
        source.isPresent() && source.get().folder().equals(session.study().main().folder());
    boolean unranked = analysis == Analysis.NOISE && session.findings().noiseRanking().isEmpty();
    button.setText(source.isEmpty() ? "Compute…" : own ? "Rank Noise Models…" : "Compute Again…");
    Controls.setText(text, own ? "" : origin(session.study(), analysis));
    Controls.show(bar, !own || unranked);
    Controls.show(content, source.isPresent());
    button.requestLayout();
  }

  static String origin(Study study, Analysis analysis) {
    Optional<Stored> source = study.source(analysis);
    if (source.isEmpty()) {
      return "This result has no "
          + lack(analysis)
          + "."
          + study
              .passedOver(analysis)
              .map(
                  folder ->
                      " The folder "
                          + folder.getFileName()
                          + " is of other data, settings or corrections."
                          + " If an input file has changed, Run Again first.")
              .orElse("");
    }
    Stored part = source.get();
    boolean namesModel =
        !RunFacts.hasOneModel(study.main().request()) && RunFacts.hasOneModel(part.request());
    return "From the folder "
        + part.folder().getFileName()
        + (study.predatesSteps(part)
            ? ", from before steps were accepted."
            : ", with the same data and settings.")
        + (namesModel ? " Its model is " + part.request().settings().model() + "." : "");
  }

  private static String lack(Analysis analysis) {
    return switch (analysis) {
      case SOLUTION -> "velocities";
      case OFFSETS -> "search for unlisted steps";
      case NOISE -> "noise parameters";
      case VARIOGRAM -> "variogram, which shows how the noise decorrelates with distance";
      case SPECTRUM -> "spectra of its residuals";
      case COMPARISON -> "comparison of covariance models";
      case PREDICTION -> "prediction through the gaps and beyond the data";
    };
  }
}
