package org.geocumul.operations;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Geocumul itself. */
public final class Program {
  private Program() {}

  /** That of this bundle; classes that run outside a framework have none. */
  public static String version() {
    Bundle bundle = FrameworkUtil.getBundle(Program.class);
    return bundle == null ? "unpackaged" : bundle.getVersion().toString();
  }
}
