package org.geocumul.ui.internal.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.geocumul.api.InputException;
import org.jspecify.annotations.Nullable;

/** Asks for a few entries, and accepts them only once they make a value. */
public final class EntryDialog<T> extends Dialog {
  private record Entry(String label, List<String> choices) {}

  private final String title;
  private final Function<List<String>, T> reader;
  private final List<Entry> entries = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private @Nullable Label message;
  private @Nullable T value;

  /** The reader refuses with an {@link InputException}. */
  public EntryDialog(Shell parent, String title, Function<List<String>, T> reader) {
    super(parent);
    this.title = title;
    this.reader = reader;
  }

  public EntryDialog<T> entry(String label, String initial) {
    entries.add(new Entry(label, List.of()));
    texts.add(initial);
    return this;
  }

  public EntryDialog<T> choice(String label, String... choices) {
    entries.add(new Entry(label, List.of(choices)));
    texts.add(choices[0]);
    return this;
  }

  public Optional<T> ask() {
    return open() == OK ? Optional.ofNullable(value) : Optional.empty();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Composite grid = Controls.panel(area, 2);
    for (int i = 0; i < entries.size(); i++) {
      int index = i;
      Consumer<String> store =
          text -> {
            texts.set(index, text);
            validate();
          };
      Entry entry = entries.get(i);
      if (entry.choices().isEmpty()) {
        Inputs.text(grid, entry.label(), texts.get(i), store);
      } else {
        Inputs.choice(
            grid,
            entry.label(),
            Inputs.worded(entry.choices(), UnaryOperator.identity()),
            texts.get(i),
            store);
      }
    }
    message = Controls.note(area, "");
    GridDataFactory.fillDefaults()
        .hint(convertWidthInCharsToPixels(56), convertHeightInCharsToPixels(2))
        .applyTo(message);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    validate();
  }

  private void validate() {
    String problem = "";
    try {
      value = reader.apply(texts);
    } catch (InputException e) {
      value = null;
      problem = String.valueOf(e.getMessage());
    }
    if (message != null) {
      Controls.setText(message, problem);
    }
    getButton(IDialogConstants.OK_ID).setEnabled(value != null);
  }
}
