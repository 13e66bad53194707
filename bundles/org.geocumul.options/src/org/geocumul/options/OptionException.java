package org.geocumul.options;

import org.geocumul.api.InputException;

/** A value that an option refuses. Each front end names the option in its own way. */
public final class OptionException extends InputException {

  private static final long serialVersionUID = 1L;

  private final String key;
  private final String reason;

  public OptionException(Option<?> option, String reason) {
    super(option.flag() + ": " + reason);
    key = option.key();
    this.reason = reason;
  }

  public String key() {
    return key;
  }

  /** The message without the option's name. */
  public String reason() {
    return reason;
  }
}
