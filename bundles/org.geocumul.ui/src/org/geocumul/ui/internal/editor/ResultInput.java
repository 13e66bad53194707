package org.geocumul.ui.internal.editor;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.geocumul.ui.internal.session.StoredResult;
import org.jspecify.annotations.Nullable;

/** A result folder as an editor's input. It is reopened with the workbench while it exists. */
public record ResultInput(Path folder) implements IEditorInput, IPersistableElement {
  private static final String FOLDER_KEY = "folder";

  public ResultInput {
    folder = folder.toAbsolutePath().normalize();
  }

  @Override
  public boolean exists() {
    return StoredResult.existsIn(folder);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public String getName() {
    return Objects.toString(folder.getFileName(), folder.toString());
  }

  @Override
  public String getToolTipText() {
    return folder.toString();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getFactoryId() {
    return "org.geocumul.ui.resultInput";
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString(FOLDER_KEY, folder.toString());
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    return null;
  }

  /** Restores what {@link #saveState} saved. */
  public static final class Factory implements IElementFactory {
    @Override
    public @Nullable IAdaptable createElement(IMemento memento) {
      String folder = memento.getString(FOLDER_KEY);
      return folder == null ? null : new ResultInput(Path.of(folder));
    }
  }
}
