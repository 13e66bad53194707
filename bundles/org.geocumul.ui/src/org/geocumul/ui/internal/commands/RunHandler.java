package org.geocumul.ui.internal.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.handlers.HandlerUtil;
import org.geocumul.api.run.Operation;
import org.geocumul.ui.internal.editor.Runs;
import org.jspecify.annotations.Nullable;

/** Opens the wizard for the operation that plugin.xml names after the class. */
public final class RunHandler extends AbstractHandler implements IExecutableExtension {
  private Operation operation = Operation.CUMULATE;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    operation = Operation.valueOf((String) data);
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    new Runs(HandlerUtil.getActiveWorkbenchWindowChecked(event)).ask(operation);
    return null;
  }
}
