package org.geocumul.host.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** An editor area, with room below it for the Progress view. */
public final class EmptyPerspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.addPlaceholder(
        IPageLayout.ID_PROGRESS_VIEW, IPageLayout.BOTTOM, 0.8f, layout.getEditorArea());
  }
}
