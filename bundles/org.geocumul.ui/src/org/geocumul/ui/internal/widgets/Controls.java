package org.geocumul.ui.internal.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;

/** Makes the plain controls of a grid layout. */
public final class Controls {
  private Controls() {}

  /** A grid without margins that takes all the room it can. */
  public static Composite panel(Composite parent, int columns) {
    Composite panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4).applyTo(panel);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(panel);
    return panel;
  }

  /** A row of so many controls, as high as they need. */
  public static Composite bar(Composite parent, int columns) {
    Composite bar = panel(parent, columns);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    return bar;
  }

  public static SashForm sash(Composite parent, int orientation) {
    SashForm sash = new SashForm(parent, orientation);
    sash.setSashWidth(6);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    return sash;
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    setText(label, text);
    return label;
  }

  /** Text that wraps to the width it is given. */
  public static Label note(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    setText(label, text);
    return label;
  }

  /** One line that changes often, without a new layout. */
  public static Consumer<String> readout(Composite parent) {
    CLabel label = new CLabel(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(label);
    return text -> label.setText(LegacyActionTools.escapeMnemonics(text));
  }

  /** A note in smaller type. */
  public static Label hint(Composite parent, String text) {
    Label label = note(parent, text);
    Font small =
        JFaceResources.getDialogFontDescriptor().increaseHeight(-2).createFont(parent.getDisplay());
    label.setFont(small);
    label.addListener(SWT.Dispose, event -> small.dispose());
    return label;
  }

  /** Shows an ampersand as such. */
  public static void setText(Label label, String text) {
    String escaped = LegacyActionTools.escapeMnemonics(text);
    if (!escaped.equals(label.getText())) {
      label.setText(escaped);
      label.requestLayout();
    }
  }

  /** A hidden control takes no room. */
  public static void show(Control control, boolean visible) {
    if (control.getVisible() != visible) {
      control.setVisible(visible);
      if (control.getLayoutData() instanceof GridData data) {
        data.exclude = !visible;
      }
      control.getParent().layout();
      control.getParent().requestLayout();
    }
  }

  public static void copy(Display display, String text) {
    Clipboard clipboard = new Clipboard(display);
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }
}
