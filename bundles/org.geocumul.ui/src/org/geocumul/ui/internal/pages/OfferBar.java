package org.geocumul.ui.internal.pages;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.geocumul.analysis.Topic;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.options.CommonOptions;
import org.geocumul.options.Options;
import org.geocumul.ui.internal.session.EditorSession;
import org.geocumul.ui.internal.session.StoredResult;
import org.geocumul.ui.internal.session.Study;
import org.geocumul.ui.internal.widgets.Controls;

/** Says where a page's figures come from, and offers to compute those that the result lacks. */
final class OfferBar implements Pane {
  private final EditorSession session;
  private final Topic topic;
  private final Composite bar;
  private final Label text;
  private final Button button;
  private final Composite content;

  OfferBar(Composite parent, EditorSession session, Topic topic, Consumer<Topic> compute) {
    this.session = session;
    this.topic = topic;
    bar = Controls.bar(parent, 2);
    button = Controls.button(bar, "", () -> compute.accept(topic));
    text = Controls.note(bar, "");
    content = Controls.panel(parent, 1);
  }

  /** Where the page's own controls go. */
  Composite content() {
    return content;
  }

  @Override
  public void update(EditorSession.Change change) {
    Optional<StoredResult> source = session.study().source(topic);
    boolean own =
        source.isPresent() && source.get().folder().equals(session.study().main().folder());
    Options options = session.study().main().request().options();
    boolean partial = !Analyses.of(topic).get(0).inFull(options).equals(options);
    button.setText(source.isEmpty() ? "Compute…" : own ? "Compute More…" : "Compute Again…");
    Controls.setText(text, own ? "" : origin(session.study(), topic));
    Controls.show(bar, !own || partial);
    Controls.show(content, source.isPresent());
    button.requestLayout();
  }

  static String origin(Study study, Topic topic) {
    Optional<StoredResult> source = study.source(topic);
    if (source.isEmpty()) {
      return "This result has no "
          + topic.subject()
          + "."
          + study
              .passedOver(topic)
              .map(
                  folder ->
                      " The folder "
                          + folder.getFileName()
                          + " is of other data, settings or corrections."
                          + " If an input file has changed, Run Again first.")
              .orElse("");
    }
    StoredResult part = source.get();
    boolean namesModel =
        !study.main().request().analysis().hasOneModel() && part.request().analysis().hasOneModel();
    return "From the folder "
        + part.folder().getFileName()
        + (study.predatesSteps(part)
            ? ", from before steps were accepted."
            : ", with the same data and settings.")
        + (namesModel ? " Its model is " + part.request().get(CommonOptions.MODEL) + "." : "");
  }
}
