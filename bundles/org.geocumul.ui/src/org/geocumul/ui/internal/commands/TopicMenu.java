package org.geocumul.ui.internal.commands;

import java.util.Map;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.geocumul.analysis.Topic;
import org.geocumul.analysis.catalogue.Analyses;

/** The items of the Geodesy menu that start a run, one for each topic. */
public final class TopicMenu extends CompoundContributionItem {

  @Override
  protected IContributionItem[] getContributionItems() {
    return Analyses.topics().stream().map(TopicMenu::item).toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(Topic topic) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            PlatformUI.getWorkbench(),
            null,
            RunHandler.COMMAND,
            CommandContributionItem.STYLE_PUSH);
    item.parameters = Map.of(RunHandler.ANALYSIS, Analyses.of(topic).get(0).names().command());
    item.label = topic.menuLabel() + "…";
    return new CommandContributionItem(item);
  }
}
