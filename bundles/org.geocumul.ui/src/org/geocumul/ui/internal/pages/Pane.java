package org.geocumul.ui.internal.pages;

import java.util.List;
import org.geocumul.ui.internal.chart.Figure;
import org.geocumul.ui.internal.session.EditorSession;

/** A part of a page, which follows the session. */
public interface Pane {
  void update(EditorSession.Change change);

  /** The charts that it shows now. */
  default List<Figure> figures() {
    return List.of();
  }
}
