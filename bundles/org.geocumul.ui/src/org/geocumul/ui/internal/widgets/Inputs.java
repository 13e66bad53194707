package org.geocumul.ui.internal.widgets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Labelled entries for a grid of two columns. Each reports its text at every change. */
public final class Inputs {
  private static final int WIDTH_HINT = 220;

  private Inputs() {}

  public static Text text(Composite grid, String label, String value, Consumer<String> store) {
    Controls.label(grid, label + ":");
    return bind(new Text(grid, SWT.BORDER), value, store);
  }

  /** Takes each choice with its wording. A value that is not among them leaves the list blank. */
  public static Combo choice(
      Composite grid,
      String label,
      Map<String, String> wordings,
      String value,
      Consumer<String> store) {
    List<String> choices = List.copyOf(wordings.keySet());
    Controls.label(grid, label + ":");
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH_HINT, SWT.DEFAULT).applyTo(combo);
    combo.setItems(wordings.values().toArray(String[]::new));
    choices.stream().filter(value::equalsIgnoreCase).map(choices::indexOf).forEach(combo::select);
    combo.addListener(
        SWT.Selection,
        event -> {
          if (combo.getSelectionIndex() >= 0) {
            store.accept(choices.get(combo.getSelectionIndex()));
          }
        });
    return combo;
  }

  public static Map<String, String> worded(List<String> choices, UnaryOperator<String> wording) {
    Map<String, String> wordings = new LinkedHashMap<>();
    choices.forEach(choice -> wordings.put(choice, wording.apply(choice)));
    return wordings;
  }

  public static Button check(Composite grid, String label, String value, Consumer<String> store) {
    Controls.label(grid, "");
    Button box = new Button(grid, SWT.CHECK);
    box.setText(LegacyActionTools.escapeMnemonics(label));
    box.setSelection(Boolean.parseBoolean(value));
    box.addListener(SWT.Selection, event -> store.accept(Boolean.toString(box.getSelection())));
    return box;
  }

  static Text bind(Text text, String value, Consumer<String> store) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(WIDTH_HINT, SWT.DEFAULT)
        .applyTo(text);
    text.setText(value);
    text.addListener(SWT.Modify, event -> store.accept(text.getText()));
    return text;
  }
}
