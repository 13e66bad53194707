package org.geocumul.ui.internal.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.geocumul.ui.internal.editor.Runs;
import org.jspecify.annotations.Nullable;

/** Opens the cumulation of a simulated network. */
public final class OpenExampleHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    new Runs(HandlerUtil.getActiveWorkbenchWindowChecked(event)).openExample();
    return null;
  }
}
