package org.geocumul.workbench.driver;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Finds widgets by the text that a user reads, and works them. Call it off the UI thread. */
final class Robot {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Display display = PlatformUI.getWorkbench().getDisplay();

  /** Follows a path through the main menu. */
  void menu(String... path) {
    MenuItem item = await("the menu item " + List.of(path), () -> menuItem(path));
    later(() -> item.notifyListeners(SWT.Selection, new Event()));
  }

  /** As Geodesy > Open Result does, less the system's folder dialog. */
  void open(Path result) {
    run(
        () -> {
          IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
          Command command =
              window.getService(ICommandService.class).getCommand("org.geocumul.ui.openResult");
          try {
            window
                .getService(IHandlerService.class)
                .executeCommand(
                    ParameterizedCommand.generateCommand(
                        command, Map.of("org.geocumul.ui.openResult.folder", result.toString())),
                    null);
          } catch (CommandException e) {
            throw new IllegalStateException(e);
          }
        });
  }

  /** It may open a dialog, so this does not wait for it to return. */
  void press(String text) {
    Widget widget = await("an enabled '" + text + "'", () -> pressable(text));
    later(() -> widget.notifyListeners(SWT.Selection, new Event()));
  }

  boolean canPress(String text) {
    return ui(() -> pressable(text).isPresent());
  }

  void type(String label, String value) {
    Text text = entry(label, Text.class);
    run(() -> text.setText(value));
  }

  String read(String label) {
    Text text = entry(label, Text.class);
    return ui(text::getText);
  }

  void choose(String label, String start) {
    Combo combo = entry(label, Combo.class);
    int index =
        await(
            "the choice " + start,
            () ->
                IntStream.range(0, combo.getItemCount())
                    .filter(i -> combo.getItem(i).startsWith(start))
                    .boxed()
                    .findFirst());
    run(
        () -> {
          combo.select(index);
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  void tab(String start) {
    CTabItem tab =
        await(
            "the tab " + start,
            () ->
                visible(CTabFolder.class)
                    .flatMap(folder -> Stream.of(folder.getItems()))
                    .filter(item -> item.getText().strip().startsWith(start))
                    .findFirst());
    run(
        () -> {
          tab.getParent().setSelection(tab);
          Event event = new Event();
          event.item = tab;
          tab.getParent().notifyListeners(SWT.Selection, event);
        });
  }

  /** The first one showing that has rows. */
  Table table() {
    return await(
        "a table with rows",
        () -> visible(Table.class).filter(table -> table.getItemCount() > 0).findFirst());
  }

  /** Row by row, each cell under its column's title. */
  List<Map<String, String>> cells(Table table) {
    Function<TableItem, Map<String, String>> row =
        item ->
            IntStream.range(0, table.getColumnCount())
                .boxed()
                .collect(Collectors.toMap(i -> table.getColumn(i).getText(), item::getText));
    return ui(() -> Stream.of(table.getItems()).map(row).toList());
  }

  void clickRow(Table table, int row, boolean onCheckBox) {
    run(
        () -> {
          TableItem item = table.getItem(row);
          table.setSelection(row);
          item.setChecked(onCheckBox != item.getChecked());
          Event event = new Event();
          event.item = item;
          event.detail = onCheckBox ? SWT.CHECK : SWT.NONE;
          table.notifyListeners(SWT.Selection, event);
        });
  }

  void awaitText(String part) {
    await(
        "the text '" + part + "'",
        () ->
            visible(Control.class)
                .map(Robot::text)
                .filter(text -> text.contains(part))
                .findFirst());
  }

  void awaitTrue(String what, BooleanSupplier condition) {
    await(what, () -> Optional.of(condition.getAsBoolean()).filter(holds -> holds));
  }

  /** Asks on the UI thread until there is an answer. */
  <T> T await(String what, Supplier<Optional<T>> search) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (Instant.now().isBefore(deadline)) {
      Optional<T> found = ui(search);
      if (found.isPresent()) {
        return found.get();
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
    throw new AssertionError("Waited in vain for " + what);
  }

  <T> T ui(Supplier<T> query) {
    return CompletableFuture.supplyAsync(query, display::asyncExec).join();
  }

  void run(Runnable action) {
    CompletableFuture.runAsync(action, display::asyncExec).join();
  }

  /** In the newest window. For the UI thread. */
  <T> Stream<T> visible(Class<T> type) {
    Shell top = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    for (Shell[] dialogs = top.getShells(); dialogs.length > 0; dialogs = top.getShells()) {
      Optional<Shell> dialog =
          Stream.of(dialogs).filter(Shell::isVisible).reduce((first, second) -> second);
      if (dialog.isEmpty()) {
        break;
      }
      top = dialog.get();
    }
    return descend(top).filter(type::isInstance).map(type::cast);
  }

  String describeScreen() {
    return ui(
        () ->
            visible(Control.class)
                .map(Robot::text)
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("\n  ", "On the screen:\n  ", "")));
  }

  private void later(Runnable action) {
    display.asyncExec(action);
  }

  private <T> T entry(String label, Class<T> type) {
    return await(
        "the entry " + label,
        () ->
            visible(Control.class)
                .dropWhile(control -> !text(control).equals(label + ":"))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst());
  }

  private Optional<Widget> pressable(String text) {
    Stream<Widget> buttons =
        visible(Button.class)
            .filter(button -> button.isEnabled() && text(button).equals(text))
            .map(Widget.class::cast);
    Stream<ToolItem> tools =
        visible(ToolBar.class)
            .flatMap(bar -> Stream.of(bar.getItems()))
            .filter(item -> item.isEnabled() && item.getText().equals(text));
    return Stream.concat(buttons, tools).findFirst();
  }

  private static Optional<MenuItem> menuItem(String... path) {
    Optional<Menu> menu =
        Optional.ofNullable(
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell().getMenuBar());
    Optional<MenuItem> item = Optional.empty();
    for (String label : path) {
      // The workbench fills a menu and enables its items when it is about to show.
      menu.ifPresent(shown -> shown.notifyListeners(SWT.Show, new Event()));
      item =
          menu.stream()
              .flatMap(shown -> Stream.of(shown.getItems()))
              .filter(entry -> entry.isEnabled() && plain(entry.getText()).startsWith(label))
              .findFirst();
      menu = item.map(MenuItem::getMenu);
    }
    return item;
  }

  private static Stream<Control> descend(Control control) {
    Stream<Control> children =
        control instanceof Composite composite
            ? Stream.of(composite.getChildren()).filter(Control::isVisible).flatMap(Robot::descend)
            : Stream.empty();
    return Stream.concat(Stream.of(control), children);
  }

  private static String text(Control control) {
    if (control instanceof Label label) {
      return plain(label.getText());
    }
    if (control instanceof CLabel label) {
      return Objects.toString(label.getText(), "");
    }
    if (control instanceof Button button) {
      return plain(button.getText());
    }
    if (control instanceof Combo combo) {
      return combo.getText();
    }
    return control instanceof Text text ? text.getText() : "";
  }

  private static String plain(String label) {
    return label.replace("&", "");
  }
}
