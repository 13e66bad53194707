package org.geocumul.host.internal;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ActionFactory.IWorkbenchAction;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The standard menus under their standard ids, each with a place for additions. */
final class HostMenus extends ActionBarAdvisor {
  private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

  HostMenus(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    MenuManager file = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
    add(file, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL, ActionFactory.SAVE);
    file.add(new Separator(ADDITIONS));
    file.add(new Separator());
    add(file, ActionFactory.QUIT);
    bar.add(file);

    MenuManager edit = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
    add(edit, ActionFactory.UNDO, ActionFactory.REDO);
    edit.add(new Separator());
    add(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.SELECT_ALL);
    edit.add(new Separator(ADDITIONS));
    bar.add(edit);

    bar.add(new GroupMarker(ADDITIONS));

    MenuManager window = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
    add(window, ActionFactory.RESET_PERSPECTIVE);
    window.add(new Separator(ADDITIONS));
    add(window, ActionFactory.PREFERENCES);
    bar.add(window);

    MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
    help.add(new GroupMarker(ADDITIONS));
    help.add(new Separator());
    add(help, ActionFactory.ABOUT);
    bar.add(help);
  }

  private void add(MenuManager menu, ActionFactory... factories) {
    for (ActionFactory factory : factories) {
      IWorkbenchAction action =
          factory.create(getActionBarConfigurer().getWindowConfigurer().getWindow());
      register(action);
      menu.add(action);
    }
  }
}
