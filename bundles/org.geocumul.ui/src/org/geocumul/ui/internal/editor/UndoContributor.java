package org.geocumul.ui.internal.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points the host's Undo and Redo at the active result editor. */
public final class UndoContributor extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart part) {
    if (part instanceof ResultEditor editor) {
      editor.fillActionBars(getActionBars());
      getActionBars().updateActionBars();
    }
  }
}
