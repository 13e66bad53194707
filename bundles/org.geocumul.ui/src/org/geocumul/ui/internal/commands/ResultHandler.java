package org.geocumul.ui.internal.commands;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.handlers.HandlerUtil;
import org.geocumul.ui.internal.editor.ResultActions;
import org.geocumul.ui.internal.editor.ResultEditor;
import org.geocumul.ui.internal.export.ExportFormat;
import org.jspecify.annotations.Nullable;

/**
 * Passes a command to the active result editor. plugin.xml names the action or the export format
 * after the class.
 */
public final class ResultHandler extends AbstractHandler implements IExecutableExtension {
  private Consumer<ResultActions> action = ResultActions::runAgain;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    String name = (String) data;
    action =
        switch (name) {
          case "runAgain" -> ResultActions::runAgain;
          case "changeSettings" -> ResultActions::changeSettings;
          case "copyCommandLine" -> ResultActions::copyCommandLine;
          default -> actions -> actions.export(ExportFormat.valueOf(name));
        };
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ResultEditor editor) {
      editor.actions().ifPresent(action);
    }
    return null;
  }
}
