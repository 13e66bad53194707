package org.geocumul.cli.internal;

import java.util.Locale;
import java.util.ResourceBundle;

/** The words of {@code --help} for the commands and options that are built from a request's. */
final class HelpText {
  private static final ResourceBundle TEXTS =
      ResourceBundle.getBundle(HelpText.class.getPackageName() + ".help", Locale.ROOT);

  private HelpText() {}

  static String of(String key) {
    return TEXTS.getString(key);
  }
}
