package org.geocumul.ui.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.eclipse.swt.widgets.Composite;
import org.geocumul.analysis.Topic;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.analysis.offsets.OffsetAnalysis;
import org.geocumul.analysis.solution.CumulateAnalysis;
import org.geocumul.api.result.Solution;
import org.geocumul.ui.internal.session.EditorSession;

/**
 * A page of the editor.
 *
 * @param topic what it offers to compute, if anything
 * @param count what its tab counts; 0 is not shown
 */
record EditorPage(
    String title,
    Optional<Topic> topic,
    ToIntFunction<EditorSession> count,
    BiFunction<PageLayouts, Composite, List<Pane>> layout) {

  /**
   * In the order of their tabs. A topic that needs no page of its own making gets the usual one.
   */
  static List<EditorPage> all() {
    List<EditorPage> pages = new ArrayList<>();
    pages.add(of(CumulateAnalysis.INSTANCE.topic(), PageLayouts::velocities));
    pages.add(plain("Map", PageLayouts::map));
    pages.add(plain("Slopes", PageLayouts::slopes));
    pages.add(plain("Stability", PageLayouts::stability));
    pages.add(
        plain("Events", PageLayouts::events)
            .counting(session -> session.findings().ofSolution(Solution::events).size()));
    pages.add(
        of(OffsetAnalysis.INSTANCE.topic(), PageLayouts::offsets)
            .counting(session -> session.openCandidates().size()));
    pages.add(
        plain("Corrections", PageLayouts::corrections)
            .counting(session -> session.review().corrections().size()));
    for (Topic topic : Analyses.topics()) {
      if (pages.stream().noneMatch(page -> page.shows(topic))) {
        pages.add(of(topic, (layouts, parent) -> layouts.topic(parent, topic)));
      }
    }
    pages.add(plain("Network", PageLayouts::network));
    pages.add(
        plain("Warnings", PageLayouts::warnings)
            .counting(session -> session.findings().warnings().size()));
    pages.add(plain("Run", PageLayouts::run));
    return pages;
  }

  boolean shows(Topic other) {
    return topic.equals(Optional.of(other));
  }

  /** Padded, as tabs without icons have no margin. */
  String tabText(EditorSession session) {
    int number = count.applyAsInt(session);
    return " " + title + (number == 0 ? " " : " (" + number + ") ");
  }

  private static EditorPage of(Topic topic, BiFunction<PageLayouts, Composite, List<Pane>> layout) {
    return new EditorPage(topic.title(), Optional.of(topic), session -> 0, layout);
  }

  private static EditorPage plain(
      String title, BiFunction<PageLayouts, Composite, List<Pane>> layout) {
    return new EditorPage(title, Optional.empty(), session -> 0, layout);
  }

  private EditorPage counting(ToIntFunction<EditorSession> counter) {
    return new EditorPage(title, topic, counter, layout);
  }
}
