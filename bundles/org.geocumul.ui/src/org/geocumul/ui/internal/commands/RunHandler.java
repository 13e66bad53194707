package org.geocumul.ui.internal.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.handlers.HandlerUtil;
import org.geocumul.analysis.Analysis;
import org.geocumul.analysis.catalogue.Analyses;
import org.geocumul.ui.internal.editor.Runs;
import org.jspecify.annotations.Nullable;

/** Opens the wizard for the analysis that plugin.xml names after the class, or else a parameter. */
public final class RunHandler extends AbstractHandler implements IExecutableExtension {

  static final String COMMAND = "org.geocumul.ui.run";
  static final String ANALYSIS = COMMAND + ".analysis";

  private @Nullable String named;

  @Override
  public void setInitializationData(
      IConfigurationElement element, String attribute, @Nullable Object data) {
    named = data instanceof String command ? command : null;
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    String command = named == null ? String.valueOf(event.getParameter(ANALYSIS)) : named;
    Analysis analysis =
        Analyses.named(command)
            .orElseThrow(() -> new ExecutionException("There is no analysis " + command));
    new Runs(HandlerUtil.getActiveWorkbenchWindowChecked(event)).ask(analysis);
    return null;
  }
}
